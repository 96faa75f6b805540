package dev.kleene.grammar;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.kleene.Syntax;
import dev.kleene.automata.Automaton;
import dev.kleene.automata.Dfa;
import dev.kleene.automata.Nfa;
import dev.kleene.automata.Regex;
import dev.kleene.automata.SymbolSet;
import dev.kleene.automata.ViablePrefix;
import dev.kleene.grammar.Symbol.Terminal;
import dev.kleene.grammar.Symbol.Variable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Grammars against automata and each other, checked on every short word. */
class ComparisonsTest {
  private static final List<String> EXPRESSIONS =
      List.of(
          "a*b*",
          "(ab+b)*",
          "a*",
          "Σ*aaΣ*+b",
          "((a+b)(a+b))*",
          "ε+ab",
          "∅",
          "(a+b+c)*b",
          "(b*ab*ab*a)*");

  private static Nfa nfa(String expression) {
    return Regex.parse(expression, Syntax.TEXTBOOK).toNfa();
  }

  private static Optional<String> first(Predicate<String> wanted) {
    return BruteForce.WORDS.stream().filter(wanted).findFirst();
  }

  @Test
  void intersectionAndInclusionAgreeWithTheWords() {
    Random random = new Random(1);
    for (int i = 0; i < 2 * BruteForce.CASES; i++) {
      Grammar grammar = BruteForce.grammar(random);
      Nfa nfa = nfa(EXPRESSIONS.get(i % EXPRESSIONS.size()));
      Set<String> words = BruteForce.trees(grammar).keySet();
      Grammar both = grammar.intersect(nfa);
      assertEquals(
          BruteForce.WORDS.stream().filter(words::contains).filter(nfa::accepts).toList(),
          both.words(Integer.MAX_VALUE, BruteForce.LONGEST),
          grammar::toString);
      assertTrue(both.isEmpty() || both.uselessVariables().isEmpty());
      Optional<String> outside = grammar.shortestWordNotIn(nfa);
      assertEquals(
          first(word -> words.contains(word) && !nfa.accepts(word)),
          outside.filter(BruteForce.WORDS::contains),
          grammar::toString);
      Dfa complement = nfa.toNfa(SymbolSet.of("ab"), 1000).complement();
      assertEquals(grammar.intersect(complement).words(1).stream().findFirst(), outside);
    }
  }

  @Test
  void inclusionIsDecidedWhereTheOnlyWordIsTooLongToWrite() {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < 60; i++) {
      text.append("<%d> -> <%2$d> <%2$d>\n".formatted(i, i + 1));
    }
    assertEquals(
        Optional.empty(), Grammar.parse(text + "<60> -> a").shortestWordNotIn(nfa("(aa)*")));
  }

  @Test
  void aBoundedSearchFindsTheFirstDifference() {
    Random random = new Random(2);
    for (int i = 0; i < BruteForce.CASES; i++) {
      Grammar x = BruteForce.grammar(random);
      Grammar y = BruteForce.grammar(random);
      Set<String> ours = BruteForce.trees(x).keySet();
      Set<String> theirs = BruteForce.trees(y).keySet();
      assertEquals(
          first(word -> ours.contains(word) != theirs.contains(word)),
          x.searchDifference(y, BruteForce.LONGEST).word());
      assertEquals(
          first(word -> ours.contains(word) && !theirs.contains(word)),
          x.searchWordNotIn(y, BruteForce.LONGEST).word());
      boolean allShort = x.isFinite() && x.words(ours.size() + 1).size() == ours.size();
      assertEquals(allShort, x.searchDifference(x, BruteForce.LONGEST).isExhaustive(), x::toString);
      assertEquals(
          allShort && theirs.containsAll(ours),
          x.searchWordNotIn(y, BruteForce.LONGEST).isExhaustive());
    }
  }

  @Test
  void digitsCostNoMoreThanOneSymbolUnlessTheyDiffer() {
    String digits = "\nD -> 0|1|2|3|4|5|6|7|8|9";
    Grammar sums = Grammar.parse("E -> E+N | N\nN -> D | DN" + digits);
    assertEquals(
        10, sums.searchDifference(Grammar.parse("E -> E+E | EE | D" + digits), 10).length());
    assertEquals(
        Optional.of("7+"),
        sums.searchDifference(Grammar.parse("E -> E+E | EE | D | 7+" + digits), 10).word());
    assertEquals(
        Optional.of("9"),
        sums.searchWordNotIn(Grammar.parse("E -> E+E | EE | D" + digits.replace("|9", "")), 10)
            .word());
  }

  @Test
  void aLinearGrammarIsAnAutomaton() {
    Random random = new Random(3);
    for (int i = 0; i < BruteForce.CASES; i++) {
      Grammar any = BruteForce.grammar(random);
      boolean right = random.nextBoolean();
      Grammar linear =
          Grammar.of(any.start(), any.rules().stream().map(rule -> linear(rule, right)).toList());
      assertTrue(linear.toNfa().isPresent());
      for (Grammar grammar : List.of(any, linear)) {
        grammar
            .toNfa()
            .ifPresent(
                nfa ->
                    assertEquals(
                        BruteForce.trees(grammar).keySet(),
                        Set.copyOf(BruteForce.WORDS.stream().filter(nfa::accepts).toList()),
                        grammar::toString));
      }
    }
    assertFalse(Grammar.parse("S -> aA | ε\nA -> Sb").toNfa().isPresent());
    assertTrue(Grammar.parse("S -> aS | ε\nU -> aUb | ε").toNfa().isPresent());
  }

  private static Rule linear(Rule rule, boolean right) {
    List<Symbol> body =
        new ArrayList<>(rule.body().stream().filter(Terminal.class::isInstance).toList());
    rule.body().stream()
        .filter(Variable.class::isInstance)
        .findFirst()
        .ifPresent(variable -> body.add(right ? body.size() : 0, variable));
    return new Rule(rule.head(), body);
  }

  @Test
  void aViablePrefixIsTheLongestThatSomeWordStartsWith() {
    Random random = new Random(4);
    for (int i = 0; i < BruteForce.CASES; i++) {
      Grammar grammar = BruteForce.grammar(random);
      Nfa nfa = nfa(EXPRESSIONS.get(i % EXPRESSIONS.size())).complete();
      String text = BruteForce.WORDS.get(random.nextInt(BruteForce.WORDS.size()));
      assertEquals(
          viablePrefix(text, start -> !grammar.intersect(start).isEmpty(), grammar::accepts),
          grammar.viablePrefix(text),
          grammar + text);
      assertEquals(
          viablePrefix(
              text, start -> !nfa.product(start, Automaton.Product.AND).isEmpty(), nfa::accepts),
          nfa.viablePrefix(text),
          nfa + text);
    }
  }

  private static Optional<ViablePrefix> viablePrefix(
      String text, Predicate<Nfa> meets, Predicate<String> accepts) {
    Predicate<String> viable = prefix -> meets.test(nfa(prefix + "(a+b+c)*"));
    return IntStream.rangeClosed(0, text.length())
        .mapToObj(cut -> text.substring(0, text.length() - cut))
        .filter(viable)
        .findFirst()
        .map(
            prefix ->
                new ViablePrefix(
                    prefix,
                    SymbolSet.of(
                        Stream.of("a", "b", "c")
                            .filter(symbol -> viable.test(prefix + symbol))
                            .collect(Collectors.joining())),
                    accepts.test(prefix)));
  }
}
