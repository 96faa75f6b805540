package dev.kleene.internal.rewrite;

import dev.kleene.internal.ast.Node;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;

/**
 * Merges the common prefixes of alternatives, so that {@code cat|dog|car} becomes {@code
 * ca[rt]|dog}. The result prefers the same matches, with the same groups. Takes linear time.
 */
public final class Factoring {
  private Factoring() {}

  public static Node apply(Node root) {
    return new Pass().apply(root);
  }

  private static final class Pass extends Rewrite {
    private final Trie trie = new Trie();

    @Override
    Node replace(Node node) {
      return node instanceof Node.Union ? trie.merge(node.children()) : node;
    }

    @Override
    protected List<Node> operands(Node node) {
      List<Node> children = node.children();
      boolean allLeaves = true;
      for (int i = 0; allLeaves && i < children.size(); i++) {
        allLeaves = children.get(i).children().isEmpty();
      }
      if (allLeaves) {
        return List.of();
      }
      return node instanceof Node.Union || node instanceof Node.Concat ? flatten(node) : children;
    }

    /** The operands of an associative operator, however they were bracketed. */
    private static List<Node> flatten(Node operator) {
      List<Node> operands = new ArrayList<>();
      ArrayDeque<Node> pending = new ArrayDeque<>();
      pending.push(operator);
      while (!pending.isEmpty()) {
        Node node = pending.pop();
        if (node.getClass() == operator.getClass()) {
          List<Node> children = node.children();
          for (int i = children.size() - 1; i >= 0; i--) {
            pending.push(children.get(i));
          }
        } else {
          operands.add(node);
        }
      }
      return operands;
    }
  }
}
