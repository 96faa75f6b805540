package dev.kleene.cli.search.scan;

import dev.kleene.cli.search.print.OutputLine;
import dev.kleene.cli.search.read.Block;
import dev.kleene.cli.search.read.ByteScan;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;

/** The last few lines that were not printed, in case a selected line comes next. */
final class BeforeContext {
  private final long capacity;
  private final byte terminator;
  private final Deque<byte[]> earlier = new ArrayDeque<>();

  BeforeContext(long capacity, byte terminator) {
    this.capacity = capacity;
    this.terminator = terminator;
  }

  /**
   * Copies the last of the lines from index {@code from} on, as the block is about to be reused.
   */
  void keep(Block block, int from) {
    Deque<OutputLine> last = lastLines(block, from, block.to, 0);
    for (OutputLine line : last) {
      earlier.addLast(Arrays.copyOfRange(line.bytes(), line.start(), line.end() + 1));
    }
    while (earlier.size() > capacity) {
      earlier.removeFirst();
    }
  }

  /**
   * Takes the lines to show before line {@code number} at index {@code to}, given that the block's
   * lines before {@code from} are printed.
   */
  Deque<OutputLine> take(Block block, int from, int to, long number) {
    Deque<OutputLine> lines = lastLines(block, from, to, number);
    long offset = block.offset;
    while (lines.size() < capacity && !earlier.isEmpty()) {
      byte[] bytes = earlier.removeLast();
      offset -= bytes.length;
      lines.addFirst(
          new OutputLine(
              bytes, 0, bytes.length - 1, true, offset, number - lines.size() - 1, false));
    }
    earlier.clear();
    return lines;
  }

  private Deque<OutputLine> lastLines(Block block, int from, int to, long number) {
    Deque<OutputLine> lines = new ArrayDeque<>();
    for (int at = to; at > from && lines.size() < capacity; ) {
      int end = at - 1;
      at = ByteScan.afterLast(block.bytes, from, end, terminator, terminator);
      long offset = block.offset + at - block.from;
      lines.addFirst(
          new OutputLine(block.bytes, at, end, true, offset, number - lines.size() - 1, false));
    }
    return lines;
  }
}
