package dev.kleene.internal.rewrite;

import dev.kleene.internal.ast.Node;
import dev.kleene.internal.ast.Node.Graph;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Reverses a language by turning its expression round, which needs no determinisation. */
final class TreeReversal extends Rewrite {
  private static final int STEPS_PER_NODE = 16;

  private final OperatorBudget budget;

  TreeReversal(OperatorBudget budget) {
    this.budget = budget;
  }

  @Override
  Node replace(Node node) {
    budget.spend(STEPS_PER_NODE);
    if (node instanceof Node.Literal literal) {
      budget.spend(literal.text().length());
      return new Node.Literal(new StringBuilder(literal.text()).reverse().toString());
    }
    if (node instanceof Node.Concat) {
      List<Node> parts = new ArrayList<>(node.children());
      Collections.reverse(parts);
      return new Node.Concat(parts);
    }
    return node instanceof Graph graph ? reverse(graph.states()) : node;
  }

  /** State {@code i} becomes {@code i + 1}, after a new start that acts as every accepting one. */
  private Graph reverse(List<Graph.State> states) {
    List<Graph.State> reversed = new ArrayList<>();
    reversed.add(new Graph.State(states.get(0).accepting(), new ArrayList<>()));
    for (int i = 0; i < states.size(); i++) {
      reversed.add(new Graph.State(i == 0, new ArrayList<>()));
    }
    for (int i = 0; i < states.size(); i++) {
      budget.spend(STEPS_PER_NODE * (1L + states.get(i).edges().size()));
      for (Graph.Edge edge : states.get(i).edges()) {
        Graph.Edge back = new Graph.Edge(edge.label(), i + 1);
        reversed.get(edge.target() + 1).edges().add(back);
        if (states.get(edge.target()).accepting()) {
          reversed.get(0).edges().add(back);
        }
      }
    }
    return new Graph(reversed);
  }
}
