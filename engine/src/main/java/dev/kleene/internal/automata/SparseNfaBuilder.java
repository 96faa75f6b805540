package dev.kleene.internal.automata;

import dev.kleene.internal.text.CodePointSet;
import dev.kleene.internal.text.IntList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntFunction;

/** An NFA under construction, over columns that are already fixed. */
final class SparseNfaBuilder {
  private static final int STEPS_PER_STATE = 8;
  private static final int STEPS_PER_MOVE = 12;

  final SymbolPartition alphabet;
  final ConstructionBudget budget;
  final BitSet starts = new BitSet();
  final BitSet accepting = new BitSet();

  private final IntList sources = new IntList();
  private final IntList columns = new IntList();
  private final IntList targets = new IntList();
  private final Map<CodePointSet, int[]> columnsByLabel = new HashMap<>();
  private int stateCount;

  /** The builder's size at some moment; what was added between two of them is a part. */
  record Mark(int states, int moves) {}

  SparseNfaBuilder(SymbolPartition alphabet, ConstructionBudget budget) {
    this.alphabet = alphabet;
    this.budget = budget;
  }

  /** Returns the first of the new states. */
  int addStates(int count) {
    budget.checkNfaStates((long) stateCount + count);
    budget.spend((long) STEPS_PER_STATE * count);
    stateCount += count;
    return stateCount - count;
  }

  void add(int from, int column, int to) {
    budget.checkNfaTransitions(sources.size() + 1L);
    budget.spend(STEPS_PER_MOVE);
    sources.add(from);
    columns.add(column);
    targets.add(to);
  }

  void add(int from, CodePointSet label, int to) {
    for (int column : columnsByLabel.computeIfAbsent(label, alphabet::columnsOf)) {
      add(from, column, to);
    }
  }

  void addEpsilon(int from, int to) {
    add(from, FiniteAutomaton.EPSILON, to);
  }

  /** Adds the states and moves of an automaton whose columns these refine; returns its state 0. */
  int embed(FiniteAutomaton a) {
    int offset = addStates(a.stateCount());
    boolean sameColumns = a.alphabet.columns.equals(alphabet.columns);
    for (int state = 0; state < a.stateCount(); state++) {
      for (int move = a.firstMove(state); move < a.firstMove(state + 1); move++) {
        int column = a.column(move);
        if (sameColumns || column < 0) {
          add(offset + state, column, offset + a.target(move));
        } else {
          add(offset + state, a.alphabet.columns.get(column), offset + a.target(move));
        }
      }
    }
    return offset;
  }

  Mark mark() {
    return new Mark(stateCount, sources.size());
  }

  /** Removes the part added since the mark, which must have no moves in or out, and returns it. */
  SparseNfa cut(Mark mark, int start, int end) {
    BitSet ends = new BitSet();
    ends.set(end - mark.states);
    SparseNfa part = build(mark, StateNames.NUMBERED, new int[] {start - mark.states}, ends);
    stateCount = mark.states;
    sources.truncate(mark.moves);
    columns.truncate(mark.moves);
    targets.truncate(mark.moves);
    return part;
  }

  SparseNfa build(IntFunction<String> names) {
    return build(new Mark(0, 0), names, starts.stream().toArray(), (BitSet) accepting.clone());
  }

  /** Sorts the moves since the mark by state, column and target, and drops repeats. */
  private SparseNfa build(Mark mark, IntFunction<String> names, int[] startStates, BitSet ends) {
    int states = stateCount - mark.states;
    int[] first = new int[states + 1];
    for (int i = mark.moves; i < sources.size(); i++) {
      first[sources.get(i) - mark.states]++;
    }
    for (int state = 0; state < states; state++) {
      first[state + 1] += first[state];
    }
    long[] moves = new long[sources.size() - mark.moves];
    for (int i = mark.moves; i < sources.size(); i++) {
      moves[--first[sources.get(i) - mark.states]] =
          (long) columns.get(i) << 32 | (targets.get(i) - mark.states);
    }
    int kept = 0;
    for (int state = 0; state < states; state++) {
      int from = first[state];
      Arrays.sort(moves, from, first[state + 1]);
      first[state] = kept;
      for (int i = from; i < first[state + 1]; i++) {
        if (i == from || moves[i] != moves[kept - 1]) {
          moves[kept++] = moves[i];
        }
      }
    }
    first[states] = kept;
    return new SparseNfa(this, names, startStates, ends, first, moves);
  }
}
