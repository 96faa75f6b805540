package dev.kleene.internal.dfa;

import dev.kleene.internal.nfa.Neighbour;
import dev.kleene.internal.text.Meter;
import dev.kleene.internal.text.Text;
import java.util.BitSet;

/** Runs DFAs over a text: one table look-up a unit, once their transitions are known. */
public final class DfaScan {
  /** In place of a position: nothing matches. */
  public static final int NONE = -1;

  /** In place of a position: a DFA cannot answer, or not at a fair cost. */
  public static final int GAVE_UP = -2;

  /** In place of a position: no match starts before the place where the scan stopped. */
  public static final int PAUSED = -3;

  /** For {@code pauseFrom}: the match must start where the scan does. */
  public static final int ANCHORED = -1;

  /** For {@code pauseFrom}: seek to the end of the region. */
  public static final int NEVER = Integer.MAX_VALUE;

  private DfaScan() {}

  /** Of a forward scan's result: the end of the match, or one of the negative constants. */
  public static int end(long result) {
    return (int) result;
  }

  /** Of a forward scan's result: how far it read. */
  public static int stop(long result) {
    return (int) (result >> 32);
  }

  static long result(int end, int stop) {
    return (long) stop << 32 | Integer.toUnsignedLong(end);
  }

  /**
   * Finds the last position where the DFA accepts. This is the usual case, kept small for the JIT
   * compiler's sake; it hands anything else to {@link #carryOn}.
   *
   * @param pauseFrom from here on, the scan may stop wherever no match is under way
   */
  public static long forward(LazyDfa dfa, Text text, int origin, int pauseFrom) {
    boolean seeking = pauseFrom != ANCHORED;
    int slot = seeking ? 1 : 0;
    if (dfa.readsContext) {
      slot = dfa.startSlot(Neighbour.before(text, origin, text.from), seeking);
    }
    DfaCache cache = dfa.cache();
    int[] table = cache.table;
    int row = slot < 0 ? 0 : table[slot];
    if (row == 0 || text.meter != null) {
      DfaCursor cursor = new DfaCursor(dfa, text, cache, 0, origin);
      return cursor.start(slot)
          ? carryOn(cursor, origin, NONE, pauseFrom)
          : result(GAVE_UP, origin);
    }
    char[] columns = dfa.alphabet.unitColumns(text.utf8);
    int tail = dfa.alphabet.tailStart(text);
    int limit = text.expose(origin, seeking ? Math.min(tail, pauseFrom) : tail);
    int at = origin;
    int end = NONE;
    while (at < limit) {
      int unit = text.exposed(at);
      int next = unit < columns.length ? table[row + columns[unit]] : 0;
      if (next <= 0) {
        if (next == 0 || (next & LazyDfa.QUIT) != 0) {
          break;
        }
        if ((next & LazyDfa.LOOP) != 0) {
          at = lastOfLoop(text, table, columns, row, next, at, limit);
        }
        end = (next & LazyDfa.MATCH) != 0 ? at : end;
        if ((next & LazyDfa.DEAD) != 0) {
          return result(end, at);
        }
        next = LazyDfa.row(next);
      }
      row = next;
      at++;
    }
    if (at == text.to
        && text.anchoring
        && !text.transparent
        && table[row + EquivalenceClasses.EDGE] != 0) {
      return result((table[row + EquivalenceClasses.EDGE] & LazyDfa.MATCH) != 0 ? at : end, at);
    }
    return carryOn(new DfaCursor(dfa, text, cache, row, origin), at, end, pauseFrom);
  }

  private static long carryOn(DfaCursor cursor, int at, int end, int pauseFrom) {
    Text text = cursor.text;
    boolean seeking = pauseFrom != ANCHORED;
    int tail = cursor.dfa.alphabet.tailStart(text);
    while (true) {
      if (seeking && at >= pauseFrom && at < text.to && cursor.isIdle()) {
        return result(PAUSED, at);
      }
      long pause = seeking ? Math.max(pauseFrom, at + (at - (long) pauseFrom) / 4) : tail;
      int from = at;
      at = cursor.run(at, text.expose(at, text.meterStop(at, (int) Math.min(tail, pause))));
      end = Math.max(end, cursor.lastMatch);
      text.spend(at - from + 1L);
      int neighbour = Neighbour.after(text, at, text.to);
      int after = at + text.width(Neighbour.codePoint(neighbour));
      int next;
      if (at == text.to) {
        next = cursor.finish(neighbour, at);
      } else {
        next =
            after > text.to
                ? DfaCursor.GIVE_UP
                : cursor.step(cursor.dfa.alphabet.column(neighbour), at);
      }
      end = LazyDfa.has(next, LazyDfa.QUIT) ? GAVE_UP : LazyDfa.has(next, LazyDfa.MATCH) ? at : end;
      if (at == text.to || LazyDfa.has(next, LazyDfa.DEAD)) {
        return result(end, at);
      }
      at = after;
    }
  }

