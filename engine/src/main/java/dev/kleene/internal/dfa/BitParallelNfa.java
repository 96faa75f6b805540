package dev.kleene.internal.dfa;

import dev.kleene.internal.nfa.Neighbour;
import dev.kleene.internal.nfa.ThompsonNfa;
import dev.kleene.internal.text.IntList;
import dev.kleene.internal.text.Text;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * Runs a small NFA with its set of states in one word, at a steady speed however large its DFA
 * would be. It keeps no priorities and takes every assertion to hold, so it tells only where a
 * match cannot be. Immutable.
 */
public final class BitParallelNfa {
  /** Bounds the set-up, which walks the NFA once for each bit. */
  private static final int MAX_STATES = 2048;

  /** A run goes at least this far before it pauses. */
  private static final int SHORTEST_RUN = 48;

  private final EquivalenceClasses alphabet;

  /** For each column, the states that consume it. */
  private final long[] consumers;

  private final long initial;
  private final long accepting;

  /** The states whose only successor has the next bit. */
  private final long chained;

  /** For each byte of a set of states and each value of it, their successors. */
  private final long[] successors = new long[256 * Long.BYTES];

  /**
   * Where a run ended.
   *
   * @param idleAt no match starts between the run's origin and here
   * @param matchEnd the first position where a match may end, or -1 if the run ended at {@code
   *     idleAt}
   */
  public record Run(int idleAt, int matchEnd) {}

  private BitParallelNfa(ThompsonNfa nfa, EquivalenceClasses alphabet, IntList states) {
    int[] bits = new int[nfa.size()];
    for (int bit = 0; bit < states.size(); bit++) {
      bits[states.get(bit)] = bit;
    }
    this.alphabet = alphabet;
    this.consumers = new long[alphabet.size()];
    this.initial = closure(nfa, nfa.start(), bits);
    long accepts = 0;
    long chains = 0;
    for (int bit = 0; bit < states.size(); bit++) {
      int state = states.get(bit);
      if (nfa.op(state) == ThompsonNfa.MATCH) {
        accepts |= 1L << bit;
        continue;
      }
      long next = closure(nfa, nfa.next(state), bits);
      chains |= next == 2L << bit ? 1L << bit : 0;
      for (int value = 0; value < 256; value++) {
        successors[256 * (bit / 8) + value] |= ((value >> (bit % 8)) & 1) * next;
      }
      for (int column = 0; column < consumers.length; column++) {
        int codePoint = Neighbour.codePoint(alphabet.symbol(column));
        boolean consumes = column == EquivalenceClasses.QUIT || nfa.consumes(state, codePoint);
        consumers[column] |= consumes ? 1L << bit : 0;
      }
    }
    this.accepting = accepts;
    this.chained = chains;
  }

  /** Null if the NFA is too large, or may match the empty word. It must have no calls. */
  public static @Nullable BitParallelNfa of(ThompsonNfa nfa, EquivalenceClasses alphabet) {
    if (nfa.size() > MAX_STATES) {
      return null;
    }
    IntList states = reach(nfa, nfa.start(), true);
    BitParallelNfa made =
        states.size() <= Long.SIZE ? new BitParallelNfa(nfa, alphabet, states) : null;
    return made != null && (made.initial & made.accepting) == 0 ? made : null;
  }

  /** The states that consume or accept, in depth-first order from one state. */
  private static IntList reach(ThompsonNfa nfa, int from, boolean consuming) {
    IntList found = new IntList();
    IntList pending = new IntList();
    BitSet seen = new BitSet();
    for (pending.add(from); pending.size() > 0; ) {
      int state = pending.pop();
      if (seen.get(state)) {
        continue;
      }
      seen.set(state);
      int op = nfa.op(state);
      boolean consumes = op == ThompsonNfa.CHAR || op == ThompsonNfa.SET;
      if (consumes || op == ThompsonNfa.MATCH) {
        found.add(state);
      } else if (op == ThompsonNfa.SPLIT) {
        pending.add(nfa.argument(state));
      }
      if (op != ThompsonNfa.MATCH && (consuming || !consumes)) {
        pending.add(nfa.next(state));
      }
    }
    return found;
  }

  private static long closure(ThompsonNfa nfa, int from, int[] bits) {
    long set = 0;
    for (int state : reach(nfa, from, false).toArray()) {
      set |= 1L << bits[state];
    }
    return set;
  }

  /** Runs until a match may end, or for a while and until no match is under way. */
  public Run run(Text text, int origin) {
    char[] columns = alphabet.unitColumns(text.utf8);
    long live = 0;
    int idleAt = origin;
    for (int at = origin; at < text.to && idleAt - origin < SHORTEST_RUN; ) {
      int from = at;
      int limit = text.expose(at, at + Math.min(text.to - at, SHORTEST_RUN));
      for (; at < limit && (live & accepting) == 0; at++) {
        int unit = text.exposed(at);
        int column = unit < columns.length ? columns[unit] : EquivalenceClasses.UNDECODED;
        if (column == EquivalenceClasses.UNDECODED) {
          break;
        }
        idleAt = live == 0 ? at : idleAt;
        live = step(live, column);
      }
      if (at < limit && (live & accepting) == 0) {
        int codePoint = text.codePointAt(at);
        idleAt = live == 0 ? at : idleAt;
        live = step(live, alphabet.column(codePoint));
        at += text.width(codePoint);
      }
      text.spend(at - from);
      if ((live & accepting) != 0) {
        return new Run(idleAt, Math.min(at, text.to));
      }
      idleAt = at >= text.to ? text.to : idleAt;
    }
    return new Run(idleAt, -1);
  }

  private long step(long live, int column) {
    long moving = (live | initial) & consumers[column];
    long next = (moving & chained) << 1;
    moving &= ~chained;
    for (int table = 0; moving != 0; moving >>>= 8, table += 256) {
      next |= successors[table + ((int) moving & 0xFF)];
    }
    return next;
  }
}
