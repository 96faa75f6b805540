package dev.kleene.automata;

import java.util.BitSet;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Stream;

/** Runs two automata side by side, breadth first. */
final class Pairs {
  private Pairs() {}

  static Dfa product(Automaton first, Automaton second, Automaton.Product operation) {
    Alphabet alphabet = first.alphabet.join(second.alphabet);
    Dfa left = Rewiring.over(first, alphabet, first.budget).determinize();
    Dfa right = Rewiring.over(second, alphabet, first.budget).determinize();
    Interner pairs = new Interner(first.budget);
    pairs.intern(Ints.of(left.start(), right.start()));
    Ints table = new Ints();
    BitSet accepting = new BitSet();
    for (int pair = 0; pair < pairs.size(); pair++) {
      int p = pairs.get(pair).get(0);
      int q = pairs.get(pair).get(1);
      accepting.set(pair, operation.accepts(left.isAccepting(p), right.isAccepting(q)));
      first.budget.checkTransitions((long) table.size() + alphabet.size());
      for (int column = 0; column < alphabet.size(); column++) {
        table.add(pairs.intern(Ints.of(left.step(p, column), right.step(q, column))));
      }
    }
    IntFunction<String> names =
        pair -> {
          Ints states = pairs.get(pair);
          return Names.compound(
              '(', Stream.of(left.name(states.get(0)), right.name(states.get(1))), ')');
        };
    return new Dfa(left, names, pairs.size(), 0, accepting, table.toArray());
  }

  /** A shortest word that only the first accepts or, if {@code eitherWay}, only the second. */
  static Optional<String> counterexample(Automaton first, Automaton second, boolean eitherWay) {
    Alphabet alphabet = first.alphabet.join(second.alphabet);
    Subsets left = Subsets.essential(Rewiring.over(first, alphabet, first.budget).trim());
    Subsets right = Subsets.essential(Rewiring.over(second, alphabet, first.budget).trim());
    Interner pairs = new Interner(first.budget);
    pairs.intern(Ints.of(0, 0));
    Ints parents = Ints.of(0);
    Ints columns = Ints.of(0);
    for (int pair = 0; pair < pairs.size(); pair++) {
      int p = pairs.get(pair).get(0);
      int q = pairs.get(pair).get(1);
      if (left.accepts(p) != right.accepts(q) && (eitherWay || left.accepts(p))) {
        return Optional.of(alphabet.wordTo(pair, parents, columns));
      }
      boolean hopeless = !eitherWay && left.members(p).isEmpty();
      for (int column = 0; !hopeless && column < alphabet.size(); column++) {
        if (pairs.intern(Ints.of(left.next(p, column), right.next(q, column))) == parents.size()) {
          parents.add(pair);
          columns.add(column);
        }
      }
    }
    return Optional.empty();
  }
}
