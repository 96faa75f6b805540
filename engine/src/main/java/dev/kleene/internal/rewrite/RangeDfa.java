package dev.kleene.internal.rewrite;

import dev.kleene.internal.ast.Node;
import dev.kleene.internal.ast.Node.Graph;
import dev.kleene.internal.text.CodePointSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A DFA that starts in state 0. A state's row holds pairs: a code point, and the target from there
 * up to the next pair's.
 */
final class RangeDfa {
  static final int NOWHERE = -1;

  private static final int STEPS_PER_SIGNATURE = 32;

  private final List<int[]> rows;
  private final BitSet accepting;

  RangeDfa(List<int[]> rows, BitSet accepting) {
    this.rows = rows;
    this.accepting = accepting;
  }

  /** Adds a pair to a row unless it continues the last, and returns the row's new size. */
  static int append(int[] row, int size, int first, int target) {
    if (size > 0 && row[size - 1] == target) {
      return size;
    }
    row[size] = first;
    row[size + 1] = target;
    return size + 2;
  }

  /** The automaton without its dead states, and minimal if the budget can spare the work. */
  Node toGraph(Budget budget) {
    int[] distances = distancesToAcceptance();
    if (distances[0] == NOWHERE) {
      return new Node.Chars(CodePointSet.EMPTY);
    }
    int[] blocks = partition(distances, budget);
    Map<CodePointSet, CodePointSet> labels = new HashMap<>();
    List<Graph.State> states = new ArrayList<>();
    for (int state = 0; state < blocks.length; state++) {
      if (blocks[state] == states.size()) {
        states.add(new Graph.State(accepting.get(state), edges(rows.get(state), blocks, labels)));
      }
    }
    return new Graph(states);
  }

  /** By state, the length of the shortest word that it accepts, or {@link #NOWHERE}. */
  private int[] distancesToAcceptance() {
    int[][] sources = sources();
    int[] distances = new int[rows.size()];
    int[] queue = new int[rows.size()];
    int size = 0;
    Arrays.fill(distances, NOWHERE);
    for (int state = accepting.nextSetBit(0); state >= 0; state = accepting.nextSetBit(state + 1)) {
      distances[state] = 0;
      queue[size++] = state;
    }
    for (int i = 0; i < size; i++) {
      for (int source : sources[queue[i]]) {
        if (distances[source] == NOWHERE) {
          distances[source] = distances[queue[i]] + 1;
          queue[size++] = source;
        }
      }
    }
    return distances;
  }

  private int[][] sources() {
    int[] counts = new int[rows.size()];
    for (int[] row : rows) {
      for (int i = 1; i < row.length; i += 2) {
        if (row[i] != NOWHERE) {
          counts[row[i]]++;
        }
      }
    }
    int[][] sources = new int[rows.size()][];
    for (int state = 0; state < sources.length; state++) {
      sources[state] = new int[counts[state]];
    }
    for (int state = 0; state < sources.length; state++) {
      int[] row = rows.get(state);
      for (int i = 1; i < row.length; i += 2) {
        if (row[i] != NOWHERE) {
          sources[row[i]][--counts[row[i]]] = state;
        }
      }
    }
    return sources;
  }

  /**
   * Numbers the live states in order, equivalent ones alike. This is Moore's refinement; starting
   * from the distances settles a long chain in one round.
   */
  private int[] partition(int[] distances, Budget budget) {
    long roundCost = 0;
    for (int[] row : rows) {
      roundCost += STEPS_PER_SIGNATURE + row.length;
    }
    int[] blocks = distances;
    for (int count = 0; budget.trySpend(roundCost); ) {
      Numbering signatures = new Numbering();
      int[] refined = new int[blocks.length];
      for (int state = 0; state < blocks.length; state++) {
        refined[state] =
            blocks[state] == NOWHERE ? NOWHERE : signatures.numberOf(signature(state, blocks));
      }
      if (signatures.size() == count) {
        return refined;
      }
      count = signatures.size();
      blocks = refined;
    }
    for (int state = 0, count = 0; state < blocks.length; state++) {
      blocks[state] = blocks[state] == NOWHERE ? NOWHERE : count++;
    }
    return blocks;
  }

  /** The state's row with blocks for targets, and then its own block. */
  private int[] signature(int state, int[] blocks) {
    int[] row = rows.get(state);
    int[] signature = new int[row.length + 1];
    int size = 0;
    for (int i = 0; i < row.length; i += 2) {
      size = append(signature, size, row[i], row[i + 1] == NOWHERE ? NOWHERE : blocks[row[i + 1]]);
    }
    signature[size] = blocks[state];
    return Arrays.copyOf(signature, size + 1);
  }

  private static List<Graph.Edge> edges(
      int[] row, int[] blocks, Map<CodePointSet, CodePointSet> labels) {
    Map<Integer, CodePointSet.Builder> byTarget = new LinkedHashMap<>();
    for (int i = 0; i < row.length; i += 2) {
      if (row[i + 1] != NOWHERE && blocks[row[i + 1]] != NOWHERE) {
        CodePointSet.Builder label = byTarget.get(blocks[row[i + 1]]);
        if (label == null) {
          label = new CodePointSet.Builder();
          byTarget.put(blocks[row[i + 1]], label);
        }
        label.add(row[i], i + 2 < row.length ? row[i + 2] - 1 : Character.MAX_CODE_POINT);
      }
    }
    List<Graph.Edge> edges = new ArrayList<>(byTarget.size());
    for (Map.Entry<Integer, CodePointSet.Builder> entry : byTarget.entrySet()) {
      CodePointSet label = entry.getValue().build();
      CodePointSet shared = labels.putIfAbsent(label, label);
      edges.add(new Graph.Edge(shared == null ? label : shared, entry.getKey()));
    }
    return List.copyOf(edges);
  }
}
