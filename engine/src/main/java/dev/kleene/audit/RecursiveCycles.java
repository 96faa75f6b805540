package dev.kleene.audit;

import dev.kleene.audit.BacktrackingAnalysis.Suspect;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Finds the cycles of a {@link PathGraph} that take more of the JDK's stack each time round. */
final class RecursiveCycles {
  private static final int COMPONENTS_FOR_A_LOOP = 3;
  private static final int EDGES_TOURED = 300;

  /** A tour has at most this many lengths of cycle, each with and without a surrogate pair. */
  private static final int LENGTHS = 5;

  private RecursiveCycles() {}

  /** Reports an input for some such cycles: none only if there are none. */
  static void report(PathGraph paths, Consumer<Suspect> found) {
    LabelledGraph graph = paths.graph;
    // Each start of a search has an empty stack.
    StrongComponents components =
        new StrongComponents(graph, edge -> paths.paths(edge).loop() != PathProgram.SEARCH_LOOP);
    List<Integer> edges =
        IntStream.range(0, graph.edgeCount())
            .filter(components::isInternal)
            .filter(edge -> paths.paths(edge).recursion() != PathGraph.NO_LOOP)
            .boxed()
            .sorted(Comparator.comparingInt(edge -> paths.shortestThrough(graph.source(edge))))
            .toList();
    Map<Integer, Set<Integer>> componentsOfLoop = new HashMap<>();
    for (int edge : edges) {
      int loop = paths.paths(edge).recursion();
      int vertex = graph.source(edge);
      Set<Integer> seen = componentsOfLoop.computeIfAbsent(loop, added -> new HashSet<>());
      if (seen.size() < COMPONENTS_FOR_A_LOOP && seen.add(components.of(vertex))) {
        List<Integer> cycle = graph.cycle(components, vertex, edge);
        found.accept(new PumpedCycle(vertex, cycle).overflowing(paths, loop));
        List<Integer> tour = tour(paths, components, vertex, loop);
        if (!tour.isEmpty()) {
          found.accept(new PumpedCycle(vertex, tour).overflowing(paths, loop));
        }
      }
    }
  }

  /** Joins cycles of different lengths, for a repeat that recurses only when the length changes. */
  private static List<Integer> tour(
      PathGraph paths, StrongComponents components, int vertex, int loop) {
    LabelledGraph graph = paths.graph;
    List<Integer> tour = new ArrayList<>();
    Set<List<Object>> lengths = new HashSet<>();
    Set<List<Integer>> toured = new HashSet<>();
    paths.limit.spend(graph.edgeCount());
    IntStream.range(0, graph.edgeCount())
        .filter(components::isInternal)
        .filter(edge -> components.of(graph.source(edge)) == components.of(vertex))
        .filter(edge -> paths.paths(edge).loop() >= loop)
        .filter(
            edge ->
                toured.add(
                    List.of(graph.left(graph.source(edge)), paths.letter(graph.label(edge)))))
        .limit(EDGES_TOURED)
        .mapToObj(edge -> graph.cycle(components, vertex, edge))
        .filter(
            cycle ->
                lengths.add(
                    List.of(cycle.size() % LENGTHS, paths.text(cycle).length() > cycle.size())))
        .forEachOrdered(tour::addAll);
    return tour;
  }
}
