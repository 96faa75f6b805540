package dev.kleene.internal.dfa;

import dev.kleene.internal.nfa.Neighbour;
import dev.kleene.internal.text.Text;
import java.util.BitSet;

/**
 * A DFA's place in a text, for everything that the tight loops of {@link Scan} leave: decoding,
 * unknown transitions, full caches, and the ends of the region.
 */
final class Walk {
  /** A transition that ends a scan without an answer. */
  static final int GIVE_UP = Integer.MIN_VALUE | Dfa.QUIT | Dfa.DEAD;

  /** Building a transition costs about as much as simulating the NFA over this many units. */
  private static final int UNITS_PER_MISS = 12;

  final Dfa dfa;
  final Text text;
  private final int origin;
  private int misses;

  Cache cache;
  int row;

  /** The last position where {@link #run} saw a match end. */
  int lastMatch = Scan.NONE;

  Walk(Dfa dfa, Text text, Cache cache, int row, int origin) {
    this.dfa = dfa;
    this.text = text;
    this.cache = cache;
    this.row = row;
    this.origin = origin;
  }

  /** Enters the start state of a slot, unless a DFA cannot start there. */
  boolean start(int slot) {
    if (slot < 0) {
      return false;
    }
    row = cache.table[slot];
    if (row == 0) {
      row = dfa.learnStart(cache, slot);
    }
    if (row == 0) {
      cache = dfa.replace(cache);
      row = dfa.learnStart(cache, slot);
    }
    return row != 0;
  }

  boolean isIdle() {
    return cache.table[row + Alphabet.INFO] == Dfa.IDLE;
  }

  /**
   * Takes known transitions over exposed units, short of any that ends a scan or names patterns.
   */
  int run(int at, int limit) {
    int[] table = cache.table;
    char[] columns = dfa.alphabet.unitColumns(text.utf8);
    int stopping = dfa.goal == Goal.PATTERNS ? Dfa.DEAD | Dfa.MATCH : Dfa.DEAD;
    int state = row;
    for (; at < limit; at++) {
      int unit = text.exposed(at);
      int next = unit < columns.length ? table[state + columns[unit]] : 0;
      if (next <= 0) {
        if (next == 0 || (next & stopping) != 0) {
          break;
        }
        if ((next & Dfa.LOOP) != 0) {
          at = Scan.lastOfLoop(text, table, columns, state, next, at, limit);
        }
        lastMatch = (next & Dfa.MATCH) != 0 ? at : lastMatch;
        next = Dfa.row(next);
      }
      state = next;
    }
    row = state;
    return at;
  }

  /** Takes the transition in a column and returns it. */
  int step(int column, int at) {
    int transition = cache.table[row + column];
    if (transition == 0) {
      transition = isThrashing(at) ? GIVE_UP : learn(column);
    }
    row = Dfa.row(transition);
    return transition;
  }

  /** The flags of the last transition of a scan, onto a neighbour that is not consumed. */
  int finish(int neighbour, int at) {
    int edges = neighbour & Neighbour.EDGES;
    int column = dfa.readsContext ? dfa.alphabet.column(neighbour) : Alphabet.EDGE;
    if (column == Alphabet.EDGE || column == Alphabet.QUIT || edges == 0) {
      return step(column, at);
    }
    boolean matched = dfa.matchesBefore(cache, row, neighbour);
    return Integer.MIN_VALUE | Dfa.DEAD | (matched ? Dfa.MATCH : 0);
  }

  private boolean isThrashing(int at) {
    int allowed = 8 + Math.abs(at - origin) / UNITS_PER_MISS + (text.to - at) / 256;
    return ++misses > allowed && dfa.hasOverflowed() && dfa.goal != Goal.PATTERNS;
  }

  private int learn(int column) {
    int transition = dfa.learn(cache, row, column, text);
    if (transition == 0) {
      Cache full = cache;
      cache = dfa.replace(full);
      row = dfa.carry(full, row, cache);
      transition = row == 0 ? 0 : dfa.learn(cache, row, column, text);
    }
    return transition == 0 ? GIVE_UP : transition;
  }

  /** Adds the patterns that matched on the way into the present state. */
  @SuppressWarnings("RedundantNullCheck") // Without the lock, a state may not be visible yet.
  void collect(BitSet patterns) {
    State state = cache.state(row);
    for (int pattern : (state != null ? state : dfa.stateUnderLock(cache, row)).matched) {
      patterns.set(pattern);
    }
  }
}
