package dev.kleene.grammar;

import dev.kleene.grammar.Symbol.Terminal;
import dev.kleene.grammar.Symbol.Variable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;

/** Random grammars, and what they derive, by applying rules until nothing new turns up. */
final class BruteForce {
  /** Set {@code -Dkleene.cases} for a longer run. */
  static final int CASES = Integer.getInteger("kleene.cases", 200);

  static final int LONGEST = 5;
  static final List<String> WORDS =
      IntStream.range(1, 2 << LONGEST)
          .mapToObj(i -> Integer.toBinaryString(i).substring(1).replace('0', 'a').replace('1', 'b'))
          .toList();

  private BruteForce() {}

  static Grammar grammar(Random random) {
    return grammar(random, List.of("S", "A", "B", "Z").subList(0, 1 + random.nextInt(4)), "ab");
  }

  static Grammar grammar(Random random, List<String> names, String terminals) {
    List<Variable> variables = names.stream().map(Variable::new).toList();
    int[] symbols = terminals.codePoints().toArray();
    List<Rule> rules = new ArrayList<>();
    for (int count = 1 + random.nextInt(3 * names.size() + 1); count > 0; count--) {
      List<Symbol> body = new ArrayList<>();
      for (int length = random.nextInt(5); length > 0; length--) {
        body.add(
            random.nextInt(5) < 2
                ? variables.get(random.nextInt(names.size()))
                : new Terminal(symbols[random.nextInt(symbols.length)]));
      }
      rules.add(new Rule(variables.get(random.nextInt(names.size())), body));
    }
    return Grammar.of(variables.get(0), rules);
  }

  /** Each short word's number of parse trees, where 2 stands for two or more. */
  static Map<String, Integer> trees(Grammar grammar) {
    Map<Symbol, Map<String, Integer>> known = new HashMap<>();
    while (true) {
      Map<Symbol, Map<String, Integer>> taller = new HashMap<>();
      for (Rule rule : grammar.rules()) {
        Map<String, Integer> yields = Map.of("", 1);
        for (Symbol symbol : rule.body()) {
          yields =
              concat(
                  yields,
                  symbol instanceof Terminal t
                      ? Map.of(Character.toString(t.codePoint()), 1)
                      : known.getOrDefault(symbol, Map.of()));
        }
        yields.forEach(
            (word, count) ->
                add(taller.computeIfAbsent(rule.head(), head -> new HashMap<>()), word, count));
      }
      if (taller.equals(known)) {
        return known.getOrDefault(grammar.start(), Map.of());
      }
      known = taller;
    }
  }

  private static Map<String, Integer> concat(
      Map<String, Integer> heads, Map<String, Integer> tails) {
    Map<String, Integer> words = new HashMap<>();
    heads.forEach((head, m) -> tails.forEach((tail, n) -> add(words, head + tail, m * n)));
    return words;
  }

  private static void add(Map<String, Integer> counts, String word, int count) {
    if (word.length() <= LONGEST) {
      counts.put(word, Math.min(2, counts.getOrDefault(word, 0) + count));
    }
  }
}
