package dev.kleene.cli.workbench;

import dev.kleene.automata.Automaton;
import dev.kleene.automata.SymbolSet;
import dev.kleene.cli.command.CommandException;
import dev.kleene.cli.picture.Diagram;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** A finite automaton as the writers of pictures and of JFLAP files want it. */
final class Diagrams {
  /** JFLAP has no classes of symbols, so each symbol on an edge is a transition of its own. */
  private static final int MAX_JFLAP_SYMBOLS = 1_000;

  private static final int MAX_LABEL_LINE = 16;

  /**
   * A textbook draws its trap, and its automata are small. More edges to one than this are clutter.
   */
  private static final int MAX_TRAP_EDGES = 6;

  /** A longer subset makes a circle twice the usual size, which only a small picture can afford. */
  private static final int MAX_SUBSET_NAME = 24;

  private static final int FEW_STATES = 12;

  private Diagrams() {}

  /** Every state, under its own name. */
  static Diagram of(Automaton automaton) {
    return of(automaton, Set.of(), automaton::name, List.of());
  }

  /** Without what would crowd a picture. The caption says what was left out. */
  static Diagram compact(Automaton automaton) {
    List<String> caption = new ArrayList<>();
    Set<Integer> traps = new HashSet<>(automaton.trapStates());
    long edgesIn =
        IntStream.range(0, automaton.stateCount())
            .filter(q -> !traps.contains(q))
            .mapToLong(
                q ->
                    automaton.edges(q).stream()
                        .filter(edge -> traps.contains(edge.target()))
                        .count())
            .sum();
    boolean crowded =
        edgesIn > MAX_TRAP_EDGES && automaton.starts().stream().noneMatch(traps::contains);
    if (crowded) {
      caption.add(
          traps.size() == 1
              ? "The trap state is left out: a missing move rejects."
              : traps.size() + " trap states are left out: a missing move rejects.");
    }
    boolean numbers =
        automaton.stateCount() > FEW_STATES
            && IntStream.range(0, automaton.stateCount())
                .mapToObj(automaton::name)
                .anyMatch(name -> name.startsWith("[") && name.length() > MAX_SUBSET_NAME);
    if (numbers) {
      caption.add("States are numbered from d0, in the order of the table's rows.");
    }
    return of(
        automaton, crowded ? traps : Set.of(), numbers ? q -> "d" + q : automaton::name, caption);
  }

  private static Diagram of(
      Automaton automaton, Set<Integer> hidden, IntFunction<String> names, List<String> caption) {
    Set<Integer> starts = new HashSet<>(automaton.starts());
    int[] shown =
        IntStream.range(0, automaton.stateCount()).filter(q -> !hidden.contains(q)).toArray();
    Map<SymbolSet, List<String>> spelt = new HashMap<>();
    List<Diagram.State> states = new ArrayList<>();
    List<Diagram.Edge> edges = new ArrayList<>();
    for (int q : shown) {
      for (Automaton.Edge edge : automaton.edges(q)) {
        List<String> items = new ArrayList<>(edge.epsilon() ? List.of("ε") : List.of());
        items.addAll(spelt.computeIfAbsent(edge.symbols(), SymbolLists::onEdge));
        if (!hidden.contains(edge.target())) {
          edges.add(
              new Diagram.Edge(
                  states.size(), Arrays.binarySearch(shown, edge.target()), wrap(items)));
        }
      }
      states.add(new Diagram.State(names.apply(q), starts.contains(q), automaton.isAccepting(q)));
    }
    return new Diagram(states, edges, caption);
  }

  /**
   * Joins a label's items with commas, in short lines, since a wide label pushes whole layers
   * apart.
   */
  private static List<String> wrap(List<String> items) {
    List<String> lines = new ArrayList<>();
    String line = "";
    for (String item : items) {
      if (!line.isEmpty() && line.length() + item.length() + 2 > MAX_LABEL_LINE) {
        lines.add(line + ",");
        line = "";
      }
      line = line.isEmpty() ? item : line + ", " + item;
    }
    lines.add(line);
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
