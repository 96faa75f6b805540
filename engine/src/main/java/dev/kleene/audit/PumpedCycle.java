package dev.kleene.audit;

import dev.kleene.audit.BacktrackingAnalysis.Suspect;
import dev.kleene.audit.PathGraph.Paths;
import dev.kleene.internal.parse.SourceMap.Span;
import dev.kleene.internal.text.IntList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A cycle of a {@link PathGraph}, from a vertex by some moves, that may be worth repeating. */
record PumpedCycle(int vertex, List<Integer> moves) {

  /** The input that goes round the cycle, as one that deepens the stack by a loop. */
  Suspect overflowing(PathGraph paths, int loop) {
    IntList loops = new IntList();
    loops.add(loop);
    return suspect(paths, Suspect.DEEP, loops);
  }

  /**
   * The input that goes round the cycle, with the growth of the work on it. In the graph whose
   * edges are whole pumps, that is exponential if a component has two cycles, and otherwise its
   * degree is the most cycles on one path.
   */
  Suspect slow(PathGraph paths) {
    LabelledGraph pumps = new LabelledGraph(paths.limit);
    IntList counts = new IntList();
    paths
        .walk(paths.graph.root(vertex), paths.graph.wordTo(vertex))
        .keySet()
        .forEach(end -> pumps.addRoot(end, 0));
    pumps.explore(
        from ->
            paths
                .walk(pumps.left(from), moves)
                .forEach(
                    (Integer end, Paths between) -> {
                      pumps.addEdge(between.loop(), end, 0);
                      counts.add((int) Math.min(2, between.count()));
                    }));
    StrongComponents components = new StrongComponents(pumps);
    Chain[] chains = new Chain[components.count()];
    int[] surplus = new int[components.count()];
    for (int from : components.order()) {
      int component = components.of(from);
      Chain chain = chains[component] == null ? Chain.NONE : chains[component];
      surplus[component]--;
      for (int edge = pumps.firstEdge(from); edge < pumps.endEdge(from); edge++) {
        if (components.isInternal(edge)) {
          surplus[component] += counts.get(edge);
          chain = new Chain(Math.min(chain.loop, pumps.label(edge)), chain.below, chain.rest);
        } else {
          chain = chain.above(chains[components.of(pumps.target(edge))]);
        }
      }
      chains[component] = chain;
    }
    IntList loops = new IntList();
    Chain longest = Chain.NONE;
    for (int component = 0; component < chains.length; component++) {
      longest = longest.above(chains[component]);
      if (surplus[component] > 0) {
        loops.add(chains[component].loop);
      }
    }
    if (loops.size() > 0) {
      return suspect(paths, Suspect.EXPONENTIAL, loops);
    }
    for (Chain link = longest.rest; link != null; link = link.rest) {
      if (link.loop != PathGraph.NO_LOOP) {
        loops.add(link.loop);
      }
    }
    return suspect(paths, loops.size(), loops);
  }

  /**
   * The path from a component that passes the most cycles.
   *
   * @param loop the loop that the component goes round, if it is a cycle
   * @param below how many cycles are in the rest
   */
  private record Chain(int loop, int below, @Nullable Chain rest) {
    static final Chain NONE = new Chain(PathGraph.NO_LOOP, 0, null);

    Chain above(Chain other) {
      int cycles = other.below + (other.loop == PathGraph.NO_LOOP ? 0 : 1);
      return cycles > below ? new Chain(loop, cycles, other) : this;
    }
  }

  private Suspect suspect(PathGraph paths, int degree, IntList loops) {
    BitSet fault = new BitSet();
    boolean counted = false;
    for (int number : loops.toArray()) {
      Span span = paths.loop(number).span();
      counted |= paths.loop(number).counted();
      if (span != null) {
        fault.set(span.start(), span.end());
      }
    }
    String prefix = paths.text(paths.graph.wordTo(vertex));
    String pump = paths.text(moves);
    String suffix = paths.suffix(vertex);
    while (prefix.endsWith(pump)) {
      prefix = prefix.substring(0, prefix.length() - pump.length());
    }
    while (suffix.startsWith(pump)) {
      suffix = suffix.substring(pump.length());
    }
    return new Suspect(prefix, pump, suffix, degree, counted, fault);
  }
}
