package dev.kleene.internal.strategy;

import dev.kleene.internal.ast.Facts;
import dev.kleene.internal.backtrack.BoundedBacktracker;
import dev.kleene.internal.backtrack.Verdict;
import dev.kleene.internal.dfa.BitParallelNfa;
import dev.kleene.internal.dfa.DfaScan;
import dev.kleene.internal.dfa.MatchKind;
import dev.kleene.internal.nfa.Starts;
import org.jspecify.annotations.Nullable;

/**
 * Finds matches with DFAs. While that pays, it tries each of the {@link Candidates} in turn, which
 * gives a match's start for nothing. Otherwise it seeks the match's end in one pass, and then goes
 * back for the start.
 */
final class Finder extends Candidates {
  /** A failed attempt costs as much as seeking through this many units. */
  private static final int ATTEMPT_COST = 10;

  /** Reading this far past a match is not held against a pattern. */
  private static final int FREE_OVERSHOOT = 32;

  /**
   * Past this many NFA states, a backward DFA's first states are too large to be worth building.
   */
  private static final int LARGE_NFA = 4096;

  private static final int SHORT_MATCH = 128;

  /** With matches closer than this, the JDK's search for a string beats a prefilter. */
  private static final int DENSE_GAP = 400;

  private final Search search;
  private final Engines engines;
  private @Nullable Backoff credit;
  private @Nullable BitParallelStarts survivors;

  /** Candidates are not tried before this position. */
  private int restUntil;

  /** Units read that a later call will read again. */
  private long reread;

  private int averageGap = 2 * DENSE_GAP;

  Finder(Search search, Engines engines) {
    super(search.plan, engines, search);
    this.search = search;
    this.engines = engines;
  }

  @Override
  void reset() {
    super.reset();
    restUntil = 0;
    reread = 0;
    if (survivors != null) {
      survivors.reset();
    }
  }

  /** The starts that a slower engine should try. */
  Starts starts() {
    BitParallelNfa bits = engines.bits;
    if (survivors == null && bits != null) {
      survivors = new BitParallelStarts(this, bits, engines.facts.maxLength());
    }
    return survivors != null ? survivors : this;
  }

  Verdict find(int origin) {
    if (reread > 2L * (text.to - text.from)) {
      return Verdict.GAVE_UP;
    }
    if (engines.verbatim != null) {
      return findVerbatim(engines.verbatim, origin);
    }
    int from = origin;
    if (engines.endsAtTail && text.anchoring) {
      int first = Tail.firstStart(engines.dfa(MatchKind.BACKWARD), text, origin);
      if (first == DfaScan.NONE) {
        return Verdict.NO_MATCH;
      }
      from = Math.max(origin, first);
    }
    for (int at = from; at <= text.to; ) {
      if (at >= restUntil && engines.skips) {
        int start = nextStart(at);
        if (start < 0) {
          break;
        }
        Verdict verdict = attempt(origin, start, start - at);
        if (verdict != Verdict.NO_MATCH) {
          return verdict;
        }
        at = afterStart(start);
        if (at > text.to || (at >= restUntil && at > needleAt())) {
          continue;
        }
      }
      int pauseFrom = engines.skips ? Math.max(restUntil, needleAt() + 1) : DfaScan.NEVER;
      long result = DfaScan.forward(engines.leftmostDfa(), text, at, Math.max(pauseFrom, at + 1));
      int end = DfaScan.end(result);
      if (end != DfaScan.PAUSED) {
        return conclude(origin, end >= 0 ? startOf(at, end) : end, result);
      }
      at = DfaScan.stop(result);
    }
    return Verdict.NO_MATCH;
  }

  private Verdict findVerbatim(Verbatim verbatim, int origin) {
    int start;
    if (averageGap < DENSE_GAP
        && text.meter == null
        && !text.utf8
        && text.chars instanceof String string
        && text.to == string.length()) {
      start = verbatim.find(string, origin);
    } else {
      start = nextStart(origin);
      while (start >= 0 && !verbatim.isAt(text, start)) {
        text.spend(1);
        start = nextStart(afterStart(start));
      }
    }
    if (start < 0) {
      return Verdict.NO_MATCH;
    }
    averageGap += (start - origin - averageGap) >> 3;
    text.spend(verbatim.length(text.utf8));
    search.found(start, start + verbatim.length(text.utf8), null);
    return Verdict.MATCH;
  }

  private Verdict attempt(int origin, int start, int skipped) {
    long wasted;
    Verdict verdict = Verdict.GAVE_UP;
    if (engines.wantsGroups()) {
      BoundedBacktracker backtracker = search.backtracker(engines);
      long before = backtracker.spent();
      verdict = search.backtrackAt(engines, start, -1);
      wasted = backtracker.spent() - before;
    } else {
      wasted = 0;
    }
    if (verdict == Verdict.GAVE_UP) {
      long result = DfaScan.forward(engines.leftmostDfa(), text, start, DfaScan.ANCHORED);
      verdict = conclude(origin, DfaScan.end(result) >= 0 ? start : DfaScan.end(result), result);
      wasted = (long) DfaScan.stop(result) - start;
    }
    if (verdict == Verdict.NO_MATCH) {
      credit = credit != null ? credit : new Backoff();
      int rest = credit.settle(skipped, (int) Math.min(ATTEMPT_COST + wasted, Integer.MAX_VALUE));
      restUntil = (int) Math.min((long) start + rest, Integer.MAX_VALUE);
    } else if (credit != null) {
      credit.settle(skipped + ATTEMPT_COST, 0);
    }
    return verdict;
  }

  /** The verdict of a scan, given the match's start or one of {@link DfaScan}'s constants. */
  private Verdict conclude(int origin, int start, long result) {
    if (start == DfaScan.NONE) {
      return Verdict.NO_MATCH;
    }
    int settled = start == DfaScan.GAVE_UP ? origin : DfaScan.end(result);
    reread += Math.max(0, DfaScan.stop(result) - settled - FREE_OVERSHOOT);
    if (start == DfaScan.GAVE_UP) {
      engines.noteGiveUp(engines.leftmostDfa());
      return Verdict.GAVE_UP;
    }
    search.found(start, DfaScan.end(result), null);
    return Verdict.MATCH;
  }

  /** Where the leftmost match starts, given that it ends here and starts from {@code floor} on. */
  private int startOf(int floor, int end) {
    Facts facts = engines.facts;
    boolean fixed = facts.minLength() == facts.maxLength();
    if (!fixed && (facts.maxLength() > SHORT_MATCH || engines.nfa().size() < LARGE_NFA)) {
      return DfaScan.backward(engines.dfa(MatchKind.BACKWARD), text, end, floor);
    }
    int start = text.skipMembersBack(facts.consumed(), end, floor, facts.maxLength());
    while (!fixed) {
      int found =
          DfaScan.end(DfaScan.forward(engines.leftmostDfa(), text, start, DfaScan.ANCHORED));
      if (found != DfaScan.NONE) {
        return found == DfaScan.GAVE_UP ? found : start;
      }
      start = text.after(start);
    }
    return start;
  }
}
