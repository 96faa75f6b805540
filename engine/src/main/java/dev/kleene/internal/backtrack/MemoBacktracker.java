package dev.kleene.internal.backtrack;

import dev.kleene.internal.ast.Expression;
import dev.kleene.internal.engine.Engine;
import dev.kleene.internal.engine.SearchCall;
import dev.kleene.internal.engine.Starts;
import dev.kleene.internal.engine.Verdict;
import dev.kleene.internal.nfa.ThompsonNfa;
import dev.kleene.internal.text.IntList;
import dev.kleene.internal.text.LimitExceeded;
import dev.kleene.internal.text.Meter;
import dev.kleene.internal.text.Text;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/**
 * Backtracks over an NFA and one text without ever deciding a split twice at one position, which
 * makes lookaround and atomic groups linear, over a whole loop of searches.
 *
 * <p>Invariant: inside a call, a split's outcome (failure, or where the body first ends) does not
 * depend on how it was reached, so successes are remembered as well as failures. A lookbehind is
 * one sweep from left to right that notes every position where its body can end.
 *
 * <p>Groups are read off the stack afterward. A call on the winning path is run again only if one
 * of its groups is still unset, at the cost of one more pass over its text.
 */
public final class MemoBacktracker implements Engine {
  /** Frames are a kind and a state in one int, and a position in another. */
  private static final int KIND_BITS = 3;

  /** A split whose second way is yet to be tried. */
  private static final int UNTRIED = 0;

  /** A split in a call whose second way is being tried. */
  private static final int TRIED = 1;

  private static final int SAVED = 2;

  /** A call under way. Above it come the caller's base, then the caller's bound. */
  private static final int CALLING = 3;

  /** A call with groups that succeeded. */
  private static final int CALLED = 4;

  private static final int DATA = 5;

  private static final int FAIL = -1;

  private final ThompsonNfa nfa;
  private final boolean longest;
  private final int slotCount;
  private final Starts starts;
  private final Text text;
  private final long memoryLimit;

  /** How many units before a search's start its lookbehinds can read. */
  private final long reach;

  private final IntList stack = new IntList();
  private Memo memo;

  /** The states whose outcome can depend on {@code \G}, which moves between searches. */
  private final PreviousEndReaders readers;

  /** Their outcomes near enough to it, which hold for this search only. */
  private Memo localMemo;

  /** Whether the stack holds the path of the last match. */
  private boolean pathKnown;

  /** For each lookbehind, by its entry, the next start that its sweep is to try. */
  private final Map<Integer, Integer> sweeps = new HashMap<>();

  /** The memo holds for searches from here on; -1 if for none. */
  private int origin = -1;

  private int previousEnd;
  private int exactEnd;

  /** Where the innermost call's frame is, or -1. */
  private int base;

  private int from;
  private int to;
  private int at;
  private int unreported;

  /** While a call is run again for its groups: its own memo, and where a lookbehind must end. */
  private Memo replayMemo;

  private boolean replaying;
  private int replayEnd;

  private int start;
  private int end;

  public MemoBacktracker(
      ThompsonNfa nfa, Expression expression, Text text, Starts starts, long memoryLimit) {
    this.nfa = nfa;
    this.longest = expression.longest();
    this.slotCount = 2 * expression.groupCount() + 2;
    this.starts = starts;
    this.readers = new PreviousEndReaders(nfa);

    this.text = text;
    this.memoryLimit = memoryLimit;
    this.memo = new Memo(memoryLimit);
    this.replayMemo = memo;
    this.localMemo = memo;
    long codePoints = 0;
    for (ThompsonNfa.Call call : nfa.calls()) {
      codePoints += call.maxLength();
    }
    this.reach = 8 * codePoints;
  }

  @Override
  public void reset() {
    origin = -1;
    pathKnown = false;
  }

  @Override
  public Verdict run(SearchCall call) {
    boolean found = call.needsGroups && pathKnown && start == call.origin && end == call.exactEnd;
    pathKnown = false;
    if (!found && !(call.anchored ? matchAt(call.origin, call.exactEnd) : find(call.origin))) {
      return Verdict.NO_MATCH;
    }
    pathKnown = !call.needsGroups && (call.exactEnd >= 0 || !longest);
    return call.found(start, end, call.needsGroups ? groups() : null);
  }

  private boolean matchAt(int at, int exactEnd) {
    origin = -1;

    prepare(at, exactEnd);
    boolean found = attempt(at);
    report();
    return found;
  }

  private boolean find(int at) {

    prepare(at, -1);
    boolean found = false;
    while (!found && at <= text.to && (at = starts.nextStart(at)) >= 0) {
      found = attempt(at);
      at = starts.afterStart(at);
    }
    report();
    for (int state = 0; found && state < nfa.size(); state++) {
      // The winning path's splits were noted as tried, and the next search may start among them.
      if (nfa.op(state) == ThompsonNfa.SPLIT) {
        memo.forget(state, end);
      }
    }
    origin = found ? end : -1;
    return found;
  }

