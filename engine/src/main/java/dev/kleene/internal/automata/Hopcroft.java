package dev.kleene.internal.automata;

import dev.kleene.internal.text.IntList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Hopcroft's partition refinement, in O(kn log n) for n states and k columns.
 *
 * <p>Invariant: each block is a stretch of {@code states}, with its marked members first. A split
 * gives the new number to the smaller half, and blocks serve as splitters in order of number, so a
 * state is in a splitter at most log n times.
 */
final class Hopcroft {
  private final DenseDfa dfa;
  private final int width;
  private final int[] states;
  private final int[] positions;
  private final int[] blocks;
  private final int[] blockStarts;
  private final int[] blockEnds;
  private final int[] markedCounts;
  private final IntList touched = new IntList();
  private int blockCount = 1;

  private Hopcroft(DenseDfa dfa) {
    int n = dfa.stateCount();
    this.dfa = dfa;
    width = dfa.alphabet.size();
    states = IntStream.range(0, n).toArray();
    positions = states.clone();
    blocks = new int[n];
    blockStarts = new int[n];
    blockEnds = new int[n];
    markedCounts = new int[n];
    blockEnds[0] = n;
  }

  /** Every state must be reachable. Merged states keep the order of their first members. */
  static DenseDfa minimize(DenseDfa dfa) {
    Hopcroft partition = new Hopcroft(dfa);
    partition.refine();
    return partition.quotient();
  }

  private void refine() {
    // The states that lead to cell (target, column) are sources[first[cell]..first[cell + 1]).
    int[] table = dfa.table;
    int[] first = new int[table.length + 1];
    int[] sources = new int[table.length];
    for (int move = 0; move < table.length; move++) {
      first[table[move] * width + move % width]++;
    }
    for (int cell = 0; cell < table.length; cell++) {
      first[cell + 1] += first[cell];
    }
    for (int move = 0; move < table.length; move++) {
      sources[--first[table[move] * width + move % width]] = move / width;
    }
    dfa.accepting.stream().forEach(this::mark);
    split();
    for (int block = 1; block < blockCount; block++) {
      dfa.budget.spend(1);
      int[] splitter = Arrays.copyOfRange(states, blockStarts[block], blockEnds[block]);
      for (int column = 0; column < width; column++) {
        for (int target : splitter) {
          int cell = target * width + column;
          for (int i = first[cell]; i < first[cell + 1]; i++) {
            mark(sources[i]);
          }
        }
        split();
      }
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

  private DenseDfa quotient() {
    if (blockCount == states.length) {
      return dfa;
    }
    int[] numbers = new int[blockCount];
    Arrays.fill(numbers, -1);
    IntList leaders = new IntList();
    for (int state = 0; state < states.length; state++) {
      if (numbers[blocks[state]] < 0) {
        numbers[blocks[state]] = leaders.size();
        leaders.add(state);
      }
    }
    int[] table = new int[blockCount * width];
    BitSet accepting = new BitSet();
    for (int merged = 0; merged < blockCount; merged++) {
      accepting.set(merged, dfa.accepting.get(leaders.get(merged)));
      for (int column = 0; column < width; column++) {
        table[merged * width + column] = numbers[blocks[dfa.step(leaders.get(merged), column)]];
      }
    }
    IntFunction<String> names =
        dfa.names.equals(StateNames.NUMBERED)
            ? StateNames.NUMBERED
            : StateNames.unique(blockCount, merged -> nameOf(blocks[leaders.get(merged)]));
    return new DenseDfa(dfa, names, blockCount, numbers[blocks[dfa.start()]], accepting, table);
  }

  private String nameOf(int block) {
    IntList members = IntList.of(Arrays.copyOfRange(states, blockStarts[block], blockEnds[block]));
    members.sortDistinct();
    return members.size() == 1 ? dfa.name(members.get(0)) : StateNames.subset(dfa.names, members);
  }
}
