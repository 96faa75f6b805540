package dev.kleene.internal.strategy;

import dev.kleene.internal.ast.Facts;
import dev.kleene.internal.dfa.DfaScan;
import dev.kleene.internal.dfa.LazyDfa;
import dev.kleene.internal.dfa.MatchKind;
import dev.kleene.internal.engine.Engine;
import dev.kleene.internal.engine.SearchCall;
import dev.kleene.internal.engine.Verdict;
import dev.kleene.internal.text.Text;

/**
 * Finds matches with DFAs. While that pays, it tries each of the {@link CandidateStarts} in turn,
 * which gives a match's start for nothing. Otherwise it seeks the match's end in one pass, and then
 * goes back for the start.
 */
final class DfaSearch implements Engine {
  /** A failed attempt costs as much as seeking through this many units. */
  private static final int ATTEMPT_COST = 10;

  /** The same in steps of a backtracker. */
  private static final int STEPS_PER_ATTEMPT = 3;

  /** Reading this far past a match is not held against a pattern. */
  private static final int FREE_OVERSHOOT = 32;

  /**
   * Past this many NFA states, a backward DFA's first states are too large to be worth building.
   */
  private static final int LARGE_NFA = 4096;

  private static final int SHORT_MATCH = 128;

  private final Automata automata;
  private final Text text;
  private final CandidateStarts starts;
  private final boolean skips;
  private final Backoff backoff = new Backoff();

  /** Candidates are not tried before this position. */
  private int restUntil;

  /** Units read that a later call will read again. */
  private long reread;

  DfaSearch(Automata automata, Text text, CandidateStarts starts, boolean skips) {
    this.automata = automata;
    this.text = text;
    this.starts = starts;
    this.skips = skips;
  }

  @Override
  public void reset() {
    restUntil = 0;
    reread = 0;
  }

  @Override
  public Verdict run(SearchCall call) {
    if (call.anchored) {
      return matchAt(call);
    }
    return reread > 2L * (text.to - text.from) ? Verdict.GAVE_UP : find(call);
  }

  private Verdict matchAt(SearchCall call) {
    LazyDfa dfa = call.exactEnd < 0 ? automata.leftmostDfa() : automata.dfa(MatchKind.ALL);
    int end = DfaScan.end(DfaScan.forward(dfa, text, call.origin, DfaScan.ANCHORED));
    if (end == DfaScan.GAVE_UP) {
      return Verdict.GAVE_UP;
    }
    return end >= 0 && end >= call.exactEnd ? call.found(call.origin, end, null) : Verdict.NO_MATCH;
  }

  private Verdict find(SearchCall call) {
    for (int at = call.origin; at <= text.to; ) {
      if (at >= restUntil && skips) {
        int start = starts.nextStart(at);
        if (start < 0) {
          break;
        }
        Verdict verdict = attempt(call, start, start - at);
        if (verdict != Verdict.NO_MATCH) {
          return verdict;
        }
        at = starts.afterStart(start);
        if (at > text.to || (at >= restUntil && at > starts.needleAt())) {
          continue;
        }
      }
      int pauseFrom = skips ? Math.max(restUntil, starts.needleAt() + 1) : DfaScan.NEVER;
      long result = DfaScan.forward(automata.leftmostDfa(), text, at, Math.max(pauseFrom, at + 1));
      int end = DfaScan.end(result);
      if (end != DfaScan.PAUSED) {
        return conclude(call, end >= 0 ? startOf(at, end) : end, result);
      }
      at = DfaScan.stop(result);
    }
    return Verdict.NO_MATCH;
  }

  private Verdict attempt(SearchCall call, int start, int skipped) {
    long result = DfaScan.forward(automata.leftmostDfa(), text, start, DfaScan.ANCHORED);
    Verdict verdict =
        conclude(call, DfaScan.end(result) >= 0 ? start : DfaScan.end(result), result);
    if (verdict == Verdict.NO_MATCH) {
      call.interpreted += STEPS_PER_ATTEMPT;
      long wasted = (long) ATTEMPT_COST + DfaScan.stop(result) - start;
      int rest = backoff.settle(skipped, (int) Math.min(wasted, Integer.MAX_VALUE));
      restUntil = (int) Math.min((long) start + rest, Integer.MAX_VALUE);
    } else {
      backoff.settle(skipped + ATTEMPT_COST, 0);
    }
    return verdict;
  }

  /** The verdict of a scan, given the match's start or one of {@link DfaScan}'s constants. */
  private Verdict conclude(SearchCall call, int start, long result) {
    if (start == DfaScan.NONE) {
      return Verdict.NO_MATCH;
    }
    int settled = start == DfaScan.GAVE_UP ? call.origin : DfaScan.end(result);
    reread += Math.max(0, DfaScan.stop(result) - settled - FREE_OVERSHOOT);
    return start == DfaScan.GAVE_UP
        ? Verdict.GAVE_UP
        : call.found(start, DfaScan.end(result), null);
  }

  /** Where the leftmost match starts, given that it ends here and starts from {@code floor} on. */
  private int startOf(int floor, int end) {
    Facts facts = automata.facts;
    boolean fixed = facts.minLength() == facts.maxLength();
    if (!fixed && (facts.maxLength() > SHORT_MATCH || automata.nfa().size() < LARGE_NFA)) {
      return DfaScan.backward(automata.dfa(MatchKind.BACKWARD), text, end, floor);
    }
    int start = text.skipMembersBack(facts.consumed(), end, floor, facts.maxLength());
    while (!fixed) {
      int found =
          DfaScan.end(DfaScan.forward(automata.leftmostDfa(), text, start, DfaScan.ANCHORED));
      if (found != DfaScan.NONE) {
        return found == DfaScan.GAVE_UP ? found : start;
      }
      start = text.after(start);
    }
    return start;
  }
}
