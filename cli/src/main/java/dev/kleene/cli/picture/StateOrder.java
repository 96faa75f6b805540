package dev.kleene.cli.picture;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** Ways to rank states from left to right: start states first, unreachable ones last. */
final class StateOrder {
  private StateOrder() {}

  /** Only edges that close a cycle point left, which suits Thompson's NFAs. */
  static int[] depthFirst(Diagram diagram) {
    record Visit(int state, Iterator<Integer> rest) {}
    List<List<Integer>> successors = successors(diagram);
    int[] rank = new int[successors.size()];
    boolean[] seen = new boolean[rank.length];
    int ranked = 0;
    for (int root : roots(diagram)) {
      Deque<Integer> reversePostorder = new ArrayDeque<>();
      Deque<Visit> path = new ArrayDeque<>();
      path.push(new Visit(-1, List.of(root).iterator()));
      while (path.size() > 1 || path.element().rest.hasNext()) {
        if (!path.element().rest.hasNext()) {
          reversePostorder.push(path.pop().state);
          continue;
        }
        int next = path.element().rest.next();
        if (!seen[next]) {
          seen[next] = true;
          path.push(new Visit(next, successors.get(next).iterator()));
        }
      }
      for (int state : reversePostorder) {
        rank[state] = ranked++;
      }
    }
    return rank;
  }

  /** States follow the length of the shortest word that reaches them, which suits dense DFAs. */
  static int[] breadthFirst(Diagram diagram) {
    List<List<Integer>> successors = successors(diagram);
    int[] rank = new int[successors.size()];
    Arrays.fill(rank, -1);
    int ranked = 0;
    for (int root : roots(diagram)) {
      Deque<Integer> queue = new ArrayDeque<>(List.of(root));
      while (!queue.isEmpty()) {
        int state = queue.remove();
        if (rank[state] < 0) {
          rank[state] = ranked++;
          queue.addAll(successors.get(state));
        }
      }
    }
    // A trap is soon reached and reached from everywhere; at the end, its edges point right.
    for (int state = 0; state < rank.length; state++) {
      if (Set.of(state).containsAll(successors.get(state))) {
        rank[state] += rank.length;
      }
    }
    return rank;
  }

  private static List<Integer> roots(Diagram diagram) {
    return IntStream.range(0, diagram.states().size())
        .boxed()
        .sorted(Comparator.comparing(state -> !diagram.states().get(state).start()))
        .toList();
  }

  private static List<List<Integer>> successors(Diagram diagram) {
    List<List<Integer>> successors = new ArrayList<>();
    diagram.states().forEach(state -> successors.add(new ArrayList<>()));
    diagram.edges().forEach(edge -> successors.get(edge.from()).add(edge.to()));
    return successors;
  }
}
