package dev.kleene.internal.prefilter;

import dev.kleene.internal.text.Bytes;
import dev.kleene.internal.text.CodePointSet;

/**
 * A test of the unit at one offset of a needle, by the bits that all its possible units share:
 * exact for one unit or a pair of ASCII cases, and near enough for digits.
 */
record MaskedUnit(int offset, int mask, int value) {
  static MaskedUnit of(Needle needle, int offset) {
    CodePointSet units = needle.units(offset);
    int value = units.isEmpty() ? 0 : units.first(0);
    int varying = 0;
    for (int range = 0; range < units.rangeCount(); range++) {
      int within = units.first(range) ^ units.last(range);
      varying |= (units.first(range) ^ value) | Math.max(0, 2 * Integer.highestOneBit(within) - 1);
    }
    return new MaskedUnit(offset, ~varying & 0xFFFF, value & ~varying);
  }

  /** For the eight starts from {@code at} on, a byte that is zero if the start passes. */
  long mismatches(byte[] bytes, int at) {
    return (Bytes.word(bytes, at + offset) & masks()) ^ values();
  }

  /** The mask in each byte of a word. */
  long masks() {
    return (mask & 0xFF) * Bytes.ONES;
  }

  long values() {
    return (value & 0xFF) * Bytes.ONES;
  }

  boolean passes(int unit) {
    return (unit & mask) == value;
  }

  double odds(boolean utf8) {
    int varying = ~mask & 0xFFFF;
    double odds = 0;
    for (int bits = varying; odds < 1; bits = (bits - 1) & varying) {
      odds += UnitFrequency.of(value | bits, utf8);
      if (bits == 0) {
        break;
      }
    }
    return Math.min(1, odds);
  }
}
