package dev.kleene.internal.automata;

import dev.kleene.internal.ast.Node;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/** Walks a tree whose subtrees may be shared. */
public final class DistinctNodes {
  private DistinctNodes() {}

  /** Each node once, however often subtrees are shared. */
  public static Set<Node> of(Node root, Function<Node, List<Node>> operands) {
    Set<Node> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    Deque<Node> pending = new ArrayDeque<>(List.of(root));
    while (!pending.isEmpty()) {
      Node node = pending.pop();
      if (seen.add(node)) {
        pending.addAll(operands.apply(node));
      }
    }
    return seen;
  }
}
