package dev.kleene.audit;

import dev.kleene.internal.text.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;

/**
 * A directed graph that is built breadth first from some roots. Vertices are numbered as they are
 * found, and each is named by a pair of ints. A vertex's edges are consecutive.
 */
final class LabelledGraph {
  private final StepLimit limit;
  private final Map<Name, Integer> vertices = new HashMap<>();
  private final List<Name> names = new ArrayList<>();
  private final IntList foundBy = new IntList();
  private final IntList firstEdges = new IntList();
  private final IntList sources = new IntList();
  private final IntList labels = new IntList();
  private final IntList targets = new IntList();

  private record Name(int left, int right) {
    @Override
    public int hashCode() {
      return left * 0x9E3779B1 + right;
    }
  }

  LabelledGraph(StepLimit limit) {
    this.limit = limit;
  }

  void addRoot(int left, int right) {
    vertex(left, right, -1);
  }

  /** Calls {@code expand} on each vertex in turn, those that it adds included. */
  void explore(IntConsumer expand) {
    for (int vertex = 0; vertex < size(); vertex++) {
      firstEdges.add(edgeCount());
      expand.accept(vertex);
    }
    firstEdges.add(edgeCount());
  }

  /** Adds an edge from the vertex being expanded, and returns its target. */
  int addEdge(int label, int left, int right) {
    int target = vertex(left, right, edgeCount());
    sources.add(firstEdges.size() - 1);
    labels.add(label);
    targets.add(target);
    return target;
  }

  private int vertex(int left, int right, int edge) {
    limit.spend(StepLimit.HASHED);
    Name name = new Name(left, right);
    Integer known = vertices.putIfAbsent(name, size());
    if (known != null) {
      return known;
    }
    limit.spend(2 * StepLimit.HASHED);
    names.add(name);
    foundBy.add(edge);
    return size() - 1;
  }

  int size() {
    return names.size();
  }

  int left(int vertex) {
    return names.get(vertex).left();
  }

  int right(int vertex) {
    return names.get(vertex).right();
  }

  int edgeCount() {
    return targets.size();
  }

  int firstEdge(int vertex) {
    return firstEdges.get(vertex);
  }

  int endEdge(int vertex) {
    return firstEdges.get(vertex + 1);
  }

  /** The first of a vertex's edges whose label is at least this one, if they are in order. */
  int firstEdge(int vertex, int label) {
    int low = firstEdge(vertex);
    for (int high = endEdge(vertex); low < high; ) {
      int middle = (low + high) >>> 1;
      if (label(middle) < label) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  int source(int edge) {
    return sources.get(edge);
  }

  int label(int edge) {
    return labels.get(edge);
  }

  int target(int edge) {
    return targets.get(edge);
  }

  /** The root from which a vertex was found. */
  int root(int vertex) {
    while (foundBy.get(vertex) >= 0) {
      vertex = source(foundBy.get(vertex));
    }
    return vertex;
  }

  /** The labels of a shortest path from a root. */
  List<Integer> wordTo(int vertex) {
    List<Integer> word = new ArrayList<>();
    for (int edge = foundBy.get(vertex); edge >= 0; edge = foundBy.get(source(edge))) {
      word.add(label(edge));
    }
    limit.spend(word.size());
    Collections.reverse(word);
    return word;
  }

  /** The labels of a shortest path between two vertices of one component. */
  List<Integer> wordWithin(StrongComponents components, int from, int to) {
    Map<Integer, Integer> reachedBy = new HashMap<>(Map.of(from, -1));
    IntList queue = new IntList();
    queue.add(from);
    for (int i = 0; !reachedBy.containsKey(to); i++) {
      for (int edge = firstEdge(queue.get(i)); edge < endEdge(queue.get(i)); edge++) {
        limit.spend(2);
        if (components.isInternal(edge) && reachedBy.putIfAbsent(target(edge), edge) == null) {
          queue.add(target(edge));
        }
      }
    }
    List<Integer> word = new ArrayList<>();
    for (int at = to, edge; (edge = reachedBy.getOrDefault(at, -1)) >= 0; at = source(edge)) {
      word.add(label(edge));
    }
    Collections.reverse(word);
    return word;
  }

  /** The labels of a shortest cycle from a vertex through an edge of its component. */
  List<Integer> cycle(StrongComponents components, int vertex, int edge) {
    List<Integer> word = wordWithin(components, vertex, source(edge));
    word.add(label(edge));
    word.addAll(wordWithin(components, target(edge), vertex));
    return word;
  }

  /** How many edges lie between each vertex and its root. */
  int[] depths() {
    int[] depths = new int[size()];
    Arrays.setAll(depths, v -> foundBy.get(v) < 0 ? 0 : depths[source(foundBy.get(v))] + 1);
    return depths;
  }
}
