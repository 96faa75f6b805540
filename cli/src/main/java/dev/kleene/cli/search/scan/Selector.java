package dev.kleene.cli.search.scan;

import dev.kleene.cli.search.match.LineMatcher;
import dev.kleene.cli.search.read.Block;
import dev.kleene.cli.search.read.ByteScan;
import dev.kleene.cli.search.read.Input;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Does all the work on a block that needs no other block. One for each thread. */
final class Selector {
  private final SearchSettings settings;
  private final byte terminator;
  private final boolean inverted;
  private final LineMatcher cursor;
  private final LineMatcher[] required;
  private final LineMatcher[] forbidden;
  private final List<LineMatcher> inEveryFile = new ArrayList<>();

  Selector(SearchSettings settings) {
    this.settings = settings;
    Query query = settings.query();
    terminator = settings.read().terminator();
    inverted = query.inverted();
    cursor = query.pattern().copy();
    required = matchers(query.required());
    forbidden = matchers(query.forbidden());
    for (LineMatcher pattern : query.inEveryFile()) {
      inEveryFile.add(pattern.copy());
    }
  }

  private static LineMatcher[] matchers(List<LineMatcher> patterns) {
    LineMatcher[] matchers = new LineMatcher[patterns.size()];
    for (int i = 0; i < matchers.length; i++) {
      matchers[i] = patterns.get(i).copy();
    }
    return matchers;
  }

  void select(Selection selection, boolean checksEncoding) {
    Block block = selection.block;
    selection.clear();
    selection.firstZero = splitAtZeros(block);
    if (selection.firstZero >= 0 && settings.skipsBinary()) {
      return;
    }
    selection.isMisencoded =
        checksEncoding && !ByteScan.isShapedLikeUtf8(block.bytes, block.from, block.to);
    cursor.resetLines(block.bytes, block.from, block.to);
    if (settings.onlyCounts() && required.length + forbidden.length == 0) {
      long matching = cursor.countLines();
      selection.count = inverted ? lines(block, block.from, block.to) - matching : matching;
      return;
    }
    findRuns(selection);
    number(selection);
  }

  /** Reads on from the first block until each pattern that every file must hold has been seen. */
  boolean holdsAll(Input input, Block block) throws IOException {
    List<LineMatcher> unseen = new ArrayList<>(inEveryFile);
    while (true) {
      splitAtZeros(block);
      for (int i = unseen.size() - 1; i >= 0; i--) {
        unseen.get(i).resetLines(block.bytes, block.from, block.to);
        if (unseen.get(i).nextLine()) {
          unseen.remove(i);
        }
      }
      if (unseen.isEmpty() || block.isLast) {
        return unseen.isEmpty();
      }
      input.next(block);
    }
  }

  /** Makes zero bytes end lines, where they do. Returns the index of the first, or -1. */
  int splitAtZeros(Block block) {
    int zero =
        settings.read().zeroEndsLines()
            ? ByteScan.firstZero(block.bytes, block.from, block.to)
            : block.to;
    if (zero == block.to) {
      return -1;
    }
    if (block.terminatorIsSupplied && block.bytes[block.to - 2] == 0) {
      block.terminatorIsSupplied = false;
      block.to--;
    }
    ByteScan.replaceZeros(block.bytes, zero, block.to, terminator);
    return zero;
  }

  private void findRuns(Selection selection) {
    Block block = selection.block;
    long needed = settings.linesNeeded();
    int unmatched = block.from;
    while (selection.count < needed && cursor.nextLine()) {
      int start = cursor.lineStart();
      int end = cursor.lineEnd();
      if (!meetsConditions(block.bytes, start, end)) {
        continue;
      }
      if (inverted) {
        addLines(selection, unmatched, start);
        unmatched = end + 1;
      } else {
        selection.add(start, end + 1);
        selection.count++;
      }
    }
    if (inverted && selection.count < needed) {
      addLines(selection, unmatched, block.to);
    }
  }

  void addLines(Selection selection, int from, int to) {
    if (from < to) {
      selection.add(from, to);
      selection.count += lines(selection.block, from, to);
    }
  }

  private boolean meetsConditions(byte[] bytes, int start, int end) {
    for (LineMatcher matcher : required) {
      matcher.reset(bytes, start, end);
      if (!matcher.find()) {
        return false;
      }
    }
    for (LineMatcher matcher : forbidden) {
      matcher.reset(bytes, start, end);
      if (matcher.find()) {
        return false;
      }
    }
    return true;
  }

  /** Counts the lines before each run, if numbers are needed. */
  void number(Selection selection) {
    if (!settings.needsNumbers()) {
      return;
    }
    Block block = selection.block;
    int at = block.from;
    for (int run = 0; run < selection.runs; run++) {
      selection.lines += lines(block, at, selection.from(run));
      selection.setLinesBefore(run, selection.lines);
      at = selection.from(run);
    }
    if (!block.isLast) {
      selection.lines += lines(block, at, block.to);
    }
  }

  private int lines(Block block, int from, int to) {
    return ByteScan.count(block.bytes, from, to, terminator);
  }
}
