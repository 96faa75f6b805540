package dev.kleene;

import dev.kleene.internal.ast.Expression;
import dev.kleene.internal.ast.Node;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;

/**
 * What a syntax tree means under leftmost-first matching, by plain backtracking. It shares nothing
 * with the engine, and is the judge where the JDK has an accident.
 */
final class Reference {
  /** Backtracking took too long for the case to be judged. */
  static final class GaveUp extends RuntimeException {
    private static final long serialVersionUID = 1;

    GaveUp() {
      super(null, null, false, false);
    }
  }

  private static final String TERMINATORS = "\n\r\u0085\u2028\u2029";

  private final Expression expression;
  private final String text;
  private int[] groups = {};
  private int steps;

  int from;
  int to;
  boolean transparent;
  boolean anchoring = true;
  int previousEnd;

  Reference(Expression expression, String text) {
    this.expression = expression;
    this.text = text;
    this.to = text.length();
  }

  /** The bounds of each group of the first match from here on; none if there is no match. */
  int[] find(int start) {
    for (int at = start; at <= to; at++) {
      if (at == start || at == to || expression.startsInsidePairs() || !insidePair(at)) {
        int[] found = matchAt(at, false);
        if (found.length > 0) {
          return found;
        }
      }
    }
    return new int[0];
  }

  int[] matchAt(int start, boolean whole) {
    groups = new int[2 * expression.groupCount() + 2];
    Arrays.fill(groups, -1);
    Node root = new Node.Group(expression.root(), 0);
    return match(root, start, end -> !whole || end == to) ? groups : new int[0];
  }

  /** Whether the node matches here in a way that the rest accepts. Failure leaves no groups set. */
  private boolean match(Node node, int at, IntPredicate rest) {
    if (++steps > 500_000) {
      throw new GaveUp();
    }
    if (node instanceof Node.Literal literal) {
      int end = at + literal.text().length();
      return end <= to && text.startsWith(literal.text(), at) && rest.test(end);
    } else if (node instanceof Node.Chars chars) {
      if (at >= to || !chars.set().contains(text.codePointAt(at))) {
        return false;
      }
      int end = text.offsetByCodePoints(at, 1);
      return end <= to && rest.test(end);
    } else if (node instanceof Node.Concat concat) {
      return sequence(concat.children(), 0, at, rest);
    } else if (node instanceof Node.Union union) {
      for (Node choice : union.children()) {
        if (match(choice, at, rest)) {
          return true;
        }
      }
      return false;
    } else if (node instanceof Node.Repeat repeat) {
      return repeat(repeat, 0, at, rest);
    } else if (node instanceof Node.Group group) {
      return match(group.body(), at, end -> capture(group.index(), at, end, rest));
    } else if (node instanceof Node.Atomic atomic) {
      int[] before = groups;
      int[] end = {0};
      IntPredicate first =
          reached -> {
            end[0] = reached;
            return true;
          };
      return (match(atomic.body(), at, first) && rest.test(end[0])) || restore(before);
    } else if (node instanceof Node.Look look) {
      int[] before = groups;
      return (look(look, at) != look.negated() && rest.test(at)) || restore(before);
    } else if (node instanceof Node.Backreference reference) {
      int end = backreference(reference, at);
      return end >= 0 && (end == at || !insidePair(end)) && rest.test(end);
    } else if (node instanceof Node.WordBoundary boundary) {
      return isBoundary(boundary, at) != boundary.negated() && rest.test(at);
    }
    return (node instanceof Node.Empty || holds((Node.Anchor) node, at)) && rest.test(at);
  }

  private boolean sequence(List<Node> parts, int index, int at, IntPredicate rest) {
    return index == parts.size()
        ? rest.test(at)
        : match(parts.get(index), at, end -> sequence(parts, index + 1, end, rest));
  }

  private boolean repeat(Node.Repeat repeat, int count, int at, IntPredicate rest) {
    boolean enough = count >= repeat.min();
    IntPredicate again = end -> end == at ? rest.test(end) : repeat(repeat, count + 1, end, rest);
    return (enough && !repeat.greedy() && rest.test(at))
        || (count < repeat.max() && match(repeat.body(), at, again))
        || (enough && repeat.greedy() && rest.test(at));
  }

