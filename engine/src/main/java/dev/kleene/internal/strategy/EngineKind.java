package dev.kleene.internal.strategy;

/** The ways of matching, and the aids to them, by the names that plans and tests use. */
public enum EngineKind {
  INDEX_OF("String.indexOf"),
  GENERATED_CODE("generated code"),
  STRING_BACKTRACKER("backtracking over the string"),
  LITERAL("string comparison"),
  REVERSE_ANCHORED("lazy DFA from the end"),
  LAZY_DFA("lazy DFA"),
  BOUNDED_BACKTRACKER("backtracking on an allowance"),
  PIKE_VM("NFA simulation"),
  MEMO_BACKTRACKER("backtracking with a memo"),

  /** An aid: skips to where a required literal or a first code point allows a match. */
  PREFILTER("prefilter"),

  /** An aid: rules out starts, in place of a DFA that has outgrown its cache. */
  BIT_PARALLEL_NFA("bit-parallel NFA");

  final String description;

  EngineKind(String description) {
    this.description = description;
  }
}
