package dev.kleene.internal.strategy;

import dev.kleene.internal.prefilter.NeedleSearch;
import dev.kleene.internal.prefilter.Prefilter;
import dev.kleene.internal.text.CodePointSet;
import dev.kleene.internal.text.Text;
import org.jspecify.annotations.Nullable;

/** The positions of one text where a match might start, by all that is known of the pattern. */
final class CandidateStarts extends EveryStart {
  private final int minLength;
  private final @Nullable CodePointSet first;
  private final boolean looksAround;

  private final @Nullable Prefilter prefilter;
  private @Nullable NeedleSearch needles;

  /** From {@code soughtFrom} on, the first needle serves starts from {@code earliest} to here. */
  private int needleAt = -1;

  private int soughtFrom;
  private int earliest;

  CandidateStarts(Strategy pattern, Plan plan, Text text) {
    super(pattern.plain, text);
    this.minLength = plan.minLength();
    this.first = plan.first();
    this.looksAround = pattern.plain.looksAround;
    this.prefilter = plan.anchored() ? null : pattern.prefilter(plan, text.utf8);
  }

  void reset() {
    needleAt = -1;
    if (needles != null) {
      needles.reset();
    }
  }

  /** The needle that the last start was offered for, or -1 if there is no prefilter. */
  int needleAt() {
    return needleAt;
  }

  @Override
  public int nextStart(int at) {
    if (text.to - at < minLength) {
      return -1;
    } else if (prefilter == null || (text.transparent && looksAround)) {
      return skipToFirst(at, text.to);
    }
    if (at > needleAt || at < soughtFrom) {
      seekNeedle(prefilter, at);
    }
    if (needleAt == Integer.MAX_VALUE) {
      return -1;
    }
    at = Math.max(at, earliest);
    return at == needleAt ? at : skipToFirst(at, needleAt);
  }

  private int skipToFirst(int at, int limit) {
    if (first == null) {
      return at;
    }
    int stop = text.meterStop(at, limit);
    int start = text.skipOthers(first, at, stop);
    text.spend(start - at);
    return start;
  }

  private void seekNeedle(Prefilter prefilter, int at) {
    int from = prefilter.firstNeedle(at, text.from);
    int found;
    if (text.to - from <= Prefilter.SHORT_TEXT) {
      found = prefilter.findInShortText(text, from);
    } else {
      needles = needles != null ? needles : new NeedleSearch(prefilter);
      found = needles.find(text, from);
    }
    soughtFrom = at;
    needleAt = found < 0 ? Integer.MAX_VALUE : Math.min(prefilter.latestStart(found), text.to);
    earliest = found < 0 ? at : prefilter.earliestStart(text, found, at);
  }
}
