package dev.kleene.cli.search.print;

/**
 * A line to print, or several if the style {@link Style#joinsLines joins} them.
 *
 * @param end the index of its terminator
 * @param isTerminated false if the input ended without that terminator
 * @param offset where it starts in the input
 * @param number meaningful only if numbers were asked for
 * @param isSelected false for a line of context
 */
@SuppressWarnings("ArrayRecordComponent") // A view of a buffer, never compared or copied.
public record OutputLine(
    byte[] bytes,
    int start,
    int end,
    boolean isTerminated,
    long offset,
    long number,
    boolean isSelected) {}
