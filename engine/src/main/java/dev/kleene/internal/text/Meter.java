package dev.kleene.internal.text;

/**
 * Hears of a search's work, and stops the search by throwing. A step is one unit of text scanned or
 * one automaton state visited. Engines report only where their shared caches are consistent.
 */
public interface Meter {
  /** Engines report after about this many steps at the most. */
  int INTERVAL = 1 << 16;

  void spend(long steps);

  /** Stops the search if its time is up, or it has been cancelled. */
  default void poll() {}
}
