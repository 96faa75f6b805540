package dev.kleene.cli.search.print;

import dev.kleene.Replacement;
import org.jspecify.annotations.Nullable;

/**
 * How results look.
 *
 * @param inverted whether the matches are in the lines of context, not the selected ones
 * @param crlf whether a carriage return before the terminator belongs to the line's ending
 * @param multiline whether a match may span lines; then, as in ripgrep, context is printed whole
 *     even if only matches are
 * @param joinsLines whether adjacent selected lines are printed as one {@link OutputLine}
 * @param groupSeparator the line between groups of context, if there is to be one
 * @param maxColumns how many characters of a line to show; 0 for all
 */
public record Style(
    Report report,
    Prefix prefix,
    byte terminator,
    boolean crlf,
    boolean inverted,
    boolean onlyMatching,
    boolean multiline,
    boolean joinsLines,
    @Nullable String groupSeparator,
    @Nullable Replacement replacement,
    int maxColumns,
    Colors colors) {

  /** What is printed for each file. */
  public enum Report {
    LINES,
    JSON,
    COUNT,
    NAME_IF_MATCH,
    NAME_IF_NO_MATCH,
    NOTHING;

    public boolean showsLines() {
      return this == LINES || this == JSON;
    }
  }

  /** What comes before each line, besides the file's name, and whether a zero byte ends that. */
  public record Prefix(
      boolean number, boolean column, boolean offset, boolean tab, boolean zeroAfterName) {}
}