  /**
   * No look-up here waits for the one before, so this runs several times as fast as a DFA. A loop
   * that only one character ends is searched for that, and may end past {@code limit}.
   */
  static int lastOfLoop(
      Text text, int[] table, char[] columns, int row, int loop, int at, int limit) {
    int exit = table[row + EquivalenceClasses.INFO] - LazyDfa.LOOPS_UNTIL;
    if (exit >= 0 && text.skipsQuickly()) {
      return text.skipTo(exit, at + 1) - 1;
    }
    int i = at + 1;
    for (; i < limit; i++) {
      int unit = text.exposed(i);
      if (unit >= columns.length || table[row + columns[unit]] != loop) {
        break;
      }
    }
    return i - 1;
  }

  /** The earliest start, no earlier than {@code floor}, of a match that ends at {@code origin}. */
  public static int backward(LazyDfa dfa, Text text, int origin, int floor) {
    DfaCursor cursor = new DfaCursor(dfa, text, dfa.cache(), 0, origin);
    int slot = dfa.readsContext ? dfa.startSlot(Neighbour.after(text, origin, text.to), false) : 0;
    if (!cursor.start(slot)) {
      return GAVE_UP;
    }
    int tail = dfa.alphabet.tailStart(text);
    int start = NONE;
    int at = origin;
    int reported = origin;
    while (true) {
      int[] table = cursor.cache.table;
      char[] columns = dfa.alphabet.unitColumns(text.utf8);
      int row = cursor.row;
      int next = 0;
      for (int limit = at > tail ? at : Math.max(floor, at - Meter.INTERVAL); at > limit; at--) {
        int unit = text.unit(at - 1);
        next = unit < columns.length ? table[row + columns[unit]] : 0;
        if (next == 0 || LazyDfa.has(next, LazyDfa.DEAD)) {
          break;
        }
        start = next < 0 && (next & LazyDfa.MATCH) != 0 ? at : start;
        row = LazyDfa.row(next);
      }
      cursor.row = row;
      int before = at;
      if (at == floor) {
        next = cursor.finish(Neighbour.before(text, at, text.from), at);
      } else if (!LazyDfa.has(next, LazyDfa.DEAD)) {
        int codePoint = text.codePointBefore(at, floor);
        before -= text.width(codePoint);
        int neighbour = at > tail ? Neighbour.after(text, before, text.to) : codePoint;
        next = cursor.step(dfa.alphabet.column(neighbour), at);
      }
      start =
          LazyDfa.has(next, LazyDfa.QUIT) ? GAVE_UP : LazyDfa.has(next, LazyDfa.MATCH) ? at : start;
      text.spend(reported - at);
      reported = at;
      if (at == floor || LazyDfa.has(next, LazyDfa.DEAD)) {
        return start;
      }
      at = before;
    }
  }

  /**
   * Adds the patterns that match somewhere in the region, or that match all of it. False if the DFA
   * gave up. The region's bounds must be opaque and anchoring.
   */
  public static boolean patterns(LazyDfa dfa, Text text, boolean whole, BitSet found) {
    DfaCursor cursor = new DfaCursor(dfa, text, dfa.cache(), 0, text.from);
    if (!cursor.start(dfa.startSlot(Neighbour.before(text, text.from, text.from), !whole))) {
      return false;
    }
    int tail = dfa.alphabet.tailStart(text);
    for (int at = text.from; ; ) {
      int origin = at;
      at = cursor.run(at, text.expose(at, text.meterStop(at, tail)));
      text.spend(at - origin + 1L);
      int neighbour = Neighbour.after(text, at, text.to);
      int next = cursor.step(dfa.alphabet.column(neighbour), at);
      if (LazyDfa.has(next, LazyDfa.MATCH) && (!whole || at == text.to)) {
        cursor.collect(found);
      }
      if (LazyDfa.has(next, LazyDfa.DEAD)) {
        return !LazyDfa.has(next, LazyDfa.QUIT);
      }
      at += text.width(Neighbour.codePoint(neighbour));
      if (at > text.to) {
        return false;
      }
    }
  }
}
