package dev.kleene.grammar;

import dev.kleene.automata.TooLargeException;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** What came of comparing two grammars' words, length by length. No method decides every case. */
public final class BoundedSearch {
  private final Optional<String> word;
  private final int length;
  private final boolean exhaustive;

  private BoundedSearch(Optional<String> word, int length, boolean exhaustive) {
    this.word = word;
    this.length = length;
    this.exhaustive = exhaustive;
  }

  static BoundedSearch run(Grammar first, Grammar second, boolean eitherWay, int maxLength) {
    WorkLimit work = new WorkLimit("the comparison");
    InterchangeableTerminals terminals = new InterchangeableTerminals(List.of(first, second));
    WordTable left = new WordTable(terminals.reduce(first), Integer.MAX_VALUE, work);
    WordTable right = new WordTable(terminals.reduce(second), Integer.MAX_VALUE, work);
    boolean finite = first.isFinite() && (!eitherWay || second.isFinite());
    int length = 0;
    try {
      for (; !(left.isExhausted() && (!eitherWay || right.isExhausted())); length++) {
        if (length > maxLength && !finite) {
          return new BoundedSearch(Optional.empty(), maxLength, false);
        }
        List<String> ours = left.nextLength();
        List<String> theirs = eitherWay || length <= maxLength ? right.nextLength() : List.of();
        if (length > maxLength && !(ours.isEmpty() && theirs.isEmpty())) {
          return new BoundedSearch(Optional.empty(), maxLength, false);
        }
        Optional<String> word =
            Stream.concat(missing(ours, theirs), eitherWay ? missing(theirs, ours) : Stream.empty())
                .min(Comparator.naturalOrder());
        if (word.isPresent()) {
          return new BoundedSearch(word, length, false);
        }
      }
    } catch (TooLargeException e) {
      return new BoundedSearch(Optional.empty(), Math.min(length - 1, maxLength), false);
    }
    return new BoundedSearch(Optional.empty(), maxLength, true);
  }

  /** Both lists are sorted. */
  private static Stream<String> missing(List<String> words, List<String> from) {
    return words.stream().filter(word -> Collections.binarySearch(from, word) < 0);
  }

  /** The counterexample, if one was found. No shorter word is one. */
  public Optional<String> word() {
    return word;
  }

  /**
   * The longest length searched. Less than was asked for if a word was found or the words grew too
   * many.
   */
  public int length() {
    return length;
  }

  /**
   * Whether there is no counterexample of any length, because every word of a finite language was
   * tried.
   */
  public boolean isExhaustive() {
    return exhaustive;
  }
}
