package dev.kleene.cli.search.print;

import dev.kleene.Replacement;
import dev.kleene.cli.search.match.LineMatcher;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;

/** Matches that were found across lines. Each line is shown the parts of them that lie in it. */
public final class RecordedMatches extends LineMatches {
  /** The offsets of a match in the input, and what {@code --replace} makes of it. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Match(long start, long end, byte[] replacement) {
    boolean precedes(long offset) {
      return start < offset && end <= offset;
    }
  }

  private final List<Match> matches = new ArrayList<>();
  private final boolean joinsLines;

  /** What turns an offset into an index of the line's array. */
  private long shift;

  private long lineStart;
  private long lineEnd;
  private long shownEnd;
  private int index;

  public RecordedMatches(LineMatcher unused, Style style) {
    super(unused, style);
    joinsLines = style.joinsLines();
  }

  /** Adds a match that follows all the others. */
  public void add(long start, long end, byte[] replacement) {
    matches.add(new Match(start, end, replacement));
  }

  /** Forgets the matches that no line from this offset on has a part of. */
  public void dropBefore(long offset) {
    matches.subList(0, firstFrom(offset)).clear();
  }

  public void clear() {
    matches.clear();
  }

  private int firstFrom(long offset) {
    int low = 0;
    for (int high = matches.size(); low < high; ) {
      int middle = (low + high) >>> 1;
      if (matches.get(middle).precedes(offset)) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  @Override
  void reset(OutputLine line) {
    lineStart = line.offset();
    shift = line.start() - lineStart;
    lineEnd = line.end() - shift;
    shownEnd = lineEnd + (joinsLines ? 1 : 0);
    index = firstFrom(lineStart) - 1;
  }

  @Override
  boolean next() {
    return ++index < matches.size() && matches.get(index).start <= lineEnd;
  }

  @Override
  int start() {
    return (int) (Math.max(matches.get(index).start, lineStart) + shift);
  }

  @Override
  int end() {
    return (int) (Math.min(matches.get(index).end, shownEnd) + shift);
  }

  @Override
  void expand(Replacement replacement, OutputStream out) {
    try {
      if (matches.get(index).start >= lineStart) {
        out.write(matches.get(index).replacement);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
