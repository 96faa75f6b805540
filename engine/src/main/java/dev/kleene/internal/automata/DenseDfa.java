package dev.kleene.internal.automata;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntFunction;

/** A complete DFA as one table: a row for each state, with a target for each column. */
public final class DenseDfa extends FiniteAutomaton {
  final int[] table;
  private final int stateCount;
  private final int width;

  /** Takes the alphabet and the budget of its origin. */
  DenseDfa(
      FiniteAutomaton origin,
      IntFunction<String> names,
      int stateCount,
      int start,
      BitSet accepting,
      int[] table) {
    super(origin.alphabet, origin.budget, names, new int[] {start}, accepting);
    this.stateCount = stateCount;
    this.width = alphabet.size();
    this.table = table;
  }

  /** The same states, given that the automaton is deterministic and complete. */
  static DenseDfa copyOf(FiniteAutomaton a) {
    int[] table = new int[a.firstMove(a.stateCount())];
    Arrays.setAll(table, a::target);
    return new DenseDfa(a, a.names, a.stateCount(), a.starts[0], a.accepting, table);
  }

  public DenseDfa renumbered() {
    return new DenseDfa(this, StateNames.NUMBERED, stateCount, start(), accepting, table);
  }

  /** The complement. */
  public DenseDfa flipped() {
    BitSet rejecting = (BitSet) accepting.clone();
    rejecting.flip(0, stateCount);
    return new DenseDfa(this, names, stateCount, start(), rejecting, table);
  }

  @Override
  public int stateCount() {
    return stateCount;
  }

  public int start() {
    return starts[0];
  }

  public int step(int state, int column) {
    return table[state * width + column];
  }

  @Override
  public int firstMove(int state) {
    return state * width;
  }

  @Override
  public int column(int move) {
    return move % width;
  }

  @Override
  public int target(int move) {
    return table[move];
  }
}
