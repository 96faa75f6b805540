package dev.kleene.cli.workbench;

import dev.kleene.automata.Automaton;
import dev.kleene.automata.Nfa;
import dev.kleene.automata.Tables;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** The pieces of {@code --steps} that several commands print. */
final class StepTables {
  private StepTables() {}

  static void table(String heading, Automaton automaton, AnswerPrinter out) {
    out.line(heading);
    Tables.format(automaton).lines().forEach(line -> out.line("  " + line));
    out.line("");
  }

  static void closures(Nfa nfa, AnswerPrinter out) {
    out.line("The ε-closure of each state:");
    out.rows(
        "  ",
        IntStream.range(0, nfa.stateCount())
            .mapToObj(q -> List.of(Wording.name(nfa, q), Wording.states(nfa, nfa.closure(q))))
            .toList());
  }

  /** The states before any symbol and after each, with a star where the automaton would accept. */
  static void run(Automaton automaton, String word, AnswerPrinter out) {
    int[] symbols = word.codePoints().toArray();
    boolean deterministic = automaton.isDeterministic();
    List<List<String>> rows = new ArrayList<>();
    for (List<Integer> states : automaton.trace(word)) {
      rows.add(
          List.of(
              rows.isEmpty() ? "start" : Wording.symbol(symbols[rows.size() - 1]),
              states.stream().anyMatch(automaton::isAccepting) ? "*" : " ",
              deterministic && !states.isEmpty()
                  ? Wording.names(automaton, states)
                  : Wording.states(automaton, states)));
    }
    out.rows("  ", rows);
  }
}
