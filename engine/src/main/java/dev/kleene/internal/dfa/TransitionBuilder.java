package dev.kleene.internal.dfa;

import dev.kleene.internal.nfa.Assertion;
import dev.kleene.internal.nfa.Neighbour;
import dev.kleene.internal.nfa.ThompsonNfa;
import dev.kleene.internal.text.CodePointSet;
import dev.kleene.internal.text.IntList;
import java.util.Arrays;

/**
 * The subset construction, one transition at a time, each in O(m) steps for m NFA states. A match
 * shows on the transition after its end, once the assertions there are decided. Not thread-safe.
 */
final class TransitionBuilder {
  /** A set with more ASCII members than this tends to keep a loop going for long. */
  private static final int BROAD = 80;

  static final int NO_EXCEPTION = -1;
  static final int MANY_EXCEPTIONS = -2;

  private final ThompsonNfa nfa;
  private final MatchKind kind;
  private final boolean readsContext;
  private final int[] visitedAt;
  private int visit;
  private final IntList pending = new IntList();
  private final IntList threads = new IntList();
  private final IntList patterns = new IntList();

  /** Of the last transition: whether a match ended before its symbol. */
  boolean matched;

  /** Of the last transition: whether a set that holds most characters took its symbol. */
  boolean broad;

  /** Of the last transition: how many NFA states it visited. */
  int steps;

  /**
   * Of the last transition: the one code point that might have fared unlike all the others, {@link
   * #NO_EXCEPTION} or {@link #MANY_EXCEPTIONS}.
   */
  int exception;

  private final boolean[] broadSets;
  private final int[] setExceptions;

  TransitionBuilder(ThompsonNfa nfa, MatchKind kind) {
    this.nfa = nfa;
    this.kind = kind;
    this.visitedAt = new int[nfa.size()];
    this.readsContext = !nfa.assertions().isEmpty();
    this.broadSets = new boolean[nfa.sets().size()];
    this.setExceptions = new int[broadSets.length];
    int i = 0;
    for (CodePointSet set : nfa.sets()) {
      CodePointSet fewer = set.contains(0) ? set.complement() : set;
      setExceptions[i] =
          fewer.isEmpty() ? NO_EXCEPTION : fewer.single() >= 0 ? fewer.single() : MANY_EXCEPTIONS;
      broadSets[i++] = set.intersection(CodePointSet.range(0, 127)).size() > BROAD;
    }
  }

  DfaState start(boolean seeking, int context) {
    threads.truncate(0);
    if (!seeking) {
      threads.add(nfa.start());
    }
    return state(seeking, context, DfaState.NONE);
  }

  /** The state after a symbol, a {@link Neighbour} that becomes the given context. */
  DfaState next(DfaState from, int symbol, int context) {
    int before = kind == MatchKind.BACKWARD ? symbol : from.context;
    int after = kind == MatchKind.BACKWARD ? from.context : symbol;
    int codePoint = (symbol & Neighbour.EDGES) == 0 ? Neighbour.codePoint(symbol) : Neighbour.NONE;
    boolean leftmost = kind == MatchKind.FIRST || kind == MatchKind.LONGEST;
    threads.truncate(0);
    patterns.truncate(0);
    matched = false;
    broad = false;
    exception = NO_EXCEPTION;
    steps = 0;
    newVisit();
    for (int thread : from.threads) {
      if (matched && (kind == MatchKind.FIRST || thread == DfaState.LATER_START)) {
        break;
      } else if (thread == DfaState.LATER_START) {
        threads.add(thread);
      } else {
        follow(thread, before, after, codePoint);
      }
    }
    if (from.seeking && !(matched && leftmost)) {
      if (kind == MatchKind.LONGEST) {
        threads.add(DfaState.LATER_START);
      }
      follow(nfa.start(), before, after, codePoint);
    }
    if (kind == MatchKind.LINES && (matched || from.matched.length > 0)) {
      matched = true;
      return new DfaState(DfaState.NONE, false, 0, new int[1]);
    }
    normalise();
    patterns.sort(0, patterns.size());
    int[] found = kind == MatchKind.PATTERNS && matched ? patterns.toArray() : DfaState.NONE;
    return state(from.seeking && !(matched && leftmost), context, found);
  }

