package dev.kleene;

/** The dialects in which a pattern can be written. */
public enum Syntax {
  /** That of {@link java.util.regex.Pattern}. Of the leftmost matches, the first is preferred. */
  JAVA,

  /**
   * That of automata theory: {@code +} is union, and there are {@code ε}, {@code ∅}, intersection,
   * difference, complement and reversal. Of the leftmost matches, the longest is preferred.
   */
  TEXTBOOK,

  /** That of {@code grep}, with GNU's extensions; leftmost-longest. */
  POSIX_BASIC,

  /** That of {@code grep -E}, with GNU's extensions; leftmost-longest. */
  POSIX_EXTENDED,

  /** Every character stands for itself. */
  LITERAL
}
