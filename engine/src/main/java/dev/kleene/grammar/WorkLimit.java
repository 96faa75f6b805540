package dev.kleene.grammar;

import dev.kleene.automata.TooLargeException;
import java.util.concurrent.CancellationException;

/** Holds one operation to the package's limits, and notices interrupts. */
final class WorkLimit {
  /** A step is about one look-up in a table. */
  static final long MOST_STEPS = 500_000_000;

  static final long MOST_BYTES = 256_000_000;

  /** In all the rules of a grammar, or all of a derivation. */
  static final int MOST_SYMBOLS = 1_000_000;

  private final String task;
  private long steps;
  private long bytes;
  private long symbols;

  /** The task completes the sentence "… takes more than so many steps". */
  WorkLimit(String task) {
    this.task = task;
  }

  void spend(long count) {
    if (Thread.interrupted()) {
      throw new CancellationException("interrupted");
    }
    steps += count;
    check(steps, MOST_STEPS, "takes more than 500 million steps");
  }

  /** Counts memory taken or, if negative, given back. */
  void keep(long count) {
    bytes += count;
    check(bytes, MOST_BYTES, "needs more than 256 MB");
  }

  /** Counts a rule that is written or applied. */
  Rule emit(Rule rule) {
    spend(1);
    symbols += 1 + rule.body().size();
    check(symbols, MOST_SYMBOLS, "needs more than a million symbols");
    return rule;
  }

  private void check(long used, long limit, String complaint) {
    if (used > limit) {
      throw new TooLargeException(task + " " + complaint);
    }
  }
}
