package dev.kleene.automata;

import dev.kleene.internal.automata.DenseDfa;
import java.util.Objects;

/** A complete deterministic automaton: one start state, and one move for each state and symbol. */
public final class Dfa extends Automaton {
  final DenseDfa table;

  Dfa(DenseDfa table) {
    super(table);
    this.table = table;
  }

  @Override
  public int stateCount() {
    return table.stateCount();
  }

  /** The start state. */
  public int start() {
    return table.start();
  }

  /**
   * The state after reading a symbol.
   *
   * @throws IllegalArgumentException if the symbol is outside the alphabet
   */
  public int next(int state, int symbol) {
    int column = table.alphabet.columnOf(symbol);
    if (column < 0) {
      throw new IllegalArgumentException(SymbolSet.of(symbol) + " is not in the alphabet");
    }
    return table.step(Objects.checkIndex(state, stateCount()), column);
  }

  /** The same automaton with its states named {@code q0}, {@code q1} and so on. */
  public Dfa renumbered() {
    return new Dfa(table.renumbered());
  }
}
