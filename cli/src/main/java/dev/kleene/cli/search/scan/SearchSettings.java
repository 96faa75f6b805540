package dev.kleene.cli.search.scan;

import dev.kleene.cli.search.print.LineMatches;
import dev.kleene.cli.search.print.Style;
import dev.kleene.cli.search.print.Style.Report;
import dev.kleene.cli.search.read.ReadOptions;

/**
 * A search, with every flag resolved.
 *
 * @param maxCount the most lines to select in a file
 * @param maxMatches the most matches to take in a file, where they may span lines
 * @param skipsBinary whether binary data never matches
 * @param hidesInvalidLines whether a line that is not UTF-8 counts as binary data
 * @param endsAtFirstMatch whether one selected line in any file ends the whole search
 * @param reportsProblems whether to say that a file cannot be read, or seems misread
 * @param countsMatches whether the stats counts matches as well as lines
 */
public record SearchSettings(
    Query query,
    ReadOptions read,
    Style style,
    Names names,
    long maxCount,
    long maxMatches,
    long before,
    long after,
    boolean skipsBinary,
    boolean hidesInvalidLines,
    boolean endsAtFirstMatch,
    boolean reportsProblems,
    boolean countsMatches) {

  /** When lines are shown with their file's name. */
  public enum Names {
    ALWAYS,
    IN_TREES,
    NEVER
  }

  boolean showsLines() {
    return style.report().showsLines();
  }

  boolean needsNumbers() {
    return showsLines() && (style.prefix().number() || style.report() == Report.JSON);
  }

  /** How many selected lines settle what there is to say about a file. */
  long linesNeeded() {
    return showsLines() || style.report() == Report.COUNT ? maxCount : Math.min(1, maxCount);
  }

  /** Whether only the number of selected lines matters, and not where they are. */
  boolean onlyCounts() {
    return style.report() == Report.COUNT && maxCount == Long.MAX_VALUE && !countsMatches;
  }

  /**
   * For one file or block, so that it dies young. The collector would pack one that lasts beside
   * objects that other threads read, and each match would take that cache line from them.
   */
  LineMatches newMatches() {
    return new LineMatches(query.shown(), style);
  }
}
