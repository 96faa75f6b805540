package dev.kleene.automata;

import dev.kleene.internal.text.CodePointSet;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntFunction;

/** An NFA under construction, over columns that are already fixed. */
final class Draft {
  final Alphabet alphabet;
  final Budget budget;
  final BitSet starts = new BitSet();
  final BitSet accepting = new BitSet();

  private final Ints sources = new Ints();
  private final Ints columns = new Ints();
  private final Ints targets = new Ints();
  private final Map<CodePointSet, int[]> columnsByLabel = new HashMap<>();
  private int stateCount;

  /** The size of a draft at some moment; what was added between two of them is a part. */
  record Mark(int states, int moves) {}

  Draft(Alphabet alphabet, Budget budget) {
    this.alphabet = alphabet;
    this.budget = budget;
  }

  /** Returns the first of the new states. */
  int addStates(int count) {
    budget.checkStates((long) stateCount + count);
    stateCount += count;
    return stateCount - count;
  }

  void add(int from, int column, int to) {
    budget.checkNfaTransitions(sources.size() + 1L);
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
    add(from, Automaton.EPSILON, to);
  }

  /** Adds the states and moves of an automaton whose columns these refine; returns its state 0. */
  int embed(Automaton a) {
    int offset = addStates(a.stateCount());
    boolean sameColumns = a.columns().equals(alphabet.columns);
    for (int state = 0; state < a.stateCount(); state++) {
      for (int move = a.firstMove(state); move < a.firstMove(state + 1); move++) {
        int column = a.column(move);
        if (sameColumns || column < 0) {
          add(offset + state, column, offset + a.target(move));
        } else {
          add(offset + state, a.columns().get(column).members, offset + a.target(move));
        }
      }
    }
    return offset;
  }

  Mark mark() {
    return new Mark(stateCount, sources.size());
  }

  /** Forgets the states and moves added since the mark. */
  void rewind(Mark mark) {
    stateCount = mark.states;
    sources.truncate(mark.moves);
    columns.truncate(mark.moves);
    targets.truncate(mark.moves);
  }

  /** Removes the part added since the mark, which must have no moves in or out, and returns it. */
  Nfa cut(Mark mark, int start, int end) {
    Draft part = new Draft(alphabet, budget);
    part.addStates(stateCount - mark.states);
    part.starts.set(start - mark.states);
    part.accepting.set(end - mark.states);
    for (int i = mark.moves; i < sources.size(); i++) {
      part.add(sources.get(i) - mark.states, columns.get(i), targets.get(i) - mark.states);
    }
    rewind(mark);
    return part.build(Names.NUMBERED);
  }

  /** Sorts the moves by state, column and target, and drops repeats. */
  Nfa build(IntFunction<String> names) {
    int[] first = new int[stateCount + 1];
    for (int i = 0; i < sources.size(); i++) {
      first[sources.get(i)]++;
    }
    for (int state = 0; state < stateCount; state++) {
      first[state + 1] += first[state];
    }
    long[] moves = new long[sources.size()];
    for (int i = 0; i < moves.length; i++) {
      moves[--first[sources.get(i)]] = (long) columns.get(i) << 32 | targets.get(i);
    }
    int kept = 0;
    for (int state = 0; state < stateCount; state++) {
      int from = first[state];
      Arrays.sort(moves, from, first[state + 1]);
      first[state] = kept;
      for (int i = from; i < first[state + 1]; i++) {
        if (i == from || moves[i] != moves[kept - 1]) {
          moves[kept++] = moves[i];
        }
      }
    }
    first[stateCount] = kept;
    return new Nfa(this, names, first, moves);
  }
}
