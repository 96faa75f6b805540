package dev.kleene.cli.search.match;

import dev.kleene.Pattern;
import dev.kleene.Replacement;
import dev.kleene.Utf8Matcher;
import dev.kleene.cli.search.read.ByteScan;
import java.io.IOException;
import java.io.OutputStream;

/** Matches a list of fixed strings that is too long for an automaton, leftmost-longest. */
public final class StringSetMatcher implements LineMatcher, StringSet.Visitor {
  /**
   * The modes of a search, as {@link dev.kleene.LinePattern.Builder} has them.
   *
   * @param isBytes whether each byte is a character
   */
  public record Modes(
      boolean ignoresCase,
      boolean wholeWords,
      boolean wholeLines,
      boolean crlf,
      boolean isBytes,
      byte terminator) {}

  private final StringSet set;
  private final Modes modes;
  private final UpperCaseText upperCase;

  /** Matches all of a slice, to expand a replacement for it. */
  private final Pattern anything;

  private byte[] lines = {};
  private int linesTo;
  private int lineStart;
  private int lineEnd;

  /** The line as given, and as it is compared. The indexes from here on are into the second. */
  private byte[] given = {};

  private byte[] text = {};
  private int from;
  private int to;
  private int next;
  private int start;
  private int end;

  /** The match, in the line as given. */
  private int givenStart;

  private int givenEnd;

  private StringSetMatcher(StringSet set, Modes modes, Pattern anything) {
    this.set = set;
    this.modes = modes;
    this.anything = anything;
    this.upperCase = new UpperCaseText(modes.isBytes);
  }

  /** Takes over an array of strings, each followed by a newline. */
  public static LineMatcher of(byte[] strings, int length, Modes modes) {
    UpperCaseText folded = new UpperCaseText(modes.isBytes);
    if (modes.ignoresCase) {
      folded.reset(strings, 0, length, true);
    }
    StringSet set =
        modes.ignoresCase
            ? new StringSet(folded.bytes, folded.length, !modes.wholeLines)
            : new StringSet(strings, length, !modes.wholeLines);
    return new StringSetMatcher(set, modes, Pattern.compile("(?s).*"));
  }

  @Override
  public LineMatcher copy() {
    return new StringSetMatcher(set, modes, anything);
  }

  @Override
  public int groupCount() {
    return 0;
  }

  @Override
  public Replacement replacement(String template) {
    return anything.replacement(template);
  }

  @Override
  public void resetLines(byte[] bytes, int from, int to) {
    lines = bytes;
    linesTo = to;
    lineEnd = from - 1;
  }

  @Override
  public boolean nextLine() {
    while (lineEnd + 1 < linesTo) {
      lineStart = lineEnd + 1;
      lineEnd = ByteScan.indexOf(lines, lineStart, linesTo, modes.terminator);
      reset(lines, lineStart, lineEnd);
      if (find()) {
        return true;
      }
    }
    return false;
  }

  @Override
  public long countLines() {
    long count = 0;
    while (nextLine()) {
      count++;
    }
    return count;
  }

  @Override
  public int lineStart() {
    return lineStart;
  }

  @Override
  public int lineEnd() {
    return lineEnd;
  }

  @Override
  public void reset(byte[] bytes, int from, int to) {
    if (modes.ignoresCase) {
      upperCase.reset(bytes, from, to, false);
    }
    given = bytes;
    text = modes.ignoresCase ? upperCase.bytes : bytes;
    this.from = modes.ignoresCase ? 0 : from;
    this.to = modes.ignoresCase ? upperCase.length : to;
    next = this.from;
  }

  @Override
  public boolean find(int start) {
    next = modes.ignoresCase ? upperCase.index(start) : start;
    return find();
  }

  @Override
  public boolean find() {
    boolean found =
        next <= to
            && (modes.wholeLines
                ? next == from && findWholeLine()
                : set.hasEmptyString() ? findPerhapsEmpty() : set.search(text, next, to, this));
    if (!found) {
      next = to + 1;
      return false;
    }
    next = end > start ? end : after(end);
    givenStart = modes.ignoresCase ? upperCase.sourceIndex(start) : start;
    givenEnd = modes.ignoresCase ? upperCase.sourceIndex(end) : end;
    return true;
  }

  private boolean findWholeLine() {
    start = from;
    end = modes.crlf && to > from && text[to - 1] == '\r' ? to - 1 : to;
    if (set.contains(text, from, end)) {
      return true;
    }
    boolean hasReturn = end < to;
    end = to;
    return hasReturn && set.contains(text, from, to);
  }

  /** Each start in turn, as the empty string may match before any other does. */
  private boolean findPerhapsEmpty() {
    for (int at = next; at <= to; at = after(at)) {
      if (set.searchAt(text, at, to, this) || accept(at, at)) {
        return true;
      }
    }
    return false;
  }

  private int after(int at) {
    return at
        + (at == to || modes.isBytes
            ? 1
            : Utf8Characters.width(Utf8Characters.codePointAt(text, at, to)));
  }

  @Override
  public boolean mayStart(int at) {
    return !modes.wholeWords
        || at == from
        || !isWord(Utf8Characters.codePointBefore(text, from, at));
  }

  @Override
  public boolean accept(int first, int last) {
    if (!mayStart(first)
        || (modes.wholeWords && last < to && isWord(Utf8Characters.codePointAt(text, last, to)))) {
      return false;
    }
    start = first;
    end = last;
    return true;
  }

  private boolean isWord(int c) {
    return (c < 0x80 || !modes.isBytes)
        && (Character.isAlphabetic(c) || Character.isDigit(c) || c == '_');
  }

  @Override
  public int start() {
    return givenStart;
  }

  @Override
  public int end() {
    return givenEnd;
  }

  @Override
  public void expand(Replacement replacement, OutputStream out) throws IOException {
    Utf8Matcher whole = anything.utf8Matcher(given).reset(given, givenStart, givenEnd);
    if (whole.matches()) {
      whole.expand(replacement, out);
    }
  }
}
