package dev.kleene.grammar;

import dev.kleene.grammar.Symbol.Terminal;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/**
 * Finds terminals that some grammars never tell apart, such as ten digits: wherever a rule has one,
 * a twin rule has the other. A word is then derived just if the word with the first of each kind
 * is, so a search can leave out the rest.
 */
final class InterchangeableTerminals {
  /**
   * Comparing a rule's places costs its length squared, so a longer rule counts as having no twin.
   */
  private static final int LONGEST_BODY = 32;

  /** A rule of one of the grammars, with a gap for a terminal. */
  private record Place(int grammar, Symbol head, List<Symbol> before, List<Symbol> after) {}

  private final Set<Symbol> redundant = new HashSet<>();

  InterchangeableTerminals(List<Grammar> grammars) {
    Map<Integer, Set<Place>> places = new TreeMap<>();
    Set<Integer> unique = new HashSet<>();
    for (int grammar = 0; grammar < grammars.size(); grammar++) {
      for (Rule rule : grammars.get(grammar).rules()) {
        List<Symbol> body = rule.body();
        for (int i = 0; i < body.size(); i++) {
          if (!(body.get(i) instanceof Terminal terminal)) {
            continue;
          }
          if (body.size() > LONGEST_BODY) {
            unique.add(terminal.codePoint());
          } else {
            places
                .computeIfAbsent(terminal.codePoint(), symbol -> new HashSet<>())
                .add(
                    new Place(
                        grammar,
                        rule.head(),
                        body.subList(0, i),
                        body.subList(i + 1, body.size())));
          }
        }
      }
    }
    Set<Set<Place>> kinds = new HashSet<>();
    places.forEach(
        (symbol, own) -> {
          if (!unique.contains(symbol) && !kinds.add(own)) {
            redundant.add(new Terminal(symbol));
          }
        });
  }

  /** The grammar with only the first terminal of each kind. */
  Grammar reduce(Grammar grammar) {
    return Grammar.of(
        grammar.start(),
        grammar.rules().stream()
            .filter(rule -> rule.body().stream().noneMatch(redundant::contains))
            .toList());
  }
}
