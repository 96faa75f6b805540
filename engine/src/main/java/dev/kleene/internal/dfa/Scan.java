package dev.kleene.internal.dfa;

import dev.kleene.internal.nfa.Neighbour;
import dev.kleene.internal.text.Meter;
import dev.kleene.internal.text.Text;
import java.util.BitSet;

/** Runs DFAs over a text: one table look-up a unit, once their transitions are known. */
public final class Scan {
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

  private Scan() {}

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
  public static long forward(Dfa dfa, Text text, int origin, int pauseFrom) {
    boolean seeking = pauseFrom != ANCHORED;
    int slot = seeking ? 1 : 0;
    if (dfa.readsContext) {
      slot = dfa.startSlot(Neighbour.before(text, origin, text.from), seeking);
    }
    Cache cache = dfa.cache();
    int[] table = cache.table;
    int row = slot < 0 ? 0 : table[slot];
    if (row == 0 || text.meter != null) {
      Walk walk = new Walk(dfa, text, cache, 0, origin);
      return walk.start(slot) ? carryOn(walk, origin, NONE, pauseFrom) : result(GAVE_UP, origin);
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
        if (next == 0 || (next & Dfa.QUIT) != 0) {
          break;
        }
        if ((next & Dfa.LOOP) != 0) {
          at = lastOfLoop(text, table, columns, row, next, at, limit);
        }
        end = (next & Dfa.MATCH) != 0 ? at : end;
        if ((next & Dfa.DEAD) != 0) {
          return result(end, at);
        }
        next = Dfa.row(next);
      }
      row = next;
      at++;
    }
    if (at == text.to && text.anchoring && !text.transparent && table[row + Alphabet.EDGE] != 0) {
      return result((table[row + Alphabet.EDGE] & Dfa.MATCH) != 0 ? at : end, at);
    }
    return carryOn(new Walk(dfa, text, cache, row, origin), at, end, pauseFrom);
  }

  private static long carryOn(Walk walk, int at, int end, int pauseFrom) {
    Text text = walk.text;
    boolean seeking = pauseFrom != ANCHORED;
    int tail = walk.dfa.alphabet.tailStart(text);
    while (true) {
      if (seeking && at >= pauseFrom && at < text.to && walk.isIdle()) {
        return result(PAUSED, at);
      }
      long pause = seeking ? Math.max(pauseFrom, at + (at - (long) pauseFrom) / 4) : tail;
      int from = at;
      at = walk.run(at, text.expose(at, text.meterStop(at, (int) Math.min(tail, pause))));
      end = Math.max(end, walk.lastMatch);
      text.spend(at - from + 1L);
      int neighbour = Neighbour.after(text, at, text.to);
      int after = at + text.width(Neighbour.codePoint(neighbour));
      int next;
      if (at == text.to) {
        next = walk.finish(neighbour, at);
      } else {
        next = after > text.to ? Walk.GIVE_UP : walk.step(walk.dfa.alphabet.column(neighbour), at);
      }
      end = Dfa.has(next, Dfa.QUIT) ? GAVE_UP : Dfa.has(next, Dfa.MATCH) ? at : end;
      if (at == text.to || Dfa.has(next, Dfa.DEAD)) {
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
    int exit = table[row + Alphabet.INFO] - Dfa.LOOPS_UNTIL;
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
  public static int backward(Dfa dfa, Text text, int origin, int floor) {
    Walk walk = new Walk(dfa, text, dfa.cache(), 0, origin);
    int slot = dfa.readsContext ? dfa.startSlot(Neighbour.after(text, origin, text.to), false) : 0;
    if (!walk.start(slot)) {
      return GAVE_UP;
    }
    int tail = dfa.alphabet.tailStart(text);
    int start = NONE;
    int at = origin;
    int reported = origin;
    while (true) {
      int[] table = walk.cache.table;
      char[] columns = dfa.alphabet.unitColumns(text.utf8);
      int row = walk.row;
      int next = 0;
      for (int limit = at > tail ? at : Math.max(floor, at - Meter.INTERVAL); at > limit; at--) {
        int unit = text.unit(at - 1);
        next = unit < columns.length ? table[row + columns[unit]] : 0;
        if (next == 0 || Dfa.has(next, Dfa.DEAD)) {
          break;
        }
        start = next < 0 && (next & Dfa.MATCH) != 0 ? at : start;
        row = Dfa.row(next);
      }
      walk.row = row;
      int before = at;
      if (at == floor) {
        next = walk.finish(Neighbour.before(text, at, text.from), at);
      } else if (!Dfa.has(next, Dfa.DEAD)) {
        int codePoint = text.codePointBefore(at, floor);
        before -= text.width(codePoint);
        int neighbour = at > tail ? Neighbour.after(text, before, text.to) : codePoint;
        next = walk.step(dfa.alphabet.column(neighbour), at);
      }
      start = Dfa.has(next, Dfa.QUIT) ? GAVE_UP : Dfa.has(next, Dfa.MATCH) ? at : start;
      text.spend(reported - at);
      reported = at;
      if (at == floor || Dfa.has(next, Dfa.DEAD)) {
        return start;
      }
      at = before;
    }
  }

  /**
   * Adds the patterns that match somewhere in the region, or that match all of it. False if the DFA
   * gave up. The region's bounds must be opaque and anchoring.
   */
  public static boolean patterns(Dfa dfa, Text text, boolean whole, BitSet found) {
    Walk walk = new Walk(dfa, text, dfa.cache(), 0, text.from);
    if (!walk.start(dfa.startSlot(Neighbour.before(text, text.from, text.from), !whole))) {
      return false;
    }
    int tail = dfa.alphabet.tailStart(text);
    for (int at = text.from; ; ) {
      int origin = at;
      at = walk.run(at, text.expose(at, text.meterStop(at, tail)));
      text.spend(at - origin + 1L);
      int neighbour = Neighbour.after(text, at, text.to);
      int next = walk.step(dfa.alphabet.column(neighbour), at);
      if (Dfa.has(next, Dfa.MATCH) && (!whole || at == text.to)) {
        walk.collect(found);
      }
      if (Dfa.has(next, Dfa.DEAD)) {
        return !Dfa.has(next, Dfa.QUIT);
      }
      at += text.width(Neighbour.codePoint(neighbour));
      if (at > text.to) {
        return false;
      }
    }
  }
}
