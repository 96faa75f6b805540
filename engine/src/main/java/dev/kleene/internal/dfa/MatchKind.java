package dev.kleene.internal.dfa;

/** What a DFA is asked, which decides how much its states must remember. */
public enum MatchKind {
  /** The end of the leftmost-first match: threads keep their priorities. */
  FIRST,
  /** The end of the leftmost-longest match: threads are grouped by where they started. */
  LONGEST,
  /** Every position where some match ends. */
  ALL,
  /** The same for a reversed NFA, reading the text backward. */
  BACKWARD,
  /** Which lines hold a match, told at the end of each. */
  LINES,
  /** Which of several patterns match at each position. */
  PATTERNS
}
