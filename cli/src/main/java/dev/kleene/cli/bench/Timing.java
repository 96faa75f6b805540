package dev.kleene.cli.bench;

/** How an engine fared. */
sealed interface Timing {
  /** An answer, and the median time of a run. */
  record Timed(MatchDigest answer, double nanos) implements Timing {}

  /**
   * No answer, and why.
   *
   * @param nanos how long it ran if it was stopped, and otherwise 0
   */
  record Failed(String reason, double nanos) implements Timing {
    Failed(String reason) {
      this(reason, 0);
    }
  }
}
