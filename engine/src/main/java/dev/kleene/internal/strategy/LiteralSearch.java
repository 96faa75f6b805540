package dev.kleene.internal.strategy;

import dev.kleene.internal.engine.Engine;
import dev.kleene.internal.engine.SearchCall;
import dev.kleene.internal.engine.Starts;
import dev.kleene.internal.engine.Verdict;
import dev.kleene.internal.prefilter.BoyerMoore;
import dev.kleene.internal.text.Text;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Finds a pattern that is one string, by comparing it wherever the prefilter points; or, in a text
 * where that is too often in vain, by {@link BoyerMoore}.
 */
final class LiteralSearch implements Engine {
  /** With matches closer than this, the JDK's search for a string beats a prefilter. */
  private static final int DENSE_GAP = 400;

  /** A comparison in vain costs as much as shifting through this many units, besides its length. */
  private static final int MISS_COST = 8;

  private final String chars;
  private final byte[] bytes;
  private final Text text;
  private final Starts starts;
  private final boolean suitsIndexOf;
  private @Nullable BoyerMoore shifting;

  /** The units that the prefilter has skipped, less the cost of its misses. */
  private long balance = 1024;

  private int averageGap = 2 * DENSE_GAP;

  LiteralSearch(String literal, Text text, Starts starts) {
    this.chars = literal;
    this.bytes = text.utf8 ? literal.getBytes(StandardCharsets.UTF_8) : new byte[0];
    this.text = text;
    this.starts = starts;
    this.suitsIndexOf = !text.utf8 && IndexOfSearch.suits(literal);
  }

  /** In the text's units. */
  int length() {
    return text.utf8 ? bytes.length : chars.length();
  }

  @Override
  public Verdict run(SearchCall call) {
    boolean dense = averageGap < DENSE_GAP && suitsIndexOf && text.skipsQuickly();
    int start = dense ? ((String) text.chars).indexOf(chars, call.origin) : find(call.origin);

    if (start < 0) {
      return Verdict.NO_MATCH;
    }
    averageGap += (start - call.origin - averageGap) >> 3;
    text.spend(length());
    return call.found(start, start + length(), null);
  }

  private int find(int at) {
    while (balance >= 0) {
      int start = starts.nextStart(at);
      balance += Math.max(0, start - at);
      if (start < 0 || isAt(start)) {
        return start;
      }
      balance -= MISS_COST + length() / 4;
      text.spend(1 + length() / 4);
      at = starts.afterStart(start);
    }
    shifting = shifting != null ? shifting : new BoyerMoore(chars, text.utf8);
    return shifting.find(text, at);
  }

  @Override
  public void reset() {
    balance = Math.max(balance, length());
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
