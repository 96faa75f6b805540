package dev.kleene.internal.rewrite;

import static dev.kleene.internal.ast.Node.Repeat.UNBOUNDED;

import dev.kleene.internal.ast.Analysis;
import dev.kleene.internal.ast.Facts;
import dev.kleene.internal.ast.Node;
import dev.kleene.internal.text.CodePointSet;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Rewrites loops into forms that a backtracker runs faster, with the same paths in the same order.
 * A short counted loop is written out, and needs no counter. A greedy loop whose usual iteration is
 * one character becomes {@code usual*(?:rare usual*)*}, so that those iterations are one tight run.
 */
public final class Unrolling extends Rewrite {
  /** The most nodes that writing out one loop may make. */
  private static final int MAX_NODES = 96;

  private final Analysis analysis = new Analysis();

  private Unrolling() {}

  public static Node of(Node root) {
    return new Unrolling().apply(root);
  }

  @Override
  Node replace(Node node) {
    if (!(node instanceof Node.Repeat loop) || loop.body().asSet() != null || loop.max() <= 1) {
      return node;
    }
    Node unrolled = loop.max() == UNBOUNDED ? withRun(loop) : writtenOut(loop);
    return unrolled != null ? unrolled : node;
  }

  private @Nullable Node writtenOut(Node.Repeat loop) {
    Node body = loop.body();
    if (!hasAtMost(body, MAX_NODES / loop.max()) || analysis.of(body).nullable()) {
      return null;
    }
    List<Node> parts = new ArrayList<>(Collections.nCopies(loop.min(), body));
    Node rest = null;
    for (int i = loop.min(); i < loop.max(); i++) {
      rest =
          new Node.Repeat(
              rest == null ? body : Node.concat(List.of(body, rest)), 0, 1, loop.greedy());
    }
    if (rest != null) {
      parts.add(rest);
    }
    return Node.concat(parts);
  }

  private static boolean hasAtMost(Node root, int nodes) {
    List<Node> seen = new ArrayList<>(List.of(root));
    for (int i = 0; i < seen.size() && seen.size() <= nodes; i++) {
      seen.addAll(seen.get(i).children());
    }
    return seen.size() <= nodes;
  }

  private @Nullable Node withRun(Node.Repeat loop) {
    if (!loop.greedy() || loop.min() != 0) {
      return null;
    }
    List<Node> parts = loop.body().children();
    if (loop.body() instanceof Node.Union) {
      return withRunOfUnion(parts);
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
      CodePointSet suspects = banned.firstSet().members();
      Node suspect = new Node.Chars(chars.set().intersection(suspects));
      return unroll(chars.set().minus(suspects), Node.concat(List.of(look, suspect)));
    }
    return null;
  }

  /** The usual and the rare never start alike, which keeps the order of the paths. */
  private @Nullable Node withRunOfUnion(List<Node> choices) {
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
