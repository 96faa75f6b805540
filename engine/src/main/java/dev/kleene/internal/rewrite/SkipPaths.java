package dev.kleene.internal.rewrite;

import dev.kleene.internal.ast.Expression;
import dev.kleene.internal.ast.Fold;
import dev.kleene.internal.ast.Node;
import java.util.ArrayList;
import java.util.List;

/**
 * Makes a path that reaches {@code (*SKIP)(*F)} a match that ends there, by moving whatever follows
 * it into the other choices. The parser bounds how deep it lies, and so the recursion here.
 */
public final class SkipPaths {
  private final int skipGroup;

  private SkipPaths(int skipGroup) {
    this.skipGroup = skipGroup;
  }

  public static Expression end(Expression expression) {
    SkipPaths paths = new SkipPaths(expression.skipGroup());
    return expression.withRoot(paths.followedBy(expression.root(), List.of()));
  }

  private Node followedBy(Node node, List<Node> tail) {
    if (isSkip(node)) {
      return node;
    }
    if (node instanceof Node.Union) {
      return choices(node.children(), tail);
    }
    if (node instanceof Node.Group group && holdsSkip(node)) {
      List<Node> choices = new ArrayList<>();
      for (Node choice :
          group.body() instanceof Node.Union ? group.body().children() : node.children()) {
        choices.add(holdsSkip(choice) ? choice : group.withBody(choice));
      }
      return choices(choices, tail);
    }
    List<Node> parts =
        new ArrayList<>(node instanceof Node.Concat ? node.children() : List.of(node));
    parts.addAll(tail);
    for (int i = 0; i < parts.size(); i++) {
      if (holdsSkip(parts.get(i))) {
        List<Node> head = new ArrayList<>(parts.subList(0, i));
        head.add(followedBy(parts.get(i), parts.subList(i + 1, parts.size())));
        return Node.concat(head);
      }
    }
    return Node.concat(parts);
  }

  /** Neighbouring choices without a skip share one copy of the tail. */
  private Node choices(List<Node> choices, List<Node> tail) {
    List<Node> ended = new ArrayList<>();
    for (int from = 0, to; from < choices.size(); from = to) {
      boolean skips = holdsSkip(choices.get(from));
      to = from + 1;
      while (!skips && to < choices.size() && !holdsSkip(choices.get(to))) {
        to++;
      }
      Node run = Node.union(choices.subList(from, to));
      List<Node> parts = new ArrayList<>(List.of(run));
      parts.addAll(tail);
      ended.add(skips ? followedBy(run, tail) : Node.concat(parts));
    }
    return Node.union(ended);
  }

  private boolean isSkip(Node node) {
    return node instanceof Node.Group group && group.index() == skipGroup;
  }

  private boolean holdsSkip(Node root) {
    return new Fold<Boolean>() {
      @Override
      protected Boolean combine(Node node, List<Boolean> operands) {
        return isSkip(node) || operands.contains(true);
      }
    }.apply(root);
  }
}
