package dev.kleene.internal.ast;

import static dev.kleene.internal.ast.Node.Repeat.UNBOUNDED;

import dev.kleene.internal.text.CodePointSet;
import java.util.IdentityHashMap;
import java.util.List;

/** Works out the {@link Facts} of nodes, each operator once. Not thread-safe. */
public final class Analysis extends Fold<Facts> {

  private final IdentityHashMap<Node, Facts> known = new IdentityHashMap<>();

  public Facts of(Node node) {
    Facts facts = known.get(node);
    return facts != null ? facts : apply(node);
  }

  @Override
  protected List<Node> operands(Node node) {
    return known.containsKey(node) ? List.of() : node.children();
  }

  @Override
  protected Facts combine(Node node, List<Facts> operands) {
    if (node instanceof Node.Literal literal) {
      String text = literal.text();
      int length = text.codePointCount(0, text.length());
      FirstSet firstSet = FirstSet.of(CodePointSet.of(text.codePointAt(0)));
      return new Facts(length, length, CodePointSet.anyOf(text), firstSet, false);
    }
    if (node instanceof Node.Chars chars) {
      return new Facts(1, 1, chars.set(), FirstSet.of(chars.set()), false);
    }
    Facts facts = known.get(node);
    if (facts == null) {
      facts = derive(node, operands);
      known.put(node, facts);
    }
    return facts;
  }

  private static Facts derive(Node node, List<Facts> operands) {
    if (node instanceof Node.Concat) {
      return concat(operands);
    } else if (node instanceof Node.Union) {
      return union(operands);
    } else if (node instanceof Node.Repeat repeat) {
      return repeat(repeat, operands.get(0));
    } else if (node instanceof Node.Group) {
      return operands.get(0);
    } else if (node instanceof Node.Atomic) {
      Facts body = operands.get(0);
      FirstSet firstSet = FirstSet.GUARDED.then(body.firstSet());
      return new Facts(
          body.minLength(), body.maxLength(), body.consumed(), firstSet, body.anchored());
    } else if (node instanceof Node.Backreference) {
      return new Facts(0, UNBOUNDED, CodePointSet.ALL, FirstSet.UNKNOWN, false);
    } else if (node instanceof Node.Graph graph) {
      return graph(graph);
    }
    FirstSet firstSet = node instanceof Node.Empty ? FirstSet.FREE : FirstSet.GUARDED;
    if (node instanceof Node.Look look && !look.behind() && !look.negated()) {
      firstSet = operands.get(0).firstSet().open() ? firstSet : operands.get(0).firstSet();
    } else if (node instanceof Node.Anchor anchor) {
      firstSet = firstSet(anchor);
    }
    return new Facts(0, 0, CodePointSet.EMPTY, firstSet, node == Node.Anchor.TEXT_START);
  }

  private static FirstSet firstSet(Node.Anchor anchor) {
    if (anchor == Node.Anchor.TEXT_END) {
      return FirstSet.of(CodePointSet.EMPTY);
    }
    return anchor.endsLine() ? FirstSet.of(CodePointSet.TERMINATORS) : FirstSet.GUARDED;
  }

  private static Facts concat(List<Facts> parts) {
    long min = 0;
    long max = 0;
    boolean anchored = false;
    boolean open = true;
    boolean guarded = false;
    CodePointSet.Builder first = new CodePointSet.Builder();
    for (Facts part : parts) {
      anchored |= part.anchored() && max == 0;
      min += part.minLength();
      max += part.maxLength();
      if (open) {
        first.add(part.firstSet().members());
        open = part.firstSet().open();
        guarded |= part.firstSet().guarded();
      }
    }
    FirstSet firstSet = new FirstSet(first.build(), open, guarded);
    return new Facts(capped(min), capped(max), consumed(parts), firstSet, anchored);
  }

  private static Facts union(List<Facts> choices) {
    int min = UNBOUNDED;
    int max = 0;
    boolean anchored = true;
    boolean open = false;
    boolean guarded = false;
    CodePointSet.Builder first = new CodePointSet.Builder();
    for (Facts choice : choices) {
      min = Math.min(min, choice.minLength());
      max = Math.max(max, choice.maxLength());
      anchored &= choice.anchored();
      first.add(choice.firstSet().members());
      open |= choice.firstSet().open();
      guarded |= choice.firstSet().open() && choice.firstSet().guarded();
    }
    FirstSet firstSet = new FirstSet(first.build(), open, guarded);
    return new Facts(min, max, consumed(choices), firstSet, anchored);
  }

  private static Facts repeat(Node.Repeat repeat, Facts body) {
    return new Facts(
        capped((long) repeat.min() * body.minLength()),
        capped((long) repeat.max() * body.maxLength()),
        body.consumed(),
        repeat.min() == 0 ? body.firstSet().optional() : body.firstSet(),
        repeat.min() > 0 && body.anchored());
  }

  private static Facts graph(Node.Graph graph) {
    CodePointSet.Builder labels = new CodePointSet.Builder();
    CodePointSet first = null;
    for (Node.Graph.State state : graph.states()) {
      for (Node.Graph.Edge edge : state.edges()) {
        labels.add(edge.label());
      }
      first = first == null ? labels.build() : first;
    }
    boolean open = first != null && graph.states().get(0).accepting();
    FirstSet firstSet = new FirstSet(first == null ? CodePointSet.EMPTY : first, open, false);
    return new Facts(open ? 0 : 1, UNBOUNDED, labels.build(), firstSet, false);
  }

  private static CodePointSet consumed(List<Facts> operands) {
    CodePointSet.Builder all = new CodePointSet.Builder();
    CodePointSet previous = CodePointSet.EMPTY;
    for (Facts operand : operands) {
      if (!operand.consumed().equals(previous)) {
        previous = operand.consumed();
        all.add(previous);
      }
    }
    return all.build();
  }

  private static int capped(long length) {
    return (int) Math.min(length, UNBOUNDED);
  }
}
