package dev.kleene.internal.rewrite;

import dev.kleene.internal.ast.Node;
import dev.kleene.internal.rewrite.EpsilonNfa.Move;
import dev.kleene.internal.text.CodePointSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * The subset construction for the words in every required operand and in no forbidden one. Running
 * the operands side by side makes the product at once, and only as far as all required ones live.
 */
final class Subsets {
  private static final int STEPS_PER_STATE = 100;
  private static final int STEPS_PER_EVENT = 8;
  private static final long OPENS = 1L << 31;

  private final Budget budget;
  private final EpsilonNfa nfa;
  private final int requiredCount;

  /** Each operand's start state, the required ones first; its states lie before the next's. */
  private final int[] starts;

  /** A subset is known by its members before ε-closure. */
  private final Numbering subsets = new Numbering();

  private final int[] closure;
  private int closureSize;

  /** By NFA state, one more than the last subset whose closure held it. */
  private final int[] seenIn;

  /** Where a label's range opens or closes: the code point, {@link #OPENS} and the target. */
  private long[] events = new long[16];

  private int eventCount;

  /** The targets of the ranges that are open during a sweep, sorted, with repeats. */
  private int[] open = new int[16];

  private int openCount;

  Subsets(List<Node> required, List<Node> forbidden, Budget budget) {
    this.budget = budget;
    nfa = new EpsilonNfa(budget);
    requiredCount = required.size();
    starts = new int[requiredCount + forbidden.size()];
    for (int i = 0; i < starts.length; i++) {
      starts[i] = nfa.add(i < requiredCount ? required.get(i) : forbidden.get(i - requiredCount));
    }
    closure = new int[nfa.size()];
    seenIn = new int[nfa.size()];
  }

  RangeDfa determinize() {
    List<int[]> rows = new ArrayList<>();
    BitSet accepting = new BitSet();
    subsets.numberOf(starts);
    for (int subset = 0; subset < subsets.size(); subset++) {
      budget.spend(STEPS_PER_STATE + starts.length);
      close(subset);
      accepting.set(subset, accepts(subset));
      rows.add(sweep());
    }
    return new RangeDfa(rows, accepting);
  }

  /** Finds the subset's closure, and the events of the moves that leave it. */
  private void close(int subset) {
    closureSize = 0;
    eventCount = 0;
    for (int state : subsets.get(subset)) {
      visit(state, subset);
    }
    for (int i = 0; i < closureSize; i++) {
      for (Move move = nfa.firstMove(closure[i]); move != null; move = move.next()) {
        CodePointSet label = move.label();
        if (label == null) {
          visit(move.target(), subset);
        } else {
          addEvents(label, move.target());
        }
      }
    }
  }

  private void visit(int state, int subset) {
    budget.spend(1);
    if (seenIn[state] != subset + 1) {
      seenIn[state] = subset + 1;
      closure[closureSize++] = state;
    }
  }

  private void addEvents(CodePointSet label, int target) {
    budget.spend(1 + (long) STEPS_PER_EVENT * label.rangeCount());
    for (int range = 0; range < label.rangeCount(); range++) {
      if (eventCount == events.length) {
        events = Arrays.copyOf(events, 2 * eventCount);
      }
      events[eventCount++] = (long) label.first(range) << 32 | OPENS | target;
      events[eventCount++] = (label.last(range) + 1L) << 32 | target;
    }
  }

  private boolean accepts(int subset) {
    for (int i = 0; i < starts.length; i++) {
      if ((seenIn[starts[i] + 1] == subset + 1) != (i < requiredCount)) {
        return false;
      }
    }
    return true;
  }

  /** The closure's row of transitions, found by passing over its events in order. */
  private int[] sweep() {
    Arrays.sort(events, 0, eventCount);
    int[] row = new int[2 * eventCount + 2];
    int size = 0;
    openCount = 0;
    for (int first = 0, i = 0; first <= Character.MAX_CODE_POINT; ) {
      int end = i;
      while (end < eventCount && events[end] >> 32 == first) {
        end++;
      }
      applyEvents(i, end);
      i = end;
      size = RangeDfa.append(row, size, first, target());
      first = i < eventCount ? (int) (events[i] >> 32) : Integer.MAX_VALUE;
    }
    budget.spend((long) Integer.BYTES * size);
    return Arrays.copyOf(row, size);
  }

  /** Applies the events of one code point: closings, then openings, each in order of target. */
  private void applyEvents(int from, int to) {
    int event = from;
    int kept = 0;
    for (int i = 0; i < openCount; i++) {
      if (event < to && (int) events[event] == open[i]) {
        event++;
      } else {
        open[kept++] = open[i];
      }
    }
    openCount = kept + to - event;
    if (openCount > open.length) {
      open = Arrays.copyOf(open, 2 * openCount);
    }
    for (int out = openCount - 1, last = to - 1; last >= event; out--) {
      int opened = (int) (events[last] & ~OPENS);
      if (kept > 0 && open[kept - 1] > opened) {
        open[out] = open[--kept];
      } else {
        open[out] = opened;
        last--;
      }
    }
    budget.spend(openCount);
  }

  /** The subset of the open targets, or nowhere if a required operand has none among them. */
  private int target() {
    int[] members = new int[openCount];
    int size = 0;
    int living = 0;
    for (int i = 0; i < openCount; i++) {
      if (size == 0 || members[size - 1] != open[i]) {
        members[size++] = open[i];
      }
      if (living < requiredCount && open[i] >= starts[living] && open[i] < end(living)) {
        living++;
      }
    }
    if (living < requiredCount) {
      return RangeDfa.NOWHERE;
    }
    int known = subsets.size();
    int subset = subsets.numberOf(size == openCount ? members : Arrays.copyOf(members, size));
    budget.spend(subset == known ? (long) Integer.BYTES * size : STEPS_PER_EVENT);
    budget.checkStates(subsets.size());
    return subset;
  }

  private int end(int operand) {
    return operand + 1 < starts.length ? starts[operand + 1] : nfa.size();
  }
}
