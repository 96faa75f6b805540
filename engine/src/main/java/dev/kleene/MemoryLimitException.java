package dev.kleene;

/**
 * A pattern is too large for {@linkplain Options#withMemoryLimit the memory limit}, or for the
 * fixed limit on automata for intersection, difference and complement.
 */
public final class MemoryLimitException extends RegexLimitException {
  private static final long serialVersionUID = 1;

  MemoryLimitException(String message) {
    super(message);
  }
}
