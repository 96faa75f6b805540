package dev.kleene.automata;

import dev.kleene.internal.automata.FiniteAutomaton;
import dev.kleene.internal.automata.ShortlexEnumerator;
import dev.kleene.internal.automata.WordCounts;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The words that an automaton accepts. Counts are exact, however large. */
public final class Words {
  private final FiniteAutomaton automaton;
  private final WordCounts counts;

  Words(FiniteAutomaton automaton) {
    this.automaton = automaton;
    this.counts = new WordCounts(automaton);
  }

  /**
   * The words, found as they are needed: by length, then by code point, with the controls below
   * space last.
   */
  public Stream<String> stream() {
    return Stream.generate(new ShortlexEnumerator(automaton)::nextWord)
        .takeWhile(Optional::isPresent)
        .map(Optional::get);
  }

  /** The first lengths that have a word: so many, or all if there are fewer. */
  public List<Integer> lengths(int howMany) {
    return IntStream.generate(new ShortlexEnumerator(automaton)::nextLength)
        .limit(howMany)
        .takeWhile(length -> length >= 0)
        .boxed()
        .toList();
  }

  /** How many words have this length. */
  public BigInteger count(int length) {
    return counts.count(length);
  }

  /** How many words there are; empty if there are infinitely many. */
  public Optional<BigInteger> total() {
    return counts.total();
  }

  /** A word of this length, each as likely as any other; empty if there is none. */
  public Optional<String> sample(int length, RandomGenerator random) {
    return counts.sample(length, random);
  }
}
