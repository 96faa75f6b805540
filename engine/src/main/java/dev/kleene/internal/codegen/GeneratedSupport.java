package dev.kleene.internal.codegen;

import dev.kleene.internal.text.Bytes;
import dev.kleene.internal.text.CodePointSet;
import dev.kleene.internal.text.Utf8;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * What generated code calls for its rarer cases, chiefly characters of several units. Each method
 * that reads text comes in two forms, for chars and for UTF-8.
 */
@SuppressWarnings("UnusedMethod") // They are called by name.
final class GeneratedSupport {
  /** The most ints that a call's stack may hold. */
  private static final int MAX_STACK = 1 << 16;

  private GeneratedSupport() {}

  /** The position after the member that starts here, or -1. */
  static int member(CodePointSet set, String text, int at, int to) {
    int codePoint = text.codePointAt(at);
    return set.contains(codePoint) ? at + Character.charCount(codePoint) : -1;
  }

  static int member(CodePointSet set, byte[] text, int at, int to) {
    int codePoint = Utf8.codePointAt(text, at, to);
    return set.contains(codePoint) ? at + Utf8.width(codePoint) : -1;
  }

  /** The position after this many members, or the complement of where they ran out. */
  static int exactly(CodePointSet set, String text, int at, int to, int count) {
    for (int next; count > 0; count--, at = next) {
      if (at == to || (next = member(set, text, at, to)) < 0) {
        return ~at;
      }
    }
    return at;
  }

  static int exactly(CodePointSet set, byte[] text, int at, int to, int count) {
    for (int next; count > 0; count--, at = next) {
      if (at == to || (next = member(set, text, at, to)) < 0) {
        return ~at;
      }
    }
    return at;
  }

  /** The position after as many members as there are, up to {@code most}. */
  static int atMost(CodePointSet set, String text, int at, int to, int most) {
    int end = exactly(set, text, at, to, most);
    return end < 0 ? ~end : end;
  }

  static int atMost(CodePointSet set, byte[] text, int at, int to, int most) {
    int end = exactly(set, text, at, to, most);
    return end < 0 ? ~end : end;
  }

  /** The next position of an ASCII character, or {@code to}. */
  static int next(String text, int ascii, int at, int to) {
    if (to == text.length()) {
      int found = text.indexOf(ascii, at);
      return found < 0 ? to : found;
    }
    while (at < to && text.charAt(at) != ascii) {
      at++;
    }
    return at;
  }

  static int next(byte[] text, int ascii, int at, int to) {
    return Bytes.next(text, (byte) ascii, at, to);
  }

  /** The position this many code points back, or -1 if that is before {@code floor}. */
  static int back(String text, int at, int floor, int count) {
    for (; count > 0 && at > floor; count--) {
      at -= at - 1 > floor ? Character.charCount(text.codePointBefore(at)) : 1;
    }
    return count > 0 ? -1 : at;
  }

  static int back(byte[] text, int at, int floor, int count) {
    for (; count > 0 && at > floor; count--) {
      at -= text[at - 1] >= 0 ? 1 : Utf8.width(Utf8.codePointBefore(text, at, floor));
    }
    return count > 0 ? -1 : at;
  }

  static boolean isSet(long[] bitmap, int bit) {
    return (bitmap[bit >>> 6] >>> bit & 1) != 0;
  }

  /** A stack with room for more ints, or null if it would be too large. */
  static int @Nullable [] room(int @Nullable [] stack, int needed) {
    if (stack == null) {
      return new int[needed + 24];
    }
    return needed <= stack.length
        ? stack
        : needed > MAX_STACK ? null : Arrays.copyOf(stack, 2 * needed);
  }
}
