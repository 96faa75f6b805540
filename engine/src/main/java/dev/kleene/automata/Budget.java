package dev.kleene.automata;

import java.util.Locale;
import java.util.concurrent.CancellationException;

/**
 * How large one automaton may grow. Transitions and stored subsets are capped in proportion to
 * states, so that the default fits a 1 GB heap whatever the alphabet.
 */
record Budget(int stateLimit) {
  static final Budget DEFAULT = new Budget(Language.DEFAULT_STATE_LIMIT);

  private static final int TRANSITIONS_PER_STATE = 16;
  private static final int SUBSET_BYTES_PER_STATE = 128;
  private static final int LONGEST_ARRAY = 1 << 30;

  Budget {
    if (stateLimit < 1) {
      throw new IllegalArgumentException("the state limit must be at least 1");
    }
  }

  /** Also the place where a growing construction notices an interrupt. */
  void checkStates(long count) {
    poll();
    if (count > stateLimit) {
      throw new TooLargeException(
          "the automaton needs more than " + number(stateLimit) + " states", true);
    }
  }

  void checkTransitions(long count) {
    checkTransitions(count, 1);
  }

  /** A move of an NFA costs twice the working space of a DFA's. */
  void checkNfaTransitions(long count) {
    checkTransitions(count, 2);
  }

  private void checkTransitions(long count, int cost) {
    long room = Math.min(TRANSITIONS_PER_STATE * scale(), LONGEST_ARRAY);
    if (count * cost > room) {
      throw new TooLargeException(
          "the automaton needs more than " + number(room / cost) + " transitions",
          room < LONGEST_ARRAY);
    }
  }

  void checkSubsetBytes(long count) {
    long limit = SUBSET_BYTES_PER_STATE * scale();
    if (count > limit) {
      throw new TooLargeException(
          "the sets of states need more than " + number(limit / 1_000_000) + " MB", true);
    }
  }

  private long scale() {
    return Math.max(stateLimit, Language.DEFAULT_STATE_LIMIT);
  }

  Budget atMost(int states) {
    return new Budget(Math.min(states, stateLimit));
  }

  static void poll() {
    if (Thread.interrupted()) {
      throw new CancellationException("interrupted");
    }
  }

  static String number(long value) {
    return String.format(Locale.ROOT, "%,d", value);
  }
}
