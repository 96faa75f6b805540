package dev.kleene.internal.rewrite;

import dev.kleene.internal.ast.Node;
import dev.kleene.internal.automata.RangeDfa;
import dev.kleene.internal.automata.ThompsonConstruction;
import dev.kleene.internal.text.CodePointSet;
import java.util.ArrayList;
import java.util.Arrays;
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
      return needsDfa ? graph(ThompsonConstruction.minimalDfa(node, budget())) : node;
    }

    private OperatorBudget budget() {
      if (budget == null) {
        budget = new OperatorBudget();
      }
      return budget;
    }
  }

  /** A minimal DFA that starts in state 0, without its dead state. */
  private static Node graph(RangeDfa dfa) {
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
      if (state != dead) {
        states.add(
            new Node.Graph.State(dfa.isAccepting(state), edges(dfa.row(state), dead, labels)));
      }
    }
    return new Node.Graph(states);
  }

  /** One edge for each live target of a row. Equal labels are shared through {@code labels}. */
  private static List<Node.Graph.Edge> edges(
      int[] row, int dead, Map<CodePointSet, CodePointSet> labels) {
    long[] byTarget = new long[row.length / 2];
    int count = 0;
    for (int offset = 0; offset < row.length; offset += 2) {
      if (row[offset + 1] != dead) {
        byTarget[count++] = (long) row[offset + 1] << 32 | offset;
      }
    }
    Arrays.sort(byTarget, 0, count);
    List<Node.Graph.Edge> edges = new ArrayList<>(count);
    for (int i = 0; i < count; ) {
      int target = (int) (byTarget[i] >> 32);
      CodePointSet.Builder symbols = new CodePointSet.Builder();
      for (; i < count && byTarget[i] >> 32 == target; i++) {
        int offset = (int) byTarget[i];
        symbols.add(
            row[offset], offset + 2 < row.length ? row[offset + 2] - 1 : Character.MAX_CODE_POINT);
      }
      CodePointSet label = labels.computeIfAbsent(symbols.build(), set -> set);
      edges.add(new Node.Graph.Edge(label, target > dead ? target - 1 : target));
    }
    return List.copyOf(edges);
  }
}
