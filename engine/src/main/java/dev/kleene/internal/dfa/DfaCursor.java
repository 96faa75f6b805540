package dev.kleene.internal.dfa;

import dev.kleene.internal.nfa.Neighbour;
import dev.kleene.internal.text.Text;
import java.util.BitSet;

/**
 * A DFA's place in a text, for everything that the tight loops of {@link DfaScan} leave: decoding,
 * unknown transitions, full caches, and the ends of the region.
 */
final class DfaCursor {
  /** A transition that ends a scan without an answer. */
  static final int GIVE_UP = Integer.MIN_VALUE | LazyDfa.QUIT | LazyDfa.DEAD;

  /** Building a transition costs about as much as simulating the NFA over this many units. */
  private static final int UNITS_PER_MISS = 12;

  final LazyDfa dfa;
  final Text text;
  private final int origin;
  private int misses;

  DfaCache cache;
  int row;

  /** The last position where {@link #run} saw a match end. */
  int lastMatch = DfaScan.NONE;

  DfaCursor(LazyDfa dfa, Text text, DfaCache cache, int row, int origin) {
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
    return cache.table[row + EquivalenceClasses.INFO] == LazyDfa.IDLE;
  }

  /**
   * Takes known transitions over exposed units, short of any that ends a scan or names patterns.
   */
  int run(int at, int limit) {
    int[] table = cache.table;
    char[] columns = dfa.alphabet.unitColumns(text.utf8);
    int stopping = dfa.kind == MatchKind.PATTERNS ? LazyDfa.DEAD | LazyDfa.MATCH : LazyDfa.DEAD;
    int state = row;
    for (; at < limit; at++) {
      int unit = text.exposed(at);
      int next = unit < columns.length ? table[state + columns[unit]] : 0;
      if (next <= 0) {
        if (next == 0 || (next & stopping) != 0) {
          break;
        }
        if ((next & LazyDfa.LOOP) != 0) {
          at = DfaScan.lastOfLoop(text, table, columns, state, next, at, limit);
        }
        lastMatch = (next & LazyDfa.MATCH) != 0 ? at : lastMatch;
        next = LazyDfa.row(next);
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
    row = LazyDfa.row(transition);
    return transition;
  }

  /** The flags of the last transition of a scan, onto a neighbour that is not consumed. */
  int finish(int neighbour, int at) {
    int edges = neighbour & Neighbour.EDGES;
    int column = dfa.readsContext ? dfa.alphabet.column(neighbour) : EquivalenceClasses.EDGE;
    if (column == EquivalenceClasses.EDGE || column == EquivalenceClasses.QUIT || edges == 0) {
      return step(column, at);
    }
    boolean matched = dfa.matchesBefore(cache, row, neighbour);
    return Integer.MIN_VALUE | LazyDfa.DEAD | (matched ? LazyDfa.MATCH : 0);
  }

  private boolean isThrashing(int at) {
    int allowed = 8 + Math.abs(at - origin) / UNITS_PER_MISS + (text.to - at) / 256;
    return ++misses > allowed && dfa.hasOverflowed() && dfa.kind != MatchKind.PATTERNS;
  }

  private int learn(int column) {
    int transition = dfa.learn(cache, row, column, text);
    if (transition == 0) {
      DfaCache full = cache;
      cache = dfa.replace(full);
      row = dfa.carry(full, row, cache);
      transition = row == 0 ? 0 : dfa.learn(cache, row, column, text);
    }
    return transition == 0 ? GIVE_UP : transition;
  }

  /** Adds the patterns that matched on the way into the present state. */
  @SuppressWarnings("RedundantNullCheck") // Without the lock, a state may not be visible yet.
  void collect(BitSet patterns) {
    DfaState state = cache.state(row);
    for (int pattern : (state != null ? state : dfa.stateUnderLock(cache, row)).matched) {
      patterns.set(pattern);
    }
  }
}
