package dev.kleene.internal.strategy;

import dev.kleene.internal.engine.DirectEngine;
import dev.kleene.internal.engine.Engine;
import dev.kleene.internal.engine.SearchCall;
import dev.kleene.internal.engine.Verdict;
import dev.kleene.internal.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * Puts a {@link DirectEngine} to work in a long search, on the stretches that a prefilter leaves.
 * It steps aside where the text or its bounds are not of the plain kind that such an engine needs.
 *
 * @param <T> {@code String}, or {@code byte[]} for UTF-8
 */
final class DirectAttempts<T> implements Engine {
  /**
   * The engine cannot report its work as it goes, so under a meter it gets only this many units.
   */
  private static final int LONGEST_METERED = 2048;

  /** A failed attempt costs as much as a DFA's pass over this many units. */
  private static final int ATTEMPT_COST = 8;

  private final DirectSearch<T> search;
  private final Text text;
  private final CandidateStarts starts;

  /** Null if no DFA is there to take over from attempts that keep failing. */
  private final @Nullable Backoff backoff;

  private int @Nullable [] slots;
  private boolean spent;
  private int restUntil;

  DirectAttempts(DirectSearch<T> search, Text text, CandidateStarts starts, boolean beforeDfa) {
    this.search = search;
    this.text = text;
    this.starts = starts;
    this.backoff = beforeDfa ? new Backoff() : null;
  }

  @Override
  public void reset() {
    spent = false;
    restUntil = 0;
  }

  @Override
  public Verdict run(SearchCall call) {
    if (spent
        || !text.isPlain()
        || (text.meter != null && text.to - call.origin > LONGEST_METERED)) {
      return Verdict.GAVE_UP;
    } else if (call.anchored) {
      return attempt(
          call, call.origin, call.exactEnd == text.to ? DirectEngine.WHOLE : call.origin);
    }
    while (call.origin >= restUntil) {
      int start = call.origin > text.to ? -1 : starts.nextStart(call.origin);
      if (start < 0) {
        return Verdict.NO_MATCH;
      }
      int last = starts.needleAt() < 0 ? text.to : Math.max(start, starts.needleAt());
      Verdict verdict = attempt(call, start, last);
      if (verdict != Verdict.NO_MATCH || last == text.to) {
        return verdict;
      } else if (backoff != null) {
        restUntil =
            (int)
                Math.min(
                    (long) last + backoff.settle(start - call.origin, ATTEMPT_COST + last - start),
                    Integer.MAX_VALUE);
      }
      call.origin = starts.afterStart(text.alignBack(last, start));
    }
    return Verdict.GAVE_UP;
  }

  @SuppressWarnings("unchecked") // The plan gave it the engine for this text's encoding.
  private Verdict attempt(SearchCall call, int start, int lastStart) {
    int[] found =
        search.run(
            (T) (text.utf8 ? text.bytes : text.chars), text.from, text.to, start, lastStart, slots);
    if (found != null && found.length == 0) {
      spent = true;
      return Verdict.GAVE_UP;
    }
    text.spend(
        1L
            + (found != null ? found[1] : lastStart == DirectEngine.WHOLE ? text.to : lastStart)
            - start);
    if (found == null) {
      return Verdict.NO_MATCH;
    }
    slots = found;
    return call.found(found[0], found[1], found);
  }
}
