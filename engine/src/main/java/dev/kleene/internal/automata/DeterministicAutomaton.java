package dev.kleene.internal.automata;

/** A complete DFA that may work out its states only as they are reached. */
interface DeterministicAutomaton {
  int start();

  /** The state's moves, laid out as in {@link RangeDfa}, with targets still to {@link #enter}. */
  int[] row(int state);

  /** The state that a row's target stands for. */
  default int enter(int target) {
    return target;
  }

  boolean isAccepting(int state);

  /** True only if no word is accepted from a row's target; false says nothing. */
  default boolean isDead(int target) {
    return false;
  }
}
