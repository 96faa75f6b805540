package dev.kleene.internal.strategy;

import java.util.Set;

/**
 * How a pattern may be run. A test forces an engine by forbidding those that come before it.
 *
 * @param forbidden what the planner must not choose, unless nothing else can run the pattern
 * @param memoryLimit in bytes: for the automaton, for its caches, and for one search
 * @param cacheBytes the most that one DFA may keep; a small pattern's keeps less
 * @param backreferenceSteps how far past a linear amount of work backreferences may take a search
 */
public record EngineConfig(
    Stage firstStage,
    Set<EngineKind> forbidden,
    long memoryLimit,
    int cacheBytes,
    long backreferenceSteps) {
  public static final long MEMORY_LIMIT = 256L << 20;
  public static final long BACKREFERENCE_STEPS = 100_000_000;
  public static final EngineConfig DEFAULT = of(MEMORY_LIMIT, BACKREFERENCE_STEPS);

  /** A pattern has at most this many DFAs, which share its memory limit. */
  private static final int DFAS = 4;

  public static EngineConfig of(long memoryLimit, long backreferenceSteps) {
    return new EngineConfig(Stage.NEW, Set.of(), memoryLimit, 64 << 20, backreferenceSteps);
  }

  boolean allows(EngineKind kind) {
    return forbidden.isEmpty() || !forbidden.contains(kind);
  }

  /** The cache for a DFA over an NFA of this many states. */
  long cacheBytesFor(int states) {
    return Math.min(Math.min(cacheBytes, memoryLimit / DFAS), (6 << 20) + 256L * states);
  }

  /** What one search may use, so that it is refused before the heap runs out. */
  long workingBytes() {
    return Math.min(memoryLimit, Runtime.getRuntime().maxMemory() / 4);
  }
}
