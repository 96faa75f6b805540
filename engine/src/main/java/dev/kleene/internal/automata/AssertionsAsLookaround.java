package dev.kleene.internal.automata;

import dev.kleene.internal.ast.Node;
import dev.kleene.internal.text.CodePointSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** Spells anchors, word boundaries and simple possessive repeats as lookaround. */
final class AssertionsAsLookaround {
  private static final Node ANY = new Node.Chars(CodePointSet.ALL);
  private static final Node START = notAfter(ANY);
  private static final Node END = notBefore(ANY);
  private static final Node CR = new Node.Literal("\r");
  private static final Node LF = new Node.Literal("\n");
  private static final Node TERMINATOR =
      new Node.Chars(CodePointSet.anyOf("\n\r\u0085\u2028\u2029"));
  private static final Node OUTSIDE_CRLF = either(notAfter(CR), notBefore(LF));

  private final CodePointSet symbols;
  private final Map<Node.WordBoundary, Node> boundaries = new HashMap<>();

  AssertionsAsLookaround(CodePointSet symbols) {
    this.symbols = symbols;
  }

  /**
   * The node in simpler terms, or null if it is simple already.
   *
   * @throws UnsupportedNodeException if it has no such spelling and no construction of its own
   */
  @Nullable Node spell(Node node) {
    if (node instanceof Node.Anchor anchor) {
      return spellAnchor(anchor);
    } else if (node instanceof Node.WordBoundary boundary) {
      return boundaries.computeIfAbsent(boundary, this::spellBoundary);
    } else if (node instanceof Node.Atomic atomic) {
      return spellPossessive(atomic.body());
    } else if (node instanceof Node.Backreference backreference) {
      throw new UnsupportedNodeException("the backreference to group " + backreference.group());
    }
    return null;
  }

  private static Node spellAnchor(Node.Anchor anchor) {
    return switch (anchor) {
      case TEXT_START, PREVIOUS_MATCH_END -> START;
      case TEXT_END -> END;
      case LAST_LINE_END ->
          either(END, all(before(all(either(TERMINATOR, all(CR, LF)), END)), OUTSIDE_CRLF));
      case UNIX_LAST_LINE_END -> either(END, before(all(LF, END)));
      case LINE_START -> all(either(START, after(TERMINATOR)), OUTSIDE_CRLF, before(ANY));
      case UNIX_LINE_START -> all(either(START, after(LF)), before(ANY));
      case LINE_END -> either(END, all(before(TERMINATOR), OUTSIDE_CRLF));
      case UNIX_LINE_END -> either(END, before(LF));
      case END_BEFORE_CR -> either(before(all(CR, END)), all(notAfter(CR), END));
    };
  }

  private Node spellBoundary(Node.WordBoundary boundary) {
    Node word = new Node.Chars(boundary.word());
    if (!boundary.marks().intersection(symbols).isEmpty()) {
      Node base = chars(Character::isLetterOrDigit);
      Node mark = chars(symbol -> Character.getType(symbol) == Character.NON_SPACING_MARK);
      Node attached = after(all(base, new Node.Repeat(mark, 0, Node.Repeat.UNBOUNDED, true)));
      word = either(word, all(attached, new Node.Chars(boundary.marks())));
    }
    return boundary.negated()
        ? either(all(after(word), before(word)), all(notAfter(word), notBefore(word)))
        : either(all(after(word), notBefore(word)), all(notAfter(word), before(word)));
  }

  private Node chars(IntPredicate test) {
    CodePointSet.Builder set = new CodePointSet.Builder();
    SymbolOrder.ascending(symbols).filter(test).forEach(set::add);
    return new Node.Chars(set.build());
  }

  /** A possessive repeat of one symbol stops only at its maximum or where it cannot go on. */
  private static Node spellPossessive(Node body) {
    if (body instanceof Node.Repeat repeat && repeat.greedy() && isOneSymbol(repeat.body())) {
      Node stuck = all(repeat, notBefore(repeat.body()));
      return repeat.max() == Node.Repeat.UNBOUNDED
          ? stuck
          : either(stuck, new Node.Repeat(repeat.body(), repeat.max(), repeat.max(), true));
    }
    throw new UnsupportedNodeException(
        "an atomic group, \\X, or a possessive repeat of more than one symbol");
  }

  private static boolean isOneSymbol(Node node) {
    return node instanceof Node.Chars
        || (node instanceof Node.Literal literal && literal.text().codePoints().count() == 1);
  }

  private static Node all(Node... parts) {
    return Node.concat(List.of(parts));
  }

  private static Node either(Node first, Node second) {
    return Node.union(List.of(first, second));
  }

  private static Node before(Node body) {
    return new Node.Look(body, false, false);
  }

  private static Node notBefore(Node body) {
    return new Node.Look(body, false, true);
  }

  private static Node after(Node body) {
    return new Node.Look(body, true, false);
  }

  private static Node notAfter(Node body) {
    return new Node.Look(body, true, true);
  }
}
