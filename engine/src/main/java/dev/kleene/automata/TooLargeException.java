package dev.kleene.automata;

/** A construction stopped because it would have passed a limit. */
public final class TooLargeException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final boolean stateLimit;

  /** Reports a fixed limit. */
  public TooLargeException(String message) {
    this(message, false);
  }

  TooLargeException(String message, boolean stateLimit) {
    super(message);
    this.stateLimit = stateLimit;
  }

  /** Whether a higher state limit would let the construction go further. */
  public boolean isStateLimit() {
    return stateLimit;
  }
}
