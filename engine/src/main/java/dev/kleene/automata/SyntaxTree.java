package dev.kleene.automata;

import dev.kleene.internal.ast.Fold;
import dev.kleene.internal.ast.Node;
import dev.kleene.internal.automata.ConstructionBudget;
import dev.kleene.internal.text.CodePointSet;
import dev.kleene.internal.text.Spelling;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Labels an expression's nodes for people to read. */
final class SyntaxTree extends Fold<Tree> {
  private static final String CONCATENATION = "concatenation";
  private static final int MOST_NODES = 1_000_000;

  private final Regex regex;
  private final Map<Integer, String> groupNames = new HashMap<>();
  private int nodes;

  SyntaxTree(Regex regex) {
    this.regex = regex;
    regex.groupNames.forEach((name, index) -> groupNames.put(index, name));
  }

  @Override
  protected Tree combine(Node node, List<Tree> operands) {
    ConstructionBudget.poll();
    if (++nodes > MOST_NODES) {
      throw new TooLargeException(
          "the tree has more than " + ConstructionBudget.number(MOST_NODES) + " nodes");
    }
    if (node instanceof Node.Literal literal) {
      List<Tree> symbols =
          literal
              .text()
              .codePoints()
              .mapToObj(c -> new Tree(label(CodePointSet.of(c)), List.of()))
              .toList();
      return symbols.size() == 1 ? symbols.get(0) : new Tree(CONCATENATION, symbols);
    }
    if (node instanceof Node.Concat) {
      List<Tree> parts = new ArrayList<>();
      for (int i = 0; i < operands.size(); i++) {
        Tree part = operands.get(i);
        boolean spliced =
            node.children().get(i) instanceof Node.Literal && !part.children().isEmpty();
        parts.addAll(spliced ? part.children() : List.of(part));
      }
      return new Tree(CONCATENATION, parts);
    }
    return new Tree(label(node), operands);
  }

  private String label(Node node) {
    Regex.Reference reference = regex.references.get(node);
    if (reference != null) {
      return "$" + reference.name();
    } else if (node instanceof Node.Empty) {
      return "ε";
    } else if (node instanceof Node.Chars chars) {
      return label(chars.set());
    } else if (node instanceof Node.Repeat repeat) {
      return (repeat.greedy() ? "" : "lazy ") + label(repeat.min(), repeat.max());
    } else if (node instanceof Node.Group group) {
      return group(group.index());
    } else if (node instanceof Node.Anchor anchor) {
      return anchor.name().toLowerCase(Locale.ROOT).replace('_', ' ');
    } else if (node instanceof Node.WordBoundary boundary) {
      return boundary.negated() ? "no word boundary" : "word boundary";
    } else if (node instanceof Node.Look look) {
      return (look.negated() ? "negative " : "") + (look.behind() ? "lookbehind" : "lookahead");
    } else if (node instanceof Node.Backreference backreference) {
      return "backreference to " + group(backreference.group());
    }
    return node.getClass().getSimpleName().toLowerCase(Locale.ROOT);
  }

  private String group(int index) {
    String name = groupNames.get(index);
    return "group " + index + (name == null ? "" : " <" + name + ">");
  }

  private static String label(CodePointSet set) {
    if (set.isEmpty() || set.equals(CodePointSet.ALL)) {
      return set.isEmpty() ? "∅" : "Σ";
    }
    return set.single() == '∅' || set.single() == 'Σ'
        ? "\\" + Spelling.set(set)
        : Spelling.set(set);
  }

  private static String label(int min, int max) {
    if (max == Node.Repeat.UNBOUNDED) {
      return min == 0 ? "star" : min == 1 ? "one or more" : min + " or more";
    }
    return min == max ? "power " + min : max == 1 ? "optional" : min + " to " + max + " times";
  }
}
