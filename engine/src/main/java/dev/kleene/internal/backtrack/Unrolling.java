package dev.kleene.internal.backtrack;

import static dev.kleene.internal.ast.Node.Repeat.UNBOUNDED;

import dev.kleene.internal.ast.Analysis;
import dev.kleene.internal.ast.Facts;
import dev.kleene.internal.ast.Node;
import dev.kleene.internal.text.CodePointSet;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Rewrites a greedy loop whose usual iteration is one character as {@code usual*(?:rare usual*)*},
 * so that the usual iterations become one tight run. The two never start alike, so the paths and
 * their order stay the same.
 */
final class Unrolling {
  private Unrolling() {}

  static @Nullable Node of(Node.Repeat loop, Analysis analysis) {
    if (!loop.greedy() || loop.min() != 0 || loop.max() != UNBOUNDED) {
      return null;
    }
    List<Node> parts = loop.body().children();
    if (loop.body() instanceof Node.Union) {
      return ofUnion(parts, analysis);
    }
    if (loop.body() instanceof Node.Concat
        && parts.size() == 2
        && parts.get(0) instanceof Node.Look look
        && look.negated()
        && !look.behind()
        && parts.get(1) instanceof Node.Chars chars) {
      Facts banned = analysis.of(look.body());
      if (banned.nullable() || banned.firstSet().open()) {
        return null;
      }
      Node suspect = new Node.Chars(chars.set().intersection(banned.firstSet().members()));
      return unroll(
          chars.set().minus(banned.firstSet().members()), Node.concat(List.of(look, suspect)));
    }
    return null;
  }

  private static @Nullable Node ofUnion(List<Node> choices, Analysis analysis) {
    for (int i = 0; i < choices.size(); i++) {
      if (choices.get(i) instanceof Node.Chars usual) {
        List<Node> others = new ArrayList<>(choices);
        others.remove(i);
        Node rare = Node.union(others);
        Facts facts = analysis.of(rare);
        boolean apart =
            !facts.firstSet().open() && !facts.firstSet().members().intersects(usual.set());
        return apart && !facts.nullable() ? unroll(usual.set(), rare) : null;
      }
    }
    return null;
  }

  private static Node unroll(CodePointSet usual, Node rare) {
    Node run = new Node.Repeat(new Node.Chars(usual), 0, UNBOUNDED, true);
    Node rest = new Node.Repeat(Node.concat(List.of(rare, run)), 0, UNBOUNDED, true);
    return Node.concat(List.of(run, rest));
  }
}
