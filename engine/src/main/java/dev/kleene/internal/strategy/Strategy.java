package dev.kleene.internal.strategy;

/** Which engine to prefer. One that cannot run a pattern, or gives up, leaves it to the next. */
public enum Strategy {
  /** The backtracker while a pattern is cold, then whatever suits each call. */
  AUTOMATIC,
  /** The lazy DFA, even for a cold pattern. */
  DFA,
  /** The backtracker on an allowance, with guides. */
  BACKTRACK,
  /** The backtracker with a memo. */
  MEMO,
  /** NFA simulation. */
  NFA
}
