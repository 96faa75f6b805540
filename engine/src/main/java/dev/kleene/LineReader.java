package dev.kleene;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;

/**
 * Reads the matching lines of a stream of any length, each as soon as it has arrived. Memory grows
 * only with the longest line. For one thread at a time.
 *
 * <p>What describes the current line throws {@link IllegalStateException} if there is none.
 */
public final class LineReader {
  private static final int INITIAL_CAPACITY = 1 << 16;
  private static final int MAX_CAPACITY = Integer.MAX_VALUE - 8;
  private static final long LOW_BITS = 0x7F7F7F7F7F7F7F7FL;

  /** Streams over files copy through native memory as large as the request. */
  private static final int MAX_READ = 1 << 20;

  private final InputStream in;
  private final LineCursor cursor;
  private final byte terminator;
  private final int maxCapacity;

  /** Whole lines up to {@link #whole}, which the cursor has; then part of one, up to filled. */
  private byte[] buffer;

  private int whole;
  private int filled;
  private boolean exhausted;

  /** The stream's offset of the buffer's start. */
  private long base;

  /** How many lines end before the index {@link #counted}. */
  private long lines;

  private int counted;

  LineReader(InputStream in, LineCursor cursor, byte terminator) {
    this(in, cursor, terminator, MAX_CAPACITY);
  }

  /** Lets tests reach the limit on a line's length. */
  LineReader(InputStream in, LineCursor cursor, byte terminator, int maxCapacity) {
    this.in = in;
    this.cursor = cursor;
    this.terminator = terminator;
    this.maxCapacity = maxCapacity;
    this.buffer = new byte[Math.min(INITIAL_CAPACITY, maxCapacity)];
  }

  /**
   * Moves to the next matching line, if there is one.
   *
   * @throws IOException if the stream fails, or a line is too long for an array
   */
  public boolean next() throws IOException {
    while (!cursor.next()) {
      if (!refill()) {
        return false;
      }
    }
    return true;
  }

  /** Reads to the end, and counts the matching lines on the way; faster than {@link #next}. */
  public long count() throws IOException {
    long count = 0;
    do {
      count += cursor.count();
    } while (refill());
    return count;
  }

  /** The line without its terminator, with U+FFFD for whatever is not UTF-8. */
  public String line() {
    return new String(buffer, lineStart(), lineEnd() - lineStart(), UTF_8);
  }

  /** The line's number, from 1. */
  public long lineNumber() {
    countLines(lineStart());
    return lines + 1;
  }

  /** How many bytes of the stream come before the line. */
  public long offset() {
    return base + lineStart();
  }

  /**
   * The array that holds the line until the next move. It is the reader's own: do not change it.
   */
  public byte[] buffer() {
    return buffer;
  }

  /** The index in {@link #buffer} of the line's first byte. */
  public int lineStart() {
    return cursor.lineStart();
  }

  /** The index in {@link #buffer} just past the line's last byte, before any terminator. */
  public int lineEnd() {
    return cursor.lineEnd();
  }

  /** Hands the cursor the next whole lines, unless the stream has ended. */
  private boolean refill() throws IOException {
    if (exhausted) {
      return false;
    }
    discardWholeLines();
    while (whole == 0 && !exhausted) {
      read();
    }
    cursor.reset(buffer, 0, whole);
    return true;
  }

  private void discardWholeLines() {
    countLines(whole);
    System.arraycopy(buffer, whole, buffer, 0, filled - whole);
    base += whole;
    filled -= whole;
    whole = 0;
    counted = 0;
  }

  private void read() throws IOException {
    if (filled == buffer.length) {
      if (filled == maxCapacity) {
        throw new IOException(
            "line " + (lines + 1) + " is longer than " + (maxCapacity - 1) + " bytes");
      }
      buffer = Arrays.copyOf(buffer, (int) Math.min(2L * filled, maxCapacity));
    }
    int count = in.read(buffer, filled, Math.min(buffer.length - filled, MAX_READ));
    if (count < 0) {
      exhausted = true;
      whole = filled;
      return;
    }
    for (int at = filled + count; at > filled && whole == 0; at--) {
      whole = buffer[at - 1] == terminator ? at : 0;
    }
    filled += count;
  }

  /** Counts terminators eight bytes at a time, to keep up with the search. */
  private void countLines(int to) {
    ByteBuffer words = ByteBuffer.wrap(buffer).order(ByteOrder.nativeOrder());
    long terminators = terminator * 0x0101010101010101L;
    long count = 0;
    int at = counted;
    for (; at <= to - Long.BYTES; at += Long.BYTES) {
      long differences = words.getLong(at) ^ terminators;
      long zeroBytes = ~(((differences & LOW_BITS) + LOW_BITS) | differences | LOW_BITS);
      count += Long.bitCount(zeroBytes);
    }
    for (; at < to; at++) {
      count += buffer[at] == terminator ? 1 : 0;
    }
    lines += count;
    counted = to;
  }
}
