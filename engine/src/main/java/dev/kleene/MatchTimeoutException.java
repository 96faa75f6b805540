package dev.kleene;

/**
 * A call passed {@linkplain Options#withTimeout the timeout} or {@linkplain Options#withDeadline
 * the deadline}.
 */
public final class MatchTimeoutException extends RegexLimitException {
  private static final long serialVersionUID = 1;

  MatchTimeoutException(String message) {
    super(message);
  }
}