  /** Leaves {@link #origin} unset, so that a search which the meter stops leaves no memo. */
  private void prepare(int at, int exactEnd) {
    if (origin < 0 || at < origin || text.previousEnd < previousEnd) {
      memo = new Memo(memoryLimit);
      sweeps.clear();
    }
    if (nfa.readsPreviousEnd()) {
      previousEnd = text.previousEnd;
      localMemo = new Memo(memoryLimit);
      sweeps.keySet().removeIf(readers::contains);
    }
    origin = -1;
    this.exactEnd = exactEnd;
    replaying = false;
  }

  private boolean attempt(int at) {
    start = at;
    end = -1;
    memo.horizon = reach == 0 ? at : 0;
    stack.truncate(0);
    from = text.from;
    to = text.to;
    follow(nfa.start(), at);
    return end >= 0;
  }

  /** Runs until the first success, leaving its path on the stack, or until no new frame is left. */
  private boolean follow(int state, int position) {
    int floor = stack.size();
    base = -1;
    at = position;
    while (true) {
      if (++unreported > Meter.INTERVAL) {
        report();
        if (6L * stack.size() > memoryLimit) {
          throw LimitExceeded.ofWorkingMemory(memoryLimit);
        }
      }
      if (state == FAIL) {
        if (stack.size() == floor) {
          return false;
        }
        state = backtrack();
      } else if (nfa.op(state) == ThompsonNfa.MATCH) {
        boolean accepted = exactEnd < 0 || at == exactEnd;
        end = accepted ? Math.max(end, at) : end;
        if (accepted && (!longest || exactEnd >= 0)) {
          return true;
        }
        state = FAIL;
      } else if (nfa.op(state) == ThompsonNfa.RETURN && base < 0) {
        if (replayEnd < 0 || at == replayEnd) {
          return true;
        }
        state = FAIL;
      } else {
        state = step(state);
      }
    }
  }

  private void report() {
    int steps = unreported;
    unreported = 0;
    text.spend(steps);
  }

  private Memo memoFor(int state, int position) {
    return readers.dependsOn(state, (long) position - previousEnd, reach) ? localMemo : memo;
  }

  private void push(int kind, int state, int position) {
    stack.add(state << KIND_BITS | kind);
    stack.add(position);
  }

  private int kindAt(int frame) {
    return stack.get(frame) & ((1 << KIND_BITS) - 1);
  }

  private int stateAt(int frame) {
    return stack.get(frame) >>> KIND_BITS;
  }

  /** Whether outcomes are needed here, not just whether a split has been tried. */
  private boolean needsOutcomes() {
    return base >= 0 && nfa.call(stateAt(base)).look() >= 0;
  }

  /** A lookbehind's sweep stops inside surrogate pairs too, but only for bodies that stay empty. */
  private boolean looksBehindAtHalfPair(int position) {
    return base >= 0 && position > from && !needsOutcomes() && text.splitsPair(position);
  }

  private int step(int state) {
    switch (nfa.op(state)) {
      case ThompsonNfa.CHAR, ThompsonNfa.SET -> {
        if (at >= to || looksBehindAtHalfPair(at)) {
          return FAIL;
        }
        int codePoint = text.codePointAt(at);
        at += text.width(codePoint);
        return at <= to && nfa.consumes(state, codePoint) ? nfa.next(state) : FAIL;
      }
      case ThompsonNfa.SPLIT -> {
        Memo known = replaying && base < 0 ? replayMemo : memoFor(state, at);
        int outcome = known.outcome(state, at);
        if (outcome != Memo.UNKNOWN) {
          return outcome == Memo.FAILED ? FAIL : succeed(outcome);
        }
        if (replaying
            && base < 0
            && replayEnd < 0
            && memoFor(state, at).outcome(state, at) == Memo.FAILED) {
          return FAIL;
        }
        if (!needsOutcomes()) {
          known.record(state, at, Memo.FAILED);
        }
        push(UNTRIED, state, at);
      }
      case ThompsonNfa.SAVE -> {
        if (base < 0) {
          push(SAVED, state, at);
        }
      }
      case ThompsonNfa.TEST -> {
        return nfa.assertion(state).holds(text, at, from, to) ? nfa.next(state) : FAIL;
      }
      case ThompsonNfa.CALL -> {
        return enter(state);
      }
      case ThompsonNfa.RETURN -> {
        if (needsOutcomes()) {
          return succeed(nfa.call(stateAt(base)).look() == 0 ? at : 0);
        }
        memoFor(state, at).record(state, at, 0);
        return FAIL;
      }
      default -> {}
    }
    return nfa.next(state);
  }

