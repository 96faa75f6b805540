package dev.kleene.internal.dfa;

import java.util.Arrays;

/**
 * One thread's copy of a DFA's first states, with a column for each byte, so that a step is a
 * single look-up. A row also stands for a state after the first byte of a two-byte character.
 *
 * <p>An entry is the next row, perhaps with a flag in its low bits. One that is not known yet, or
 * never will be, is its own row with {@link #STUCK}.
 */
final class ByteTable {
  /** Flag: the byte was not consumed. */
  static final int STUCK = 1;

  /** Flag: the byte ended a matching line. */
  static final int MATCHED = 2;

  static final int FLAGS = STUCK | MATCHED;

  private static final int WIDTH = 256;
  private static final int MAX_ROWS = 1024;

  /** Its length is a power of two. */
  int[] entries = new int[16 * WIDTH];

  /** For each row, the DFA's; or its complement, if the row is within a character. */
  private final int[] states = new int[MAX_ROWS];

  /** One more than the row for each of the DFA's, at a quarter of that, as those are wider. */
  private int[] rows = {};

  private int count;

  /** The row for one of the DFA's, added if need be. */
  int rowFor(int state) {
    int index = state >> 2;
    rows = index < rows.length ? rows : Arrays.copyOf(rows, 2 * index + 1);
    if (rows[index] == 0) {
      rows[index] = add(state) + 1;
    }
    return rows[index] - 1;
  }

  /** Notes a transition on the character of one or two bytes that lies in a range. */
  void note(int state, byte[] bytes, int from, int to, int transition) {
    int row = rowFor(state);
    if (to - from == 2) {
      int lead = row + (bytes[from] & 0xFF);
      row = (entries[lead] & STUCK) != 0 ? add(~state) : entries[lead];
      entries[lead] = row;
    }
    int next =
        rowFor(LazyDfa.row(transition)) | (LazyDfa.has(transition, LazyDfa.MATCH) ? MATCHED : 0);
    entries[row + (bytes[to - 1] & 0xFF)] = next;
  }

  /** The DFA's row, at the start of the character. */
  int state(int row) {
    int state = states[row / WIDTH];
    return state < 0 ? ~state : state;
  }

  boolean isWithinCharacter(int row) {
    return states[row / WIDTH] < 0;
  }

  /** Whether it may lack the rows for one more {@link #note} and two more states. */
  boolean isFull() {
    return count > MAX_ROWS - 5;
  }

  private int add(int state) {
    int row = count * WIDTH;
    entries = row < entries.length ? entries : Arrays.copyOf(entries, 2 * row);
    Arrays.fill(entries, row, row + WIDTH, row | STUCK);
    states[count++] = state;
    return row;
  }
}
