package dev.kleene.audit;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * Weber and Seidl's two criteria for the number of paths on one word to have no bound: two cycles
 * at a vertex on one word, or a word that leads from p to p, from p to q and from q to q. Both are
 * sought in the graph of pairs of vertices that go round their components in step.
 */
final class InfiniteAmbiguity {
  /** How many of the places where two cycles meet are reported for one component. */
  private static final int MEETINGS = 8;

  private final PathGraph paths;
  private final LabelledGraph graph;
  private final StrongComponents components;
  private final LabelledGraph pairs;

  /** For each component, those with a cycle that it reaches, by {@link #cycleNumbers}. */
  private final BitSet[] reachable;

  private final int[] cycleNumbers;

  /** The edges of {@link #pairs} on which two different paths come together. */
  private final BitSet meetings = new BitSet();

  private final StrongComponents pairComponents;

  InfiniteAmbiguity(PathGraph paths) {
    this.paths = paths;
    graph = paths.graph;
    components = paths.components;
    reachable = new BitSet[components.count()];
    cycleNumbers = new int[components.count()];
    findReachable();
    pairs = new LabelledGraph(paths.limit);
    addPairs();
    pairs.explore(this::expand);
    pairComponents = new StrongComponents(pairs);
  }

  private void findReachable() {
    int cycles = 0;
    for (int vertex : components.order()) {
      int component = components.of(vertex);
      if (reachable[component] == null) {
        reachable[component] = new BitSet();
        if (components.isOnCycle(vertex)) {
          cycleNumbers[component] = cycles;
          reachable[component].set(cycles++);
        }
      }
      for (int edge = graph.firstEdge(vertex); edge < graph.endEdge(vertex); edge++) {
        paths.limit.spend(1 + cycles / Long.SIZE);
        reachable[component].or(reachable[components.of(graph.target(edge))]);
      }
    }
  }

  private boolean reaches(int vertex, int onCycle) {
    return reachable[components.of(vertex)].get(cycleNumbers[components.of(onCycle)]);
  }

  private void addPairs() {
    Map<Integer, List<Integer>> bySuffix = new LinkedHashMap<>();
    IntStream.range(0, graph.size())
        .filter(components::isOnCycle)
        .forEach(
            v -> bySuffix.computeIfAbsent(paths.suffixClass(v), c -> new ArrayList<>()).add(v));
    for (List<Integer> together : bySuffix.values()) {
      paths.limit.spend((long) together.size() * together.size());
      for (int p : together) {
        for (int q : together) {
          // Other pairs within a component matter only if they are reached from equal ones.
          if (p == q || (components.of(p) != components.of(q) && reaches(p, q))) {
            pairs.addRoot(p, q);
          }
        }
      }
    }
  }

  private void expand(int pair) {
    int p = pairs.left(pair);
    int q = pairs.right(pair);
    paths.limit.spend(graph.endEdge(p) - graph.firstEdge(p));
    for (int first = graph.firstEdge(p); first < graph.endEdge(p); first++) {
      if (!components.isInternal(first)) {
        continue;
      }
      int move = graph.label(first);
      int end = graph.firstEdge(q, move + 1);
      for (int second = graph.firstEdge(q, move); second < end; second++) {
        paths.limit.spend(1);
        if (components.isInternal(second)) {
          boolean differ = first != second || paths.paths(first).count() > 1;
          meetings.set(pairs.edgeCount(), differ && graph.target(first) == graph.target(second));
          pairs.addEdge(move, graph.target(first), graph.target(second));
        }
      }
    }
  }

  /** Reports cycles that meet either criterion: none only if the ambiguity is finite. */
  void report(Consumer<PumpedCycle> found) {
    Set<List<Integer>> seen = new HashSet<>();
    int[] reported = new int[pairComponents.count()];
    for (int edge = meetings.nextSetBit(0); edge >= 0; edge = meetings.nextSetBit(edge + 1)) {
      int pair = pairs.target(edge);
      int component = pairComponents.of(pair);
      if (pairComponents.isInternal(edge)
          && reported[component] < MEETINGS
          && seen.add(
              List.of(component, graph.left(pairs.left(pair)), paths.letter(pairs.label(edge))))) {
        reported[component]++;
        found.accept(new PumpedCycle(pairs.left(pair), pairs.cycle(pairComponents, pair, edge)));
      }
    }
    // If one pair of a component has such a word then all have, so the handiest is tried.
    BitSet tried = new BitSet();
    for (int pair : pairsOfTwoComponents()) {
      if (!tried.get(pairComponents.of(pair))) {
        tried.set(pairComponents.of(pair));
        findCrossing(pair, found);
      }
    }
  }

  private List<Integer> pairsOfTwoComponents() {
    return IntStream.range(0, pairs.size())
        .filter(pairComponents::isOnCycle)
        .filter(pair -> components.of(pairs.left(pair)) != components.of(pairs.right(pair)))
        .boxed()
        .sorted(Comparator.comparingInt(pair -> paths.shortestThrough(pairs.left(pair))))
        .toList();
  }

  /** Looks for a third path that leaves the first of a pair and catches up with the second. */
  private void findCrossing(int start, Consumer<PumpedCycle> found) {
    LabelledGraph triples = new LabelledGraph(paths.limit);
    triples.addRoot(start, pairs.left(start));
    int[] caughtUp = {-1};
    triples.explore(
        triple -> {
          int pair = triples.left(triple);
          int third = triples.right(triple);
          if (caughtUp[0] < 0 && third == pairs.right(pair)) {
            caughtUp[0] = triple;
          }
          for (int e = pairs.firstEdge(pair); caughtUp[0] < 0 && e < pairs.endEdge(pair); e++) {
            paths.limit.spend(2);
            int move = pairs.label(e);
            int end = pairComponents.isInternal(e) ? graph.firstEdge(third, move + 1) : 0;
            for (int edge = graph.firstEdge(third, move); edge < end; edge++) {
              if (reaches(graph.target(edge), pairs.right(start))) {
                triples.addEdge(move, pairs.target(e), graph.target(edge));
              }
            }
          }
        });
    if (caughtUp[0] >= 0) {
      List<Integer> moves = triples.wordTo(caughtUp[0]);
      moves.addAll(pairs.wordWithin(pairComponents, triples.left(caughtUp[0]), start));
      found.accept(new PumpedCycle(pairs.left(start), moves));
    }
  }
}
