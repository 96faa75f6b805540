package dev.kleene.internal.rewrite;

import dev.kleene.internal.ast.Node;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/** What a small tree means, straight from the definitions, over ASCII text. */
final class Paths {
  /** Where a way of matching ends, and the groups that it took. */
  record Path(int end, String groups) {}

  private Paths() {}

  /** Every word over the alphabet up to a length. */
  static List<String> words(String alphabet, int maxLength) {
    List<String> words = new ArrayList<>(List.of(""));
    for (int i = 0; words.get(i).length() < maxLength; i++) {
      for (int symbol = 0; symbol < alphabet.length(); symbol++) {
        words.add(words.get(i) + alphabet.charAt(symbol));
      }
    }
    return words;
  }

  static boolean accepts(Node node, String word) {
    return of(node, word).stream().anyMatch(path -> path.end() == word.length());
  }

  /** The distinct ways to match a prefix of the text, the preferred one first. */
  static List<Path> of(Node node, String text) {
    return List.copyOf(extend(node, text, new Path(0, "")));
  }

  private static Set<Path> extend(Node node, String text, Path path) {
    Set<Path> paths = new LinkedHashSet<>();
    int at = path.end();
    if (node instanceof Node.Concat) {
      paths.add(path);
      for (Node part : node.children()) {
        paths = extendAll(part, text, paths);
      }
    } else if (node instanceof Node.Union) {
      for (Node choice : node.children()) {
        paths.addAll(extend(choice, text, path));
      }
    } else if (node instanceof Node.Group group) {
      for (Path inner : extend(group.body(), text, path)) {
        String taken = " " + group.index() + ":" + at + "-" + inner.end();
        paths.add(new Path(inner.end(), inner.groups() + taken));
      }
    } else if (node instanceof Node.Repeat repeat) {
      Set<Path> reached = Set.of(path);
      for (int count = 0; count <= Math.min(repeat.max(), repeat.min() + text.length()); count++) {
        if (count >= repeat.min()) {
          paths.addAll(reached);
        }
        reached = extendAll(repeat.body(), text, reached);
      }
    } else if (node instanceof Node.Anchor) {
      if (at == (node == Node.Anchor.TEXT_START ? 0 : text.length())) {
        paths.add(path);
      }
    } else {
      for (int end = at; end <= text.length(); end++) {
        if (language(node).test(text.substring(at, end))) {
          paths.add(new Path(end, path.groups()));
        }
      }
    }
    return paths;
  }

  private static Set<Path> extendAll(Node node, String text, Set<Path> paths) {
    Set<Path> longer = new LinkedHashSet<>();
    for (Path path : paths) {
      longer.addAll(extend(node, text, path));
    }
    return longer;
  }

  private static Predicate<String> language(Node node) {
    if (node instanceof Node.Literal literal) {
      return literal.text()::equals;
    } else if (node instanceof Node.Chars chars) {
      return word -> word.length() == 1 && chars.set().contains(word.charAt(0));
    } else if (node instanceof Node.Intersection) {
      return word -> node.children().stream().allMatch(operand -> accepts(operand, word));
    } else if (node instanceof Node.Difference difference) {
      return word -> accepts(difference.left(), word) && !accepts(difference.right(), word);
    } else if (node instanceof Node.Complement complement) {
      return word -> !accepts(complement.body(), word);
    } else if (node instanceof Node.Reversal reversal) {
      return word -> accepts(reversal.body(), new StringBuilder(word).reverse().toString());
    } else if (node instanceof Node.Graph graph) {
      return word -> runs(graph, 0, word);
    }
    return String::isEmpty;
  }

  private static boolean runs(Node.Graph graph, int state, String word) {
    if (word.isEmpty()) {
      return graph.states().get(state).accepting();
    }
    return graph.states().get(state).edges().stream()
        .filter(edge -> edge.label().contains(word.charAt(0)))
        .anyMatch(edge -> runs(graph, edge.target(), word.substring(1)));
  }
}
