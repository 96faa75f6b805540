package dev.kleene.internal.rewrite;

import dev.kleene.internal.automata.ConstructionBudget;
import dev.kleene.internal.text.LimitExceeded;

/** The work that all the boolean operators of one pattern may take. It ignores interrupts. */
final class OperatorBudget extends ConstructionBudget {
  static final int MAX_STATES = 100_000;
  private static final long MAX_STEPS = 40_000_000;

  private long spent;

  OperatorBudget() {
    super(MAX_STATES, (message, higherStateLimitHelps) -> exceeded(message));
  }

  @Override
  public void spend(long steps) {
    spent += steps;
    if (spent > MAX_STEPS) {
      throw exceeded("the automaton needs more than " + number(MAX_STEPS) + " steps");
    }
  }

  /** Only a DFA is held to the state limit; an NFA pays for its states in steps. */
  @Override
  public void checkNfaStates(long count) {
    if (count > MAX_STEPS) {
      spend(count);
    }
  }

  /** These DFAs never become tables; their rows pay for their ranges in steps. */
  @Override
  protected void checkTable(int states, int columns) {}

  private static LimitExceeded exceeded(String message) {
    return new LimitExceeded(
        LimitExceeded.Resource.MEMORY,
        message + " for this pattern's intersections, differences and complements");
  }
}
