package dev.kleene.internal.rewrite;

import dev.kleene.internal.ast.Analysis;
import dev.kleene.internal.ast.Fold;
import dev.kleene.internal.ast.Node;
import dev.kleene.internal.ast.Node.Anchor;
import dev.kleene.internal.ast.Node.Graph;
import dev.kleene.internal.ast.Node.Repeat;
import dev.kleene.internal.text.CodePointSet;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * Rewrites an expression for a buffer of whole lines that more input may follow, so that a path
 * which reaches the buffer's end matches there at once. A match that ends sooner is then final, and
 * one that ends with the buffer shows where the first undecided attempt starts.
 *
 * <p>Only by reading a terminator can a path reach the end, so what comes before the first one is
 * left as it is, and keeps its prefilter.
 */
public final class PartialMatch extends Fold<PartialMatch.Part> {
  private static final Node ANY = new Node.Chars(CodePointSet.ALL);

  /** What a node becomes, for a path that enters it before the end. */
  record Part(Node partial, boolean reachesEnd) {}

  private final char terminator;
  private final BitSet groupsSeen = new BitSet();
  private final BitSet groupsWithTerminator = new BitSet();
  private final Part root;
  private long linesBehind;

  public PartialMatch(Node whole, char terminator) {
    this.terminator = terminator;
    this.root = apply(whole);
  }

  public Node root() {
    return root.partial;
  }

  /** Whether an attempt may read a terminator ahead of it. */
  public boolean spansLines() {
    return root.reachesEnd;
  }

  /** How many lines before its own an attempt may read; {@link Repeat#UNBOUNDED} for all. */
  public int linesBehind() {
    return (int) Math.min(linesBehind, Repeat.UNBOUNDED);
  }

  @Override
  protected Part combine(Node node, List<Part> operands) {
    List<Node> partials = new ArrayList<>();
    boolean reachesEnd = false;
    for (Part operand : operands) {
      boolean mayBeAtEnd = reachesEnd && node instanceof Node.Concat;
      partials.add(mayBeAtEnd ? unlessAtEnd(operand.partial) : operand.partial);
      reachesEnd |= operand.reachesEnd;
    }
    if (node instanceof Node.Group group) {
      groupsSeen.set(group.index());
      if (reachesEnd) {
        groupsWithTerminator.set(group.index());
      }
    }
    if (operands.isEmpty()) {
      return leaf(node);
    } else if (!reachesEnd) {
      return new Part(node, false);
    } else if (node instanceof Node.Look look) {
      return look(look, partials.get(0));
    } else if (node instanceof Repeat repeat && repeat.min() > 1) {
      return new Part(repeat.withBody(unlessAtEnd(partials.get(0))), true);
    }
    return new Part(node.withChildren(partials), true);
  }

  private Part leaf(Node node) {
    if (node instanceof Node.Literal literal && literal.text().indexOf(terminator) >= 0) {
      return new Part(lineByLine(literal.text()), true);
    } else if (node instanceof Node.Chars chars) {
      return new Part(node, chars.set().contains(terminator));
    } else if (node instanceof Anchor anchor && anchor.endsLastLine()) {
      return orToEnd(node, new Repeat(ANY, 1, 2, true));
    } else if (node instanceof Graph graph && reads(graph)) {
      List<Graph.State> states = new ArrayList<>();
      for (Graph.State state : graph.states()) {
        states.add(new Graph.State(true, state.edges()));
      }
      return orToEnd(node, new Graph(states));
    } else if (node instanceof Node.Backreference reference
        && (!groupsSeen.get(reference.group()) || groupsWithTerminator.get(reference.group()))) {
      linesBehind = Repeat.UNBOUNDED;
    } else if (node == Anchor.PREVIOUS_MATCH_END) {
      linesBehind = Repeat.UNBOUNDED;
    }
    return new Part(node, false);
  }

  private Node lineByLine(String text) {
    List<Node> lines = new ArrayList<>();
    for (int from = 0, to; from < text.length(); from = to) {
      int end = text.indexOf(terminator, from);
      to = end < 0 ? text.length() : end + 1;
      Node line = new Node.Literal(text.substring(from, to));
      lines.add(from == 0 ? line : unlessAtEnd(line));
    }
    return Node.concat(lines);
  }

  private Part look(Node.Look look, Node partialBody) {
    if (!look.behind()) {
      return orToEnd(look, partialBody);
    }
    linesBehind +=
        looksAhead(look.body()) ? Repeat.UNBOUNDED : new Analysis().of(look.body()).maxLength();
    return new Part(look, false);
  }

  private static boolean looksAhead(Node body) {
    return new Fold<Boolean>() {
      @Override
      protected Boolean combine(Node node, List<Boolean> operands) {
        return operands.contains(true)
            || (node instanceof Node.Look look && !look.behind())
            || (node instanceof Anchor anchor && anchor.endsLastLine());
      }
    }.apply(body);
  }

  private boolean reads(Graph graph) {
    return new Analysis().of(graph).consumed().contains(terminator);
  }

  /** Prefers to follow {@code probe} to the end of the buffer, where it leads there. */
  private static Part orToEnd(Node node, Node probe) {
    Node toEnd = Node.concat(List.of(probe, Anchor.TEXT_END));
    return new Part(Node.union(List.of(toEnd, node)), true);
  }

  private static Node unlessAtEnd(Node node) {
    return Node.union(List.of(Anchor.TEXT_END, node));
  }
}
