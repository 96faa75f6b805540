package dev.kleene.internal.strategy;

/**
 * How to run a pattern.
 *
 * @param prefilter whether searches may skip text: by literals, first code points, a final anchor
 *     or a bit-parallel NFA
 * @param memoryLimit in bytes, for the automaton and again for one search's working memory
 * @param cacheBytes the most that one DFA may keep; a small pattern's keeps less
 * @param backreferenceSteps how far past a linear amount of work backreferences may take a search
 */
public record Settings(
    Strategy strategy,
    boolean prefilter,
    long memoryLimit,
    int cacheBytes,
    long backreferenceSteps) {

  public static final Settings DEFAULT =
      new Settings(Strategy.AUTOMATIC, true, 256L << 20, 64 << 20, 100_000_000);

  /** The cache for a DFA over an NFA of this many states. */
  long cacheBytesFor(int states) {
    return Math.min(cacheBytes, (6 << 20) + 256L * states);
  }
}