  private boolean capture(int group, int start, int end, IntPredicate rest) {
    int[] before = groups;
    groups = before.clone();
    groups[2 * group] = start;
    groups[2 * group + 1] = end;
    return rest.test(end) || restore(before);
  }

  private boolean restore(int[] before) {
    groups = before;
    return false;
  }

  /** As in the JDK, transparent bounds move the region's end, anchors and all, while it looks. */
  private boolean look(Node.Look look, int at) {
    int regionFrom = from;
    int regionTo = to;
    boolean found = false;
    if (look.behind()) {
      from = transparent ? 0 : from;
      for (int start = at; start >= from && !found; start--) {
        boolean whole = start == at || start == from || !insidePair(start);
        found = whole && match(look.body(), start, end -> end == at);
      }
    } else {
      to = transparent ? text.length() : to;
      found = match(look.body(), at, end -> true);
    }
    from = regionFrom;
    to = regionTo;
    return found;
  }

  private boolean insidePair(int at) {
    return at > 0
        && at < text.length()
        && Character.isSurrogatePair(text.charAt(at - 1), text.charAt(at));
  }

  private int backreference(Node.Backreference reference, int at) {
    int slot = 2 * reference.group();
    if (slot >= groups.length || groups[slot] < 0 || at + groups[slot + 1] - groups[slot] > to) {
      return -1;
    }
    IntUnaryOperator fold =
        switch (reference.folding()) {
          case NONE -> c -> c;
          case ASCII -> c -> c < 128 ? Character.toLowerCase(c) : c;
          case UNICODE -> c -> Character.toLowerCase(Character.toUpperCase(c));
        };
    String taken = text.substring(groups[slot], groups[slot + 1]);
    String here = text.substring(at, at + taken.length());
    boolean same =
        Arrays.equals(
            taken.codePoints().map(fold).toArray(), here.codePoints().map(fold).toArray());
    return same ? at + taken.length() : -1;
  }

  private boolean isBoundary(Node.WordBoundary boundary, int at) {
    int first = transparent ? 0 : from;
    int last = transparent ? text.length() : to;
    boolean before =
        at > first && isWord(boundary, Math.max(first, text.offsetByCodePoints(at, -1)), at, first);
    boolean after = at < last && isWord(boundary, at, text.offsetByCodePoints(at, 1), first);
    return before != after;
  }

  private boolean isWord(Node.WordBoundary boundary, int start, int end, int first) {
    int c = text.substring(start, end).codePointAt(0);
    if (boundary.word().contains(c) || !boundary.marks().contains(c)) {
      return boundary.word().contains(c);
    }
    int at = start;
    while (at > first && boundary.marks().contains(text.codePointBefore(at))) {
      at = text.offsetByCodePoints(at, -1);
    }
    return at > first
        && Character.isLetterOrDigit(text.substring(first, at).codePointBefore(at - first));
  }

  private boolean holds(Node.Anchor anchor, int at) {
    int first = anchoring ? from : 0;
    int last = anchoring ? to : text.length();
    String rest = text.substring(Math.min(at, last), last);
    boolean inCrlf = text.startsWith("\r\n", at - 1);
    boolean beforeTerminator = at < last && TERMINATORS.indexOf(text.charAt(at)) >= 0 && !inCrlf;
    return switch (anchor) {
      case TEXT_START -> at == first;
      case TEXT_END -> at == last;
      case PREVIOUS_MATCH_END -> at == previousEnd;
      case LINE_END -> at >= last || beforeTerminator;
      case UNIX_LINE_END -> at >= last || rest.startsWith("\n");
      case LAST_LINE_END ->
          at >= last || rest.equals("\r\n") || (rest.length() == 1 && beforeTerminator);
      case UNIX_LAST_LINE_END -> at >= last || rest.equals("\n");
      case LINE_START ->
          at != last && (at <= first || (TERMINATORS.indexOf(text.charAt(at - 1)) >= 0 && !inCrlf));
      case UNIX_LINE_START -> at != last && (at <= first || text.charAt(at - 1) == '\n');
      default -> throw new IllegalArgumentException("Not in Java's syntax: " + anchor);
    };
  }
}
