package dev.kleene.internal.strategy;

import dev.kleene.internal.ast.Analysis;
import dev.kleene.internal.ast.Node;
import dev.kleene.internal.dfa.DfaScan;
import dev.kleene.internal.dfa.LazyDfa;
import dev.kleene.internal.text.Text;
import java.util.ArrayDeque;
import java.util.Deque;

/** Reads back from the end of a text, for a pattern that can match nowhere else. */
final class Tail {
  /** The most units in the terminator that an anchor may stand before. */
  private static final int LONGEST_TERMINATOR = 3;

  private Tail() {}

  /** Whether every match ends at the end of the text, or before its last terminator. */
  static boolean endsEveryMatch(Node root) {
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

  /**
   * The first start of a match from {@code floor} on, {@link DfaScan#NONE} or {@link
   * DfaScan#GAVE_UP}. The region's bounds must be anchoring.
   */
  static int firstStart(LazyDfa backward, Text text, int floor) {
    if (text.splitsPair(text.to) || text.splitsPair(floor)) {
      return DfaScan.GAVE_UP;
    }
    int first = DfaScan.NONE;
    for (int end = text.to; end >= Math.max(floor, text.to - LONGEST_TERMINATOR); end--) {
      int start =
          mayEnd(text, end, floor) ? DfaScan.backward(backward, text, end, floor) : DfaScan.NONE;
      if (start == DfaScan.GAVE_UP) {
        return start;
      }
      first = start >= 0 && (first < 0 || start < first) ? start : first;
    }
    return first;
  }

  private static boolean mayEnd(Text text, int at, int floor) {
    return at == text.to
        || (text.alignBack(at, floor) == at && Analysis.TERMINATORS.contains(text.codePointAt(at)));
  }
}
