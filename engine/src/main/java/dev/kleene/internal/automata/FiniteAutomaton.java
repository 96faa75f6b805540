package dev.kleene.internal.automata;

import dev.kleene.internal.text.CodePointSet;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * An automaton whose moves read columns of a {@link SymbolPartition}. Nothing changes its arrays or
 * sets once it is built, and what is derived from it keeps its budget.
 */
public abstract sealed class FiniteAutomaton permits SparseNfa, DenseDfa {
  /** The column of an ε-move. */
  public static final int EPSILON = -1;

  public final SymbolPartition alphabet;
  public final ConstructionBudget budget;
  public final IntFunction<String> names;

  /** In ascending order. */
  public final int[] starts;

  public final BitSet accepting;

  FiniteAutomaton(
      SymbolPartition alphabet,
      ConstructionBudget budget,
      IntFunction<String> names,
      int[] starts,
      BitSet accepting) {
    this.alphabet = alphabet;
    this.budget = budget;
    this.names = names;
    this.starts = starts;
    this.accepting = accepting;
  }

  /** All the moves from one state to another. */
  public record Edge(int target, CodePointSet symbols, boolean epsilon) {}

  public abstract int stateCount();

  /** A state's moves are numbered from this up to the next state's, in order of column. */
  public abstract int firstMove(int state);

  public abstract int column(int move);

  public abstract int target(int move);

  public final String name(int state) {
    return names.apply(state);
  }

  public final boolean isAccepting(int state) {
    return accepting.get(state);
  }

  public final List<Edge> edges(int state) {
    Map<Integer, CodePointSet.Builder> labels = new TreeMap<>();
    Set<Integer> silent = new HashSet<>();
    for (int move = firstMove(state); move < firstMove(state + 1); move++) {
      CodePointSet.Builder label =
          labels.computeIfAbsent(target(move), t -> new CodePointSet.Builder());
      if (column(move) == EPSILON) {
        silent.add(target(move));
      } else {
        label.add(alphabet.columns.get(column(move)));
      }
    }
    return labels.entrySet().stream()
        .map(e -> new Edge(e.getKey(), e.getValue().build(), silent.contains(e.getKey())))
        .toList();
  }

  public final boolean hasEpsilonMoves() {
    return IntStream.range(0, firstMove(stateCount())).anyMatch(move -> column(move) == EPSILON);
  }

  public final boolean isDeterministic() {
    for (int state = 0; state < stateCount(); state++) {
      int previous = EPSILON;
      for (int move = firstMove(state); move < firstMove(state + 1); move++) {
        if (column(move) == previous) {
          return false;
        }
        previous = column(move);
      }
    }
    return starts.length == 1;
  }

  public final boolean isComplete() {
    return IntStream.range(0, stateCount())
        .allMatch(state -> columnsUsed(state).cardinality() == alphabet.size());
  }

  final BitSet columnsUsed(int state) {
    BitSet used = new BitSet();
    for (int move = firstMove(state); move < firstMove(state + 1); move++) {
      if (column(move) != EPSILON) {
        used.set(column(move));
      }
    }
    return used;
  }

  public final DenseDfa determinize() {
    if (!isDeterministic()) {
      return SubsetConstruction.whole(this).toTable();
    }
    FiniteAutomaton reachable = NfaOperations.keep(this, Reachability.reachable(this));
    return DenseDfa.copyOf(NfaOperations.complete(reachable));
  }

  /** Merged states are named by their members if this is deterministic and has names of its own. */
  public final DenseDfa minimize() {
    if (!names.equals(StateNames.NUMBERED) && isDeterministic()) {
      return Hopcroft.minimize(determinize());
    }
    return minimizeNumbered();
  }

  final DenseDfa minimizeNumbered() {
    return Hopcroft.minimize(SubsetConstruction.essential(this).toDfa(), budget)
        .toTable(this, StateNames.NUMBERED);
  }

  public final SparseNfa reverse() {
    return NfaOperations.reverse(this, alphabet, column -> column);
  }

  /** Without unreachable and trap states. */
  public final SparseNfa trim() {
    return NfaOperations.keep(this, Reachability.useful(this));
  }

  public final boolean isFinite() {
    return !Reachability.hasReadingCycle(trim());
  }
}
