package dev.kleene.internal.engine;

/**
 * One way to match one pattern against one text. It knows of no other: if it gives up, the next in
 * the plan is asked. One that may give up does so before it passes a linear amount of work, counted
 * over all its calls since the last {@link #reset}. For one thread at a time.
 */
public interface Engine {
  Verdict run(SearchCall call);

  /** Forgets what it has learnt of the text, which has changed. */
  default void reset() {}
}
