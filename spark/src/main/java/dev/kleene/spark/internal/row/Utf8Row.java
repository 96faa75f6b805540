package dev.kleene.spark.internal.row;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;
import org.apache.spark.unsafe.Platform;
import org.apache.spark.unsafe.types.UTF8String;

/** The text of the current row, as valid UTF-8 in a slice of an array. Reused from row to row. */
final class Utf8Row {
  private static final VarHandle WORD =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.nativeOrder());
  private static final long HIGH_BITS = 0x8080808080808080L;

  /** For text that Spark keeps off the heap, or in an array of longs. */
  private byte[] scratch = new byte[0];

  byte[] bytes = scratch;
  int from;
  int to;

  /** Whether it holds a character past U+FFFF. */
  boolean supplementary;

  /** Invalid UTF-8 gets U+FFFD where Spark's decoding puts it. */
  void load(UTF8String text) {
    int length = text.numBytes();
    if (text.getBaseObject() instanceof byte[] array) {
      point(array, (int) (text.getBaseOffset() - Platform.BYTE_ARRAY_OFFSET), length);
    } else {
      if (scratch.length < length) {
        scratch = new byte[Math.max(length, 2 * scratch.length)];
      }
      text.writeToMemory(scratch, Platform.BYTE_ARRAY_OFFSET);
      point(scratch, 0, length);
    }
    if (!isAscii() && !validate()) {
      byte[] repaired = decode().getBytes(UTF_8);
      point(repaired, 0, repaired.length);
      validate();
    }
  }

  private void point(byte[] array, int offset, int length) {
    bytes = array;
    from = offset;
    to = offset + length;
    supplementary = false;
  }

  private boolean isAscii() {
    byte[] array = bytes;
    long seen = 0;
    if (to - from < Long.BYTES) {
      for (int at = from; at < to; at++) {
        seen |= array[at];
      }
    } else {
      int lastWord = to - Long.BYTES;
      for (int at = from; at < lastWord; at += Long.BYTES) {
        seen |= (long) WORD.get(array, at);
      }
      seen |= (long) WORD.get(array, lastWord);
    }
    return (seen & HIGH_BITS) == 0;
  }

  /**
   * Whether the bytes are well formed, by table 3-7 of Unicode; notes a supplementary character.
   */
  private boolean validate() {
    for (int at = from; at < to; ) {
      int lead = bytes[at++] & 0xFF;
      if (lead < 0x80) {
        continue;
      }
      int trailing = lead < 0xE0 ? 1 : lead < 0xF0 ? 2 : 3;
      if (lead < 0xC2 || lead > 0xF4 || trailing > to - at) {
        return false;
      }
      int second = bytes[at] & 0xFF;
      if (second < (lead == 0xE0 ? 0xA0 : lead == 0xF0 ? 0x90 : 0x80)
          || second > (lead == 0xED ? 0x9F : lead == 0xF4 ? 0x8F : 0xBF)) {
        return false;
      }
      for (int end = at + trailing; at < end; at++) {
        if (!isContinuation(at)) {
          return false;
        }
      }
      supplementary |= trailing == 3;
    }
    return true;
  }

  boolean isContinuation(int at) {
    return (bytes[at] & 0xC0) == 0x80;
  }

  String decode() {
    return new String(bytes, from, to - from, UTF_8);
  }

  /** The bytes as a whole array, which may be Spark's own. */
  byte[] toArray() {
    return to - from == bytes.length ? bytes : Arrays.copyOfRange(bytes, from, to);
  }
}
