package dev.kleene.grammar;

/** A set of positions in a word, as bits from the first member's {@code long} to the last's. */
final class PositionSet {
  private static final long[] NONE = {};

  private int base;
  private long[] bits = NONE;

  static PositionSet of(int position) {
    PositionSet one = new PositionSet();
    one.base = position >> 6;
    one.bits = new long[] {1L << position};
    return one;
  }

  /** How many {@code long}s it takes. */
  int span() {
    return bits.length;
  }

  boolean contains(int position) {
    return (word(position >> 6) >>> position & 1) != 0;
  }

  /** Returns whether any was new. */
  boolean addAll(PositionSet other) {
    int low = bits.length == 0 ? other.base : Math.min(base, other.base);
    int high = Math.max(base + bits.length, other.base + other.bits.length);
    if (high - low > bits.length) {
      long[] wider = new long[high - low];
      System.arraycopy(bits, 0, wider, Math.max(0, base - low), bits.length);
      base = low;
      bits = wider;
    }
    long added = 0;
    for (int i = 0, at = other.base - base; i < other.bits.length; i++, at++) {
      added |= other.bits[i] & ~bits[at];
      bits[at] |= other.bits[i];
    }
    return added != 0;
  }

  /** The members that the other set lacks, in ascending order. */
  int[] without(PositionSet other) {
    int count = 0;
    for (int i = 0; i < bits.length; i++) {
      count += Long.bitCount(bits[i] & ~other.word(base + i));
    }
    int[] members = new int[count];
    for (int i = 0, at = 0; at < count; i++) {
      for (long rest = bits[i] & ~other.word(base + i); rest != 0; rest &= rest - 1) {
        members[at++] = (base + i) << 6 | Long.numberOfTrailingZeros(rest);
      }
    }
    return members;
  }

  private long word(int index) {
    return index >= base && index < base + bits.length ? bits[index - base] : 0;
  }
}
