package dev.kleene;

/**
 * A call used up {@linkplain Options#withWorkBudget the work budget}, or {@linkplain
 * Options#withBackreferences(long) the steps allowed to backreferences}.
 */
public final class WorkBudgetException extends RegexLimitException {
  private static final long serialVersionUID = 1;

  WorkBudgetException(String message) {
    super(message);
  }
}
