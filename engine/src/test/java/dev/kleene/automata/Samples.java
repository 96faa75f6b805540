package dev.kleene.automata;

import dev.kleene.Syntax;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;

/** Seeded random automata and expressions, and every short word to try on them. */
final class Samples {
  /** Set {@code -Dkleene.cases} for a longer run. */
  static final int CASES = Integer.getInteger("kleene.cases", 200);

  private Samples() {}

  static Nfa textbook(String expression) {
    return Regex.parse(expression, Syntax.TEXTBOOK).toNfa();
  }

  static Nfa java(String expression) {
    return Regex.parse(expression, Syntax.JAVA).toNfa();
  }

  /** By length, then in the order of the symbols. */
  static List<String> words(String symbols, int longest) {
    List<String> words = new ArrayList<>(List.of(""));
    for (int i = 0; words.get(i).codePoints().count() < longest; i++) {
      String word = words.get(i);
      symbols.codePoints().forEach(symbol -> words.add(word + Character.toString(symbol)));
    }
    return words;
  }

  static Nfa automaton(Random random) {
    return automaton(random, List.of(SymbolSet.of('a'), SymbolSet.of('b')), state -> "s" + state);
  }

  static Nfa automaton(Random random, List<SymbolSet> labels, IntFunction<String> names) {
    Nfa.Builder builder = Nfa.builder();
    int n = 1 + random.nextInt(6);
    for (int state = 0; state < n; state++) {
      builder.addState(names.apply(state));
      if (state == 0 || random.nextInt(10) == 0) {
        builder.start(state);
      }
      if (random.nextInt(3) == 0) {
        builder.accept(state);
      }
    }
    labels.forEach(builder::symbols);
    for (int moves = n + random.nextInt(2 * n + 1); moves > 0; moves--) {
      if (random.nextInt(7) == 0) {
        builder.epsilon(random.nextInt(n), random.nextInt(n));
      } else {
        builder.edge(
            random.nextInt(n), labels.get(random.nextInt(labels.size())), random.nextInt(n));
      }
    }
    return builder.build();
  }

  /** Fills each {@code %} of a random template with a smaller expression. */
  static String expression(Random random, int depth, List<String> leaves, List<String> templates) {
    if (depth == 0 || random.nextInt(6) == 0) {
      return leaves.get(random.nextInt(leaves.size()));
    }
    StringBuilder out = new StringBuilder();
    for (char c : templates.get(random.nextInt(templates.size())).toCharArray()) {
      out.append(c == '%' ? expression(random, depth - 1, leaves, templates) : String.valueOf(c));
    }
    return out.toString();
  }
}
