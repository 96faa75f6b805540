package dev.kleene.cli.bench;

/** How an engine fared. */
sealed interface Timing {
  /** An answer, and the median time of a run. */
  record Timed(MatchDigest answer, double nanos) implements Timing {}

  /** No answer, and why. */
  record Failed(String reason) implements Timing {}
}
