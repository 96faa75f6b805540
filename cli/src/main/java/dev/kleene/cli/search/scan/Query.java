package dev.kleene.cli.search.scan;

import dev.kleene.LinePattern;
import java.util.List;

/**
 * What is looked for. A line matches if it matches {@code pattern} and all of {@code required}, and
 * none of {@code forbidden}.
 *
 * @param inverted whether the lines to select are those that do not match
 * @param shown what counts as a match within a line: the pattern and the required ones
 * @param inEveryFile patterns that a file must all hold before any of its lines is selected
 * @param needsUtf8 whether text in another encoding could be missed for a character beyond ASCII
 */
public record Query(
    LinePattern pattern,
    List<LinePattern> required,
    List<LinePattern> forbidden,
    boolean inverted,
    LinePattern shown,
    List<LinePattern> inEveryFile,
    boolean needsUtf8) {}
