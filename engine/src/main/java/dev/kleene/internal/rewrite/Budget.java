package dev.kleene.internal.rewrite;

import dev.kleene.internal.text.LimitExceeded;

/**
 * The work that all the boolean operators of one pattern may take; a byte kept counts as a step.
 */
final class Budget {
  static final int MAX_STATES = 100_000;
  private static final long MAX_STEPS = 40_000_000;

  private long spent;

  void spend(long steps) {
    spent += steps;
    if (spent > MAX_STEPS) {
      throw exceeded("more than " + MAX_STEPS + " steps");
    }
  }

  /** Spends on work that could be left undone, if that leaves plenty for the work that cannot. */
  boolean trySpend(long steps) {
    if (spent + steps > MAX_STEPS / 4) {
      return false;
    }
    spent += steps;
    return true;
  }

  void checkStates(int count) {
    if (count > MAX_STATES) {
      throw exceeded("more than " + MAX_STATES + " states");
    }
  }

  private static LimitExceeded exceeded(String need) {
    return new LimitExceeded(
        LimitExceeded.Resource.MEMORY,
        "the automaton for this pattern's intersections, differences and complements needs "
            + need);
  }
}
