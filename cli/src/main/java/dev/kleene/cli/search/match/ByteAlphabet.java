package dev.kleene.cli.search.match;

import dev.kleene.cli.command.SystemText;

/**
 * The characters that stand for the bytes above 0x7F under {@code --bytes}. The library reads only
 * UTF-8, so patterns and text are both recoded with these.
 */
public enum ByteAlphabet {
  /** Where {@code \xE9} must mean that byte. As in PCRE2, {@code \p} then sees Latin-1. */
  LATIN_1(0, 2),

  /** Unassigned code points, which like those bytes in the C locale are in no class or case. */
  UNASSIGNED(0x40000, 4);

  private final int base;

  /** How many bytes of UTF-8 each takes. */
  final int width;

  ByteAlphabet(int base, int width) {
    this.base = base;
    this.width = width;
  }

  public int codePoint(int unsignedByte) {
    return unsignedByte < 0x80 ? unsignedByte : base + unsignedByte;
  }

  /** A character for each byte of an argument. */
  public String recode(String text) {
    StringBuilder recoded = new StringBuilder();
    for (byte b : SystemText.encode(text)) {
      recoded.appendCodePoint(codePoint(b & 0xFF));
    }
    return recoded.toString();
  }
}
