package dev.kleene.cli.search.scan;

import dev.kleene.LineCursor;
import dev.kleene.LinePattern;
import dev.kleene.Utf8Matcher;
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
  private final LineCursor cursor;
  private final Utf8Matcher[] required;
  private final Utf8Matcher[] forbidden;
  private final List<LineCursor> inEveryFile = new ArrayList<>();

  Selector(SearchSettings settings) {
    this.settings = settings;
    Query query = settings.query();
    terminator = settings.read().terminator();
    inverted = query.inverted();
    cursor = query.pattern().cursor();
    required = matchers(query.required());
    forbidden = matchers(query.forbidden());
    for (LinePattern pattern : query.inEveryFile()) {
      inEveryFile.add(pattern.cursor());
    }
  }

  private static Utf8Matcher[] matchers(List<LinePattern> patterns) {
    Utf8Matcher[] matchers = new Utf8Matcher[patterns.size()];
    for (int i = 0; i < matchers.length; i++) {
      matchers[i] = patterns.get(i).matcher();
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
    cursor.reset(block.bytes, block.from, block.to);
    if (settings.onlyCounts() && required.length + forbidden.length == 0) {
      long matching = cursor.count();
      selection.count = inverted ? lines(block, block.from, block.to) - matching : matching;
      return;
    }
    findRuns(selection);
    if (settings.needsNumbers()) {
      number(selection);
    }
  }

  /** Reads until each pattern that every file must hold has been seen, or the input ends. */
  boolean holdsAll(Input input, Block block) throws IOException {
    List<LineCursor> unseen = new ArrayList<>(inEveryFile);
    do {
      input.next(block);
      splitAtZeros(block);
      for (int i = unseen.size() - 1; i >= 0; i--) {
        if (unseen.get(i).reset(block.bytes, block.from, block.to).next()) {
          unseen.remove(i);
        }
      }
    } while (!unseen.isEmpty() && !block.isLast);
    return unseen.isEmpty();
  }

  /** Makes zero bytes end lines, where they do. Returns the index of the first, or -1. */
  private int splitAtZeros(Block block) {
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
    while (selection.count < needed && cursor.next()) {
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

  private void addLines(Selection selection, int from, int to) {
    if (from < to) {
      selection.add(from, to);
      selection.count += lines(selection.block, from, to);
    }
  }

  private boolean meetsConditions(byte[] bytes, int start, int end) {
    for (Utf8Matcher matcher : required) {
      if (!matcher.reset(bytes, start, end).find()) {
        return false;
      }
    }
    for (Utf8Matcher matcher : forbidden) {
      if (matcher.reset(bytes, start, end).find()) {
        return false;
      }
    }
    return true;
  }

  private void number(Selection selection) {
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
