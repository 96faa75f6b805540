package dev.kleene.internal.rewrite;

import static dev.kleene.internal.ast.Node.Repeat.UNBOUNDED;

import dev.kleene.internal.ast.Node;
import dev.kleene.internal.text.CodePointSet;

/** Drops the counts on classes that a text is too short to reach, so that its NFA is smaller. */
public final class CountClamping extends Rewrite {
  private final int length;

  private CountClamping(int length) {
    this.length = length;
  }

  /** An expression with the same matches in any text of at most this length. */
  public static Node forLength(Node root, int length) {
    return new CountClamping(length).apply(root);
  }

  @Override
  Node replace(Node node) {
    if (!(node instanceof Node.Repeat run) || run.body().asSet() == null || run.max() < length) {
      return node;
    }
    return run.min() > length
        ? new Node.Chars(CodePointSet.EMPTY)
        : new Node.Repeat(run.body(), run.min(), UNBOUNDED, run.greedy());
  }
}
