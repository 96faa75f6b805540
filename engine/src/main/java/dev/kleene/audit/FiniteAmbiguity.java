package dev.kleene.audit;

import dev.kleene.audit.PathGraph.Paths;
import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Queue;
import java.util.Set;

/**
 * Looks for a text on which a finitely ambiguous graph has so many paths at once that "linear"
 * would mislead, as for {@code (a|a){30}}. The true maximum is hard to compute, so the search is
 * greedy: it keeps for each vertex the text that brings the most paths to it.
 */
final class FiniteAmbiguity {
  static final int MAX_PATHS = 2_000;

  private FiniteAmbiguity() {}

  static boolean isLarge(PathGraph paths) {
    if (paths.positionCount() <= MAX_PATHS && !pathsMeet(paths)) {
      return false;
    }
    LabelledGraph graph = paths.graph;
    long[] most = new long[graph.size()];
    Map<Integer, Map<Integer, Paths>> waiting = new HashMap<>();
    Queue<Integer> queue = new ArrayDeque<>();
    for (int root = 0; root < graph.size() && graph.root(root) == root; root++) {
      waiting.put(root, Map.of(root, Paths.ONE));
      queue.add(root);
    }
    while (!queue.isEmpty()) {
      int vertex = queue.remove();
      Map<Integer, Paths> before = waiting.getOrDefault(vertex, Map.of());
      waiting.remove(vertex);
      for (int edge = graph.firstEdge(vertex); edge < graph.endEdge(vertex); ) {
        int move = graph.label(edge);
        Map<Integer, Paths> after = paths.step(before, move);
        if (after.values().stream().mapToLong(Paths::count).sum() > MAX_PATHS) {
          return true;
        }
        for (int end = graph.firstEdge(vertex, move + 1); edge < end; edge++) {
          int target = graph.target(edge);
          long count = after.getOrDefault(target, Paths.ONE).count();
          if (count > most[target]) {
            most[target] = count;
            if (waiting.put(target, after) == null) {
              queue.add(target);
            }
          }
        }
      }
    }
    return false;
  }

  /** Whether two paths can enter a vertex by one move. */
  private static boolean pathsMeet(PathGraph paths) {
    Set<Long> entrances = new HashSet<>();
    for (int edge = 0; edge < paths.graph.edgeCount(); edge++) {
      long entrance =
          (long) paths.graph.label(edge) * paths.graph.size() + paths.graph.target(edge);
      if (paths.paths(edge).count() > 1 || !entrances.add(entrance)) {
        return true;
      }
    }
    return false;
  }
}