  private void follow(int thread, int before, int after, int codePoint) {
    pending.truncate(0);
    pending.add(thread);
    while (pending.size() > 0) {
      int state = pending.pop();
      if (!firstVisit(state)) {
        continue;
      }
      switch (nfa.op(state)) {
        case ThompsonNfa.CHAR, ThompsonNfa.SET -> {
          except(
              nfa.op(state) == ThompsonNfa.CHAR
                  ? nfa.argument(state)
                  : setExceptions[nfa.argument(state)]);
          if (nfa.consumes(state, codePoint)) {
            threads.add(nfa.next(state));
            broad |= nfa.op(state) == ThompsonNfa.SET && broadSets[nfa.argument(state)];
          }
        }
        case ThompsonNfa.TEST -> {
          exception = MANY_EXCEPTIONS;
          Assertion assertion = nfa.assertion(state);
          if (assertion.holds(before, after)) {
            pending.add(nfa.next(state));
          }
        }
        case ThompsonNfa.MATCH -> {
          matched = true;
          patterns.add(nfa.argument(state));
          if (kind == MatchKind.FIRST) {
            return;
          }
        }
        default -> addSuccessors(state);
      }
    }
  }

  private void except(int codePoint) {
    if (codePoint != NO_EXCEPTION && codePoint != exception) {
      exception = exception == NO_EXCEPTION ? codePoint : MANY_EXCEPTIONS;
    }
  }

  private void addSuccessors(int state) {
    if (nfa.op(state) == ThompsonNfa.SPLIT) {
      pending.add(nfa.argument(state));
    }
    pending.add(nfa.next(state));
  }

  /** Drops repeated threads and empty groups, and sorts where order means nothing. */
  private void normalise() {
    newVisit();
    int count = threads.size();
    int size = 0;
    int groupStart = 0;
    for (int i = 0; i <= count; i++) {
      int thread = i < count ? threads.get(i) : DfaState.LATER_START;
      if (thread != DfaState.LATER_START) {
        if (firstVisit(thread)) {
          threads.set(size++, thread);
        }
      } else if (size > groupStart) {
        if (kind != MatchKind.FIRST) {
          threads.sort(groupStart, size);
        }
        if (i < count) {
          threads.set(size++, thread);
          groupStart = size;
        }
      }
    }
    threads.truncate(size > 0 && size == groupStart ? size - 1 : size);
  }

  private DfaState state(boolean seeking, int context, int[] found) {
    int[] reached = threads.size() == 0 ? DfaState.NONE : threads.toArray();
    return new DfaState(reached, seeking, reachesAssertion(seeking) ? context : 0, found);
  }

  /** Without one ahead the context is dropped, which merges states and keeps self-loops whole. */
  private boolean reachesAssertion(boolean seeking) {
    if (!readsContext) {
      return false;
    }
    newVisit();
    pending.truncate(0);
    pending.addAll(threads);
    if (seeking) {
      pending.add(nfa.start());
    }
    while (pending.size() > 0) {
      int state = pending.pop();
      if (state != DfaState.LATER_START && firstVisit(state)) {
        int op = nfa.op(state);
        if (op == ThompsonNfa.TEST) {
          return true;
        } else if (op == ThompsonNfa.SPLIT || op == ThompsonNfa.JUMP || op == ThompsonNfa.SAVE) {
          addSuccessors(state);
        }
      }
    }
    return false;
  }

  private void newVisit() {
    if (++visit == Integer.MAX_VALUE) {
      Arrays.fill(visitedAt, 0);
      visit = 1;
    }
  }

  private boolean firstVisit(int state) {
    steps++;
    boolean first = visitedAt[state] != visit;
    visitedAt[state] = visit;
    return first;
  }
}
