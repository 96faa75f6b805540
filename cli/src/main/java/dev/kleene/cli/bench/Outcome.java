package dev.kleene.cli.bench;

/** How a contender fared. */
sealed interface Outcome {
  /** An answer, and the median time of a run. */
  record Timed(Answer answer, double nanos) implements Outcome {}

  /** No answer, and why. */
  record Failed(String reason) implements Outcome {}
}
