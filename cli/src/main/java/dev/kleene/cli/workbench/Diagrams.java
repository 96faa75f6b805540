package dev.kleene.cli.workbench;

import dev.kleene.automata.Automaton;
import dev.kleene.cli.command.CommandException;
import dev.kleene.cli.picture.Diagram;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** A finite automaton as the writers of pictures and of JFLAP files want it. */
final class Diagrams {
  /** JFLAP has no classes of symbols, so each symbol on an edge is a transition of its own. */
  private static final int MAX_JFLAP_SYMBOLS = 1_000;

  private static final int MAX_LABEL_LINE = 32;

  private Diagrams() {}

  static Diagram of(Automaton automaton) {
    Set<Integer> starts = new HashSet<>(automaton.starts());
    List<Diagram.State> states = new ArrayList<>();
    List<Diagram.Edge> edges = new ArrayList<>();
    for (int q = 0; q < automaton.stateCount(); q++) {
      states.add(
          new Diagram.State(automaton.name(q), starts.contains(q), automaton.isAccepting(q)));
      for (Automaton.Edge edge : automaton.edges(q)) {
        String symbols = Wording.list(edge.symbols());
        String label = !edge.epsilon() ? symbols : symbols.isEmpty() ? "ε" : "ε, " + symbols;
        edges.add(new Diagram.Edge(q, edge.target(), wrap(label)));
      }
    }
    return new Diagram(states, edges);
  }

  /** Breaks a long class into lines, before an escape where there is one. */
  private static List<String> wrap(String label) {
    List<String> lines = new ArrayList<>();
    String rest = label;
    while (rest.codePointCount(0, rest.length()) > MAX_LABEL_LINE) {
      int end = rest.offsetByCodePoints(0, MAX_LABEL_LINE);
      int escape = rest.lastIndexOf("\\x{", end);
      end = escape > 0 ? escape : end;
      lines.add(rest.substring(0, end));
      rest = rest.substring(end);
    }
    lines.add(rest);
    return lines;
  }

  static List<JflapWriter.Move> moves(Automaton automaton) {
    List<JflapWriter.Move> moves = new ArrayList<>();
    for (int q = 0; q < automaton.stateCount(); q++) {
      for (Automaton.Edge edge : automaton.edges(q)) {
        if (edge.symbols().size() > MAX_JFLAP_SYMBOLS) {
          throw new CommandException(
              "JFLAP needs a transition for each symbol, and one edge has %s (the limit is %s);"
                      .formatted(edge.symbols().size(), MAX_JFLAP_SYMBOLS)
                  + " choose fewer with --alphabet");
        }
        if (edge.epsilon()) {
          moves.add(new JflapWriter.Move(q, edge.target(), List.of("")));
        }
        for (int c : edge.symbols().codePoints().toArray()) {
          moves.add(new JflapWriter.Move(q, edge.target(), List.of(Character.toString(c))));
        }
      }
    }
    return moves;
  }
}
