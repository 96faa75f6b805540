package dev.kleene.internal.automata;

import dev.kleene.internal.text.CodePointSet;
import dev.kleene.internal.text.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * Lists an automaton's words without determinising it whole or walking into a dead end: a symbol is
 * taken only if some state after it accepts a word of exactly the length that is left.
 */
public final class ShortlexEnumerator {

  private record Stretch(int first, int last, int column) {}

  /** A symbol of the current word, the stretch that holds it, and the subset before it. */
  private record Choice(int subset, int stretch, int symbol) {}

  private final SubsetConstruction forward;
  private final SubsetConstruction backward;

  /** For each length, the backward subset of the states that accept a word of that length. */
  private final IntList finishing = new IntList();

  private final List<Stretch> stretches = new ArrayList<>();
  private final List<Choice> word = new ArrayList<>();

  public ShortlexEnumerator(FiniteAutomaton automaton) {
    SparseNfa trimmed = automaton.trim();
    forward = SubsetConstruction.essential(trimmed);
    SymbolPartition unary = SymbolPartition.of(CodePointSet.of('1'), List.of(), trimmed.budget);
    backward = SubsetConstruction.whole(NfaOperations.reverse(trimmed, unary, column -> 0));
    CodePointSet controls = CodePointSet.range(0, ' ' - 1);
    for (int column = 0; column < trimmed.alphabet.columns.size(); column++) {
      CodePointSet members = trimmed.alphabet.columns.get(column);
      for (CodePointSet part : List.of(members.minus(controls), members.intersection(controls))) {
        for (int range = 0; range < part.rangeCount(); range++) {
          stretches.add(new Stretch(part.first(range), part.last(range), column));
        }
      }
    }
    stretches.sort(Comparator.comparingInt(stretch -> SymbolOrder.rank(stretch.first)));
  }

  /** Moves on to the next length that has a word and returns it, or -1. */
  public int nextLength() {
    while (true) {
      int states = finishing.isEmpty() ? 0 : backward.step(finishing.get(finishing.size() - 1), 0);
      if (backward.isDead(states)) {
        return -1;
      }
      finishing.add(states);
      if (backward.isAccepting(states)) {
        return finishing.size() - 1;
      }
    }
  }

  public Optional<String> nextWord() {
    ConstructionBudget.poll();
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
    return forward.step(last.subset, stretches.get(last.stretch).column);
  }

  /** Appends the first symbol, from a stretch on, with which the word can be finished. */
  private boolean choose(int subset, int from) {
    int[] wanted = backward.members(finishing.get(finishing.size() - 2 - word.size())).toArray();
    for (int i = from; i < stretches.size(); i++) {
      for (int state : forward.members(forward.step(subset, stretches.get(i).column)).toArray()) {
        if (Arrays.binarySearch(wanted, state) >= 0) {
          return word.add(new Choice(subset, i, stretches.get(i).first));
        }
      }
    }
    return false;
  }
}
