package dev.kleene.internal.dfa;

import dev.kleene.internal.nfa.Neighbour;
import dev.kleene.internal.text.Bytes;
import dev.kleene.internal.text.CodePointSet;
import dev.kleene.internal.text.IntList;
import dev.kleene.internal.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * Finds the matching lines of a block of UTF-8 by running a DFA over four parts of it in one loop.
 * One run waits on each table look-up in turn; four overlap their waits. Not thread-safe.
 */
public final class LineStreams {
  private static final int STREAMS = 4;
  private static final int FLAG_BITS = Integer.bitCount(ByteTable.FLAGS);

  /** Below this length a stream is not worth splitting. */
  private static final int SHORTEST_SPLIT = 256;

  private final LazyDfa dfa;
  private final byte terminator;
  private final char[] columns;
  private final int[] positions = new int[STREAMS];
  private final int[] limits = new int[STREAMS];
  private final int[] rows = new int[STREAMS];
  private final IntList[] lineEnds = new IntList[STREAMS];

  /** The cache whose states {@link #table} holds. */
  private @Nullable DfaCache copied;

  /**
   * Null once the DFA has outgrown it. A stream's row is then the DFA's, shifted past the flags.
   */
  private @Nullable ByteTable table;

  public LineStreams(LazyDfa dfa, byte terminator) {
    this.dfa = dfa;
    this.terminator = terminator;
    this.columns = dfa.alphabet.unitColumns(true).clone();
    if (dfa.alphabet.readsLastTerminator()) {
      columns['\r'] = EquivalenceClasses.UNDECODED;
      columns['\n'] = EquivalenceClasses.UNDECODED;
    }
    columns[terminator & 0xFF] = EquivalenceClasses.EDGE;
    for (int stream = 0; stream < STREAMS; stream++) {
      lineEnds[stream] = new IntList();
    }
  }

  /**
   * Lists, in order, where the matching lines end. Every line of the block must have its
   * terminator. False if the DFA gave up or its cache filled.
   */
  public boolean scan(Text text, int from, int to, IntList found) {
    DfaCursor cursor = new DfaCursor(dfa, text, dfa.cache(), 0, from);
    if (!cursor.start(dfa.startSlot(Neighbour.NONE | Neighbour.EDGES, true))) {
      return false;
    }
    DfaCache cache = cursor.cache;
    if (cache != copied) {
      table = new ByteTable();
      copied = cache;
    }
    boolean hadTable = table != null;
    split(text, from, to, rowFor(cursor.row));
    // With no table now, the rows mean something else: start again.
    return run(text, cache, found) || (hadTable && table == null && scan(text, from, to, found));
  }

  private void split(Text text, int from, int to, int firstRow) {
    int start = from;
    for (int stream = 0; stream < STREAMS; stream++) {
      int share = (to - start) / (STREAMS - stream);
      boolean split = stream < STREAMS - 1 && share >= SHORTEST_SPLIT;
      positions[stream] = start;
      limits[stream] = split ? Bytes.next(text.bytes, terminator, start + share, to) + 1 : to;
      rows[stream] = firstRow;
      lineEnds[stream].truncate(0);
      start = limits[stream];
    }
  }

  private boolean run(Text text, DfaCache cache, IntList found) {
    while (table != null
        ? runTogether(table.entries, text.bytes)
        : runDirectly(cache.table, text.bytes)) {
      for (int stream = 0; stream < STREAMS; stream++) {
        if ((rows[stream] & ByteTable.FLAGS) != 0 && !clearFlag(text, cache, stream)) {
          return false;
        }
      }
    }
    for (int stream = 0; stream < STREAMS; stream++) {
      while (runAlone(cache, text.bytes, stream)) {
        if (!clearFlag(text, cache, stream)) {
          return false;
        }
      }
    }
    for (IntList ends : lineEnds) {
      found.addAll(ends);
    }
    return true;
  }

  /** Runs all streams until one meets a flag, returning true, or ends. */
  private boolean runTogether(int[] entries, byte[] bytes) {
    // The mask changes no index, but spares the checks of bounds.
    int mask = entries.length - 1;
    int atA = positions[0];
    int atB = positions[1];
    int atC = positions[2];
    int atD = positions[3];
    int count = shortestRest();
    int a = rows[0];
    int b = rows[1];
    int c = rows[2];
    int d = rows[3];
    int i = 0;
    for (; i < count && ((a | b | c | d) & ByteTable.FLAGS) == 0; i++) {
      a = entries[(a + (bytes[atA + i] & 0xFF)) & mask];
      b = entries[(b + (bytes[atB + i] & 0xFF)) & mask];
      c = entries[(c + (bytes[atC + i] & 0xFF)) & mask];
      d = entries[(d + (bytes[atD + i] & 0xFF)) & mask];
    }
    return advance(i, a, b, c, d);
  }

