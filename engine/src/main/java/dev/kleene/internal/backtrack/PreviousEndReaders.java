package dev.kleene.internal.backtrack;

import dev.kleene.internal.ast.Node;
import dev.kleene.internal.nfa.ThompsonNfa;
import dev.kleene.internal.text.IntList;
import java.util.Arrays;
import java.util.BitSet;

/**
 * The states of an NFA whose outcomes can depend on {@code \G}. A memo must forget those when it
 * moves, and must keep all others, or a loop of searches would be quadratic.
 */
final class PreviousEndReaders {
  private final ThompsonNfa nfa;

  /** The states that can reach a {@code \G}. */
  private final BitSet readers = new BitSet();

  /** The states of lookbehinds that hold one, whose sweeps start afresh in each search. */
  private final BitSet swept = new BitSet();

  PreviousEndReaders(ThompsonNfa nfa) {
    this.nfa = nfa;
    if (nfa.readsPreviousEnd()) {
      markReaders();
      for (ThompsonNfa.Call call : nfa.calls()) {
        if (call.look() < 0 && readers.get(call.entry())) {
          markSwept(call.entry());
        }
      }
    }
  }

  boolean contains(int state) {
    return readers.get(state);
  }

  /**
   * Whether a state's outcome can depend on a {@code \G} that lies so far before it.
   *
   * @param reach how far back the pattern's lookbehinds can read
   */
  boolean dependsOn(int state, long distance, long reach) {
    return swept.get(state) || (readers.get(state) && distance <= (swept.isEmpty() ? 0 : reach));
  }

  boolean startsAtPreviousEnd(int state) {
    return nfa.op(state) == ThompsonNfa.TEST
        && nfa.assertion(state).anchor == Node.Anchor.PREVIOUS_MATCH_END;
  }

  private void markReaders() {
    // Each state's predecessors, as linked lists of edges.
    int[] lastEdge = new int[nfa.size()];
    Arrays.fill(lastEdge, -1);
    IntList edges = new IntList();
    IntList pending = new IntList();
    for (int state = 0; state < nfa.size(); state++) {
      for (int successor : successors(state, true)) {
        edges.add(state);
        edges.add(lastEdge[successor]);
        lastEdge[successor] = edges.size() - 2;
      }
      if (startsAtPreviousEnd(state)) {
        pending.add(state);
      }
    }
    while (pending.size() > 0) {
      int state = pending.pop();
      for (int edge = readers.get(state) ? -1 : lastEdge[state];
          edge >= 0;
          edge = edges.get(edge + 1)) {
        pending.add(edges.get(edge));
      }
      readers.set(state);
    }
  }

  private void markSwept(int entry) {
    IntList pending = new IntList();
    for (pending.add(entry); pending.size() > 0; ) {
      int state = pending.pop();
      if (!swept.get(state)) {
        swept.set(state);
        for (int successor : successors(state, false)) {
          pending.add(successor);
        }
      }
    }
  }

  private int[] successors(int state, boolean intoCalls) {
    int next = nfa.next(state);
    return switch (nfa.op(state)) {
      case ThompsonNfa.MATCH, ThompsonNfa.RETURN -> new int[0];
      case ThompsonNfa.SPLIT -> new int[] {next, nfa.argument(state)};
      case ThompsonNfa.CALL ->
          new int[] {next, nfa.call(state).ifEmpty(), intoCalls ? nfa.call(state).entry() : next};
      default -> new int[] {next};
    };
  }
}
