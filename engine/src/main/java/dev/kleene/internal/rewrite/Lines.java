package dev.kleene.internal.rewrite;

import dev.kleene.internal.ast.Fold;
import dev.kleene.internal.ast.Node;
import dev.kleene.internal.ast.Node.Anchor;
import dev.kleene.internal.ast.Node.Graph;
import dev.kleene.internal.text.CodePointSet;
import dev.kleene.internal.text.Text;
import java.util.ArrayList;
import java.util.List;

/** The modes of a line search, as changes to an expression that meets each line as a whole text. */
public final class Lines {
  private Lines() {}

  /** Matches only where no member of {@code word} comes just before or just after. */
  public static Node wholeWord(Node body, Node word) {
    return Node.concat(
        List.of(new Node.Look(word, true, true), body, new Node.Look(word, false, true)));
  }

  public static Node wholeLine(Node body, boolean crlf, boolean multiline) {
    if (multiline) {
      return Node.concat(
          List.of(Anchor.UNIX_LINE_START, body, crlf ? lineEndBeforeCr() : Anchor.UNIX_LINE_END));
    }
    return Node.concat(
        List.of(Anchor.TEXT_START, body, crlf ? Anchor.END_BEFORE_CR : Anchor.TEXT_END));
  }

  /** Any carriage return counts, as looking two characters ahead would rule out the DFA. */
  private static Node lineEndBeforeCr() {
    Node cr = new Node.Literal("\r");
    Node bareEnd = Node.concat(List.of(new Node.Look(cr, true, true), Anchor.UNIX_LINE_END));
    return Node.union(List.of(new Node.Look(cr, false, false), bareEnd));
  }

  /** Makes every end anchor hold before a line's final carriage return rather than after it. */
  public static Node endingBeforeCr(Node root, boolean multiline) {
    return new Rewrite() {
      @Override
      Node replace(Node node) {
        if (multiline) {
          return node == Anchor.UNIX_LINE_END ? lineEndBeforeCr() : node;
        }
        boolean isEnd =
            node == Anchor.TEXT_END
                || node == Anchor.LAST_LINE_END
                || node == Anchor.UNIX_LAST_LINE_END
                || node == Anchor.LINE_END
                || node == Anchor.UNIX_LINE_END;
        return isEnd ? Anchor.END_BEFORE_CR : node;
      }
    }.apply(root);
  }

  /**
   * Whether a literal holds a carriage return, or a set treats it unlike both its neighbours. The
   * sets that do so to all of Unicode's line terminators, as Java's dot does, do not count.
   */
  public static boolean singlesOutCr(Node root) {
    return new Fold<Boolean>() {
      @Override
      protected Boolean combine(Node node, List<Boolean> operands) {
        if (node instanceof Node.Literal literal) {
          return literal.text().indexOf('\r') >= 0;
        }
        if (node instanceof Node.Chars chars) {
          CodePointSet set = chars.set();
          boolean held = set.contains('\r');
          boolean asTerminator = set.contains(0x2028) == held && set.contains(0x2027) != held;
          return set.contains('\r' - 1) != held && set.contains('\r' + 1) != held && !asTerminator;
        }
        return operands.contains(true);
      }
    }.apply(root);
  }

  /** Keeps the dot and negated classes from matching a byte that is not valid UTF-8. */
  public static Node withoutStrayBytes(Node root) {
    return new WithoutStrayBytes().apply(root);
  }

  private static final class WithoutStrayBytes extends Rewrite {
    private final CodePointSet strays = CodePointSet.range(Text.STRAY, Text.STRAY + 0xFF);

    @Override
    Node replace(Node node) {
      if (node instanceof Node.Chars chars && chars.set().contains(Text.STRAY)) {
        return new Node.Chars(narrow(chars.set()));
      }
      if (!(node instanceof Graph graph)) {
        return node;
      }
      List<Graph.State> states = new ArrayList<>();
      for (Graph.State state : graph.states()) {
        List<Graph.Edge> edges = new ArrayList<>();
        for (Graph.Edge edge : state.edges()) {
          edges.add(new Graph.Edge(narrow(edge.label()), edge.target()));
        }
        states.add(new Graph.State(state.accepting(), edges));
      }
      return new Graph(states);
    }

    /** No zero byte is stray, so a set that holds that code point did not name stray bytes. */
    private CodePointSet narrow(CodePointSet set) {
      return set.contains(Text.STRAY) ? set.minus(strays) : set;
    }
  }
}
