package dev.kleene.grammar;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

class SamplerTest {
  private final Random random = new Random(3);

  @Test
  void aSampleIsAWordOfThatLengthWheneverThereIsOne() {
    for (int i = 0; i < BruteForce.CASES; i++) {
      Grammar grammar = BruteForce.grammar(random);
      Sampler sampler = Sampler.of(grammar);
      List<Integer> lengths = sampler.lengths(7);
      for (int length = 0; length < 7; length++) {
        List<String> words = grammar.wordsOfLength(length);
        Optional<String> word = sampler.sample(length, random);
        assertTrue(word.map(words::contains).orElse(words.isEmpty()), grammar::toString);
        assertEquals(!words.isEmpty(), lengths.contains(length), grammar::toString);
      }
    }
  }

  @Test
  void theWordsOfAnUnambiguousGrammarAreEquallyLikely() {
    Sampler sampler = Sampler.of(Grammar.parse("S -> aSbS | ε"));
    Map<String, Integer> seen = new TreeMap<>();
    for (int i = 0; i < 14_000; i++) {
      seen.merge(sampler.sample(8, random).orElseThrow(), 1, Integer::sum);
    }
    assertEquals(14, seen.size());
    seen.forEach((word, times) -> assertEquals(1000, times, 130, word));
  }

  @Test
  void aLongWordIsDrawnWithoutListingTheOthers() {
    Grammar grammar = Grammar.parse("S -> aSbS | ε");
    String word = Sampler.of(grammar).sample(2000, random).orElseThrow();
    assertEquals(2000, word.length());
    assertTrue(grammar.accepts(word));
  }

  @Test
  void aFiniteLanguageRunsOutOfLengths() {
    Sampler sampler = Sampler.of(Grammar.parse("S -> AA | b\nA -> BB\nB -> aaa"));
    assertEquals(List.of(1, 12), sampler.lengths(5));
    assertEquals(Optional.empty(), sampler.sample(Integer.MAX_VALUE, random));
    assertEquals(List.of(), Sampler.of(Grammar.parse("S -> aS")).lengths(5));
  }
}
