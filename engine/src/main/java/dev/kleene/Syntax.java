package dev.kleene;

import java.util.List;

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

  /** Every character stands for itself, and case is ignored as Java's syntax ignores it. */
  LITERAL,

  /**
   * That of PCRE2 and {@code grep -P}, without recursion and conditionals; leftmost-first. Only
   * {@code \n} ends a line, and case is ignored throughout Unicode.
   */
  PERL;

  /**
   * What is legal in a pattern but probably not meant, such as a space between two textbook
   * symbols; a sentence each.
   *
   * @param flags those of {@link Pattern}
   * @throws java.util.regex.PatternSyntaxException if the pattern is malformed
   */
  public List<String> hints(String regex, int flags) {
    return List.copyOf(Compiled.dialect(this).hints(regex, flags));
  }
}
