package dev.kleene.internal.rewrite;

import dev.kleene.internal.ast.Node;
import dev.kleene.internal.automata.DenseDfa;
import dev.kleene.internal.automata.FiniteAutomaton;
import dev.kleene.internal.automata.ThompsonConstruction;
import dev.kleene.internal.text.CodePointSet;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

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
    /** Made for the first operator, since most patterns have none. */
    private @Nullable OperatorBudget budget;

    @Override
    Node replace(Node node) {
      if (node instanceof Node.Reversal reversal) {
        return new TreeReversal(budget()).apply(reversal.body());
      }
      boolean needsDfa =
          node instanceof Node.Intersection
              || node instanceof Node.Difference
              || node instanceof Node.Complement;
      return needsDfa
          ? graph(ThompsonConstruction.minimalDfa(node, CodePointSet.ALL, budget()))
          : node;
    }

    private OperatorBudget budget() {
      if (budget == null) {
        budget = new OperatorBudget();
      }
      return budget;
    }
  }

  /** A minimal DFA that starts in state 0, without its dead state. */
  private static Node graph(DenseDfa dfa) {
    int dead = 0;
    while (dead < dfa.stateCount() && !dfa.isRejectingSink(dead)) {
      dead++;
    }
    if (dead == dfa.start()) {
      return new Node.Chars(CodePointSet.EMPTY);
    }
    Map<CodePointSet, CodePointSet> labels = new HashMap<>();
    List<Node.Graph.State> states = new ArrayList<>();
    for (int state = 0; state < dfa.stateCount(); state++) {
      List<Node.Graph.Edge> edges = new ArrayList<>();
      for (FiniteAutomaton.Edge edge : dfa.edges(state)) {
        if (edge.target() != dead) {
          CodePointSet label = labels.computeIfAbsent(edge.symbols(), set -> set);
          edges.add(new Node.Graph.Edge(label, edge.target() - (edge.target() > dead ? 1 : 0)));
        }
      }
      if (state != dead) {
        states.add(new Node.Graph.State(dfa.isAccepting(state), List.copyOf(edges)));
      }
    }
    return new Node.Graph(states);
  }
}
