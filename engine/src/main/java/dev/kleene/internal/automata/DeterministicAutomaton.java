package dev.kleene.internal.automata;

/** A complete DFA that may work out its states only as they are reached. */
interface DeterministicAutomaton {
  int start();

  int step(int state, int column);

  boolean isAccepting(int state);

  /** True only if no word is accepted from the state; false says nothing. */
  default boolean isDead(int state) {
    return false;
  }
}
