package dev.kleene.internal.ast;

import static dev.kleene.internal.ast.Node.Repeat.UNBOUNDED;

import dev.kleene.internal.text.CodePointSet;
import java.util.IdentityHashMap;
import java.util.List;

/** Works out the {@link Facts} of nodes, each operator once. Not thread-safe. */
public final class Analysis extends Fold<Facts> {
  /** Java's line terminators. */
  public static final CodePointSet TERMINATORS = CodePointSet.anyOf("\n\r\u0085\u2028\u2029");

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
      Outlook outlook = Outlook.of(CodePointSet.of(text.codePointAt(0)));
      return new Facts(length, length, CodePointSet.anyOf(text), outlook, false);
    }
    if (node instanceof Node.Chars chars) {
      return new Facts(1, 1, chars.set(), Outlook.of(chars.set()), false);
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
      Outlook outlook = Outlook.GUARDED.then(body.outlook());
      return new Facts(
          body.minLength(), body.maxLength(), body.consumed(), outlook, body.anchored());
    } else if (node instanceof Node.Backreference) {
      return new Facts(0, UNBOUNDED, CodePointSet.ALL, Outlook.UNKNOWN, false);
    } else if (node instanceof Node.Graph graph) {
      return graph(graph);
    }
    Outlook outlook = node instanceof Node.Empty ? Outlook.FREE : Outlook.GUARDED;
    if (node instanceof Node.Look look && !look.behind() && !look.negated()) {
      outlook = operands.get(0).outlook().open() ? outlook : operands.get(0).outlook();
    } else if (node instanceof Node.Anchor anchor) {
      outlook = outlook(anchor);
    }
    return new Facts(0, 0, CodePointSet.EMPTY, outlook, node == Node.Anchor.TEXT_START);
  }

  private static Outlook outlook(Node.Anchor anchor) {
    if (anchor == Node.Anchor.TEXT_END) {
      return Outlook.of(CodePointSet.EMPTY);
    }
    return anchor.endsLine() ? Outlook.of(TERMINATORS) : Outlook.GUARDED;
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
        first.add(part.outlook().first());
        open = part.outlook().open();
        guarded |= part.outlook().guarded();
      }
    }
    Outlook outlook = new Outlook(first.build(), open, guarded);
    return new Facts(capped(min), capped(max), consumed(parts), outlook, anchored);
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
      first.add(choice.outlook().first());
      open |= choice.outlook().open();
      guarded |= choice.outlook().open() && choice.outlook().guarded();
    }
    Outlook outlook = new Outlook(first.build(), open, guarded);
    return new Facts(min, max, consumed(choices), outlook, anchored);
  }

  private static Facts repeat(Node.Repeat repeat, Facts body) {
    return new Facts(
        capped((long) repeat.min() * body.minLength()),
        capped((long) repeat.max() * body.maxLength()),
        body.consumed(),
        repeat.min() == 0 ? body.outlook().optional() : body.outlook(),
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
    Outlook outlook = new Outlook(first == null ? CodePointSet.EMPTY : first, open, false);
    return new Facts(open ? 0 : 1, UNBOUNDED, labels.build(), outlook, false);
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
