package dev.kleene.internal.nfa;

import dev.kleene.internal.ast.Expression;
import dev.kleene.internal.engine.Engine;
import dev.kleene.internal.engine.SearchCall;
import dev.kleene.internal.engine.Starts;
import dev.kleene.internal.engine.Verdict;
import dev.kleene.internal.text.Meter;
import dev.kleene.internal.text.Text;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Runs an NFA without calls over one text, all paths at once.
 *
 * <p>Invariant: threads are in priority order, earlier starts first, and the first to reach a state
 * keeps it. A search takes O(mn) steps for m states and n units, in O(m) memory.
 *
 * <p>A whole loop of searches is linear too. The threads that outlived one match have all failed,
 * so the next search carries them in front of its own, where they crowd out any thread that would
 * repeat their work, and it stops when only they are left.
 */
public final class PikeVm implements Engine {
  private static final int DOOMED = -1;
  private static final CaptureHistory NO_GROUPS = new CaptureHistory();

  private final ThompsonNfa nfa;
  private final boolean longest;
  private final Text text;
  private final Starts candidates;
  private final int allSlots;
  private final int[] visitedAt;
  private int visit;
  private long unreported;

  private Threads current = new Threads();
  private Threads next = new Threads();
  private final Threads pending = new Threads();
  private final Threads doomed = new Threads();
  private int doomedAt = -1;

  /** Left set by a search that the meter stopped, whose doomed threads prove nothing. */
  private boolean unfinished;

  private int slotCount;
  private int start;
  private int end;
  private CaptureHistory captures = NO_GROUPS;

  public PikeVm(ThompsonNfa nfa, Expression expression, Text text, Starts candidates) {
    this.nfa = nfa;
    this.longest = expression.longest();
    this.allSlots = 2 * expression.groupCount() + 2;
    this.text = text;
    this.candidates = candidates;
    this.visitedAt = new int[nfa.size()];
  }

  @Override
  public void reset() {
    doomedAt = -1;
  }

  @Override
  public Verdict run(SearchCall call) {
    if (nfa.readsPreviousEnd() && !call.needsGroups && text.previousEnd >= doomedAt) {
      // Those failures may have been due to \G, which has moved to where they were noted.
      reset();
    }
    slotCount = call.needsGroups ? allSlots : 0;
    if (!simulate(call.origin, call.anchored ? null : candidates, call.exactEnd)) {
      return Verdict.NO_MATCH;
    }
    return call.found(start, end, call.needsGroups ? captures.slots(slotCount) : null);
  }

  private boolean simulate(int origin, @Nullable Starts starts, int exactEnd) {
    boolean carrying = starts != null;
    doomedAt = unfinished ? -1 : doomedAt;
    unfinished = true;
    end = -1;
    current.size = 0;
    if (carrying && origin == doomedAt) {
      current.doom(doomed);
    }
    int at = origin;
    while (true) {
      if (end < 0 && starts != null && current.size == 0 && at >= doomedAt) {
        at = starts.nextStart(at);
        if (at < 0) {
          break;
        }
      }
      if (end < 0 && (starts != null || at == origin)) {
        current.add(nfa.start(), at, NO_GROUPS);
      }
      int codePoint = at < text.to ? text.codePointAt(at) : Neighbour.NONE;
      int after = at + text.width(codePoint);
      next.size = 0;
      if (carrying && after == doomedAt) {
        next.doom(doomed);
      }
      boolean accepting = exactEnd < 0 || at == exactEnd;
      step(at, after <= text.to ? codePoint : Neighbour.NONE, accepting);
      if (end < 0 && starts != null && at < text.to && starts.afterStart(at) < after) {
        startInsidePair(at + 1);
      }
      if (carrying && end == at) {
        doomed.size = 0;
        doomed.doom(next);
        doomedAt = after;
      }
      boolean alive = next.size > 0 && next.starts[next.size - 1] != DOOMED;
      if (after > text.to || at == exactEnd || (!alive && (end >= 0 || starts == null))) {
        break;
      }
      Threads spare = current;
      current = next;
      next = spare;
      at = after;
    }
    unfinished = false;
    report();
    return end >= 0;
  }

  /** Runs one more thread from the middle of a surrogate pair to its end. */
  private void startInsidePair(int at) {
    current.size = 0;
    current.add(nfa.start(), at, NO_GROUPS);
    step(at, text.unit(at), true);
  }

  /** Moves every thread over one code point, noting a match on the way. */
  private void step(int at, int codePoint, boolean accepting) {
    if (++visit == Integer.MAX_VALUE) {
      Arrays.fill(visitedAt, 0);
      visit = 1;
    }
    for (int i = 0; i < current.size; i++) {
      int origin = current.starts[i];
      if (end == at && (!longest || origin > start)) {
        break;
      }
      pending.size = 0;
      pending.add(current.states[i], origin, current.histories[i]);
      while (pending.size > 0 && (longest || end != at)) {
        pending.size--;
        follow(pending.states[pending.size], origin, at, codePoint, accepting);
        if (unreported > Meter.INTERVAL) {
          report();
        }
      }
    }
  }

  /** Follows one path of ε-moves, leaving its alternatives pending. */
  private void follow(int state, int origin, int at, int codePoint, boolean accepting) {
    CaptureHistory saves = pending.histories[pending.size];
    for (; visitedAt[state] != visit; state = nfa.next(state)) {
      visitedAt[state] = visit;
      unreported++;
      switch (nfa.op(state)) {
        case ThompsonNfa.CHAR, ThompsonNfa.SET -> {
          if (nfa.consumes(state, codePoint)) {
            next.add(nfa.next(state), origin, saves);
          }
          return;
        }
        case ThompsonNfa.SPLIT -> pending.add(nfa.argument(state), origin, saves);
        case ThompsonNfa.SAVE -> {
          if (slotCount > 0) {
            saves = saves.save(nfa.argument(state), at, slotCount);
          }
        }
        case ThompsonNfa.TEST -> {
          if (!nfa.assertion(state).holds(text, at, text.from, text.to)) {
            return;
          }
        }
        case ThompsonNfa.MATCH -> {
          if (accepting) {
            start = origin;
            end = at;
            captures = saves;
          }
          return;
        }
        default -> {}
      }
    }
  }

  private void report() {
    long steps = unreported;
    unreported = 0;
    text.spend(steps);
  }

  /** A list of threads: for each its state, where it started, and its groups. */
  private static final class Threads {
    int[] states = new int[16];
    int[] starts = new int[16];
    CaptureHistory[] histories = new CaptureHistory[16];
    int size;

    void add(int state, int start, CaptureHistory captures) {
      if (size == states.length) {
        states = Arrays.copyOf(states, 2 * size);
        starts = Arrays.copyOf(starts, 2 * size);
        histories = Arrays.copyOf(histories, 2 * size);
      }
      states[size] = state;
      starts[size] = start;
      histories[size++] = captures;
    }

    void doom(Threads failed) {
      for (int i = 0; i < failed.size; i++) {
        add(failed.states[i], DOOMED, NO_GROUPS);
      }
    }
  }
}
