package dev.kleene.internal.ast;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;

/** Computes a value for a tree from its leaves up, on the heap rather than the call stack. */
public abstract class Fold<T> {
  /** The value of a node, given those of its operands in a list that it may keep or change. */
  protected abstract T combine(Node node, List<T> operands);

  /** The nodes to fold before this one; override it to skip or regroup children. */
  protected List<Node> operands(Node node) {
    return node.children();
  }

  public final T apply(Node root) {
    ArrayDeque<Visit<T>> path = new ArrayDeque<>();
    Visit<T> visit = new Visit<>(root, operands(root));
    while (true) {
      if (visit.values.size() < visit.operands.size()) {
        Node operand = visit.operands.get(visit.values.size());
        path.push(visit);
        visit = new Visit<>(operand, operands(operand));
      } else {
        T value = combine(visit.node, visit.values);
        if (path.isEmpty()) {
          return value;
        }
        visit = path.pop();
        visit.values.add(value);
      }
    }
  }

  private static final class Visit<T> {
    final Node node;
    final List<Node> operands;
    final List<T> values;

    Visit(Node node, List<Node> operands) {
      this.node = node;
      this.operands = operands;
      this.values = new ArrayList<>(operands.size());
    }
  }
}
