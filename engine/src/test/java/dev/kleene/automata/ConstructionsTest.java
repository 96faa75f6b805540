package dev.kleene.automata;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.kleene.Syntax;
import java.math.BigInteger;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Each construction against its definition, on every short word. */
class ConstructionsTest {
  private static final List<String> WORDS = Samples.words("ab", 6);

  private static void assertLanguage(Predicate<String> expected, Automaton actual, Object source) {
    assertEquals(
        WORDS.stream().filter(expected).toList(),
        WORDS.stream().filter(actual::accepts).toList(),
        source::toString);
  }

  private static void forRandomPairs(java.util.function.BiConsumer<Nfa, Nfa> check) {
    Random random = new Random(4);
    for (int i = 0; i < Samples.CASES; i++) {
      check.accept(Samples.automaton(random), Samples.automaton(random));
    }
  }

  @Test
  void conversionsKeepTheLanguage() {
    forRandomPairs(
        (a, unused) -> {
          for (Automaton same :
              List.of(
                  a.withoutEpsilon(),
                  a.determinize(),
                  a.minimize(),
                  a.determinize().minimize(),
                  a.trim(),
                  a.complete())) {
            assertLanguage(a::accepts, same, a);
          }
          assertFalse(a.withoutEpsilon().hasEpsilonMoves());
          assertTrue(a.complete().isComplete());
          assertTrue(
              a.isEmpty()
                  || (a.trim().trapStates().isEmpty() && a.trim().unreachableStates().isEmpty()));
          assertEquals(
              a.minimize().stateCount(), TableFilling.of(a.determinize()).classes().size());
        });
  }

  @Test
  void expressionsKeepTheLanguage() {
    forRandomPairs(
        (a, unused) -> {
          for (Regex regex :
              List.of(
                  a.toRegex(),
                  Elimination.of(a).result(),
                  Elimination.of(a, List.of(0)).result(),
                  Induction.of(a).result())) {
            for (Syntax syntax : List.of(Syntax.TEXTBOOK, Syntax.JAVA, Syntax.POSIX_EXTENDED)) {
              String text = regex.format(syntax);
              assertEquals(
                  Optional.empty(),
                  a.shortestDifference(Regex.parse(text, syntax).toNfa()),
                  () -> a + text);
            }
          }
          assertLanguage(
              java.util.regex.Pattern.compile(a.toRegex().format(Syntax.JAVA)).asMatchPredicate(),
              a,
              a);
        });
  }

  @Test
  void operationsMeanWhatTheySay() {
    forRandomPairs(
        (a, b) -> {
          assertLanguage(w -> a.accepts(w) && b.accepts(w), a.product(b, Automaton.Product.AND), a);
          assertLanguage(w -> a.accepts(w) || b.accepts(w), a.product(b, Automaton.Product.OR), a);
          assertLanguage(
              w -> a.accepts(w) && !b.accepts(w), a.product(b, Automaton.Product.MINUS), a);
          assertLanguage(w -> !a.accepts(w), a.complement(), a);
          assertLanguage(w -> a.accepts(new StringBuilder(w).reverse().toString()), a.reverse(), a);
          assertLanguage(w -> splits(w, 0, a::accepts, b::accepts), a.concat(b), a);
          Set<String> star = new HashSet<>(List.of(""));
          for (String word : WORDS) {
            if (splits(word, 1, a::accepts, star::contains)) {
              star.add(word);
            }
          }
          assertLanguage(star::contains, a.star(), a);
        });
  }

  private static boolean splits(
      String word, int from, Predicate<String> head, Predicate<String> tail) {
    return IntStream.rangeClosed(from, word.length())
        .anyMatch(i -> head.test(word.substring(0, i)) && tail.test(word.substring(i)));
  }

  @Test
  void searchesFindTheFirstWord() {
    forRandomPairs(
        (a, b) -> {
          assertFirst(a::accepts, a.shortestWord());
          assertFirst(w -> a.accepts(w) != b.accepts(w), a.shortestDifference(b));
          assertFirst(w -> a.accepts(w) && !b.accepts(w), a.shortestWordNotIn(b));
          assertEquals(a.shortestWord().isEmpty(), a.isEmpty());
          assertEquals(a.product(b, Automaton.Product.MINUS).isEmpty(), a.isSubsetOf(b));
        });
  }

  private static void assertFirst(Predicate<String> wanted, Optional<String> found) {
    assertEquals(WORDS.stream().filter(wanted).findFirst(), found.filter(WORDS::contains));
  }

  @Test
  void wordsAreListedCountedAndPumped() {
    forRandomPairs(
        (a, unused) -> {
          List<String> accepted = WORDS.stream().filter(a::accepts).toList();
          Words words = a.words();
          assertEquals(accepted, words.stream().takeWhile(w -> w.length() <= 6).toList());
          long ofFive = accepted.stream().filter(w -> w.length() == 5).count();
          assertEquals(ofFive, words.count(5).longValue());
          assertEquals(
              ofFive > 0, words.sample(5, new Random(0)).filter(accepted::contains).isPresent());
          // With at most six states, a word of six symbols or more must go round a loop.
          assertEquals(words.stream().allMatch(w -> w.length() < 6), a.isFinite());
          assertEquals(
              a.isFinite() ? Optional.of(accepted.size()) : Optional.empty(),
              words.total().map(BigInteger::intValue));
          for (String word : accepted.subList(Math.max(0, accepted.size() - 3), accepted.size())) {
            Optional<Pumping> split = a.pump(word);
            assertTrue(split.isPresent() || word.length() < a.pumpingLength());
            split.ifPresent(
                s -> {
                  assertEquals(word, s.pumped(1));
                  assertTrue(!s.y().isEmpty() && (s.x() + s.y()).length() <= s.length());
                  assertTrue(a.accepts(s.pumped(0)) && a.accepts(s.pumped(3)));
                });
          }
        });
  }

  @Test
  void languagesAndMinimalSizesAgreeWithBrics() {
    Random random = new Random(5);
    List<String> templates =
        List.of("%%", "%%%", "(%|%)", "(%|%)", "(%)*", "(%&%)", "(~(%))", "(%){2}", "(%)+");
    for (int i = 0; i < 2 * Samples.CASES; i++) {
      String theirs =
          Samples.expression(random, 4, List.of("a", "b", "a", "b", "()", "#", "."), templates);
      String ours =
          theirs.replace("#", "∅").replace(".", "Σ").replace("{2}", "^{2}").replace("+", "^+");
      Regex regex = Regex.parse(ours, Syntax.TEXTBOOK);
      Nfa nfa = regex.toNfa(SymbolSet.of("ab"), 100_000);
      dk.brics.automaton.Automaton brics =
          new dk.brics.automaton.RegExp("(" + theirs + ")&[ab]*").toAutomaton();
      brics.minimize();
      assertLanguage(brics::run, nfa, ours);
      assertEquals(brics.getNumberOfStates(), nfa.minimize().trim().stateCount(), ours);
      assertTrue(
          nfa.isEquivalentTo(
              Samples.textbook(regex.toRegex(SymbolSet.of("ab"), 100_000).toString())),
          ours);
    }
  }
}
