package dev.kleene.cli.search.match;

/** Reads and writes single characters of UTF-8. */
final class Utf8Characters {
  /** In place of a code point: a byte that is part of no character. */
  static final int STRAY = -1;

  private Utf8Characters() {}

  static int codePointAt(byte[] bytes, int at, int to) {
    if (bytes[at] >= 0) {
      return bytes[at];
    }
    int width = Integer.numberOfLeadingZeros(~bytes[at] << 24);
    if (width < 2 || width > 4 || width > to - at) {
      return STRAY;
    }
    int c = bytes[at] & 0x7F >> width;
    for (int i = 1; i < width; i++) {
      if (!isContinuation(bytes[at + i])) {
        return STRAY;
      }
      c = c << 6 | (bytes[at + i] & 0x3F);
    }
    return c <= Character.MAX_CODE_POINT && width(c) == width ? c : STRAY;
  }

  static int codePointBefore(byte[] bytes, int from, int at) {
    int start = at - 1;
    while (start > from && at - start < 4 && isContinuation(bytes[start])) {
      start--;
    }
    int c = codePointAt(bytes, start, at);
    return start + width(c) == at ? c : STRAY;
  }

  static int width(int c) {
    return c < 0x80 ? 1 : c < 0x800 ? 2 : c < 0x10000 ? 3 : 4;
  }

  /** Writes a character, and returns the index after it. */
  static int write(int c, byte[] bytes, int at) {
    int width = width(c);
    bytes[at] = (byte) (width == 1 ? c : 0xFF00 >> width | c >> (6 * (width - 1)));
    for (int i = 1; i < width; i++) {
      bytes[at + i] = (byte) (0x80 | (c >> (6 * (width - 1 - i)) & 0x3F));
    }
    return at + width;
  }

  private static boolean isContinuation(byte b) {
    return (b & 0xC0) == 0x80;
  }
}
