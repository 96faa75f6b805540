package dev.kleene.internal.automata;

import dev.kleene.internal.text.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;

/**
 * A complete DFA in the form that the constructions work on, whose size does not depend on the
 * number of columns. A state's row holds pairs: a column, and the target from there up to the next
 * pair's column. The first pair is for column 0.
 */
public final class RangeDfa implements DeterministicAutomaton {
  private final List<int[]> rows;
  private final int start;
  private final BitSet accepting;

  RangeDfa(List<int[]> rows, int start, BitSet accepting) {
    this.rows = rows;
    this.start = start;
    this.accepting = accepting;
  }

  static RangeDfa of(DenseDfa table) {
    List<int[]> rows = new ArrayList<>(table.stateCount());
    IntList row = new IntList();
    for (int state = 0; state < table.stateCount(); state++) {
      row.truncate(0);
      for (int column = 0; column < table.alphabet.size(); column++) {
        append(row, column, table.step(state, column));
      }
      rows.add(row.toArray());
    }
    return new RangeDfa(rows, table.start(), table.accepting);
  }

  /** Adds a pair to a row, unless it continues the last. */
  static void append(IntList row, int column, int target) {
    if (row.isEmpty() || row.get(row.size() - 1) != target) {
      row.add(column);
      row.add(target);
    }
  }

  /** A row's target for a column, by binary search. */
  static int target(int[] row, int column) {
    int low = 0;
    for (int high = row.length / 2; high - low > 1; ) {
      int middle = (low + high) >>> 1;
      if (row[2 * middle] <= column) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return row[2 * low + 1];
  }

  /** With a cell for each state and each column of the origin's alphabet. */
  DenseDfa toTable(FiniteAutomaton origin, IntFunction<String> names) {
    int width = origin.alphabet.size();
    int[] table = new int[rows.size() * width];
    for (int state = 0; state < rows.size(); state++) {
      int[] row = rows.get(state);
      for (int i = 0; i < row.length; i += 2) {
        int end = i + 2 < row.length ? row[i + 2] : width;
        Arrays.fill(table, state * width + row[i], state * width + end, row[i + 1]);
      }
    }
    return new DenseDfa(origin, names, rows.size(), start, accepting, table);
  }

  /** The complement. */
  RangeDfa flipped() {
    BitSet rejecting = (BitSet) accepting.clone();
    rejecting.flip(0, rows.size());
    return new RangeDfa(rows, start, rejecting);
  }

  /** Whether the state rejects and never leaves. A minimal DFA has no other kind of dead state. */
  public boolean isRejectingSink(int state) {
    int[] row = rows.get(state);
    for (int i = 1; i < row.length; i += 2) {
      if (row[i] != state) {
        return false;
      }
    }
    return !isAccepting(state);
  }

  public int stateCount() {
    return rows.size();
  }

  @Override
  public int start() {
    return start;
  }

  @Override
  public int[] row(int state) {
    return rows.get(state);
  }

  @Override
  public boolean isAccepting(int state) {
    return accepting.get(state);
  }
}
