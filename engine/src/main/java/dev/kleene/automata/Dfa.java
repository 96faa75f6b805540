package dev.kleene.automata;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Objects;
import java.util.function.IntFunction;

/** A complete deterministic automaton: one start state, and one move for each state and symbol. */
public final class Dfa extends Automaton {
  /** A row for each state, with a target for each column. */
  final int[] table;

  private final int stateCount;
  private final int width;

  Dfa(
      Automaton origin,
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
  static Dfa copyOf(Automaton a) {
    int[] table = new int[a.firstMove(a.stateCount())];
    Arrays.setAll(table, a::target);
    return new Dfa(a, a.names, a.stateCount(), a.starts[0], a.accepting, table);
  }

  @Override
  public int stateCount() {
    return stateCount;
  }

  /** The start state. */
  public int start() {
    return starts[0];
  }

  /**
   * The state after reading a symbol.
   *
   * @throws IllegalArgumentException if the symbol is outside the alphabet
   */
  public int next(int state, int symbol) {
    int column = alphabet.columnOf(symbol);
    if (column < 0) {
      throw new IllegalArgumentException(SymbolSet.of(symbol) + " is not in the alphabet");
    }
    return step(Objects.checkIndex(state, stateCount), column);
  }

  /** The same automaton with its states named {@code q0}, {@code q1} and so on. */
  public Dfa renumbered() {
    return new Dfa(this, Names.NUMBERED, stateCount, start(), accepting, table);
  }

  Dfa flipped() {
    BitSet rejecting = (BitSet) accepting.clone();
    rejecting.flip(0, stateCount);
    return new Dfa(this, names, stateCount, start(), rejecting, table);
  }

  int step(int state, int column) {
    return table[state * width + column];
  }

  @Override
  int firstMove(int state) {
    return state * width;
  }

  @Override
  int column(int move) {
    return move % width;
  }

  @Override
  int target(int move) {
    return table[move];
  }
}
