package dev.kleene.internal.dfa;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A DFA state: all that decides how the rest of a text will match. Immutable. */
final class DfaState {
  /** Among the threads, parts those that started at different positions. */
  static final int LATER_START = -1;

  static final int[] NONE = {};

  /** The NFA states reached, before their ε-moves, which need the next code point. */
  final int[] threads;

  /** Whether a new thread starts at each position. */
  final boolean seeking;

  /** The neighbour just read, reduced to what the assertions ahead can tell. */
  final int context;

  /** The patterns that matched on the way in, for the goals that keep them. */
  final int[] matched;

  private final int hash;

  DfaState(int[] threads, boolean seeking, int context, int[] matched) {
    this.threads = threads;
    this.seeking = seeking;
    this.context = context;
    this.matched = matched;
    int mixed = (seeking ? 1 : 0) + 2 * context + Arrays.hashCode(matched);
    for (int thread : threads) {
      mixed = (mixed + thread) * 0x9E3779B1;
    }
    this.hash = mixed;
  }

  /** Whether nothing read so far can be part of a match. */
  boolean isIdle() {
    return seeking && threads.length == 0;
  }

  boolean isDead() {
    return !seeking && threads.length == 0;
  }

  /** The heap that it takes, with its entry in a hash map. */
  long bytes() {
    return 112 + 4L * (threads.length + matched.length);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof DfaState state
        && seeking == state.seeking
        && context == state.context
        && Arrays.equals(threads, state.threads)
        && Arrays.equals(matched, state.matched);
  }

  @Override
  public int hashCode() {
    return hash;
  }
}
