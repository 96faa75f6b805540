package dev.kleene.grammar;

import dev.kleene.grammar.Symbol.Variable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.PriorityQueue;

/** The length of each variable's shortest word, by Knuth's extension of Dijkstra's algorithm. */
final class ShortestYields {
  /** Lengths stop growing here, far past any word that could be listed. */
  private static final long LONGEST = 1L << 32;

  private record Offer(long length, int order, Rule rule) {}

  private final Map<Variable, Offer> best = new HashMap<>();

  ShortestYields(List<Rule> rules) {
    PriorityQueue<Offer> offers =
        new PriorityQueue<>(Comparator.comparingLong(Offer::length).thenComparingInt(Offer::order));
    Map<Variable, List<Integer>> users = new HashMap<>();
    int[] unknown = new int[rules.size()];
    int order = 0;
    for (int i = 0; i < rules.size(); i++) {
      for (Variable used : rules.get(i).variables()) {
        users.computeIfAbsent(used, variable -> new ArrayList<>()).add(i);
        unknown[i]++;
      }
      if (unknown[i] == 0) {
        offers.add(new Offer(rules.get(i).body().size(), order++, rules.get(i)));
      }
    }
    while (!offers.isEmpty()) {
      Offer offer = offers.remove();
      if (best.putIfAbsent(offer.rule.head(), offer) == null) {
        for (int user : users.getOrDefault(offer.rule.head(), List.of())) {
          if (--unknown[user] == 0) {
            offers.add(
                new Offer(
                    Math.min(shortest(rules.get(user).body()), LONGEST), order++, rules.get(user)));
          }
        }
      }
    }
  }

  /** Whether some word can be derived from the symbol. */
  boolean isGenerating(Symbol symbol) {
    return !(symbol instanceof Variable variable) || best.containsKey(variable);
  }

  boolean isNullable(Symbol symbol) {
    return isGenerating(symbol) && shortest(List.of(symbol)) == 0;
  }

  /** Every symbol must be generating. */
  long shortest(List<Symbol> symbols) {
    long length = 0;
    for (Symbol symbol : symbols) {
      length += symbol instanceof Variable variable ? offer(variable).length : 1;
    }
    return length;
  }

  /** The rule that begins the variable's shortest word. Following these never goes in a circle. */
  Rule witness(Variable variable) {
    return offer(variable).rule;
  }

  private Offer offer(Variable variable) {
    return Objects.requireNonNull(best.get(variable));
  }
}