  /** The same on the DFA's own table, with a second look-up for each byte. */
  private boolean runDirectly(int[] transitions, byte[] bytes) {
    char[] columns = this.columns;
    int atA = positions[0];
    int atB = positions[1];
    int atC = positions[2];
    int atD = positions[3];
    int count = shortestRest();
    int a = rows[0] >> FLAG_BITS;
    int b = rows[1] >> FLAG_BITS;
    int c = rows[2] >> FLAG_BITS;
    int d = rows[3] >> FLAG_BITS;
    for (int i = 0; i < count; i++) {
      int nextA = transitions[a + columns[bytes[atA + i] & 0xFF]];
      int nextB = transitions[b + columns[bytes[atB + i] & 0xFF]];
      int nextC = transitions[c + columns[bytes[atC + i] & 0xFF]];
      int nextD = transitions[d + columns[bytes[atD + i] & 0xFF]];
      if (nextA <= 0 || nextB <= 0 || nextC <= 0 || nextD <= 0) {
        return advance(i + 1, moved(a, nextA), moved(b, nextB), moved(c, nextC), moved(d, nextD));
      }
      a = nextA;
      b = nextB;
      c = nextC;
      d = nextD;
    }
    return advance(count, a << FLAG_BITS, b << FLAG_BITS, c << FLAG_BITS, d << FLAG_BITS);
  }

  private static int moved(int state, int transition) {
    return transition > 0 ? transition << FLAG_BITS : state << FLAG_BITS | ByteTable.STUCK;
  }

  private int shortestRest() {
    return Math.min(
        Math.min(limits[0] - positions[0], limits[1] - positions[1]),
        Math.min(limits[2] - positions[2], limits[3] - positions[3]));
  }

  private boolean advance(int count, int a, int b, int c, int d) {
    positions[0] += count;
    positions[1] += count;
    positions[2] += count;
    positions[3] += count;
    rows[0] = a;
    rows[1] = b;
    rows[2] = c;
    rows[3] = d;
    return ((a | b | c | d) & ByteTable.FLAGS) != 0;
  }

  /** Runs one stream until it meets a flag, returning true, or ends. */
  private boolean runAlone(DfaCache cache, byte[] bytes, int stream) {
    int[] entries = table != null ? table.entries : cache.table;
    int row = rows[stream];
    int at = positions[stream];
    for (int limit = limits[stream]; at < limit && (row & ByteTable.FLAGS) == 0; at++) {
      int unit = bytes[at] & 0xFF;
      int state = row >> FLAG_BITS;
      row = table != null ? entries[row + unit] : moved(state, entries[state + columns[unit]]);
    }
    rows[stream] = row;
    positions[stream] = at;
    return (row & ByteTable.FLAGS) != 0;
  }

  private int rowFor(int state) {
    return table != null ? table.rowFor(state) : state << FLAG_BITS;
  }

  private boolean clearFlag(Text text, DfaCache cache, int stream) {
    if ((rows[stream] & ByteTable.STUCK) != 0) {
      return stepSlowly(text, cache, stream);
    }
    rows[stream] &= ~ByteTable.MATCHED;
    lineEnds[stream].add(positions[stream] - 1);
    return true;
  }

  /** Takes the transition that a stream is stuck at, and any on long characters after it. */
  private boolean stepSlowly(Text text, DfaCache cache, int stream) {
    int row = rows[stream] & ~ByteTable.STUCK;
    int at = positions[stream] - (table != null && table.isWithinCharacter(row) ? 2 : 1);
    int state = table != null ? table.state(row) : row >> FLAG_BITS;
    do {
      if (table != null && table.isFull()) {
        table = null;
        return false;
      }
      int column = columns[text.bytes[at] & 0xFF];
      int after = at + 1;
      boolean settled = true;
      if (column == EquivalenceClasses.UNDECODED) {
        int codePoint = text.codePointAt(at);
        after = at + text.width(codePoint);
        column = dfa.alphabet.column(codePoint | lastTerminator(text.bytes, codePoint, after));
        settled = after == at + 2 && !CodePointSet.TERMINATORS.contains(codePoint);
      }
      int next = cache.table[state + column];
      next = next != 0 ? next : dfa.learn(cache, state, column, text);
      if (next == 0) {
        dfa.replace(cache);
        return false;
      } else if (LazyDfa.has(next, LazyDfa.QUIT)) {
        return false;
      } else if (LazyDfa.has(next, LazyDfa.MATCH)) {
        lineEnds[stream].add(at);
      }
      if (table != null && settled) {
        table.note(state, text.bytes, at, after, next);
      }
      state = LazyDfa.row(next);
      at = after;
    } while (at < limits[stream] && (text.bytes[at] & 0xFF) >= (table != null ? 0xE0 : 0x80));
    rows[stream] = rowFor(state);
    positions[stream] = at;
    return true;
  }

  private int lastTerminator(byte[] bytes, int codePoint, int after) {
    if (!dfa.alphabet.readsLastTerminator() || !CodePointSet.TERMINATORS.contains(codePoint)) {
      return 0;
    }
    boolean last =
        bytes[after] == terminator
            || (codePoint == '\r' && bytes[after] == '\n' && bytes[after + 1] == terminator);
    return last ? Neighbour.LAST_TERMINATOR : 0;
  }
}
