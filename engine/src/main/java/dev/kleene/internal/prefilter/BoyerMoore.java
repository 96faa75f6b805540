package dev.kleene.internal.prefilter;

import dev.kleene.internal.text.Meter;
import dev.kleene.internal.text.Text;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/**
 * Boyer and Moore's search for one string, with both of their shifts, so that finding a first
 * occurrence is linear however the string overlaps itself. It serves one encoding. Immutable.
 */
public final class BoyerMoore {
  /** After a shift shorter than this, the unit that differed is sought with vector instructions. */
  private static final int SHORT_SHIFT = 8;

  /** What such a search costs, in units that shifting would have passed meanwhile. */
  private static final int SEEK_COST = 12;

  /** The string, with a char for each byte if the text is UTF-8. */
  private final String units;

  /** For each low byte, one past its last place in the string. */
  private final int[] lastPlaces = new int[256];

  /** The shift after a difference at each offset, by the suffix that had matched. */
  private final int[] suffixShifts;

  public BoyerMoore(String literal, boolean utf8) {
    units =
        utf8
            ? new String(literal.getBytes(StandardCharsets.UTF_8), StandardCharsets.ISO_8859_1)
            : literal;
    for (int i = 0; i < units.length(); i++) {
      lastPlaces[units.charAt(i) & 0xFF] = i + 1;
    }
    suffixShifts = suffixShifts(units);
  }

  /** From the borders of the suffixes, as in Knuth, Morris and Pratt's paper. */
  private static int[] suffixShifts(String units) {
    int length = units.length();
    int[] shifts = new int[length + 1];
    int[] borders = new int[length + 1];
    int border = length + 1;
    borders[length] = border;
    for (int suffix = length; suffix > 0; borders[--suffix] = --border) {
      for (;
          border <= length && units.charAt(suffix - 1) != units.charAt(border - 1);
          border = borders[border]) {
        shifts[border] = shifts[border] == 0 ? border - suffix : shifts[border];
      }
    }
    for (int suffix = 0; suffix <= length; suffix++) {
      shifts[suffix] = shifts[suffix] == 0 ? border : shifts[suffix];
      border = suffix == border ? borders[border] : border;
    }
    return Arrays.copyOfRange(shifts, 1, length + 1);
  }

  /** The first occurrence from {@code at} on that ends within the region, or -1. */
  public int find(Text text, int at) {
    int last = text.to - units.length();
    boolean seeks = text.skipsQuickly();
    long seekBalance = 4 * SEEK_COST;
    for (int reported = at; at <= last; ) {
      int offset = units.length() - 1;
      int unit = 0;
      while (offset >= 0 && (unit = text.peek(at + offset)) == units.charAt(offset)) {
        offset--;
      }
      if (offset < 0) {
        text.spend((long) at - reported);
        return at;
      }
      int shift = Math.max(suffixShifts[offset], offset + 1 - lastPlaces[unit & 0xFF]);
      at += shift;
      if (shift < SHORT_SHIFT && seeks && ++seekBalance > 0 && at <= last) {
        int next = text.skipTo(units.charAt(offset), at + offset) - offset;
        seekBalance += next - at - SEEK_COST * (next - at < SEEK_COST ? SEEK_COST : 1);
        at = next;
      } else if (at - reported >= Meter.INTERVAL) {
        text.spend((long) at - reported);
        reported = at;
      }
    }
    return -1;
  }
}
