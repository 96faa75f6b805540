package dev.kleene.internal.automata;

import dev.kleene.internal.text.CodePointSet;
import dev.kleene.internal.text.IntList;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Passes over the moves of a set of states in order of column, stopping only where a range of
 * columns opens or closes. A stop costs as much as the ranges open there. Not thread-safe.
 */
final class MoveSweep {
  final int width;
  private final FiniteAutomaton automaton;
  private final @Nullable CodePointColumns codePoints;
  private final IntUnaryOperator standIn;

  /** Each range's first column in the high half, and its number in the low. */
  private long[] openings = new long[16];

  /** By range, the column just past it, and where it leads. */
  private final IntList ends = new IntList();

  private final IntList targets = new IntList();
  private int openedCount;

  /** The open ranges, sorted: each one's target in the high half, and its end in the low. */
  private long[] open = new long[16];

  private int openCount;

  /** Reports {@code standIn} of each target in its place. */
  MoveSweep(
      FiniteAutomaton automaton, @Nullable CodePointColumns codePoints, IntUnaryOperator standIn) {
    this.automaton = automaton;
    this.codePoints = codePoints;
    this.standIn = standIn;
    this.width = codePoints == null ? automaton.alphabet.size() : CodePointColumns.WIDTH;
  }

  /** Starts again, before column 0. */
  void begin(IntList states) {
    ends.truncate(0);
    targets.truncate(0);
    openCount = 0;
    openedCount = 0;
    for (int i = 0; i < states.size(); i++) {
      int end = automaton.firstMove(states.get(i) + 1);
      for (int move = automaton.firstMove(states.get(i)); move < end; move++) {
        int column = automaton.column(move);
        if (column != FiniteAutomaton.EPSILON) {
          addMove(column, standIn.applyAsInt(automaton.target(move)));
        }
      }
    }
    automaton.budget.spend(states.size());
    Arrays.sort(openings, 0, ends.size());
  }

  private void addMove(int column, int target) {
    if (codePoints == null || column < width) {
      addRange(column, column + 1, target);
      return;
    }
    CodePointSet label = codePoints.classAt(column);
    automaton.budget.spend(label.rangeCount());
    for (int range = 0; range < label.rangeCount(); range++) {
      addRange(label.first(range), label.last(range) + 1, target);
    }
  }

  private void addRange(int first, int end, int target) {
    int count = ends.size();
    if (count > 0 && ends.get(count - 1) == first && targets.get(count - 1) == target) {
      ends.set(count - 1, end);
      return;
    }
    if (count == openings.length) {
      openings = Arrays.copyOf(openings, 2 * count);
      open = new long[2 * count];
    }
    openings[count] = (long) first << 32 | count;
    ends.add(end);
    targets.add(target);
  }

  /**
   * Fills {@code reached} with the sorted targets on a column, and returns the next column where
   * they may differ. The column must be 0 or what the last call returned.
   */
  int advance(int column, IntList reached) {
    int kept = 0;
    for (int i = 0; i < openCount; i++) {
      if ((int) open[i] > column) {
        open[kept++] = open[i];
      }
    }
    openCount = kept;
    openRangesAt(column);
    int next = openedCount < ends.size() ? (int) (openings[openedCount] >> 32) : width;
    reached.truncate(0);
    for (int i = 0; i < openCount; i++) {
      next = Math.min(next, (int) open[i]);
      if (i == 0 || open[i] >> 32 != open[i - 1] >> 32) {
        reached.add((int) (open[i] >> 32));
      }
    }
    automaton.budget.spend(openCount);
    return next;
  }

  /** Sorts the new ranges in the openings that they use up, and merges them in from the back. */
  private void openRangesAt(int column) {
    int from = openedCount;
    while (openedCount < ends.size() && openings[openedCount] >> 32 == column) {
      int range = (int) openings[openedCount];
      openings[openedCount++] = (long) targets.get(range) << 32 | ends.get(range);
    }
    Arrays.sort(openings, from, openedCount);
    int old = openCount - 1;
    openCount += openedCount - from;
    for (int out = openCount - 1, added = openedCount - 1; added >= from; out--) {
      open[out] = old >= 0 && open[old] > openings[added] ? open[old--] : openings[added--];
    }
  }
}
