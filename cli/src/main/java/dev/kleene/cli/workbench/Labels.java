package dev.kleene.cli.workbench;

import dev.kleene.automata.Automaton;
import dev.kleene.automata.Nfa;
import dev.kleene.automata.SymbolSet;
import java.util.HashMap;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Changes what an automaton's edges read. */
final class Labels {
  private static final SymbolSet PRINTABLE_ASCII = SymbolSet.range(' ', '~');

  /** A class of more symbols than this was not written out for the sake of each one. */
  private static final int FEW_SYMBOLS = 256;

  private Labels() {}

  static Nfa replace(Automaton automaton, UnaryOperator<SymbolSet> replacement) {
    Nfa.Builder copy = Nfa.builder().symbols(automaton.symbols());
    IntStream.range(0, automaton.stateCount()).mapToObj(automaton::name).forEach(copy::addState);
    automaton.starts().forEach(copy::start);
    Map<SymbolSet, SymbolSet> replaced = new HashMap<>();
    for (int state = 0; state < automaton.stateCount(); state++) {
      if (automaton.isAccepting(state)) {
        copy.accept(state);
      }
      for (Automaton.Edge edge : automaton.edges(state)) {
        copy.edge(state, replaced.computeIfAbsent(edge.symbols(), replacement), edge.target());
        if (edge.epsilon()) {
          copy.epsilon(state, edge.target());
        }
      }
    }
    return copy.build();
  }

  /**
   * A class's printable ASCII, if it has any and the rest is vast or only controls. Never empties a
   * class.
   */
  static SymbolSet preferPrintable(SymbolSet label) {
    SymbolSet printable = label.intersection(PRINTABLE_ASCII);
    SymbolSet rest = label.minus(PRINTABLE_ASCII);
    boolean unwanted =
        rest.size() > FEW_SYMBOLS || rest.codePoints().allMatch(Character::isISOControl);
    return unwanted && !printable.isEmpty() ? printable : label;
  }
}
