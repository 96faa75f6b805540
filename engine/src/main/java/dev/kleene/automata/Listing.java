package dev.kleene.automata;

import dev.kleene.internal.text.CodePointSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * Lists an automaton's words without determinising it whole or walking into a dead end: a symbol is
 * taken only if some state after it accepts a word of exactly the length that is left.
 */
final class Listing {
  private static final Alphabet UNARY = Alphabet.partition(SymbolSet.of('1'), List.of());

  private record Stretch(int first, int last, int column) {}

  /** A symbol of the current word, the stretch that holds it, and the subset before it. */
  private record Choice(int subset, int stretch, int symbol) {}

  private final Subsets forward;
  private final Subsets backward;

  /** For each length, the backward subset of the states that accept a word of that length. */
  private final Ints finishing = new Ints();

  private final List<Stretch> stretches = new ArrayList<>();
  private final List<Choice> word = new ArrayList<>();

  Listing(Automaton automaton) {
    Nfa trimmed = automaton.trim();
    forward = Subsets.essential(trimmed);
    backward = Subsets.whole(Rewiring.reverse(trimmed, UNARY, column -> 0));
    CodePointSet controls = CodePointSet.range(0, ' ' - 1);
    for (int column = 0; column < trimmed.columns().size(); column++) {
      CodePointSet members = trimmed.columns().get(column).members;
      for (CodePointSet part : List.of(members.minus(controls), members.intersection(controls))) {
        for (int range = 0; range < part.rangeCount(); range++) {
          stretches.add(new Stretch(part.first(range), part.last(range), column));
        }
      }
    }
    stretches.sort(Comparator.comparingInt(stretch -> Alphabet.rank(stretch.first)));
  }

  /** Moves on to the next length that has a word and returns it, or -1. */
  int nextLength() {
    while (true) {
      int states = finishing.isEmpty() ? 0 : backward.next(finishing.get(finishing.size() - 1), 0);
      if (backward.members(states).isEmpty()) {
        return -1;
      }
      finishing.add(states);
      if (backward.accepts(states)) {
        return finishing.size() - 1;
      }
    }
  }

  Optional<String> nextWord() {
    Budget.poll();
    if (!advance() && nextLength() < 0) {
      return Optional.empty();
    }
    while (word.size() < finishing.size() - 1) {
      choose(subsetAfterWord(), 0);
    }
    StringBuilder text = new StringBuilder();
    word.forEach(choice -> text.appendCodePoint(choice.symbol));
    return Optional.of(text.toString());
  }

  /** Raises the last symbol that can be raised, and drops those after it. */
  private boolean advance() {
    while (!word.isEmpty()) {
      Choice last = word.remove(word.size() - 1);
      if (last.symbol < stretches.get(last.stretch).last) {
        return word.add(new Choice(last.subset, last.stretch, last.symbol + 1));
      }
      if (choose(last.subset, last.stretch + 1)) {
        return true;
      }
    }
    return false;
  }

  private int subsetAfterWord() {
    if (word.isEmpty()) {
      return 0;
    }
    Choice last = word.get(word.size() - 1);
    return forward.next(last.subset, stretches.get(last.stretch).column);
  }

  /** Appends the first symbol, from a stretch on, with which the word can be finished. */
  private boolean choose(int subset, int from) {
    int[] wanted = backward.members(finishing.get(finishing.size() - 2 - word.size())).toArray();
    for (int i = from; i < stretches.size(); i++) {
      for (int state : forward.members(forward.next(subset, stretches.get(i).column)).toArray()) {
        if (Arrays.binarySearch(wanted, state) >= 0) {
          return word.add(new Choice(subset, i, stretches.get(i).first));
        }
      }
    }
    return false;
  }
}
