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

  private static long result(int end, int stop) {
    return (long) stop << 32 | Integer.toUnsignedLong(end);
  }

  /**
   * Finds the last position where the DFA accepts.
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
    Walk walk = null;
    if (row == 0) {
      walk = new Walk(dfa, text, cache, 0, origin);
      if (!walk.start(slot)) {
        return result(GAVE_UP, origin);
      }
      row = walk.row;
      table = walk.cache.table;
    }
    char[] columns = dfa.alphabet.unitColumns(text.utf8);
    int tail = dfa.alphabet.tailStart(text);
    int at = origin;
    int reported = origin;
    int end = NONE;
    int limit = Walk.nextReport(text, at, seeking ? Math.min(tail, pauseFrom) : tail);
    while (true) {
      int next = 0;
      for (; at < limit; at++) {
        int unit = text.unit(at);
        next = unit < columns.length ? table[row + columns[unit]] : 0;
        if (next <= 0) {
          break;
        }
        row = next;
      }
      if (at < limit && next < 0) {
        if ((next & Dfa.LOOP) != 0) {
          at = lastOfLoop(text, table, columns, row, next, at, limit);
        }
        end = (next & Dfa.MATCH) != 0 ? at : end;
        if ((next & Dfa.DEAD) != 0) {
          end = (next & Dfa.QUIT) != 0 ? GAVE_UP : end;
          break;
        }
        row = Dfa.row(next);
        at++;
        continue;
      }
      if (at == text.to && (at == text.length() || (text.anchoring && !text.transparent))) {
        next = table[row + Alphabet.EDGE];
        if (next != 0) {
          end = (next & Dfa.MATCH) != 0 ? at : end;
          break;
        }
      }
      if (at >= limit && at < tail) {
        if (seeking && at >= pauseFrom && table[row + Alphabet.INFO] == Dfa.IDLE) {
          end = PAUSED;
          break;
        }
        text.spend(at - reported);
        reported = at;
        long pause = seeking ? Math.max(pauseFrom, at + 1L + (at - (long) pauseFrom) / 4) : tail;
        limit = Walk.nextReport(text, at, (int) Math.min(tail, pause));
        continue;
      }
      walk = walk != null ? walk : new Walk(dfa, text, cache, row, origin);
      walk.row = row;
      int neighbour = Neighbour.after(text, at, text.to);
      int after = at + text.width(Neighbour.codePoint(neighbour));
      if (at == text.to) {
        next = walk.finish(neighbour, at);
      } else {
        next = after > text.to ? Walk.GIVE_UP : walk.step(dfa.alphabet.column(neighbour), at);
      }
      end = Dfa.has(next, Dfa.QUIT) ? GAVE_UP : Dfa.has(next, Dfa.MATCH) ? at : end;
      if (at == text.to || Dfa.has(next, Dfa.DEAD)) {
        break;
      }
      at = after;
      row = walk.row;
      table = walk.cache.table;
      columns = dfa.alphabet.unitColumns(text.utf8);
    }
    text.spend(at - reported + 1L);
    return result(end, at);
  }

  /** No look-up here waits for the one before, so this runs several times as fast as a DFA. */
  private static int lastOfLoop(
      Text text, int[] table, char[] columns, int row, int loop, int at, int limit) {
    int i = at + 1;
    for (; i < limit; i++) {
      int unit = text.unit(i);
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
      int[] table = walk.cache.table;
      char[] columns = dfa.alphabet.unitColumns(text.utf8);
      int origin = at;
      int row = walk.row;
      for (int limit = Walk.nextReport(text, at, tail); at < limit; at++) {
        int unit = text.unit(at);
        int next = unit < columns.length ? table[row + columns[unit]] : 0;
        if (next == 0 || Dfa.has(next, Dfa.MATCH | Dfa.DEAD)) {
          break;
        }
        row = Dfa.row(next);
      }
      text.spend(at - origin + 1L);
      walk.row = row;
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
