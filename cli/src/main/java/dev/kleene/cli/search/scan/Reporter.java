package dev.kleene.cli.search.scan;

import dev.kleene.cli.search.print.LineMatches;
import dev.kleene.cli.search.print.OutputLine;
import dev.kleene.cli.search.print.ResultPrinter;
import dev.kleene.cli.search.print.SearchStats;
import dev.kleene.cli.search.read.Block;
import dev.kleene.cli.search.read.ByteScan;
import org.jspecify.annotations.Nullable;

/** Takes one file's blocks in order, and has their selected lines printed, with context. */
final class Reporter {
  private final SearchSettings settings;
  private final ResultPrinter printer;
  private final LineMatches matches;
  private final SearchStats stats;
  private final @Nullable BeforeContext before;
  private final boolean needsEachLine;

  private long linesBeforeBlock;
  private long afterOwed;
  private long printedTo = -1;
  private long selectedTo;
  private boolean hasWithheld;

  /** The index of the current block's first line that has not been dealt with, and its number. */
  private int at;

  private long number;

  Reporter(SearchSettings settings, ResultPrinter printer, LineMatches matches, SearchStats stats) {
    this.settings = settings;
    this.printer = printer;
    this.matches = matches;
    this.stats = stats;
    boolean keepsLines = settings.showsLines() && settings.before() > 0;
    before = keepsLines ? new BeforeContext(settings.before(), settings.read().terminator()) : null;
    needsEachLine =
        settings.maxCount() < Long.MAX_VALUE
            || settings.style().groupSeparator() != null
            || settings.before() > 0
            || settings.after() > 0
            || settings.countsMatches()
            || settings.style().joinsLines()
            || settings.hidesInvalidLines();
  }

  /** Whether a selected line went unprinted for being binary. */
  boolean hasWithheld() {
    return hasWithheld;
  }

  /** The offset after the last selected line, if the most allowed have been selected; else -1. */
  long offsetAtMaxCount() {
    return stats.selectedLines == settings.maxCount() ? selectedTo : -1;
  }

  /** Whether what is printed for a block depends on no other, but for its first line's number. */
  boolean printsBlocksApart() {
    return !needsEachLine && settings.showsLines();
  }

  boolean owesContext() {
    return afterOwed > 0;
  }

  long linesBeforeBlock() {
    return linesBeforeBlock;
  }

  void skipLines(long lines) {
    linesBeforeBlock += lines;
  }

  /** Returns whether later blocks are still of interest. */
  boolean accept(Selection selection) {
    Block block = selection.block;
    stats.bytesSearched += block.size();
    if (selection.firstZero >= 0 && stats.binaryOffset < 0) {
      stats.binaryOffset = block.offset + selection.firstZero - block.from;
    }
    if (stats.binaryOffset >= 0 && settings.skipsBinary()) {
      stats.selectedLines = 0;
      return false;
    }
    if (settings.onlyCounts()) {
      stats.selectedLines += selection.count;
      return true;
    }
    at = block.from;
    number = linesBeforeBlock + 1;
    for (int run = 0; run < selection.runs && wantsMore(); run++) {
      if (stats.binaryOffset >= 0 && settings.showsLines() && printer.withholdBinary()) {
        hasWithheld = true;
        stats.selectedLines++;
        selectedTo =
            lineAt(block, selection.from(run), true).end() + 1L - block.from + block.offset;
        return false;
      }
      if (!needsEachLine
          && settings.showsLines()
          && printer.copy(block.bytes, selection.from(run), selection.to(run))) {
        stats.selectedLines += run == 0 ? selection.count : 0;
      } else {
        report(selection, run);
      }
    }
    printAfter(block, block.to);
    if (before != null && !block.isLast) {
      before.keep(block, at);
    }
    linesBeforeBlock += selection.lines;
    return wantsMore() || afterOwed > 0;
  }

  private boolean wantsMore() {
    return stats.selectedLines < settings.linesNeeded();
  }

  private void report(Selection selection, int run) {
    Block block = selection.block;
    int from = selection.from(run);
    printAfter(block, from);
    number = linesBeforeBlock + selection.linesBefore(run) + 1;
    if (before != null) {
      for (OutputLine line : before.take(block, at, from, number)) {
        print(line);
      }
    }
    at = from;
    while (at < selection.to(run) && wantsMore()) {
      OutputLine line =
          settings.style().joinsLines()
              ? nextLines(block, selection.to(run))
              : nextLine(block, true);
      stats.selectedLines += number - line.number();
      stats.matches += settings.countsMatches() ? matches.count(line) : 0;
      selectedTo = line.offset() + line.end() - line.start() + (line.isTerminated() ? 1 : 0);
      if (settings.showsLines()) {
        print(line);
        afterOwed = settings.after();
      }
    }
  }

  private void printAfter(Block block, int limit) {
    for (; afterOwed > 0 && at < limit; afterOwed--) {
      print(nextLine(block, false));
    }
  }

  private OutputLine nextLine(Block block, boolean isSelected) {
    OutputLine line = lineAt(block, at, isSelected);
    at = line.end() + 1;
    number++;
    return line;
  }

  /** All the selected lines up to an index, as one. */
  private OutputLine nextLines(Block block, int to) {
    OutputLine lines = lineAt(block, at, to - 1, true);
    number += ByteScan.count(block.bytes, at, to, settings.read().terminator());
    at = to;
    return lines;
  }

  private OutputLine lineAt(Block block, int start, boolean isSelected) {
    int end = ByteScan.indexOf(block.bytes, start, block.to, settings.read().terminator());
    return lineAt(block, start, end, isSelected);
  }

  private OutputLine lineAt(Block block, int start, int end, boolean isSelected) {
    boolean isTerminated = end + 1 < block.to || !block.terminatorIsSupplied;
    long offset = block.offset + start - block.from;
    return new OutputLine(block.bytes, start, end, isTerminated, offset, number, isSelected);
  }

  private void print(OutputLine line) {
    if (line.offset() != printedTo) {
      printer.startGroup();
    }
    if (settings.hidesInvalidLines() && !ByteScan.isUtf8(line.bytes(), line.start(), line.end())) {
      hasWithheld = true;
      return;
    }
    printedTo = line.offset() + line.end() + 1 - line.start();
    printer.line(line);
  }
}
