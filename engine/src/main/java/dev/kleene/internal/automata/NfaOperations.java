package dev.kleene.internal.automata;

import dev.kleene.internal.text.CodePointSet;
import dev.kleene.internal.text.IntList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;

/** The constructions that copy an automaton's moves with small changes. */
public final class NfaOperations {
  private NfaOperations() {}

  /** The same automaton over other symbols, and under another budget. */
  public static SparseNfa over(FiniteAutomaton a, CodePointSet symbols, ConstructionBudget budget) {
    return over(a, SymbolPartition.of(symbols, a.alphabet.columns, budget), budget);
  }

  /** The same automaton over columns that refine its own; moves on other symbols are dropped. */
  public static SparseNfa over(
      FiniteAutomaton a, SymbolPartition alphabet, ConstructionBudget budget) {
    return copy(a, alphabet, budget).build(a.names);
  }

  private static SparseNfaBuilder copy(
      FiniteAutomaton a, SymbolPartition alphabet, ConstructionBudget budget) {
    SparseNfaBuilder builder = new SparseNfaBuilder(alphabet, budget);
    builder.embed(a);
    Arrays.stream(a.starts).forEach(builder.starts::set);
    builder.accepting.or(a.accepting);
    return builder;
  }

  /** Only these states, or a lone start state if there are none. */
  static SparseNfa keep(FiniteAutomaton a, BitSet states) {
    int[] kept = states.isEmpty() ? new int[] {a.starts[0]} : states.stream().toArray();
    if (a instanceof SparseNfa nfa && states.cardinality() == a.stateCount()) {
      return nfa;
    }
    return reorder(a, kept, states, state -> a.name(kept[state]));
  }

  /** The listed states, in that order, with the moves that lead into {@code targets}. */
  static SparseNfa reorder(
      FiniteAutomaton a, int[] order, BitSet targets, IntFunction<String> names) {
    int[] renumbered = new int[a.stateCount()];
    Arrays.fill(renumbered, -1);
    for (int i = 0; i < order.length; i++) {
      renumbered[order[i]] = i;
    }
    SparseNfaBuilder builder = new SparseNfaBuilder(a.alphabet, a.budget);
    builder.addStates(order.length);
    for (int i = 0; i < order.length; i++) {
      builder.accepting.set(i, a.accepting.get(order[i]));
      for (int move = a.firstMove(order[i]); move < a.firstMove(order[i] + 1); move++) {
        if (targets.get(a.target(move))) {
          builder.add(i, a.column(move), renumbered[a.target(move)]);
        }
      }
    }
    Arrays.stream(a.starts)
        .map(start -> renumbered[start])
        .filter(i -> i >= 0)
        .forEach(builder.starts::set);
    return builder.build(names);
  }

  public static SparseNfa complete(FiniteAutomaton a) {
    if (a.isComplete()) {
      return a instanceof SparseNfa nfa ? nfa : over(a, a.alphabet, a.budget);
    }
    SparseNfaBuilder builder = copy(a, a.alphabet, a.budget);
    int trap = builder.addStates(1);
    for (int state = 0; state <= trap; state++) {
      BitSet used = state == trap ? new BitSet() : a.columnsUsed(state);
      for (int c = used.nextClearBit(0); c < a.alphabet.size(); c = used.nextClearBit(c + 1)) {
        builder.add(state, c, trap);
      }
    }
    return builder.build(StateNames.plus(a.names, trap, "[]"));
  }

  /** Backward, with each symbol move put in another column of another alphabet. */
  static SparseNfa reverse(FiniteAutomaton a, SymbolPartition alphabet, IntUnaryOperator recolumn) {
    SparseNfaBuilder builder = new SparseNfaBuilder(alphabet, a.budget);
    builder.addStates(a.stateCount());
    for (int state = 0; state < a.stateCount(); state++) {
      for (int move = a.firstMove(state); move < a.firstMove(state + 1); move++) {
        int column = a.column(move);
        builder.add(a.target(move), column < 0 ? column : recolumn.applyAsInt(column), state);
      }
    }
    builder.starts.or(a.accepting);
    Arrays.stream(a.starts).forEach(builder.accepting::set);
    if (!builder.starts.isEmpty()) {
      return builder.build(a.names);
    }
    builder.starts.set(builder.addStates(1));
    return builder.build(StateNames.plus(a.names, a.stateCount(), "start"));
  }

  public static SparseNfa concat(FiniteAutomaton a, FiniteAutomaton b) {
    SparseNfaBuilder builder = copy(a, a.alphabet.join(b.alphabet, a.budget), a.budget);
    int joint = builder.addStates(1);
    int offset = builder.embed(b);
    a.accepting.stream().forEach(state -> builder.addEpsilon(state, joint));
    Arrays.stream(b.starts).forEach(state -> builder.addEpsilon(joint, offset + state));
    builder.accepting.clear();
    b.accepting.stream().forEach(state -> builder.accepting.set(offset + state));
    return builder.build(StateNames.NUMBERED);
  }

  public static SparseNfa star(FiniteAutomaton a) {
    SparseNfaBuilder builder = copy(a, a.alphabet, a.budget);
    int hub = builder.addStates(1);
    Arrays.stream(a.starts).forEach(state -> builder.addEpsilon(hub, state));
    a.accepting.stream().forEach(state -> builder.addEpsilon(state, hub));
    builder.starts.clear();
    builder.starts.set(hub);
    builder.accepting.set(hub);
    return builder.build(StateNames.plus(a.names, hub, "start"));
  }

  public static SparseNfa withoutEpsilon(FiniteAutomaton a) {
    SparseNfaBuilder builder = new SparseNfaBuilder(a.alphabet, a.budget);
    builder.addStates(a.stateCount());
    Arrays.stream(a.starts).forEach(builder.starts::set);
    StateSetSimulation simulation = new StateSetSimulation(a);
    for (int state = 0; state < a.stateCount(); state++) {
      IntList closure = simulation.close(IntList.of(state));
      builder.accepting.set(state, simulation.accepts(closure));
      for (int member : closure.toArray()) {
        for (int move = a.firstMove(member); move < a.firstMove(member + 1); move++) {
          if (a.column(move) != FiniteAutomaton.EPSILON) {
            builder.add(state, a.column(move), a.target(move));
          }
        }
      }
    }
    return builder.build(a.names);
  }
}
