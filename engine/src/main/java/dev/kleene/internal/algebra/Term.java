package dev.kleene.internal.algebra;

import dev.kleene.internal.ast.Node;
import dev.kleene.internal.text.CodePointSet;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/**
 * An expression of union, concatenation and star. {@link KleeneAlgebra} makes each just once, so
 * equal terms are identical.
 */
public final class Term {
  enum Kind {
    /** Any one of a set of symbols; with no symbols, ∅. */
    SYMBOLS,
    /** With no parts, ε. */
    CONCAT,
    UNION,
    STAR
  }

  private static final int UNBOUNDED = Node.Repeat.UNBOUNDED;

  /** A way to write a term: a base, so many times. Bases are compared by identity. */
  @SuppressWarnings("ReferenceEquality")
  private record Counted(Node base, long baseSize, int min, int max) {
    Node node() {
      return min == 1 && max == 1 ? base : new Node.Repeat(base, min, max, true);
    }

    /** About the length on paper. */
    long size() {
      return min == max ? Math.min(min * baseSize, baseSize + 3) : baseSize + 1 + Math.min(min, 2);
    }

    boolean hasBaseOf(Counted other) {
      return base == other.base;
    }

    Counted plus(Counted other) {
      boolean unbounded = max == UNBOUNDED || other.max == UNBOUNDED;
      return new Counted(base, baseSize, min + other.min, unbounded ? UNBOUNDED : max + other.max);
    }

    Counted upTo(int most) {
      return most == 1 && min <= 1
          ? new Counted(base, baseSize, 0, max)
          : new Counted(node(), size(), 0, most);
    }
  }

  final Kind kind;
  final CodePointSet symbols;
  final List<Term> parts;
  final boolean nullable;
  private final Counted counted;

  Term(Kind kind, CodePointSet symbols, List<Term> parts) {
    this.kind = kind;
    this.symbols = symbols;
    this.parts = parts;
    this.nullable =
        switch (kind) {
          case SYMBOLS -> false;
          case CONCAT -> parts.stream().allMatch(part -> part.nullable);
          case UNION -> parts.stream().anyMatch(part -> part.nullable);
          case STAR -> true;
        };
    this.counted =
        switch (kind) {
          case SYMBOLS ->
              new Counted(
                  new Node.Chars(symbols),
                  Math.min(symbols.size(), 1 + symbols.rangeCount()),
                  1,
                  1);
          case CONCAT -> join(runs(parts), Node::concat, 0);
          case UNION -> choice(parts);
          case STAR -> parts.get(0).counted.upTo(UNBOUNDED);
        };
  }

  /** The tree to print, in which {@code rr*} is one repeat and so is {@code ε + r}. */
  public Node node() {
    return counted.node();
  }

  long size() {
    return counted.size();
  }

  boolean isEmptyWord() {
    return kind == Kind.CONCAT && parts.isEmpty();
  }

  boolean isNothing() {
    return kind == Kind.SYMBOLS && symbols.isEmpty();
  }

  Term body() {
    return parts.get(0);
  }

  List<Term> factors() {
    return kind == Kind.CONCAT ? parts : List.of(this);
  }

  List<Term> choices() {
    return kind == Kind.UNION ? parts : isNothing() ? List.of() : List.of(this);
  }

  private static Counted choice(List<Term> choices) {
    List<Counted> rest =
        choices.stream().filter(c -> !c.isEmptyWord()).map(c -> c.counted).toList();
    Counted union = join(rest, Node::union, rest.size() - 1);
    return rest.size() < choices.size() ? union.upTo(1) : union;
  }

  private static Counted join(
      List<Counted> parts, Function<List<Node>, Node> operator, int operatorSize) {
    if (parts.size() == 1) {
      return parts.get(0);
    }
    long size = operatorSize + parts.stream().mapToLong(Counted::size).sum();
    return new Counted(operator.apply(parts.stream().map(Counted::node).toList()), size, 1, 1);
  }

  /** The factors, with neighbours that repeat the same base merged. */
  private static List<Counted> runs(List<Term> factors) {
    List<Counted> items = new ArrayList<>();
    int untouchedFrom = 0;
    for (int i = 0; i < factors.size(); i++) {
      Term factor = factors.get(i);
      List<Term> body = factor.kind == Kind.STAR ? factor.body().factors() : List.of();
      int from = i - body.size();
      if (body.size() > 1 && from >= untouchedFrom && factors.subList(from, i).equals(body)) {
        items.subList(items.size() - body.size(), items.size()).clear();
        items.add(new Counted(factor.counted.base, factor.counted.baseSize, 1, UNBOUNDED));
        untouchedFrom = i + 1;
      } else {
        items.add(factor.counted);
      }
    }
    List<Counted> runs = new ArrayList<>();
    for (Counted item : items) {
      int last = runs.size() - 1;
      if (last >= 0 && runs.get(last).hasBaseOf(item)) {
        runs.set(last, runs.get(last).plus(item));
      } else {
        runs.add(item);
      }
    }
    return runs;
  }
}
