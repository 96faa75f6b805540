package dev.kleene.automata;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/**
 * A word split as the pumping lemma promises: y is not empty, xy is no longer than the pumping
 * length, and y can be repeated any number of times.
 *
 * @param length the pumping length
 * @param x what comes before the loop
 * @param y what the loop reads
 * @param z the rest
 */
public record Pumping(int length, String x, String y, String z) {
  static Optional<Pumping> of(Dfa dfa, String word) {
    Map<Integer, Integer> visits = new HashMap<>();
    int state = dfa.start();
    for (int at = 0; ; at = word.offsetByCodePoints(at, 1)) {
      Integer before = visits.put(state, at);
      if (before != null) {
        return Optional.of(
            new Pumping(
                dfa.stateCount(),
                word.substring(0, before),
                word.substring(before, at),
                word.substring(at)));
      }
      if (at == word.length()) {
        return Optional.empty();
      }
      state = dfa.next(state, word.codePointAt(at));
    }
  }

  /** The word with y repeated so many times. */
  public String pumped(int times) {
    return x + y.repeat(times) + z;
  }
}
