package dev.kleene.internal.parse;

import static dev.kleene.internal.unicode.GraphemeClasses.APPEND;
import static dev.kleene.internal.unicode.GraphemeClasses.CONSONANT;
import static dev.kleene.internal.unicode.GraphemeClasses.CONTROL;
import static dev.kleene.internal.unicode.GraphemeClasses.HANGUL_L;
import static dev.kleene.internal.unicode.GraphemeClasses.HANGUL_LV;
import static dev.kleene.internal.unicode.GraphemeClasses.HANGUL_LVT;
import static dev.kleene.internal.unicode.GraphemeClasses.HANGUL_T;
import static dev.kleene.internal.unicode.GraphemeClasses.HANGUL_V;
import static dev.kleene.internal.unicode.GraphemeClasses.LINKER;
import static dev.kleene.internal.unicode.GraphemeClasses.PICTOGRAPH;
import static dev.kleene.internal.unicode.GraphemeClasses.PREPEND;
import static dev.kleene.internal.unicode.GraphemeClasses.REGIONAL_INDICATOR;
import static dev.kleene.internal.unicode.GraphemeClasses.WITHIN_CONJUNCT;

import dev.kleene.internal.ast.Node;
import dev.kleene.internal.text.CodePointSet;
import dev.kleene.internal.unicode.GraphemeClasses;
import java.util.ArrayList;
import java.util.List;

/** Grapheme clusters and their boundaries (UAX #29), spelt as trees. */
final class Graphemes {
  private static final Node INDICATOR = one(REGIONAL_INDICATOR);
  private static final Node JOINER = sequence(star(one(APPEND)), new Node.Literal("\u200D"));
  private static final Node LINK =
      sequence(star(one(WITHIN_CONJUNCT.minus(LINKER))), one(LINKER), star(one(WITHIN_CONJUNCT)));

  /** A partition of the code points, within each part of which all have the same followers. */
  private static final List<CodePointSet> KINDS = kinds();

  /** {@code \X}. */
  static final Node CLUSTER = cluster();

  /** {@code \b{g}}. */
  static final Node BOUNDARY = boundary();

  private Graphemes() {}

  /** A member of the set that is a whole cluster. */
  static Node alone(CodePointSet set) {
    List<Node> choices = new ArrayList<>();
    for (CodePointSet kind : KINDS) {
      CodePointSet members = set.intersection(kind);
      if (!members.isEmpty()) {
        CodePointSet followers = GraphemeClasses.followers(kind.first(0));
        if (kind.equals(REGIONAL_INDICATOR)) {
          followers = followers.union(kind);
        }
        // A region ends a cluster even where lookahead sees past it.
        Node ends = choice(new Node.Look(one(followers), false, true), Node.Anchor.TEXT_END);
        choices.add(sequence(one(members), ends));
      }
    }
    return Node.union(choices);
  }

  private static List<CodePointSet> kinds() {
    CodePointSet carriageReturn = CodePointSet.of('\r');
    List<CodePointSet> kinds =
        new ArrayList<>(
            List.of(
                carriageReturn,
                CONTROL.minus(carriageReturn),
                PREPEND,
                REGIONAL_INDICATOR,
                HANGUL_L,
                HANGUL_V.union(HANGUL_LV),
                HANGUL_T.union(HANGUL_LVT)));
    CodePointSet others = CodePointSet.ALL;
    for (CodePointSet kind : kinds) {
      others = others.minus(kind);
    }
    kinds.add(others);
    return List.copyOf(kinds);
  }

  private static Node cluster() {
    Node leading = one(HANGUL_L);
    Node trailing = star(one(HANGUL_T));
    Node vowels = sequence(one(HANGUL_V.union(HANGUL_LV)), star(one(HANGUL_V)));
    Node core =
        choice(
            sequence(star(leading), choice(vowels, one(HANGUL_LVT)), trailing),
            sequence(leading, star(leading)),
            sequence(one(HANGUL_T), trailing),
            sequence(INDICATOR, INDICATOR),
            sequence(one(CONSONANT), star(sequence(LINK, one(CONSONANT)))),
            one(CONTROL.complement()));
    Node emoji = sequence(one(PICTOGRAPH), star(sequence(JOINER, one(PICTOGRAPH))));
    Node visible = choice(emoji, sequence(star(one(PREPEND)), core));
    return new Node.Atomic(
        choice(new Node.Literal("\r\n"), one(CONTROL), sequence(visible, star(one(APPEND)))));
  }

  private static Node boundary() {
    List<Node> joins = new ArrayList<>();
    for (CodePointSet kind : KINDS) {
      joins.add(between(one(kind), GraphemeClasses.followers(kind.first(0))));
    }
    Node firstOfRun = new Node.Look(INDICATOR, true, true);
    Node oddRun = sequence(firstOfRun, star(sequence(INDICATOR, INDICATOR)), INDICATOR);
    joins.add(between(oddRun, REGIONAL_INDICATOR));
    joins.add(between(sequence(one(PICTOGRAPH), JOINER), PICTOGRAPH));
    joins.add(between(sequence(one(CONSONANT), LINK), CONSONANT));
    return new Node.Look(Node.union(joins), false, true);
  }

  private static Node between(Node before, CodePointSet after) {
    return sequence(new Node.Look(one(after), false, false), new Node.Look(before, true, false));
  }

  private static Node one(CodePointSet set) {
    return new Node.Chars(set);
  }

  private static Node star(Node body) {
    return new Node.Repeat(body, 0, Node.Repeat.UNBOUNDED, true);
  }

  private static Node sequence(Node... parts) {
    return new Node.Concat(List.of(parts));
  }

  private static Node choice(Node... choices) {
    return new Node.Union(List.of(choices));
  }
}
