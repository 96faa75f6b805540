package dev.kleene;

import dev.kleene.internal.text.LimitExceeded;

/**
 * Compiling or matching was stopped by one of the {@link Options}. A matcher that throws this is
 * left without a match; it and its pattern can be used again.
 */
public abstract sealed class RegexLimitException extends RuntimeException
    permits MemoryLimitException,
        WorkBudgetException,
        MatchTimeoutException,
        MatchCancelledException {
  private static final long serialVersionUID = 1;

  RegexLimitException(String message) {
    super(message);
  }

  static RegexLimitException of(LimitExceeded limit) {
    String message = String.valueOf(limit.getMessage());
    return limit.resource == LimitExceeded.Resource.MEMORY
        ? new MemoryLimitException(message)
        : new WorkBudgetException(message);
  }
}
