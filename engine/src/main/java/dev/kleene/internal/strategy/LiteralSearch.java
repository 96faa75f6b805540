package dev.kleene.internal.strategy;

import dev.kleene.internal.engine.Engine;
import dev.kleene.internal.engine.SearchCall;
import dev.kleene.internal.engine.Starts;
import dev.kleene.internal.engine.Verdict;
import dev.kleene.internal.text.Text;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** Finds a pattern that is one short string, by comparing it wherever the prefilter points. */
final class LiteralSearch implements Engine {
  /** With matches closer than this, the JDK's search for a string beats a prefilter. */
  private static final int DENSE_GAP = 400;

  private final String chars;
  private final byte[] bytes;
  private final Text text;
  private final Starts starts;
  private int averageGap = 2 * DENSE_GAP;

  LiteralSearch(String literal, Text text, Starts starts) {
    this.chars = literal;
    this.bytes = text.utf8 ? literal.getBytes(StandardCharsets.UTF_8) : new byte[0];
    this.text = text;
    this.starts = starts;
  }

  /** In the text's units. */
  int length() {
    return text.utf8 ? bytes.length : chars.length();
  }

  @Override
  public Verdict run(SearchCall call) {
    int start;
    if (averageGap < DENSE_GAP && !text.utf8 && text.skipsQuickly()) {
      start = ((String) text.chars).indexOf(chars, call.origin);
    } else {
      start = starts.nextStart(call.origin);
      while (start >= 0 && !isAt(start)) {
        text.spend(1);
        start = starts.nextStart(starts.afterStart(start));
      }
    }
    if (start < 0) {
      return Verdict.NO_MATCH;
    }
    averageGap += (start - call.origin - averageGap) >> 3;
    text.spend(length());
    return call.found(start, start + length(), null);
  }

  /** Whether it starts here and ends within the region. */
  boolean isAt(int at) {
    if (length() > text.to - at) {
      return false;
    } else if (text.utf8) {
      return Arrays.equals(bytes, 0, bytes.length, text.bytes, at, at + bytes.length);
    } else if (text.chars instanceof String string) {
      return string.startsWith(chars, at);
    }
    for (int i = 0; i < chars.length(); i++) {
      if (text.chars.charAt(at + i) != chars.charAt(i)) {
        return false;
      }
    }
    return true;
  }
}
