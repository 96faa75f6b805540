package dev.kleene.audit;

import dev.kleene.internal.text.IntList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;

/** Tarjan's strongly connected components. No edge leads to a component of a higher number. */
final class StrongComponents {
  private final LabelledGraph graph;
  private final IntPredicate kept;
  private final int[] components;
  private final IntList order = new IntList();
  private final BitSet cyclic = new BitSet();
  private int count;

  StrongComponents(LabelledGraph graph) {
    this(graph, edge -> true);
  }

  /** The components of the graph with only some of its edges. */
  StrongComponents(LabelledGraph graph, IntPredicate kept) {
    this.graph = graph;
    this.kept = kept;
    components = new int[graph.size()];
    Arrays.fill(components, -1);
    search();
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      if (isInternal(edge)) {
        cyclic.set(of(graph.source(edge)));
      }
    }
  }

  private void search() {
    int[] index = new int[graph.size()];
    int[] low = new int[graph.size()];
    int[] nextEdge = new int[graph.size()];
    IntList open = new IntList();
    IntList path = new IntList();
    int visited = 0;
    for (int root = 0; root < graph.size(); root++) {
      if (index[root] == 0) {
        path.add(root);
      }
      while (path.size() > 0) {
        int vertex = path.get(path.size() - 1);
        if (index[vertex] == 0) {
          index[vertex] = ++visited;
          low[vertex] = visited;
          nextEdge[vertex] = graph.firstEdge(vertex);
          open.add(vertex);
        }
        if (nextEdge[vertex] == graph.endEdge(vertex)) {
          path.pop();
          if (low[vertex] == index[vertex]) {
            close(vertex, open);
          }
          continue;
        }
        int target = kept.test(nextEdge[vertex]) ? graph.target(nextEdge[vertex]) : vertex;
        if (index[target] == 0) {
          path.add(target);
        } else {
          low[vertex] = components[target] < 0 ? Math.min(low[vertex], low[target]) : low[vertex];
          nextEdge[vertex]++;
        }
      }
    }
  }

  private void close(int first, IntList open) {
    while (components[first] < 0) {
      int member = open.pop();
      components[member] = count;
      order.add(member);
    }
    count++;
  }

  int count() {
    return count;
  }

  int of(int vertex) {
    return components[vertex];
  }

  /** The vertices, by component from the lowest. */
  int[] order() {
    return order.toArray();
  }

  boolean isOnCycle(int vertex) {
    return cyclic.get(of(vertex));
  }

  boolean isInternal(int edge) {
    return kept.test(edge) && of(graph.source(edge)) == of(graph.target(edge));
  }
}
