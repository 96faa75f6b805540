package dev.kleene.internal.parse;

import dev.kleene.internal.text.CodePointSet;

/**
 * Caps the work on one pattern's classes. Five characters, {@code \p{L}}, stand for some 700
 * ranges, and each level of a nested class copies those within it.
 */
final class SetBudget {
  static final String EXCEEDED =
      "The character classes combine more than 10,000,000 ranges: use fewer or simpler classes";

  private long left = 10_000_000;

  /** Pays for copying a set, and says whether the pattern could afford it. */
  boolean pay(CodePointSet set) {
    return pay(set.rangeCount());
  }

  boolean pay(int ranges) {
    left -= ranges;
    return left >= 0;
  }
}
