package dev.kleene.internal.parse;

import dev.kleene.internal.ast.Node;
import java.util.ArrayDeque;
import java.util.IdentityHashMap;
import java.util.List;

/**
 * Decides whether the JDK accepts a lookbehind. It adds up a longest match in wrapping 32-bit
 * arithmetic and notices only some overflows, so it takes {@code (?<=a*bb)} and refuses {@code
 * (?<=a*b{2})}. The engine needs no bound; this keeps patterns portable in both directions.
 */
final class LookbehindLength {
  /** How a node counts, where that depends on how it was written. */
  enum Rule {
    IGNORED,
    /** As its operands in sequence. */
    ONCE,
    /** As the longest of its operands; the sum starts afresh after it. */
    CHOICE,
    /** As its operand times the maximum, refused if the sum falls. */
    MULTIPLIED,
    /** As the largest integer, unchecked. */
    OPEN,
    /** As two characters. */
    LINE_BREAK,
    UNBOUNDED
  }

  /** A node being measured. Its sequence so far is {@code settled + running} long. */
  private static final class Visit {
    final Node node;
    final Rule rule;
    final List<Node> operands;
    int next;
    int settled;
    int running;
    int longest = Integer.MIN_VALUE;

    Visit(Node node, Rule rule) {
      this.node = node;
      this.rule = rule;
      boolean composite = rule == Rule.ONCE || rule == Rule.CHOICE || rule == Rule.MULTIPLIED;
      this.operands = composite ? node.children() : List.of();
    }
  }

  private final IdentityHashMap<Node, Rule> rules = new IdentityHashMap<>();

  void note(Node node, Rule rule) {
    rules.put(node, rule);
  }

  boolean isBounded(Node body) {
    ArrayDeque<Visit> path = new ArrayDeque<>();
    Visit visit = new Visit(body, rule(body));
    while (visit.rule != Rule.UNBOUNDED) {
      if (visit.next < visit.operands.size()) {
        Node operand = visit.operands.get(visit.next++);
        Visit inner = new Visit(operand, rule(operand));
        inner.running = visit.rule == Rule.ONCE ? visit.running : 0;
        path.push(visit);
        visit = inner;
      } else if (!finish(visit)) {
        return false;
      } else if (path.isEmpty()) {
        return true;
      } else {
        Visit inner = visit;
        visit = path.pop();
        if (visit.rule == Rule.ONCE) {
          visit.settled += inner.settled;
          visit.running = inner.running;
        } else {
          visit.longest = Math.max(visit.longest, inner.settled + inner.running);
        }
      }
    }
    return false;
  }

  private Rule rule(Node node) {
    if (node instanceof Node.Backreference) {
      return Rule.UNBOUNDED;
    }
    Rule plain = node instanceof Node.Look ? Rule.IGNORED : Rule.ONCE;
    return rules.getOrDefault(node, node instanceof Node.Union ? Rule.CHOICE : plain);
  }

  /** Adds a node's own length, once its operands are measured; false on a noticed overflow. */
  private static boolean finish(Visit visit) {
    int before = visit.running;
    Node node = visit.node;
    if (visit.rule == Rule.MULTIPLIED) {
      visit.running += visit.longest * ((Node.Repeat) node).max();
      return visit.running >= before;
    }
    if (visit.rule == Rule.CHOICE) {
      visit.settled = before + Math.max(visit.longest, node instanceof Node.Repeat ? 0 : -1);
      visit.running = 0;
    } else if (visit.rule == Rule.OPEN) {
      visit.running += Integer.MAX_VALUE;
    } else if (visit.rule == Rule.LINE_BREAK) {
      visit.running += 2;
    } else if (node instanceof Node.Literal literal) {
      visit.running += literal.text().codePointCount(0, literal.text().length());
    } else if (node instanceof Node.Chars && visit.rule != Rule.IGNORED) {
      visit.running++;
    } else if (node instanceof Node.Atomic || node instanceof Node.Repeat) {
      visit.running += visit.settled;
      visit.settled = 0;
    }
    return true;
  }
}
