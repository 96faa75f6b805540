package dev.kleene.internal.rewrite;

import dev.kleene.internal.ast.Node;
import dev.kleene.internal.text.CodePointSet;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The operands of a boolean operator side by side, as automata without priorities or groups. */
final class EpsilonNfa {
  private static final int STEPS_PER_OBJECT = 32;

  /** A move, on ε if it has no label, and the next one from the same state. */
  record Move(@Nullable CodePointSet label, int target, @Nullable Move next) {}

  /** An expression still to be laid between two states; it adds no move into or out of the pair. */
  private record Span(Node node, int from, int to) {}

  private final List<@Nullable Move> moves = new ArrayList<>();
  private final ArrayDeque<Span> pending = new ArrayDeque<>();
  private final Budget budget;

  EpsilonNfa(Budget budget) {
    this.budget = budget;
  }

  int size() {
    return moves.size();
  }

  @Nullable Move firstMove(int state) {
    return moves.get(state);
  }

  /** Adds an operand's states after all others. The first, returned, starts; the second accepts. */
  int add(Node operand) {
    int start = newState();
    schedule(operand, start, newState());
    while (!pending.isEmpty()) {
      Span span = pending.pop();
      lay(span.node(), span.from(), span.to());
    }
    return start;
  }

  private void lay(Node node, int from, int to) {
    if (node instanceof Node.Empty) {
      move(from, null, to);
    } else if (node instanceof Node.Chars chars) {
      move(from, chars.set(), to);
    } else if (node instanceof Node.Literal literal) {
      layLiteral(literal.text(), from, to);
    } else if (node instanceof Node.Concat) {
      int at = from;
      for (Node part : node.children()) {
        at = append(part, at);
      }
      move(at, null, to);
    } else if (node instanceof Node.Union || node instanceof Node.Group) {
      for (Node choice : node.children()) {
        schedule(choice, from, to);
      }
    } else if (node instanceof Node.Repeat repeat) {
      layRepeat(repeat, from, to);
    } else if (node instanceof Node.Graph graph) {
      layGraph(graph.states(), from, to);
    } else {
      throw new IllegalArgumentException("no boolean operator applies to " + node.getClass());
    }
  }

  private void layLiteral(String text, int from, int to) {
    int at = from;
    for (int i = 0; i < text.length(); ) {
      int symbol = text.codePointAt(i);
      i += Character.charCount(symbol);
      int next = i == text.length() ? to : newState();
      move(at, CodePointSet.of(symbol), next);
      at = next;
    }
  }

  private void layRepeat(Node.Repeat repeat, int from, int to) {
    boolean loops = repeat.max() == Node.Repeat.UNBOUNDED;
    int copies = loops ? Math.max(1, repeat.min()) : repeat.max();
    int at = from;
    for (int copy = 0; copy < copies; copy++) {
      if (copy >= repeat.min()) {
        move(at, null, to);
      }
      if (loops && copy == copies - 1) {
        int loop = newState();
        move(at, null, loop);
        at = append(repeat.body(), loop);
        move(at, null, loop);
      } else {
        at = append(repeat.body(), at);
      }
    }
    move(at, null, to);
  }

  private void layGraph(List<Node.Graph.State> states, int from, int to) {
    int base = size();
    move(from, null, base);
    for (Node.Graph.State state : states) {
      int source = newState();
      if (state.accepting()) {
        move(source, null, to);
      }
      for (Node.Graph.Edge edge : state.edges()) {
        move(source, edge.label(), base + edge.target());
      }
    }
  }

  private int append(Node node, int from) {
    int to = newState();
    schedule(node, from, to);
    return to;
  }

  private void schedule(Node node, int from, int to) {
    budget.spend(STEPS_PER_OBJECT);
    pending.push(new Span(node, from, to));
  }

  private int newState() {
    budget.spend(STEPS_PER_OBJECT);
    moves.add(null);
    return moves.size() - 1;
  }

  private void move(int from, @Nullable CodePointSet label, int to) {
    budget.spend(STEPS_PER_OBJECT);
    moves.set(from, new Move(label, to, moves.get(from)));
  }
}
