package dev.kleene.internal.strategy;

import dev.kleene.internal.backtrack.Verdict;
import dev.kleene.internal.dfa.Goal;
import dev.kleene.internal.dfa.Scan;
import dev.kleene.internal.prefilter.Prefilter;

/**
 * Answers a first call on a short string without a {@link Search}, where a hot pattern allows. Most
 * such calls validate or filter, and would spend longer setting up than matching.
 */
public final class Glance {
  private static final int SHORTEST_TO_FILTER = 24;

  private Glance() {}

  /** Whether the whole string matches. */
  public static Verdict matches(Plan plan, String string) {
    Engines engines = plan.engines;
    if (engines == null || string.length() > Prefilter.SHORT_TEXT) {
      return Verdict.GAVE_UP;
    }
    if (string.length() < engines.facts.minLength()) {
      return Verdict.NO_MATCH;
    }
    if (string.length() >= SHORTEST_TO_FILTER) {
      Prefilter prefilter = engines.prefilter(false);
      if (prefilter != null && prefilter.reachesFar() && prefilter.rulesOut(string)) {
        return Verdict.NO_MATCH;
      }
    }
    if (!engines.usesDfa || engines.wantsGroups()) {
      return Verdict.GAVE_UP;
    }
    int end = Scan.whole(engines.dfa(Goal.ALL), string);
    return end >= 0 ? Verdict.MATCH : end == Scan.NONE ? Verdict.NO_MATCH : Verdict.GAVE_UP;
  }

  /** Whether the string surely holds no match. */
  public static boolean rulesOut(Plan plan, String string) {
    Engines engines = plan.engines;
    if (engines == null || engines.facts.anchored() || string.length() > Prefilter.SHORT_TEXT) {
      return false;
    }
    if (string.length() < engines.facts.minLength()) {
      return true;
    }
    Prefilter prefilter = engines.prefilter(false);
    return prefilter != null && prefilter.rulesOut(string);
  }
}
