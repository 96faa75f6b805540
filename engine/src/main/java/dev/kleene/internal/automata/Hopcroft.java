package dev.kleene.internal.automata;

import dev.kleene.internal.text.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Hopcroft's partition refinement, in O(m log n) for n states with m ranges in their rows.
 *
 * <p>Two states lead into a splitter on the same columns just if they start and stop doing so at
 * the same columns. So blocks are split at those boundaries, and not at each column between them.
 *
 * <p>Invariant: each block is a stretch of {@code states}, with its marked members first. A split
 * gives the new number to the smaller half, and each new block serves once as a splitter, so a
 * state is in a splitter at most log n times.
 */
final class Hopcroft {
  private final RangeDfa dfa;
  private final int[] states;
  private final int[] positions;
  private final int[] blocks;
  private final int[] blockStarts;
  private final int[] blockEnds;
  private final int[] markedCounts;
  private final IntList touched = new IntList();
  private int blockCount = 1;

  /** The blocks yet to serve. The newest goes first, so large ones have shrunk by their turn. */
  private final IntList splitters = new IntList();

  /** By column, the states that have a boundary there for the current splitter. */
  private final Map<Integer, IntList> boundaries = new HashMap<>();

  /** Those lists that are not empty. */
  private final List<IntList> pending = new ArrayList<>();

  private Hopcroft(RangeDfa dfa) {
    int n = dfa.stateCount();
    this.dfa = dfa;
    states = IntStream.range(0, n).toArray();
    positions = states.clone();
    blocks = new int[n];
    blockStarts = new int[n];
    blockEnds = new int[n];
    markedCounts = new int[n];
    blockEnds[0] = n;
  }

  /** Every state must be reachable. Merged states keep the order of their first members. */
  static RangeDfa minimize(RangeDfa dfa, ConstructionBudget budget) {
    Hopcroft partition = new Hopcroft(dfa);
    partition.refine(budget);
    return partition.blockCount == dfa.stateCount() ? dfa : partition.quotient(partition.leaders());
  }

  /** The same, with merged states named by their members. */
  static DenseDfa minimize(DenseDfa table) {
    Hopcroft partition = new Hopcroft(RangeDfa.of(table));
    partition.refine(table.budget);
    if (partition.blockCount == table.stateCount()) {
      return table;
    }
    IntList leaders = partition.leaders();
    IntFunction<String> names =
        table.names.equals(StateNames.NUMBERED)
            ? StateNames.NUMBERED
            : StateNames.unique(
                leaders.size(), merged -> partition.nameOf(leaders.get(merged), table.names));
    return partition.quotient(leaders).toTable(table, names);
  }

  private void refine(ConstructionBudget budget) {
    // The ranges that lead to a state are those from first[state] up to first[state + 1].
    int[] first = new int[states.length + 1];
    for (int state = 0; state < states.length; state++) {
      int[] row = dfa.row(state);
      for (int i = 1; i < row.length; i += 2) {
        first[row[i]]++;
      }
    }
    for (int state = 0; state < states.length; state++) {
      first[state + 1] += first[state];
    }
    int[] sources = new int[first[states.length]];
    int[] offsets = new int[sources.length];
    for (int state = 0; state < states.length; state++) {
      int[] row = dfa.row(state);
      for (int i = 0; i < row.length; i += 2) {
        int range = --first[row[i + 1]];
        sources[range] = state;
        offsets[range] = i;
      }
      if (dfa.isAccepting(state)) {
        mark(state);
      }
    }
    split();
    while (!splitters.isEmpty()) {
      int splitter = splitters.pop();
      budget.spend(1);
      for (int i = blockStarts[splitter]; i < blockEnds[splitter]; i++) {
        for (int range = first[states[i]]; range < first[states[i] + 1]; range++) {
          addBoundaries(sources[range], offsets[range], splitter);
        }
      }
      splitAtBoundaries();
    }
  }

  /** Notes each end of a range into the splitter, unless the range beside it leads there too. */
  private void addBoundaries(int state, int offset, int splitter) {
    int[] row = dfa.row(state);
    if (offset == 0 || blocks[row[offset - 1]] != splitter) {
      addBoundary(state, row[offset]);
    }
    if (offset + 2 < row.length && blocks[row[offset + 3]] != splitter) {
      addBoundary(state, row[offset + 2]);
    }
  }

  private void addBoundary(int state, int column) {
    IntList sharing = boundaries.computeIfAbsent(column, unseen -> new IntList());
    if (sharing.isEmpty()) {
      pending.add(sharing);
    }
    sharing.add(state);
  }

  private void splitAtBoundaries() {
    while (!pending.isEmpty()) {
      IntList sharing = pending.remove(pending.size() - 1);
      while (!sharing.isEmpty()) {
        mark(sharing.pop());
      }
      split();
    }
  }

  private void mark(int state) {
    int block = blocks[state];
    if (markedCounts[block] == 0) {
      touched.add(block);
    }
    int position = blockStarts[block] + markedCounts[block]++;
    int displaced = states[position];
    states[positions[state]] = displaced;
    positions[displaced] = positions[state];
    states[position] = state;
    positions[state] = position;
  }

  private void split() {
    while (!touched.isEmpty()) {
      int block = touched.pop();
      int middle = blockStarts[block] + markedCounts[block];
      markedCounts[block] = 0;
      if (middle < blockEnds[block]) {
        int smaller = blockCount++;
        splitters.add(smaller);
        if (middle - blockStarts[block] <= blockEnds[block] - middle) {
          blockStarts[smaller] = blockStarts[block];
          blockEnds[smaller] = middle;
          blockStarts[block] = middle;
        } else {
          blockStarts[smaller] = middle;
          blockEnds[smaller] = blockEnds[block];
          blockEnds[block] = middle;
        }
        for (int i = blockStarts[smaller]; i < blockEnds[smaller]; i++) {
          blocks[states[i]] = smaller;
        }
      }
    }
  }

  /** The first member of each block, in ascending order. */
  private IntList leaders() {
    boolean[] led = new boolean[blockCount];
    IntList leaders = new IntList();
    for (int state = 0; state < states.length; state++) {
      if (!led[blocks[state]]) {
        led[blocks[state]] = true;
        leaders.add(state);
      }
    }
    return leaders;
  }

  private RangeDfa quotient(IntList leaders) {
    int[] numbers = new int[blockCount];
    for (int merged = 0; merged < blockCount; merged++) {
      numbers[blocks[leaders.get(merged)]] = merged;
    }
    List<int[]> rows = new ArrayList<>(blockCount);
    BitSet accepting = new BitSet();
    IntList mergedRow = new IntList();
    for (int merged = 0; merged < blockCount; merged++) {
      accepting.set(merged, dfa.isAccepting(leaders.get(merged)));
      int[] row = dfa.row(leaders.get(merged));
      mergedRow.truncate(0);
      for (int i = 0; i < row.length; i += 2) {
        RangeDfa.append(mergedRow, row[i], numbers[blocks[row[i + 1]]]);
      }
      rows.add(mergedRow.toArray());
    }
    return new RangeDfa(rows, numbers[blocks[dfa.start()]], accepting);
  }

  private String nameOf(int leader, IntFunction<String> names) {
    int block = blocks[leader];
    IntList members = IntList.of(Arrays.copyOfRange(states, blockStarts[block], blockEnds[block]));
    members.sortDistinct();
    return members.size() == 1 ? names.apply(leader) : StateNames.subset(names, members);
  }
}
