package dev.kleene.cli.picture;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A state diagram, with at most one edge from any state to any other.
 *
 * @param caption lines to set beneath it
 */
public record Diagram(List<State> states, List<Edge> edges, List<String> caption) {
  public Diagram(List<State> states, List<Edge> edges) {
    this(states, edges, List.of());
  }

  /** A circle. */
  public record State(String name, boolean start, boolean accepting) {}

  /** An arrow between the states at two indexes, and the lines of its label. */
  public record Edge(int from, int to, List<String> label) {}

  /** Merges parallel edges, stacking their labels in the order given. */
  public Diagram {
    states = List.copyOf(states);
    caption = List.copyOf(caption);
    Map<List<Integer>, Edge> merged = new LinkedHashMap<>();
    for (Edge edge : edges) {
      merged
          .computeIfAbsent(
              List.of(edge.from, edge.to), ends -> new Edge(edge.from, edge.to, new ArrayList<>()))
          .label
          .addAll(edge.label);
    }
    edges = List.copyOf(merged.values());
  }
}
