package dev.kleene;

import dev.kleene.internal.ast.Expression;
import dev.kleene.internal.rewrite.PartialMatch;
import dev.kleene.internal.strategy.EngineConfig;
import java.util.Objects;

/**
 * Finds matches that may span lines, in UTF-8 that arrives a buffer at a time. Immutable, and made
 * to be shared between threads. Get one from {@link LinePattern.Builder#buildMultiline}.
 */
public final class MultilinePattern {
  private static final byte[] NO_BYTES = {};

  private final Compiled whole;
  private final Compiled partial;
  private final int linesBehind;
  private final boolean spansLines;

  MultilinePattern(Expression expression, byte terminator, Options options, EngineConfig config) {
    whole = new Compiled(expression, options, config);
    PartialMatch rewritten = new PartialMatch(expression.root(), (char) terminator);
    partial = new Compiled(expression.withRoot(rewritten.root()), options, config);
    linesBehind = rewritten.linesBehind();
    spansLines = rewritten.spansLines();
  }

  /** False if the pattern cannot match a terminator, so that every match lies within a line. */
  public boolean spansLines() {
    return spansLines;
  }

  /**
   * How many whole lines a buffer must hold before the line in which its search starts, unless it
   * holds the start of the input. {@link Integer#MAX_VALUE} means that the pattern can only be
   * matched against all of the input at once.
   */
  public int linesBehind() {
    // One more line keeps the buffer's start, where \A holds, out of reach.
    return linesBehind == Integer.MAX_VALUE ? linesBehind : linesBehind + 1;
  }

  /** As {@link Pattern#replacement}. */
  public Replacement replacement(String replacement) {
    return new Replacement(replacement, whole);
  }

  /** A cursor over the matches in one buffer after another. */
  public Cursor cursor() {
    return new Cursor(this);
  }

  /** Moves over the matches that no further input can change. For one thread at a time. */
  public static final class Cursor {
    private final Utf8Matcher whole;
    private final Utf8Matcher partial;
    private Utf8Matcher matcher;
    private int to;
    private int undecidedFrom;
    private boolean started;
    private boolean ended = true;

    private Cursor(MultilinePattern pattern) {
      whole = new Utf8Matcher(pattern.whole, NO_BYTES);
      partial = new Utf8Matcher(pattern.partial, NO_BYTES);
      matcher = whole;
    }

    /**
     * Turns to a slice, to search it from {@code start} on.
     *
     * @param isLast whether the input ends with the slice; if not, the slice ends with a terminator
     */
    public Cursor reset(byte[] bytes, int from, int start, int to, boolean isLast) {
      Objects.checkFromToIndex(from, start, to);
      matcher = (isLast ? whole : partial).reset(bytes, from, to);
      this.to = to;
      undecidedFrom = start;
      started = false;
      ended = false;
      return this;
    }

    /** Moves to the next match, if there is one that is certain. */
    public boolean next() {
      if (ended) {
        return false;
      }
      boolean found = started ? matcher.find() : matcher.find(undecidedFrom);
      started = true;
      ended = !found || (matcher == partial && matcher.end() == to);
      undecidedFrom = found ? matcher.attemptStart() : to;
      return !ended;
    }

    /** The current match, with its groups. Only this cursor may move it. */
    public Utf8Matcher match() {
      return matcher;
    }

    /** Once {@link #next} has said no, where the search must start again when it has more input. */
    public int resumption() {
      return undecidedFrom;
    }
  }
}
