package dev.kleene.cli.search.print;

import dev.kleene.Replacement;
import dev.kleene.cli.search.match.LineMatcher;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;

/** Steps through the matches in one line after another. For one thread at a time. */
public class LineMatches {
  private final LineMatcher matcher;
  private final Style style;
  private byte[] bytes = {};
  private int lineStart;
  private int lineEnd;
  private boolean sparesReturn;
  private boolean ended;
  private int previousEnd;

  public LineMatches(LineMatcher pattern, Style style) {
    this.matcher = pattern.copy();
    this.style = style;
  }

  public int count(OutputLine line) {
    int count = 0;
    for (reset(line); next(); ) {
      count++;
    }
    return count;
  }

  void reset(OutputLine line) {
    bytes = line.bytes();
    lineStart = line.start();
    lineEnd = line.end();
    previousEnd = -1;
    matcher.reset(bytes, lineStart, lineEnd);
    // Matches are shown in selected lines, or in the context when the search is inverted.
    ended = line.isSelected() == style.inverted();
    sparesReturn =
        style.replacement() != null
            && style.crlf()
            && lineEnd > lineStart
            && bytes[lineEnd - 1] == '\r';
  }

  /** Moves to the next match. As in ripgrep, no empty one directly follows another. */
  boolean next() {
    while (!ended && matcher.find()) {
      if (sparesReturn && matcher.end() == lineEnd) {
        ended = true;
        return matcher.start() < lineEnd
            && matchWithoutReturn(matcher.start())
            && matcher.end() > previousEnd;
      }
      if (matcher.end() > previousEnd) {
        previousEnd = matcher.end();
        return true;
      }
    }
    return false;
  }

  /** Keeps a replacement from taking a line's ending with it, unless the match needs that. */
  private boolean matchWithoutReturn(int start) {
    // The search resumes where it did before, since \K may have moved the start.
    int from = Math.max(lineStart, previousEnd);
    for (int to = lineEnd - 1; to <= lineEnd; to++) {
      matcher.reset(bytes, lineStart, to);
      boolean found = matcher.find(from);
      while (found && matcher.start() < start) {
        found = matcher.find();
      }
      if (found && matcher.start() == start) {
        return true;
      }
    }
    return false;
  }

  /** Moves to the next match that has something to show: text of its own, or a replacement. */
  boolean nextVisible() {
    while (next()) {
      if (end() > start() || style.replacement() != null) {
        return true;
      }
    }
    return false;
  }

  int start() {
    return matcher.start();
  }

  int end() {
    return matcher.end();
  }

  void expand(Replacement replacement, OutputStream out) {
    try {
      matcher.expand(replacement, out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
