package dev.kleene.internal.rewrite;

import dev.kleene.internal.ast.Fold;
import dev.kleene.internal.ast.Node;
import java.util.List;

/** Replaces nodes from the leaves up, keeping each subtree in which nothing changes. */
abstract class Rewrite extends Fold<Node> {
  /** What stands in for a node whose children have been rewritten. */
  abstract Node replace(Node node);

  @Override
  protected final Node combine(Node node, List<Node> operands) {
    List<Node> children = node.children();
    boolean same = operands.isEmpty() || operands.size() == children.size();
    for (int i = 0; same && i < operands.size(); i++) {
      same = operands.get(i) == children.get(i);
    }
    return replace(same ? node : node.withChildren(operands));
  }
}
