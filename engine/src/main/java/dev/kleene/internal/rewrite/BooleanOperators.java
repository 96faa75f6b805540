package dev.kleene.internal.rewrite;

import dev.kleene.internal.ast.Node;
import java.util.List;

/** Removes the operators that Thompson's construction lacks. */
public final class BooleanOperators {
  private BooleanOperators() {}

  /**
   * The same language, with each intersection, difference and complement made a {@link Node.Graph}
   * and each reversal carried out. Their operands must be free of assertions and backreferences.
   *
   * @throws dev.kleene.internal.text.LimitExceeded if the automata would be too large
   */
  public static Node eliminate(Node root) {
    return new Pass().apply(root);
  }

  private static final class Pass extends Rewrite {
    private final Budget budget = new Budget();

    @Override
    Node replace(Node node) {
      if (node instanceof Node.Intersection) {
        return graph(node.children(), List.of());
      }
      if (node instanceof Node.Difference difference) {
        return graph(List.of(difference.left()), List.of(difference.right()));
      }
      if (node instanceof Node.Complement) {
        return graph(List.of(), node.children());
      }
      return node instanceof Node.Reversal reversal
          ? new Mirror(budget).apply(reversal.body())
          : node;
    }

    private Node graph(List<Node> required, List<Node> forbidden) {
      return new Subsets(required, forbidden, budget).determinize().toGraph(budget);
    }
  }
}
