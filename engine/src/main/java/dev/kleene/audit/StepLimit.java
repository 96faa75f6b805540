package dev.kleene.audit;

import java.util.concurrent.CancellationException;

/** Bounds the time and memory of one model by a count, so that every machine answers alike. */
final class StepLimit {
  /** The cost of an entry in a hash table, where a step of a plain loop costs 1. */
  static final int HASHED = 12;

  private static final long STEPS = 30_000_000;

  private long left = STEPS;

  /** The model is too large. */
  static final class Exceeded extends RuntimeException {
    private static final long serialVersionUID = 1;

    Exceeded() {
      super(null, null, false, false);
    }
  }

  void spend(long steps) {
    left -= steps;
    if (left < 0) {
      throw new Exceeded();
    }
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException();
    }
  }
}
