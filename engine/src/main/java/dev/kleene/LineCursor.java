package dev.kleene;

import dev.kleene.internal.strategy.LineSearcher;
import dev.kleene.internal.text.LimitExceeded;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Moves over the matching lines of a buffer. For one thread at a time; threads with a cursor each
 * can share out the buffers of one input.
 */
public final class LineCursor {
  private final LineSearcher scan;
  private final @Nullable Limiter limiter;

  /** Confirms each line, if the scan may have found there only a match that (*SKIP) drops. */
  private final @Nullable Utf8Matcher confirmer;

  private byte[] bytes = {};
  private int to;
  private boolean onLine;

  /** Set during a move. If an exception leaves it set, the next goes back to {@link #nextLine}. */
  private boolean moving;

  private int nextLine;

  LineCursor(Compiled compiled, byte terminator) {
    limiter = Limiter.of(compiled.options);
    scan = new LineSearcher(compiled.strategy, terminator);
    scan.meter(limiter);
    confirmer = compiled.skipGroup == 0 ? null : new Utf8Matcher(compiled, bytes);
  }

  /**
   * Moves to before the first line of a slice. The slice holds whole lines, though the last may
   * lack its terminator, and must not change until the next reset.
   */
  public LineCursor reset(byte[] bytes, int from, int to) {
    Objects.checkFromToIndex(from, to, bytes.length);
    this.bytes = bytes;
    this.to = to;
    onLine = false;
    moving = false;
    nextLine = from;
    scan.reset(bytes, from, to);
    return this;
  }

  /** Moves to the next matching line, if there is one. */
  public boolean next() {
    begin();
    try {
      onLine = advance();
      nextLine = onLine && scan.lineEnd() < to ? scan.lineEnd() + 1 : to;
      moving = false;
      return onLine;
    } catch (LimitExceeded limit) {
      throw RegexLimitException.of(limit);
    }
  }

  /** Moves to the end, and counts the matching lines on the way; faster than {@link #next}. */
  public long count() {
    begin();
    try {
      long count = confirmer == null ? scan.count() : 0;
      while (confirmer != null && advance()) {
        count++;
      }
      nextLine = to;
      moving = false;
      return count;
    } catch (LimitExceeded limit) {
      throw RegexLimitException.of(limit);
    }
  }

  private boolean advance() {
    while (scan.next()) {
      if (confirmer == null || confirmer.reset(bytes, scan.lineStart(), scan.lineEnd()).find()) {
        return true;
      }
    }
    return false;
  }

  private void begin() {
    if (moving) {
      scan.reset(bytes, nextLine, to);
    }
    moving = true;
    onLine = false;
    Limiter.begin(limiter);
  }

  /**
   * The index of the line's first byte.
   *
   * @throws IllegalStateException unless the last move was to a line
   */
  public int lineStart() {
    checkOnLine();
    return scan.lineStart();
  }

  /**
   * The index of the line's terminator, or the end of the slice if it has none.
   *
   * @throws IllegalStateException unless the last move was to a line
   */
  public int lineEnd() {
    checkOnLine();
    return scan.lineEnd();
  }

  private void checkOnLine() {
    if (!onLine) {
      throw new IllegalStateException("there is no current line");
    }
  }
}
