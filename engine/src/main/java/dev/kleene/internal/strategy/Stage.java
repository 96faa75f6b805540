package dev.kleene.internal.strategy;

/**
 * How far a pattern has got in its life. Each stage builds what the work so far would have paid
 * for.
 */
public enum Stage {
  /** Only the quickest program to compile. */
  NEW,

  /** That program with first sets, and a required literal. */
  GUIDED,

  /** A factored tree, prefilters and automata, each as it is needed. */
  WARM,

  /** Generated code too. */
  HOT;

  boolean isCold() {
    return this == NEW || this == GUIDED;
  }
}
