package dev.kleene.internal.dfa;

import dev.kleene.internal.ast.Analysis;
import dev.kleene.internal.nfa.Neighbour;
import dev.kleene.internal.text.Bytes;
import dev.kleene.internal.text.IntList;
import dev.kleene.internal.text.Text;

/**
 * Finds the matching lines of a block of UTF-8 by running a DFA over four parts of it in one loop.
 * One run waits on each table look-up in turn; four overlap their waits. Not thread-safe.
 */
public final class LineStreams {
  private static final int STREAMS = 4;

  /** Below this length a stream is not worth splitting. */
  private static final int SHORTEST_SPLIT = 256;

  private final Dfa dfa;
  private final byte terminator;
  private final char[] columns;
  private final int[] positions = new int[STREAMS];
  private final int[] limits = new int[STREAMS];
  private final int[] rows = new int[STREAMS];
  private final IntList[] lineEnds = new IntList[STREAMS];
  private int[] table = {};

  public LineStreams(Dfa dfa, byte terminator) {
    this.dfa = dfa;
    this.terminator = terminator;
    this.columns = dfa.alphabet.unitColumns(true).clone();
    if (dfa.alphabet.readsLastTerminator()) {
      columns['\r'] = Alphabet.UNDECODED;
      columns['\n'] = Alphabet.UNDECODED;
    }
    columns[terminator & 0xFF] = Alphabet.EDGE;
    for (int stream = 0; stream < STREAMS; stream++) {
      lineEnds[stream] = new IntList();
    }
  }

  /**
   * Lists, in order, where the matching lines end. Every line of the block must have its
   * terminator. False if the DFA gave up or its cache filled.
   */
  public boolean scan(Text text, int from, int to, IntList found) {
    Walk walk = new Walk(dfa, text, dfa.cache(), 0, from);
    if (!walk.start(dfa.startSlot(Neighbour.NONE | Neighbour.EDGES, true))) {
      return false;
    }
    Cache cache = walk.cache;
    table = cache.table;
    int start = from;
    for (int stream = 0; stream < STREAMS; stream++) {
      int share = (to - start) / (STREAMS - stream);
      boolean split = stream < STREAMS - 1 && share >= SHORTEST_SPLIT;
      positions[stream] = start;
      limits[stream] = split ? Bytes.next(text.bytes, terminator, start + share, to) + 1 : to;
      rows[stream] = walk.row;
      lineEnds[stream].truncate(0);
      start = limits[stream];
    }
    for (int stuck; (stuck = runTogether(text.bytes)) >= 0; ) {
      if (!stepSlowly(text, cache, stuck)) {
        return false;
      }
    }
    for (int stream = 0; stream < STREAMS; stream++) {
      while (runAlone(text.bytes, stream)) {
        if (!stepSlowly(text, cache, stream)) {
          return false;
        }
      }
      found.addAll(lineEnds[stream]);
    }
    return true;
  }

  /** Runs all streams until one ends, returning -1, or needs a slow step, returning which. */
  private int runTogether(byte[] bytes) {
    int[] table = this.table;
    char[] columns = this.columns;
    int atA = positions[0];
    int atB = positions[1];
    int atC = positions[2];
    int atD = positions[3];
    int count =
        Math.min(
            Math.min(limits[0] - atA, limits[1] - atB), Math.min(limits[2] - atC, limits[3] - atD));
    int a = rows[0];
    int b = rows[1];
    int c = rows[2];
    int d = rows[3];
    int stuck = -1;
    int i = 0;
    for (; i < count; i++) {
      int nextA = table[a + columns[bytes[atA + i] & 0xFF]];
      int nextB = table[b + columns[bytes[atB + i] & 0xFF]];
      int nextC = table[c + columns[bytes[atC + i] & 0xFF]];
      int nextD = table[d + columns[bytes[atD + i] & 0xFF]];
      if (nextA <= 0 || nextB <= 0 || nextC <= 0 || nextD <= 0) {
        stuck = nextA <= 0 ? 0 : nextB <= 0 ? 1 : nextC <= 0 ? 2 : 3;
        break;
      }
      a = nextA;
      b = nextB;
      c = nextC;
      d = nextD;
    }
    for (int stream = 0; stream < STREAMS; stream++) {
      positions[stream] += i;
    }
    rows[0] = a;
    rows[1] = b;
    rows[2] = c;
    rows[3] = d;
    return stuck;
  }

  /** Runs one stream until it ends, returning false, or needs a slow step. */
  private boolean runAlone(byte[] bytes, int stream) {
    int row = rows[stream];
    int at = positions[stream];
    for (int limit = limits[stream]; at < limit; at++) {
      int next = table[row + columns[bytes[at] & 0xFF]];
      if (next <= 0) {
        break;
      }
      row = next;
    }
    rows[stream] = row;
    positions[stream] = at;
    return at < limits[stream];
  }

  /** Takes one transition of any kind, and any more that need decoding. */
  private boolean stepSlowly(Text text, Cache cache, int stream) {
    int at = positions[stream];
    int row = rows[stream];
    do {
      int column = columns[text.bytes[at] & 0xFF];
      int after = at + 1;
      if (column == Alphabet.UNDECODED) {
        int codePoint = text.codePointAt(at);
        after = at + text.width(codePoint);
        column = dfa.alphabet.column(codePoint | lastTerminator(text.bytes, codePoint, after));
      }
      int next = table[row + column];
      if (next == 0) {
        next = dfa.learn(cache, row, column, text);
        table = cache.table;
      }
      if (next == 0) {
        dfa.replace(cache);
        return false;
      } else if (Dfa.has(next, Dfa.QUIT)) {
        return false;
      } else if (Dfa.has(next, Dfa.MATCH)) {
        lineEnds[stream].add(at);
      }
      row = Dfa.row(next);
      at = after;
    } while (at < limits[stream] && text.bytes[at] < 0);
    rows[stream] = row;
    positions[stream] = at;
    return true;
  }

  private int lastTerminator(byte[] bytes, int codePoint, int after) {
    if (!dfa.alphabet.readsLastTerminator() || !Analysis.TERMINATORS.contains(codePoint)) {
      return 0;
    }
    boolean last =
        bytes[after] == terminator
            || (codePoint == '\r' && bytes[after] == '\n' && bytes[after + 1] == terminator);
    return last ? Neighbour.LAST_TERMINATOR : 0;
  }
}
