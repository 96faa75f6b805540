package dev.kleene.internal.automata;

import dev.kleene.internal.text.CodePointSet;
import dev.kleene.internal.text.IntList;
import java.util.BitSet;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Moves sets of states through an automaton. Not thread-safe. */
public final class StateSetSimulation {
  private final FiniteAutomaton automaton;

  /** All false between calls. */
  private final boolean[] seen;

  public StateSetSimulation(FiniteAutomaton automaton) {
    this.automaton = automaton;
    this.seen = new boolean[automaton.stateCount()];
  }

  /** Turns the states into their ε-closure, without repeats and in no order, and returns them. */
  IntList close(IntList states) {

    int distinct = 0;
    for (int i = 0; i < states.size(); i++) {
      int state = states.get(i);
      if (!seen[state]) {
        seen[state] = true;
        states.set(distinct++, state);
        int end = automaton.firstMove(state + 1);
        for (int move = automaton.firstMove(state);
            move < end && automaton.column(move) == FiniteAutomaton.EPSILON;
            move++) {
          states.add(automaton.target(move));
        }
      }
    }
    automaton.budget.spend(states.size());
    states.truncate(distinct);
    for (int i = 0; i < distinct; i++) {
      seen[states.get(i)] = false;
    }
    return states;
  }

  /** For each column, the targets of the states' moves on it; they replace what was there. */
  void spread(IntList states, IntList[] byColumn) {
    automaton.budget.spend(states.size());
    for (IntList targets : byColumn) {
      targets.truncate(0);
    }
    for (int i = 0; i < states.size(); i++) {
      int end = automaton.firstMove(states.get(i) + 1);
      for (int move = automaton.firstMove(states.get(i)); move < end; move++) {
        if (automaton.column(move) != FiniteAutomaton.EPSILON) {
          byColumn[automaton.column(move)].add(automaton.target(move));
        }
      }
    }
  }

  /** Room for {@link #spread}. */
  IntList[] newColumns() {
    return Stream.generate(IntList::new).limit(automaton.alphabet.size()).toArray(IntList[]::new);
  }

  public boolean accepts(IntList states) {
    for (int i = 0; i < states.size(); i++) {
      if (automaton.accepting.get(states.get(i))) {
        return true;
      }
    }
    return false;
  }

  /** Reads a word, showing the observer each sorted set of states, and returns the last. */
  public IntList run(String word, Consumer<IntList> observer) {
    IntList states = start();
    for (int at = 0; ; at = word.offsetByCodePoints(at, 1)) {
      states.sortDistinct();
      observer.accept(states);
      if (at == word.length()) {
        return states;
      }
      states = step(states, word.codePointAt(at));
    }
  }

  public IntList start() {
    return close(IntList.of(automaton.starts));
  }

  /** The closed set of states after a symbol. */
  public IntList step(IntList states, int symbol) {
    int column = automaton.alphabet.columnOf(symbol);
    IntList next = new IntList();
    for (int i = 0; column >= 0 && i < states.size(); i++) {
      int end = automaton.firstMove(states.get(i) + 1);
      for (int move = automaton.firstMove(states.get(i)); move < end; move++) {
        if (automaton.column(move) == column) {
          next.add(automaton.target(move));
        }
      }
    }
    return close(next);
  }

  /** The symbols on which any of the states has a move. */
  public CodePointSet readable(IntList states) {
    BitSet used = new BitSet();
    for (int i = 0; i < states.size(); i++) {
      used.or(automaton.columnsUsed(states.get(i)));
    }
    CodePointSet.Builder symbols = new CodePointSet.Builder();
    used.stream().forEach(column -> symbols.add(automaton.alphabet.columns.get(column)));
    return symbols.build();
  }
}