  private int enter(int state) {
    ThompsonNfa.Call call = nfa.call(state);
    push(CALLING, state, at);
    push(DATA, base + 1, call.look() < 0 ? from : to);
    base = stack.size() - 4;
    widen(call);
    return call.look() < 0 ? sweep(call) : call.entry();
  }

  private void widen(ThompsonNfa.Call call) {
    from = call.look() < 0 ? text.lookFrom() : from;
    to = call.look() > 0 ? text.lookTo() : to;
  }

  /** Tries a lookbehind's next start, or ends the call once all that matter have been tried. */
  private int sweep(ThompsonNfa.Call call) {
    int position = stack.get(base + 1);
    int earliest = text.alignBack((int) Math.max(from, start - reach), from);
    int next = Math.max(earliest, sweeps.getOrDefault(call.entry(), 0));
    if (readers.startsAtPreviousEnd(call.entry())) {
      next = next <= previousEnd ? previousEnd : Integer.MAX_VALUE;
    }
    if (next > position) {
      return leave(memoFor(call.exit(), position).outcome(call.exit(), position) == 0, position);
    }
    sweeps.put(call.entry(), text.utf8 && next < text.lookTo() ? text.after(next) : next + 1);
    at = next;
    return call.entry();
  }

  /** Gives the outcome of the innermost call to every split on the path through its body. */
  private int succeed(int outcome) {
    for (int frame = base + 4; frame < stack.size(); frame += 2) {
      int position = stack.get(frame + 1);
      memoFor(stateAt(frame), position).record(stateAt(frame), position, outcome);
    }
    return leave(true, nfa.call(stateAt(base)).look() == 0 ? outcome : stack.get(base + 1));
  }

  private int leave(boolean matched, int after) {
    int state = stateAt(base);
    int position = stack.get(base + 1);
    int bound = stack.get(base + 3);
    int callerBase = stateAt(base + 2) - 1;
    ThompsonNfa.Call call = nfa.call(state);
    from = call.look() < 0 ? bound : from;
    to = call.look() < 0 ? to : bound;
    stack.truncate(base);
    base = callerBase;
    if (matched == call.negated() || (after != position && looksBehindAtHalfPair(position))) {
      return FAIL;
    }
    if (matched && base < 0 && call.firstSlot() < call.endSlot()) {
      push(DATA, from == text.from ? 0 : 1, to);
      push(CALLED, state, position);
    }
    at = after;
    return after == position ? call.ifEmpty() : nfa.next(state);
  }

  private int backtrack() {
    if (base >= 0 && stack.size() == base + 4) {
      ThompsonNfa.Call call = nfa.call(stateAt(base));
      return call.look() < 0 ? sweep(call) : leave(false, stack.get(base + 1));
    }
    int frame = stack.size() - 2;
    int kind = kindAt(frame);
    int state = stateAt(frame);
    at = stack.get(frame + 1);
    stack.truncate(frame);
    if (kind == UNTRIED) {
      if (needsOutcomes()) {
        push(TRIED, state, at);
      }
      return nfa.argument(state);
    }
    if (kind == TRIED) {
      memoFor(state, at).record(state, at, Memo.FAILED);
    }
    return FAIL;
  }

  /** The slots of the last match, which must be leftmost-first or have had an exact end. Once. */
  private int[] groups() {
    int[] slots = new int[slotCount];
    Arrays.fill(slots, -1);
    int kept = origin;
    origin = -1;
    replaying = true;
    while (stack.size() > 0) {
      int frame = stack.size() - 2;
      int kind = kindAt(frame);
      int state = stateAt(frame);
      int position = stack.get(frame + 1);
      stack.truncate(frame);
      if (kind == SAVED && slots[nfa.argument(state)] < 0) {
        slots[nfa.argument(state)] = position;
      } else if (kind == CALLED && hasUnset(slots, nfa.call(state))) {
        from = stateAt(frame - 2) == 0 ? text.from : text.lookFrom();
        to = stack.get(frame - 1);
        replay(nfa.call(state), position);
      }
    }
    report();
    origin = kept;
    return slots;
  }

  private static boolean hasUnset(int[] slots, ThompsonNfa.Call call) {
    for (int slot = call.firstSlot(); slot < call.endSlot(); slot++) {
      if (slots[slot] < 0) {
        return true;
      }
    }
    return false;
  }

  /** Puts the path through a call's body on the stack, in the call's place. */
  private void replay(ThompsonNfa.Call call, int position) {
    replayMemo = new Memo(memoryLimit);
    replayEnd = call.look() < 0 ? position : -1;
    widen(call);
    int bodyStart = position;
    while (!follow(call.entry(), bodyStart) && bodyStart > from) {
      bodyStart -= text.width(text.codePointBefore(bodyStart, from));
    }
  }
}
