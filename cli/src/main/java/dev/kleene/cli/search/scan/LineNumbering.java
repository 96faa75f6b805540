package dev.kleene.cli.search.scan;

import java.util.Arrays;

/** Adds up the lines of an input's blocks, which threads count in any order. */
final class LineNumbering {
  private static final int UNCOUNTED = -1;

  /** Both are rings, by block. */
  private final int[] lines;

  private final long[] linesBefore;

  /** The first block that has not been counted. */
  private long uncounted;

  /**
   * @param window the most blocks that are in hand at once
   */
  LineNumbering(int window, long linesBeforeFirst) {
    lines = new int[window + 1];
    linesBefore = new long[window + 1];
    Arrays.fill(lines, UNCOUNTED);
    linesBefore[0] = linesBeforeFirst;
  }

  synchronized void count(long block, int count) {
    lines[place(block)] = count;
    for (int at = place(uncounted); lines[at] != UNCOUNTED; at = place(++uncounted)) {
      linesBefore[place(uncounted + 1)] = linesBefore[at] + lines[at];
      lines[at] = UNCOUNTED;
    }
    notifyAll();
  }

  /** Waits until every earlier block has been counted. */
  synchronized long linesBefore(long block) throws InterruptedException {
    while (uncounted < block) {
      wait();
    }
    return linesBefore[place(block)];
  }

  private int place(long block) {
    return (int) (block % lines.length);
  }
}
