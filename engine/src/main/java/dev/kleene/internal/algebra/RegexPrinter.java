package dev.kleene.internal.algebra;

import dev.kleene.internal.ast.Node;
import dev.kleene.internal.automata.ConstructionBudget;
import dev.kleene.internal.automata.SymbolOrder;
import dev.kleene.internal.text.CodePointSet;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;

/** Prints a tree of union, concatenation and repetition with as few parentheses as it can. */
public final class RegexPrinter {
  private static final int LONGEST = 20_000_000;
  private static final int POSIX_COUNT = 32_767;

  /** A symbol is repeated in full up to this count, and a textbook lists a set up to this size. */
  private static final int SPELT_OUT = 4;

  /** How tightly a piece of text holds together, loosest first. */
  private enum Level {
    UNION,
    CONCAT,
    REPEAT,
    ATOM
  }

  /** A node still to print, where nothing looser than the level may stand. */
  private record Slot(Node node, Level level) {}

  /** A textbook's exponent, which needs braces if a digit follows. */
  private record Power(int exponent) {}

  /** One step of printing: strings, powers and slots, in order. */
  private record Layout(Level level, List<?> pieces) {}

  private final OutputSyntax syntax;

  private RegexPrinter(OutputSyntax syntax) {
    this.syntax = syntax;
  }

  public static boolean canPrint(Node node) {
    return node instanceof Node.Empty
        || node instanceof Node.Literal
        || node instanceof Node.Chars
        || node instanceof Node.Concat
        || node instanceof Node.Union
        || node instanceof Node.Repeat
        || node instanceof Node.Group;
  }

  public static String print(Node root, OutputSyntax syntax, ConstructionBudget.Refusal refusal) {
    RegexPrinter printer = new RegexPrinter(syntax);
    StringBuilder out = new StringBuilder();
    Deque<Object> pending = new ArrayDeque<>(List.of(new Slot(root, Level.UNION)));
    int exponentStart = -1;
    int exponentEnd = -1;
    while (!pending.isEmpty()) {
      Object next = pending.pop();
      if (next instanceof Slot slot) {
        ConstructionBudget.poll();
        Layout layout = printer.layOut(slot.node);
        boolean grouped = layout.level.compareTo(slot.level) < 0;
        out.append(grouped ? syntax.open : "");
        pending.push(grouped ? ")" : "");
        for (int i = layout.pieces.size() - 1; i >= 0; i--) {
          pending.push(layout.pieces.get(i));
        }
      } else if (next instanceof Power power) {
        exponentStart = out.append('^').length();
        exponentEnd = out.append(power.exponent).length();
      } else if (next instanceof String text && !text.isEmpty()) {
        if (out.length() == exponentEnd && Character.isDigit(text.charAt(0))) {
          out.insert(exponentStart, '{').append('}');
        }
        out.append(text);
      }
      if (out.length() > LONGEST) {
        throw refusal.of(
            "the expression is longer than " + ConstructionBudget.number(LONGEST) + " characters",
            false);
      }
    }
    return out.toString();
  }

  private Layout layOut(Node node) {
    while (node instanceof Node.Group group) {
      node = group.body();
    }
    if (node instanceof Node.Literal literal) {
      List<String> symbols = literal.text().codePoints().mapToObj(syntax::symbol).toList();
      return new Layout(symbols.size() == 1 ? Level.ATOM : Level.CONCAT, symbols);
    } else if (node instanceof Node.Chars chars) {
      return set(chars.set());
    } else if (node instanceof Node.Concat) {
      return sequence(node.children());
    } else if (node instanceof Node.Union) {
      return union(node.children());
    } else if (node instanceof Node.Repeat repeat) {
      return repeat(repeat);
    }
    return atom(syntax.emptyWord);
  }

  private static Layout atom(String text) {
    return new Layout(Level.ATOM, List.of(text));
  }

  private Layout set(CodePointSet set) {
    if (set.size() <= 1) {
      return atom(set.isEmpty() ? syntax.nothing : syntax.symbol(set.single()));
    }
    if (syntax == OutputSyntax.TEXTBOOK && set.size() <= SPELT_OUT) {
      return union(
          SymbolOrder.ascending(set)
              .<Node>mapToObj(c -> new Node.Chars(CodePointSet.of(c)))
              .toList());
    }
    return atom(syntax.set(set));
  }

  private static Layout sequence(List<Node> parts) {
    return new Layout(
        Level.CONCAT, parts.stream().map(part -> new Slot(part, Level.CONCAT)).toList());
  }

  private Layout union(List<Node> choices) {
    boolean small =
        choices.stream()
            .allMatch(c -> c instanceof Node.Chars || c instanceof Node.Empty || isSymbol(c));
    List<Object> pieces = new ArrayList<>();
    for (Node choice : choices) {
      pieces.add(
          pieces.isEmpty() ? "" : syntax != OutputSyntax.TEXTBOOK ? "|" : small ? "+" : " + ");
      pieces.add(new Slot(choice, Level.UNION));
    }
    return new Layout(Level.UNION, pieces);
  }

  private Layout repeat(Node.Repeat repeat) {
    Node body = repeat.body();
    int min = repeat.min();
    int max = repeat.max();
    boolean unbounded = max == Node.Repeat.UNBOUNDED;
    if (min == max && min > 0 && (min == 1 || (isSymbol(body) && min < SPELT_OUT))) {
      return sequence(Collections.nCopies(min, body));
    } else if (unbounded && min == 0) {
      return postfix(body, "*");
    } else if (syntax == OutputSyntax.POSIX && (unbounded ? min : max) > POSIX_COUNT) {
      int first = Math.min(min, POSIX_COUNT);
      return sequence(
          List.of(
              new Node.Repeat(body, first, POSIX_COUNT, true),
              new Node.Repeat(body, min - first, unbounded ? max : max - POSIX_COUNT, true)));
    } else if (syntax != OutputSyntax.TEXTBOOK) {
      String counts = "{" + min + (min == max ? "" : "," + (unbounded ? "" : max)) + "}";
      return postfix(body, unbounded && min == 1 ? "+" : min == 0 && max == 1 ? "?" : counts);
    } else if (min == max) {
      return postfix(body, new Power(min));
    } else if (unbounded && min == 1 && !isSymbol(body)) {
      return postfix(body, "^+");
    } else if (min == 0) {
      List<Node> optional = List.of(new Node.Empty(), body);
      return max == 1 ? union(optional) : postfix(Node.union(optional), new Power(max));
    }
    return sequence(
        List.of(
            new Node.Repeat(body, min, min, true),
            new Node.Repeat(body, 0, unbounded ? max : max - min, true)));
  }

  private static Layout postfix(Node body, Object operator) {
    return new Layout(Level.REPEAT, List.of(new Slot(body, Level.ATOM), operator));
  }

  private static boolean isSymbol(Node node) {
    return (node instanceof Node.Chars chars && chars.set().single() >= 0)
        || (node instanceof Node.Literal literal && literal.text().length() == 1);
  }
}
