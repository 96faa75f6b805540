package dev.kleene.cli.search.read;

import dev.kleene.cli.command.SystemCalls;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/**
 * Scans bytes eight at a time. The inner loops take one short stretch and have no branch, so that
 * they are compiled early and vectorised.
 */
public final class ByteScan {
  private static final VarHandle WORDS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
  private static final long ONES = 0x0101010101010101L;
  private static final long HIGH = 0x8080808080808080L;
  private static final int STRETCH = 2048;

  /**
   * The two scans that every byte may pass through go to native code, which needs no warming up,
   * unless they are too short to repay the call.
   */
  private static final int LEAST_FOR_NATIVE = 256;

  private ByteScan() {}

  /** The first index of {@code value}, or {@code to}. */
  public static int indexOf(byte[] bytes, int from, int to, byte value) {
    long repeated = repeat(value);
    int at = from;
    for (; at < to - 7; at += 8) {
      long hits = zeros(word(bytes, at) ^ repeated);
      if (hits != 0) {
        return at + Long.numberOfTrailingZeros(hits) / 8;
      }
    }
    while (at < to && bytes[at] != value) {
      at++;
    }
    return at;
  }

  /** The index after the last {@code one} or {@code other}, or {@code from}. */
  public static int afterLast(byte[] bytes, int from, int to, byte one, byte other) {
    int at = to;
    for (; at - 8 >= from; at -= 8) {
      long word = word(bytes, at - 8);
      long hits = zeros(word ^ repeat(one)) | zeros(word ^ repeat(other));
      if (hits != 0) {
        return at - Long.numberOfLeadingZeros(hits) / 8;
      }
    }
    while (at > from && bytes[at - 1] != one && bytes[at - 1] != other) {
      at--;
    }
    return at;
  }

  public static int count(byte[] bytes, int from, int to, byte value) {
    if (SystemCalls.ARE_AVAILABLE && to - from >= LEAST_FOR_NATIVE) {
      return SystemCalls.count(bytes, from, to, value);
    }
    int count = 0;
    int at = from;
    while (to - at >= 8) {
      int end = at + (Math.min(to - at, STRETCH) & ~7);
      count += countWords(bytes, at, end, repeat(value));
      at = end;
    }
    for (; at < to; at++) {
      count += bytes[at] == value ? 1 : 0;
    }
    return count;
  }

  private static int countWords(byte[] bytes, int from, int to, long repeated) {
    int count = 0;
    for (int at = from; at < to; at += 8) {
      count += Long.bitCount(zeros(word(bytes, at) ^ repeated));
    }
    return count;
  }

  /** How many bytes are above 0x7F. */
  public static int countHigh(byte[] bytes, int from, int to) {
    int count = 0;
    int at = from;
    for (; at < to - 7; at += 8) {
      count += Long.bitCount(word(bytes, at) & HIGH);
    }
    return count + Long.bitCount(lastWord(bytes, at, to) & HIGH);
  }

  /** The index of the first zero byte, or {@code to}. Fastest where there is none. */
  public static int firstZero(byte[] bytes, int from, int to) {
    if (SystemCalls.ARE_AVAILABLE && to - from >= LEAST_FOR_NATIVE) {
      return SystemCalls.firstZero(bytes, from, to);
    }
    int at = from;
    // The last stretch overlaps the one before.
    while (at < to && to - from >= STRETCH && !stretchHasZero(bytes, Math.min(at, to - STRETCH))) {
      at += Math.min(STRETCH, to - at);
    }
    return at == to ? to : indexOf(bytes, at, to, (byte) 0);
  }

  private static boolean stretchHasZero(byte[] bytes, int from) {
    long borrows = 0;
    for (int at = from; at < from + STRETCH; at += 8) {
      long word = word(bytes, at);
      borrows |= (word - ONES) & ~word;
    }
    return (borrows & HIGH) != 0;
  }

  public static void replaceZeros(byte[] bytes, int from, int to, byte value) {
    int at = from;
    for (; at < to - 7; at += 8) {
      long word = word(bytes, at);
      WORDS.set(bytes, at, word | ((zeros(word) >>> 7) * (value & 0xFF)));
    }
    for (; at < to; at++) {
      bytes[at] = bytes[at] == 0 ? value : bytes[at];
    }
  }

  public static boolean isUtf8(byte[] bytes, int from, int to) {
    if (!isShapedLikeUtf8(bytes, from, to)) {
      return false;
    }
    for (int at = from; at < to; at++) {
      int lead = bytes[at] & 0xFF;
      if (lead >= 0xC0) {
        int pair = (lead << 8) | (bytes[at + 1] & 0xFF);
        boolean overlong =
            lead < 0xC2 || (lead == 0xE0 && pair < 0xE0A0) || (lead == 0xF0 && pair < 0xF090);
        if (overlong || (lead == 0xED && pair >= 0xEDA0) || pair >= 0xF490) {
          return false;
        }
      }
    }
    return true;
  }

  /**
   * Whether each lead byte has its continuation bytes and there are no others. That tells UTF-8
   * from other encodings, though it lets overlong forms and surrogates pass.
   */
  public static boolean isShapedLikeUtf8(byte[] bytes, int from, int to) {
    long faults = 0;
    long owed = 0;
    for (int at = from; at < to; at += 8) {
      long word = to - at >= 8 ? word(bytes, at) : lastWord(bytes, at, to);
      long leadsTwo = word & (word << 1) & HIGH;
      long leadsThree = leadsTwo & (word << 2);
      long leadsFour = leadsThree & (word << 3);
      long continuations = (word & HIGH) ^ leadsTwo;
      faults |= continuations ^ (owed | (leadsTwo << 8) | (leadsThree << 16) | (leadsFour << 24));
      owed = (leadsTwo >>> 56) | (leadsThree >>> 48) | (leadsFour >>> 40);
    }
    return (faults | owed) == 0;
  }

  private static long lastWord(byte[] bytes, int from, int to) {
    long word = 0;
    for (int at = to - 1; at >= from; at--) {
      word = (word << 8) | (bytes[at] & 0xFF);
    }
    return word;
  }

  /** The high bit of exactly the bytes that are zero. */
  private static long zeros(long word) {
    return ~(((word & ~HIGH) + ~HIGH) | word | ~HIGH);
  }

  private static long repeat(byte value) {
    return (value & 0xFF) * ONES;
  }

  private static long word(byte[] bytes, int at) {
    return (long) WORDS.get(bytes, at);
  }
}
