package dev.kleene.internal.rewrite;

import dev.kleene.internal.ast.Node;
import dev.kleene.internal.text.CodePointSet;
import java.util.ArrayList;
import java.util.List;

/**
 * One choice of a union, read from the left an atom at a time. An atom is a code point, a set or an
 * assertion: something that matches in one way or not at all, and so can be shared between choices.
 */
final class Alternative {
  private static final Node END = new Node.Empty();

  private final List<Node> parts;
  private int part;

  /** How far into the head the reading is, if the head is a literal. */
  private int offset;

  /** The part being read. */
  Node head = END;

  /** The next atom if that is one code point, else -1. */
  int symbol;

  Alternative(Node choice) {
    parts = choice instanceof Node.Concat concat ? concat.children() : List.of(choice);
    load();
  }

  private void load() {
    while (part < parts.size() && parts.get(part) instanceof Node.Empty) {
      part++;
    }
    head = part < parts.size() ? parts.get(part) : END;
    if (head instanceof Node.Literal literal) {
      symbol = literal.text().codePointAt(0);
    } else {
      symbol = head instanceof Node.Chars chars ? chars.set().single() : -1;
    }
  }

  void advance() {
    if (head instanceof Node.Literal literal) {
      offset += Character.charCount(symbol);
      if (offset < literal.text().length()) {
        symbol = literal.text().codePointAt(offset);
        return;
      }
      offset = 0;
    }
    part++;
    load();
  }

  boolean hasEnded() {
    return part == parts.size();
  }

  /** Whether the next atom takes a code point. */
  boolean consumes() {
    return symbol >= 0 || head instanceof Node.Chars;
  }

  /** The code points that the next atom takes, given that it {@link #consumes}. */
  CodePointSet firstSet() {
    return head instanceof Node.Chars chars ? chars.set() : CodePointSet.of(symbol);
  }

  /** Whether both go on with the same atom. */
  boolean startsLike(Alternative other) {
    if (symbol >= 0 || other.symbol >= 0) {
      return symbol == other.symbol;
    }
    if (head instanceof Node.Chars ours && other.head instanceof Node.Chars theirs) {
      return ours.set().equals(theirs.set());
    }
    if (head instanceof Node.WordBoundary ours && other.head instanceof Node.WordBoundary theirs) {
      return ours.negated() == theirs.negated()
          && ours.word().equals(theirs.word())
          && ours.marks().equals(theirs.marks());
    }
    return head instanceof Node.Anchor && head == other.head;
  }

  /** All that has not been read. */
  Node rest() {
    Node first = head;
    if (offset > 0 && head instanceof Node.Literal literal) {
      first = new Node.Literal(literal.text().substring(offset));
    }
    if (part + 1 >= parts.size()) {
      return first;
    }
    List<Node> rest = new ArrayList<>(parts.subList(part, parts.size()));
    rest.set(0, first);
    return Node.concat(rest);
  }
}
