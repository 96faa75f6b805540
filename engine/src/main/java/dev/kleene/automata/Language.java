package dev.kleene.automata;

import dev.kleene.internal.automata.ConstructionBudget;

/** A regular language, given as an expression or as an automaton. */
public sealed interface Language permits Regex, Automaton {
  /** The state limit unless another is given. Constructions within it fit a 1 GB heap. */
  int DEFAULT_STATE_LIMIT = ConstructionBudget.DEFAULT_STATE_LIMIT;

  /**
   * The symbols mentioned, which are the alphabet unless another is given. In Java and POSIX syntax
   * a dot or a negated class mentions every code point.
   */
  SymbolSet symbols();

  /** Whether a larger alphabet could add words, as it does to {@code Σ*} and {@code ~a}. */
  boolean dependsOnAlphabet();

  /**
   * An automaton for the words over an alphabet: Thompson's, if this is an expression. Everything
   * derived from it keeps the limit.
   *
   * @throws UnsupportedConstructException for a backreference or most atomic groups
   */
  Nfa toNfa(SymbolSet alphabet, int stateLimit);

  /** An automaton over {@link #symbols}, with the default limit. */
  default Nfa toNfa() {
    return toNfa(symbols(), DEFAULT_STATE_LIMIT);
  }

  /**
   * A simplified expression for the words over an alphabet, made of union, concatenation and
   * repetition: the shortest that several methods find.
   */
  Regex toRegex(SymbolSet alphabet, int stateLimit);

  /** A simplified expression over {@link #symbols}, with the default limit. */
  default Regex toRegex() {
    return toRegex(symbols(), DEFAULT_STATE_LIMIT);
  }
}
