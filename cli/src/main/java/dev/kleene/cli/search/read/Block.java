package dev.kleene.cli.search.read;

import java.io.IOException;

/**
 * A reusable buffer, and the whole lines now in it. Each ends with its terminator, which is
 * supplied if the input's last line lacks one. A block may hold no line at all.
 */
public final class Block {
  /** The most bytes in one line: a round number that an array can hold. */
  public static final int MAX_LINE = 2_000_000_000;

  /** One read of a stream. A zero byte within the first makes the whole file binary, as in grep. */
  static final int READ = 96 << 10;

  /** Room for two reads and a little more; it stays in a core's own cache. */
  static final int CAPACITY = 2 * READ + 1024;

  /** The buffer's last byte is kept for a missing terminator. */
  private final byte[] usual = new byte[CAPACITY + 1];

  public byte[] bytes = usual;
  public int from;
  public int to;

  /** Where {@code bytes[from]} is in the input. */
  public long offset;

  public boolean isLast;
  public boolean terminatorIsSupplied;

  /** The bytes of the input that this block holds. */
  public int size() {
    return to - from - (terminatorIsSupplied ? 1 : 0);
  }

  /** Whether a long line has made this block larger than the rest. */
  public boolean isEnlarged() {
    return bytes != usual;
  }

  /** Empties the block, and lets go of any long line. */
  public void clear() {
    bytes = usual;
    from = 0;
    to = 0;
    isLast = false;
    terminatorIsSupplied = false;
  }

  void enlarge(int size) {
    bytes = new byte[size + 1];
  }

  void endInput(byte terminator) {
    isLast = true;
    terminatorIsSupplied = to > from && bytes[to - 1] != terminator;
    if (terminatorIsSupplied) {
      bytes[to++] = terminator;
    }
  }

  static void checkLine(long length) throws IOException {
    if (length > MAX_LINE) {
      throw new IOException("a line is longer than the limit of 2,000,000,000 bytes");
    }
  }
}
