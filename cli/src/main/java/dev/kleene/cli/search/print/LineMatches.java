package dev.kleene.cli.search.print;

import dev.kleene.LinePattern;
import dev.kleene.Replacement;
import dev.kleene.Utf8Matcher;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;

/** Steps through the matches in one line after another. For one thread at a time. */
public final class LineMatches {
  private final Utf8Matcher matcher;
  private final Style style;
  private byte[] bytes = {};
  private int lineStart;
  private int lineEnd;
  private boolean sparesReturn;
  private boolean ended;

  public LineMatches(LinePattern pattern, Style style) {
    this.matcher = pattern.matcher();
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
    matcher.reset(bytes, lineStart, lineEnd);
    // Matches are shown in selected lines, or in the context when the search is inverted.
    ended = line.isSelected() == style.inverted();
    sparesReturn =
        style.replacement() != null
            && style.crlf()
            && lineEnd > lineStart
            && bytes[lineEnd - 1] == '\r';
  }

  /** Moves to the next match. An empty one counts only if there is something to put there. */
  boolean next() {
    while (!ended && matcher.find()) {
      if (sparesReturn && matcher.end() == lineEnd) {
        ended = true;
        return matcher.start() < lineEnd && matchWithoutReturn(matcher.start());
      }
      if (matcher.end() > matcher.start() || style.replacement() != null) {
        return true;
      }
    }
    return false;
  }

  /** Keeps a replacement from taking a line's ending with it, unless the match needs that. */
  private boolean matchWithoutReturn(int start) {
    return (matcher.reset(bytes, lineStart, lineEnd - 1).find(start) && matcher.start() == start)
        || matcher.reset(bytes, lineStart, lineEnd).find(start);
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
