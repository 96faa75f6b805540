package dev.kleene.cli.picture;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Function;

/** A labelled tree, flattened so that nothing which draws it need recurse. */
public record PreorderTree(List<Node> preorder) {
  /** A node; the root's parent is -1 and its depth 0. */
  public record Node(String label, int parent, int depth, boolean lastChild, boolean leaf) {}

  /** Shared subtrees are drawn once for each use, so a small expression can have a huge tree. */
  private static final int MAX_NODES = 100_000;

  /** Text indents each level, so it grows with the square of the depth. */
  private static final int MAX_TEXT_DEPTH = 2_000;

  /** Flattens any kind of tree. */
  public static <T> PreorderTree of(
      T root, Function<T, String> label, Function<T, List<T>> children) {
    record Pending<T>(T node, int parent, int depth, boolean last) {}
    List<Node> nodes = new ArrayList<>();
    Deque<Pending<T>> stack = new ArrayDeque<>();
    stack.push(new Pending<>(root, -1, 0, true));
    while (!stack.isEmpty()) {
      if (nodes.size() == MAX_NODES) {
        throw new TooLargeToDraw("the tree has more than " + MAX_NODES + " nodes");
      }
      Pending<T> next = stack.pop();
      List<T> below = children.apply(next.node);
      for (int i = below.size() - 1; i >= 0; i--) {
        stack.push(
            new Pending<>(below.get(i), nodes.size(), next.depth + 1, i == below.size() - 1));
      }
      nodes.add(
          new Node(label.apply(next.node), next.parent, next.depth, next.last, below.isEmpty()));
    }
    return new PreorderTree(List.copyOf(nodes));
  }

  /** A line a node, joined by box-drawing characters. */
  public String toText() {
    StringBuilder text = new StringBuilder();
    StringBuilder rails = new StringBuilder();
    for (Node node : preorder) {
      if (node.depth > MAX_TEXT_DEPTH) {
        throw new TooLargeToDraw(
            "the tree is more than "
                + MAX_TEXT_DEPTH
                + " levels deep; --format dot takes any depth");
      }
      if (node.depth > 0) {
        rails.setLength(3 * (node.depth - 1));
        text.append(rails).append(node.lastChild ? "└─ " : "├─ ");
        rails.append(node.lastChild ? "   " : "│  ");
      }
      text.append(Lettering.visible(node.label)).append('\n');
    }
    return text.toString();
  }
}
