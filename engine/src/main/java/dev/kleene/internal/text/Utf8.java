package dev.kleene.internal.text;

/**
 * Decodes UTF-8 in place. A byte {@code b} outside any valid sequence reads as the code point
 * {@link Text#STRAY} {@code + b}.
 */
public final class Utf8 {
  private Utf8() {}

  /** The bytes that a decoded code point took. */
  public static int width(int codePoint) {
    if (codePoint < 0x800) {
      return codePoint < 0x80 ? 1 : 2;
    }
    return codePoint > 0xFFFF ? 4 : codePoint >> 8 == Text.STRAY >> 8 ? 1 : 3;
  }

  /** The code point that starts here and ends by {@code limit}. */
  public static int codePointAt(byte[] bytes, int at, int limit) {
    int lead = bytes[at] & 0xFF;
    if (lead < 0x80) {
      return lead;
    } else if (lead >= 0xC2 && lead < 0xE0 && at + 1 < limit && isContinuation(bytes[at + 1])) {
      return (lead & 0x1F) << 6 | (bytes[at + 1] & 0x3F);
    }
    return decodeLong(bytes, lead, at, limit);
  }

  private static int decodeLong(byte[] bytes, int lead, int at, int limit) {
    int width = lead < 0xF0 ? 3 : 4;
    if (lead < 0xE0 || lead > 0xF4 || width > limit - at) {
      return Text.STRAY + lead;
    }
    int codePoint = lead & (0x7F >> width);
    for (int i = at + 1; i < at + width; i++) {
      if (!isContinuation(bytes[i])) {
        return Text.STRAY + lead;
      }
      codePoint = codePoint << 6 | (bytes[i] & 0x3F);
    }
    boolean valid =
        width == 3
            ? codePoint >= 0x800 && !Character.isSurrogate((char) codePoint)
            : Character.isSupplementaryCodePoint(codePoint);
    return valid ? codePoint : Text.STRAY + lead;
  }

  /** The code point that ends here and starts no earlier than {@code floor}. */
  public static int codePointBefore(byte[] bytes, int at, int floor) {
    int lead = at - 1;
    while (lead > floor && at - lead < 4 && isContinuation(bytes[lead])) {
      lead--;
    }
    int codePoint = codePointAt(bytes, lead, at);
    return lead + width(codePoint) == at ? codePoint : Text.STRAY + (bytes[at - 1] & 0xFF);
  }

  static boolean isContinuation(byte unit) {
    return unit < (byte) 0xC0;
  }
}
