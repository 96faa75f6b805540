package dev.kleene.internal.strategy;

import dev.kleene.internal.engine.DirectEngine;
import org.jspecify.annotations.Nullable;

/**
 * Finds a pattern that is one short string with {@link String#indexOf}, which the JVM vectorises.
 */
final class IndexOfSearch extends DirectEngine<String> {
  /** Only a scan longer than this could be quicker with a prefilter. */
  private static final int SHORT_SCAN = 1024;

  private final String literal;

  private IndexOfSearch(String literal) {
    this.literal = literal;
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
