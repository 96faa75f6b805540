package dev.kleene;

/** A call was {@linkplain Options#withCancellation cancelled}. */
public final class MatchCancelledException extends RegexLimitException {
  private static final long serialVersionUID = 1;

  MatchCancelledException(String message) {
    super(message);
  }
}
