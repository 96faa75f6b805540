package dev.kleene.internal.ast;

import dev.kleene.internal.text.CodePointSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An expression in any dialect, with flags already applied: case folding is in the sets, and line
 * modes are in the anchors. Subtrees may be shared. Trees can be deep, so walk them with {@link
 * Fold}; the records' {@code equals}, {@code hashCode} and {@code toString} recurse.
 */
public sealed interface Node {
  default List<Node> children() {
    return List.of();
  }

  /** The same operator over other children, as many as it has now unless it takes a list. */
  default Node withChildren(List<Node> children) {
    return this;
  }

  /** The code points that it matches, if it is written as exactly one of them. */
  default @Nullable CodePointSet asSet() {
    return null;
  }

  static Node concat(List<Node> parts) {
    return parts.isEmpty() ? new Empty() : parts.size() == 1 ? parts.get(0) : new Concat(parts);
  }

  static Node union(List<Node> choices) {
    if (choices.isEmpty()) {
      return new Chars(CodePointSet.EMPTY);
    }
    return choices.size() == 1 ? choices.get(0) : new Union(choices);
  }

  /** An operator with one operand. */
  sealed interface Unary extends Node {
    Node body();

    Node withBody(Node body);

    @Override
    default List<Node> children() {
      return List.of(body());
    }

    @Override
    default Node withChildren(List<Node> children) {
      return withBody(children.get(0));
    }
  }

  /** The empty word. */
  record Empty() implements Node {}

  /** Exactly these code points, one or more. A lone surrogate belongs in {@link Chars}. */
  record Literal(String text) implements Node {
    @Override
    public @Nullable CodePointSet asSet() {
      int first = text.codePointAt(0);
      return text.length() == Character.charCount(first) ? CodePointSet.of(first) : null;
    }
  }

  /** Any one member; the empty set makes the empty language. */
  record Chars(CodePointSet set) implements Node {
    @Override
    public CodePointSet asSet() {
      return set;
    }
  }

  /** Two or more parts in sequence. */
  record Concat(List<Node> children) implements Node {
    public Concat {
      children = List.copyOf(children);
    }

    @Override
    public Node withChildren(List<Node> children) {
      return concat(children);
    }
  }

  /** Two or more choices, the preferred one first. */
  record Union(List<Node> children) implements Node {
    public Union {
      children = List.copyOf(children);
    }

    @Override
    public Node withChildren(List<Node> children) {
      return union(children);
    }
  }

  /**
   * From {@code min} to {@code max} iterations. Under leftmost-first matching an empty iteration is
   * the last, even short of {@code min}, as in the JDK.
   */
  record Repeat(Node body, int min, int max, boolean greedy) implements Unary {
    public static final int UNBOUNDED = Integer.MAX_VALUE;

    @Override
    public Node withBody(Node body) {
      return new Repeat(body, min, max, greedy);
    }
  }

  /** A capturing group, numbered from 1. */
  record Group(Node body, int index) implements Unary {
    @Override
    public Node withBody(Node body) {
      return new Group(body, index);
    }
  }

  /** A test of the position alone. The Unix kinds know only {@code \n} as a line terminator. */
  enum Anchor implements Node {
    /** {@code \A}. */
    TEXT_START,
    /** {@code \z}. */
    TEXT_END,
    /** {@code \Z}: the end, or before a terminator that ends the text; never inside CRLF. */
    LAST_LINE_END,
    UNIX_LAST_LINE_END,
    /** {@code (?m)^}: the start or after a terminator; never at the end or inside CRLF. */
    LINE_START,
    UNIX_LINE_START,
    /** {@code (?m)$}: the end or before a terminator; never inside CRLF. */
    LINE_END,
    UNIX_LINE_END,
    /** Before a carriage return that ends the text, or at the end if there is none. */
    END_BEFORE_CR,
    /** {@code \G}. */
    PREVIOUS_MATCH_END;

    /** Whether this is a form of {@code $}. */
    public boolean endsLine() {
      return endsLastLine() || this == LINE_END || this == UNIX_LINE_END;
    }

    /** Whether it needs to know that the next terminator is the text's last. */
    public boolean endsLastLine() {
      return this == LAST_LINE_END || this == UNIX_LAST_LINE_END || this == END_BEFORE_CR;
    }
  }

  /**
   * Holds where just one neighbour is a word character, or, if negated, elsewhere. A member of
   * {@code marks} counts as one when only non-spacing marks part it from a letter or digit before.
   */
  record WordBoundary(CodePointSet word, CodePointSet marks, boolean negated) implements Node {}

  /** Lookaround. Lookbehind matches its body forward, from the nearest start that ends here. */
  record Look(Node body, boolean behind, boolean negated) implements Unary {
    @Override
    public Node withBody(Node body) {
      return new Look(body, behind, negated);
    }
  }

  /** The body's preferred match and no other. Possessive repeats are spelt with this. */
  record Atomic(Node body) implements Unary {
    /** Whether the body has only one way to match, so that nothing is cut off. */
    public boolean isRedundant() {
      return body instanceof Chars || body instanceof Literal;
    }

    @Override
    public @Nullable CodePointSet asSet() {
      return isRedundant() ? body.asSet() : null;
    }

    @Override
    public Node withBody(Node body) {
      return new Atomic(body);
    }
  }

  /** The text that a group last took; fails if the group took none or does not exist. */
  record Backreference(int group, Folding folding) implements Node {
    /** Which letters match in either case. */
    public enum Folding {
      NONE,
      ASCII,
      UNICODE
    }
  }

  /** The words in all of two or more operands. */
  record Intersection(List<Node> children) implements Node {
    public Intersection {
      children = List.copyOf(children);
    }

    @Override
    public Node withChildren(List<Node> children) {
      return new Intersection(children);
    }
  }

  /** The words in {@code left} and not in {@code right}. */
  record Difference(Node left, Node right) implements Node {
    @Override
    public List<Node> children() {
      return List.of(left, right);
    }

    @Override
    public Node withChildren(List<Node> children) {
      return new Difference(children.get(0), children.get(1));
    }
  }

  /** The words not in the body. */
  record Complement(Node body) implements Unary {
    @Override
    public Node withBody(Node body) {
      return new Complement(body);
    }
  }

  /** The body's words, backward. */
  record Reversal(Node body) implements Unary {
    @Override
    public Node withBody(Node body) {
      return new Reversal(body);
    }
  }

  /**
   * An automaton without ε-moves that starts in its first state. The four operators above become
   * this before an NFA is compiled.
   */
  record Graph(List<State> states) implements Node {
    public Graph {
      states = List.copyOf(states);
    }

    /** A state and the edges that leave it. */
    public record State(boolean accepting, List<Edge> edges) {}

    /** A move to the state at index {@code target}. */
    public record Edge(CodePointSet label, int target) {}
  }
}
