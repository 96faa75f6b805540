package dev.kleene.internal.strategy;

import dev.kleene.internal.ast.Node;
import dev.kleene.internal.dfa.DfaScan;
import dev.kleene.internal.dfa.LazyDfa;
import dev.kleene.internal.engine.Engine;
import dev.kleene.internal.engine.SearchCall;
import dev.kleene.internal.engine.Verdict;
import dev.kleene.internal.text.CodePointSet;
import dev.kleene.internal.text.Text;
import java.util.ArrayDeque;
import java.util.Deque;

/**
 * Reads back from the end of a text, for a pattern that can match nowhere else. It settles that
 * there is no match, or moves the call's origin to the match's start and leaves it to the next.
 */
final class ReverseAnchored implements Engine {

  /** The most units in the terminator that an anchor may stand before. */
  private static final int LONGEST_TERMINATOR = 3;

  private final LazyDfa backward;
  private final Text text;

  ReverseAnchored(LazyDfa backward, Text text) {
    this.backward = backward;
    this.text = text;
  }

  /** Whether every match ends at the end of the text, or before its last terminator. */
  static boolean suits(Node root) {
    Deque<Node> lasts = new ArrayDeque<>();
    for (Node last = root; last != null; last = lasts.poll()) {
      if (last instanceof Node.Concat || last instanceof Node.Group) {
        lasts.add(last.children().get(last.children().size() - 1));
      } else if (last instanceof Node.Union) {
        lasts.addAll(last.children());
      } else if (!(last instanceof Node.Anchor anchor
          && (anchor == Node.Anchor.TEXT_END || anchor.endsLastLine()))) {
        return false;
      }
    }
    return true;
  }

  @Override
  public Verdict run(SearchCall call) {
    int first = text.anchoring ? firstStart(call.origin) : DfaScan.GAVE_UP;
    call.origin = Math.max(call.origin, first);
    return first == DfaScan.NONE ? Verdict.NO_MATCH : Verdict.GAVE_UP;
  }

  /** The first start of a match from {@code floor} on, or one of {@link DfaScan}'s constants. */
  private int firstStart(int floor) {

    if (text.splitsPair(text.to) || text.splitsPair(floor)) {
      return DfaScan.GAVE_UP;
    }
    int first = DfaScan.NONE;
    for (int end = text.to; end >= Math.max(floor, text.to - LONGEST_TERMINATOR); end--) {
      int start = mayEnd(end, floor) ? DfaScan.backward(backward, text, end, floor) : DfaScan.NONE;
      if (start == DfaScan.GAVE_UP) {
        return start;
      }
      first = start >= 0 && (first < 0 || start < first) ? start : first;
    }
    return first;
  }

  private boolean mayEnd(int at, int floor) {
    return at == text.to
        || (text.alignBack(at, floor) == at
            && CodePointSet.TERMINATORS.contains(text.codePointAt(at)));
  }
}
