package dev.kleene.grammar;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.kleene.automata.FormatException;
import dev.kleene.automata.Tables;
import dev.kleene.automata.TooLargeException;
import dev.kleene.automata.Tree;
import dev.kleene.grammar.Symbol.Terminal;
import dev.kleene.grammar.Symbol.Variable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GrammarTest {
  private static void forRandomGrammars(Consumer<Grammar> check) {
    Random random = new Random(1);
    for (int i = 0; i < BruteForce.CASES; i++) {
      check.accept(BruteForce.grammar(random));
    }
  }

  @Test
  void aGrammarItsNormalFormAndItsPdaAcceptWhatItDerives() {
    forRandomGrammars(
        grammar -> {
          List<String> derived =
              BruteForce.WORDS.stream().filter(BruteForce.trees(grammar)::containsKey).toList();
          List<Predicate<String>> deciders = new ArrayList<>(List.of(grammar::accepts));
          NormalForm.of(grammar)
              .steps()
              .forEach(step -> deciders.add(Grammar.parse(step.result().toString())::accepts));
          Pda pda = Pda.parse(Pda.of(grammar).toString());
          for (Pda.Acceptance acceptance : Pda.Acceptance.values()) {
            deciders.add(word -> pda.accepts(word, acceptance));
          }
          for (Predicate<String> decider : deciders) {
            assertEquals(
                derived, BruteForce.WORDS.stream().filter(decider).toList(), grammar::toString);
          }
          assertEquals(
              derived.stream().limit(7).toList(),
              grammar.words(7).stream().filter(BruteForce.WORDS::contains).toList(),
              grammar::toString);
          assertEquals(
              derived.stream().filter(word -> word.length() == 4).toList(),
              grammar.wordsOfLength(4));
          assertEquals(grammar.words(1).isEmpty(), grammar.isEmpty());
        });
  }

  @Test
  void theNormalFormIsNormal() {
    forRandomGrammars(
        grammar -> {
          Grammar normal = NormalForm.of(grammar).result();
          for (Rule rule : normal.rules()) {
            assertTrue(
                switch (rule.body().size()) {
                  case 0 -> rule.head().equals(normal.start());
                  case 1 -> rule.body().get(0) instanceof Terminal;
                  case 2 -> rule.variables().size() == 2 && !rule.body().contains(normal.start());
                  default -> false;
                },
                normal::toString);
          }
        });
  }

  @Test
  void derivationsAreLeftmostAndTheShortestAmbiguityIsFound() {
    forRandomGrammars(
        grammar -> {
          Map<String, Integer> trees = BruteForce.trees(grammar);
          trees
              .keySet()
              .forEach(word -> assertDerives(grammar, grammar.derive(word).orElseThrow(), word));
          Optional<Grammar.Ambiguity> found = grammar.shortestAmbiguity(BruteForce.LONGEST);
          assertEquals(
              BruteForce.WORDS.stream()
                  .filter(word -> trees.getOrDefault(word, 0) == 2)
                  .findFirst(),
              found.map(Grammar.Ambiguity::word),
              grammar::toString);
          found.ifPresent(
              two -> {
                assertDerives(grammar, two.first(), two.word());
                assertDerives(grammar, two.second(), two.word());
                assertNotEquals(two.first().rules(), two.second().rules());
              });
        });
  }

  private static void assertDerives(Grammar grammar, Derivation derivation, String word) {
    List<List<Symbol>> forms = derivation.forms().toList();
    for (int i = 0; i < derivation.rules().size(); i++) {
      Symbol leftmost =
          forms.get(i).stream().filter(Variable.class::isInstance).findFirst().orElseThrow();
      assertTrue(grammar.rules((Variable) leftmost).contains(derivation.rules().get(i)));
    }
    assertEquals(word.isEmpty() ? "ε" : word, grammar.spell(forms.get(forms.size() - 1)));
    assertEquals(word, leaves(derivation.tree()).replace("ε", ""));
  }

  private static String leaves(Tree tree) {
    return tree.children().isEmpty()
        ? tree.label()
        : tree.children().stream().map(GrammarTest::leaves).collect(Collectors.joining());
  }

  @Test
  void thirtyNullableVariablesDoNotBlowUp() {
    String body = IntStream.range(0, 30).mapToObj(i -> "<" + i + ">").collect(Collectors.joining());
    String rest =
        IntStream.range(0, 30)
            .mapToObj(i -> "<" + i + "> -> ε | " + (char) ('а' + i) + "\n")
            .collect(Collectors.joining());
    Grammar normal = NormalForm.of(Grammar.parse("S -> " + body + "\n" + rest)).result();
    assertTrue(normal.rules().size() < 1000);
    assertTrue(normal.accepts("агэ") && !normal.accepts("га"));
  }

  @Test
  void longWordsAreDecided() {
    Grammar balanced = Grammar.parse("S -> SS | aSb | ε");
    assertTrue(balanced.accepts("ab".repeat(500)));
    assertFalse(balanced.accepts("ab".repeat(499) + "aa"));
    assertEquals(
        501, balanced.derive("a".repeat(500) + "b".repeat(500)).orElseThrow().rules().size());
    assertEquals(
        "S", Grammar.parse("S -> Sa | ε").derive("a".repeat(20_000)).orElseThrow().tree().label());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ':',
      textBlock =
          """
          S -> aSb | ε                       : false : false : ''
          S -> A | a;A -> S | AB;B -> ε      : false : true  : ''
          S -> aS                            : true  : true  : S
          S -> a | AB;A -> aA | a;C -> cC | c : false : true  : ACB
          S -> SS | ε                        : false : true  : ''
          """)
  void emptinessFinitenessAndUselessVariables(
      String text, boolean empty, boolean finite, String useless) {
    Grammar grammar = Grammar.parse(text.replace(';', '\n'));
    assertEquals(empty, grammar.isEmpty());
    assertEquals(finite, grammar.isFinite());
    assertEquals(finite, grammar.words(50).size() < 50);
    assertEquals(
        useless,
        grammar.uselessVariables().stream().map(Variable::name).collect(Collectors.joining()));
  }

  @Test
  void listingSkipsWhatItDoesNotNeed() {
    Grammar grammar = Grammar.parse("S -> " + "B".repeat(60) + "X\nB -> a | b\nX -> BX | ε");
    assertEquals(List.of("a".repeat(60), "a".repeat(59) + "b"), grammar.words(2));
  }

  @Test
  void aHugeDerivationIsRefused() {
    String doubling =
        IntStream.range(0, 40)
            .mapToObj(i -> "A" + i + " -> A" + (i + 1) + " A" + (i + 1) + "\n")
            .collect(Collectors.joining());
    Grammar grammar = Grammar.parse(doubling + "A40 -> ε");
    assertTrue(grammar.accepts(""));
    assertThrows(TooLargeException.class, () -> grammar.derive(""));
  }

  @Test
  void anAutomatonGivesARightLinearGrammar() {
    assertEquals(
        "A -> aA | bA | aB\nB -> C\nC -> ε\n",
        Grammar.of(Tables.parse("a b ε\n-> A A,B A -\nB - - C\n* C - - -")).toString());
    assertEquals(
        List.of("a", "b"), Grammar.of(Tables.parse("a b\n-> S F -\n-> T - F\n* F - -")).words(5));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      quoteCharacter = '`',
      textBlock =
          """
          S→0S1|λ # balanced                                   @ S -> 0S1 | ε;
          S -> a;  | epsilon;S --> \\epsilon b                 @ S -> a | ε | b;
          <a list> ::= "IF" <a list> | 'x|'                    @ <a list> -> "I""F" <a list> | x"|";
          Expr -> Expr+Term | Term;Term -> 1                   @ <Expr> -> <Expr> + <Term> | <Term>;<Term> -> 1;
          S -> NP v;NP -> N P;N -> n;P -> p                    @ S -> <NP> v;<NP> -> N P;N -> n;P -> p;
          S' -> S1 S 1;S1 -> a#a;S -> ∅                        @ S' -> S1 S 1;S1 -> a"#"a;S -> ∅;
          E -> E<E | E>E | E < E > E                           @ E -> E"<"E | E>E | E"<"E>E;
          """)
  void spellingsAreRead(String text, String printed) {
    assertEquals(
        printed.replace(';', '\n'),
        Grammar.parse("\uFEFF" + text.replace(";", "\r\n\r\n")).toString());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      quoteCharacter = '`',
      textBlock =
          """
          ``                               @ 1 @ needs a rule
          S -> a;;S b                      @ 3 @ needs an arrow
          S -> a |                         @ 1 @ write ε
          S -> 0S1 | B;B -> #              @ 2 @ "#" for the symbol
          S -> a# note                     @ 1 @ space before a #
          S -> "a                          @ 1 @ never closed
          S -> \\d                         @ 1 @ unknown escape
          S -> A, A -> a                   @ 1 @ second arrow
          S -> aB;a B -> b                 @ 2 @ just one variable
          S -> aSB | aB;B -> b;aB -> ab    @ 3 @ just one variable
          """)
  void faultsHaveALineAndACause(String text, int line, String cause) {
    FormatException fault =
        assertThrows(FormatException.class, () -> Grammar.parse(text.replace(';', '\n')));
    assertEquals(line, fault.line());
    assertTrue(fault.reason().contains(cause), fault.reason());
  }

  @Test
  void whatIsPrintedReadsBack() {
    List<String> names =
        new ArrayList<>(
            List.of(
                "S", "A", "Z", "S1", "S'", "a", "AS", " ", "a b", "<", ">", "|", "\"", "\\", "#",
                "a #", "ε", "->", "\n", "😀"));
    List<String> alphabets =
        List.of("eps", "->", ":=", "SZ1'", "<a>", "|#\" \\", "ε∅λ→", "\n\t😀\uFEFF");
    Random random = new Random(2);
    for (int i = 0; i < 5 * BruteForce.CASES; i++) {
      Collections.shuffle(names, random);
      Grammar grammar =
          BruteForce.grammar(
              random,
              i % 3 == 0 ? List.of("S") : names.subList(0, 3),
              alphabets.get(i % alphabets.size()));
      Grammar back = Grammar.parse(grammar.toString());
      assertEquals(grammar.start(), back.start());
      assertEquals(grammar.rules(), back.rules());
      Pda pda = Pda.of(grammar);
      assertEquals(pda.moves(), Pda.parse(pda.toString()).moves());
      List<Pda.State> states =
          names.stream()
              .limit(3)
              .map(
                  name ->
                      new Pda.State(
                          name,
                          random.nextBoolean() || name.equals(names.get(0)),
                          random.nextBoolean()))
              .toList();
      assertEquals(states, Pda.parse(Pda.of(states, pda.moves()).toString()).states());
      grammar.words(1).forEach(word -> assertTrue(pda.accepts(word, Pda.Acceptance.EMPTY_STACK)));
    }
  }
}
