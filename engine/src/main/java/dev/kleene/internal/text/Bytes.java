package dev.kleene.internal.text;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/** Reads and searches byte arrays eight bytes at a time. */
public final class Bytes {
  private static final VarHandle WORDS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
  public static final long ONES = 0x0101010101010101L;
  private static final long LOW_BITS = 0x7F * ONES;

  private Bytes() {}

  /** Eight bytes, the first of them lowest. */
  public static long word(byte[] bytes, int at) {
    return (long) WORDS.get(bytes, at);
  }

  /** The position of the first such byte in the range, or {@code to}. */
  public static int next(byte[] bytes, byte wanted, int from, int to) {
    int at = from;
    for (; at <= to - 8; at += 8) {
      long found = equalBytes(word(bytes, at), wanted);
      if (found != 0) {
        return at + (Long.numberOfTrailingZeros(found) >> 3);
      }
    }
    while (at < to && bytes[at] != wanted) {
      at++;
    }
    return at;
  }

  /** The position after the last such byte in the range, or {@code from}. */
  public static int afterLast(byte[] bytes, byte wanted, int from, int to) {
    int at = to;
    for (; at >= from + 8; at -= 8) {
      long found = equalBytes(word(bytes, at - 8), wanted);
      if (found != 0) {
        return at - (Long.numberOfLeadingZeros(found) >> 3);
      }
    }
    while (at > from && bytes[at - 1] != wanted) {
      at--;
    }
    return at;
  }

  /** The top bit of each byte that equals the wanted one. */
  private static long equalBytes(long word, byte wanted) {
    long difference = word ^ ((wanted & 0xFF) * ONES);
    return ~(((difference & LOW_BITS) + LOW_BITS) | difference | LOW_BITS);
  }
}
