package dev.kleene.cli.search.read;

import org.jspecify.annotations.Nullable;

/** Recognises UTF-16 that has no byte-order mark, which would otherwise pass for binary data. */
final class UnmarkedUtf16 {
  private static final int SAMPLE = 1024;
  private static final int FEWEST_UNITS = 3;

  private UnmarkedUtf16() {}

  /** The name of the encoding in which the head reads as text, if one does. */
  static @Nullable String guess(byte[] head, int length) {
    int units = Math.min(length, SAMPLE) / 2;
    if (units < FEWEST_UNITS || ByteScan.firstZero(head, 0, 2 * units) == 2 * units) {
      return null;
    }
    int little = asciiUnits(head, units, 0);
    int big = asciiUnits(head, units, 1);
    // Even Chinese has line ends, digits and spaces; mere chance gives one unit in 700.
    boolean plausible = Math.max(little, big) >= Math.max(2, units / 32);
    return !plausible ? null : little >= big ? "UTF-16LE" : "UTF-16BE";
  }

  /** How many units are ASCII, or -1 if any has no place in text. */
  private static int asciiUnits(byte[] head, int units, int lowByte) {
    int ascii = 0;
    int twoLetters = 0;
    for (int i = 0; i < units; i++) {
      int low = head[2 * i + lowByte] & 0xFF;
      int high = head[2 * i + 1 - lowByte] & 0xFF;
      if (high == 0 && low < ' ' && (low < '\t' || low > '\r')) {
        return -1;
      }
      ascii += high == 0 && low < 0x80 ? 1 : 0;
      twoLetters += high >= '\n' && high < 0x80 && low >= '\n' && low < 0x80 ? 1 : 0;
    }
    // Plain text with a few zero bytes in it is nearly all pairs of ASCII.
    return twoLetters > 0.6 * (units - ascii) && twoLetters > ascii / 4 ? -1 : ascii;
  }
}
