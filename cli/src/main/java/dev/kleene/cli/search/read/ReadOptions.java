package dev.kleene.cli.search.read;

import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/**
 * How bytes become lines.
 *
 * @param zeroEndsLines whether a zero byte marks binary data, and there ends a line too
 * @param readsMarks whether a byte-order mark is obeyed, before {@code encoding}
 */
public record ReadOptions(
    byte terminator,
    boolean zeroEndsLines,
    boolean readsMarks,
    @Nullable Charset encoding,
    boolean decompresses) {

  /** The index after the last complete line, or {@code from}. */
  int afterLastLine(byte[] bytes, int from, int to) {
    return ByteScan.afterLast(bytes, from, to, terminator, zeroEndsLines ? 0 : terminator);
  }

  /** The index of the first line's end, or {@code to}. */
  int endOfFirstLine(byte[] bytes, int from, int to) {
    int end = ByteScan.indexOf(bytes, from, to, terminator);
    return zeroEndsLines ? ByteScan.firstZero(bytes, from, end) : end;
  }
}
