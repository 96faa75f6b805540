package dev.kleene.internal.prefilter;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Needles, one of which is in every match, and how far before it the match can start.
 *
 * @param odds of finding one of the needles at a position
 * @param cost of a search guided by them, in nanoseconds a unit; a DFA alone takes about 1.5
 */
record RequiredLiterals(List<Needle> needles, PrefixBound bound, double odds, double cost) {
  private static final double NANOS_PER_CANDIDATE = 25;
  private static final double NANOS_PER_UNIT_REACHED = 4;

  /** Null if some match need hold none of the needles. */
  static @Nullable RequiredLiterals of(List<Needle> needles, PrefixBound bound, boolean utf8) {
    double odds = 0;
    int shortest = Needle.MAX_LENGTH;
    boolean vague = false;
    for (Needle needle : needles) {
      vague |= needle.isVague(utf8);
      shortest = Math.min(shortest, needle.length());
      odds += needle.odds(utf8);
    }
    if (shortest == 0 || needles.isEmpty()) {
      return null;
    }
    // Longer needles allow longer strides, and one alone allows vector instructions.
    double scanning = vague ? 0.6 : (needles.size() == 1 ? 0.05 : 0.15) + 0.3 / shortest;
    double each = NANOS_PER_CANDIDATE + NANOS_PER_UNIT_REACHED * bound.expectedLength(utf8);
    return new RequiredLiterals(
        needles, bound, odds, scanning + odds * each + (bound.isNone() ? 0 : 0.02));
  }

  static @Nullable RequiredLiterals cheaper(
      @Nullable RequiredLiterals one, @Nullable RequiredLiterals other) {
    return one == null || (other != null && other.cost < one.cost) ? other : one;
  }
}
