package dev.kleene.internal.strategy;

import dev.kleene.internal.engine.DirectEngine;
import org.jspecify.annotations.Nullable;

/** Finds a pattern that is one string with {@link String#indexOf}, which the JVM vectorises. */
final class IndexOfSearch extends DirectEngine<String> {
  /** Only a scan longer than this could be quicker with a prefilter. */
  private static final int SHORT_SCAN = 1024;

  private static final int ALWAYS_SUITED = 12;
  private static final int HEAD = 6;

  private final String literal;

  private IndexOfSearch(String literal) {
    this.literal = literal;
  }

  /**
   * {@code indexOf} starts afresh after each partial match, which is linear only if the string is
   * short or its head does not recur in it.
   */
  static boolean suits(String literal) {
    return literal.length() <= ALWAYS_SUITED || literal.indexOf(literal.substring(0, HEAD), 1) < 0;
  }

  static DirectEngine<String> of(String literal) {
    return new IndexOfSearch(literal);
  }

  @Override
  public int @Nullable [] run(
      String text, int from, int to, int at, int lastStart, int @Nullable [] reusable) {
    int length = literal.length();
    int start;
    if (lastStart <= at) {
      boolean fits = lastStart == WHOLE ? to - at == length : to - at >= length;
      start = fits && text.startsWith(literal, at) ? at : -1;
    } else if (text.length() - to > SHORT_SCAN) {
      // It cannot be told where to stop.
      return GAVE_UP;
    } else {
      start = length == 1 ? text.indexOf(literal.charAt(0), at) : text.indexOf(literal, at);
      if (to - at > SHORT_SCAN && length > 1) {
        charge((start < 0 ? to : start) - at);
      }
    }
    if (start < 0 || start > to - length) {
      return null;
    }
    int[] slots = reusable != null ? reusable : new int[2];
    slots[0] = start;
    slots[1] = start + length;
    return slots;
  }
}
