package dev.kleene.internal.backtrack;

import dev.kleene.internal.text.LimitExceeded;

/**
 * The known outcomes of (state, position) pairs, in a hash table. One entry covers the positions in
 * a block of 64 that share a state and an outcome, so dense work costs a few bits a pair.
 */
final class Memo {
  static final int UNKNOWN = -2;
  static final int FAILED = -1;

  private static final int BYTES_PER_ENTRY = 20;

  private final long memoryLimit;

  /** The state plus one, then the block; 0 for a free entry. */
  private long[] keys = new long[16];

  private long[] positions = new long[16];
  private int[] outcomes = new int[16];
  private int count;

  /** Nothing before this position will be asked for again. */
  int horizon;

  Memo(long memoryLimit) {
    this.memoryLimit = memoryLimit;
  }

  private static long key(int state, int at) {
    return (state + 1L) << 32 | at >> 6;
  }

  private int home(long key) {
    return (int) ((key * 0x9E3779B97F4A7C15L) >>> 32) & (keys.length - 1);
  }

  private int following(int entry) {
    return (entry + 1) & (keys.length - 1);
  }

  int outcome(int state, int at) {
    long key = key(state, at);
    for (int entry = home(key); keys[entry] != 0; entry = following(entry)) {
      if (keys[entry] == key && (positions[entry] >>> at & 1) != 0) {
        return outcomes[entry];
      }
    }
    return UNKNOWN;
  }

  void record(int state, int at, int outcome) {
    add(key(state, at), 1L << at, outcome);
    if (count > keys.length / 4 * 3) {
      rehash();
    }
  }

  void forget(int state, int at) {
    long key = key(state, at);
    for (int entry = home(key); keys[entry] != 0; entry = following(entry)) {
      if (keys[entry] == key) {
        positions[entry] &= ~(1L << at);
      }
    }
  }

  private void add(long key, long bits, int outcome) {
    int entry = home(key);
    while (keys[entry] != 0 && (keys[entry] != key || outcomes[entry] != outcome)) {
      entry = following(entry);
    }
    count += keys[entry] == 0 ? 1 : 0;
    keys[entry] = key;
    outcomes[entry] = outcome;
    positions[entry] |= bits;
  }

  private boolean isLive(long key) {
    return key != 0 && (int) key >= horizon >> 6;
  }

  private void rehash() {
    long[] oldKeys = keys;
    long[] oldPositions = positions;
    int[] oldOutcomes = outcomes;
    int live = 0;
    for (long key : oldKeys) {
      live += isLive(key) ? 1 : 0;
    }
    long capacity = live > oldKeys.length / 8 * 3 ? 2L * oldKeys.length : oldKeys.length;
    if (capacity * BYTES_PER_ENTRY > memoryLimit || capacity > 1 << 30) {
      throw LimitExceeded.ofWorkingMemory(memoryLimit);
    }
    keys = new long[(int) capacity];
    positions = new long[(int) capacity];
    outcomes = new int[(int) capacity];
    count = 0;
    for (int entry = 0; entry < oldKeys.length; entry++) {
      if (isLive(oldKeys[entry])) {
        add(oldKeys[entry], oldPositions[entry], oldOutcomes[entry]);
      }
    }
  }
}
