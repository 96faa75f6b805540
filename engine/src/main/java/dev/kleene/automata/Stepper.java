package dev.kleene.automata;

import java.util.function.Consumer;
import java.util.stream.Stream;

/** Moves sets of states through an automaton. Not thread-safe. */
final class Stepper {
  private final Automaton automaton;

  /** All false between calls. */
  private final boolean[] seen;

  Stepper(Automaton automaton) {
    this.automaton = automaton;
    this.seen = new boolean[automaton.stateCount()];
  }

  /** Turns the states into their ε-closure, without repeats and in no order, and returns them. */
  Ints close(Ints states) {
    Budget.poll();
    int distinct = 0;
    for (int i = 0; i < states.size(); i++) {
      int state = states.get(i);
      if (!seen[state]) {
        seen[state] = true;
        states.set(distinct++, state);
        int end = automaton.firstMove(state + 1);
        for (int move = automaton.firstMove(state);
            move < end && automaton.column(move) == Automaton.EPSILON;
            move++) {
          states.add(automaton.target(move));
        }
      }
    }
    states.truncate(distinct);
    for (int i = 0; i < distinct; i++) {
      seen[states.get(i)] = false;
    }
    return states;
  }

  /** For each column, the targets of the states' moves on it; they replace what was there. */
  void spread(Ints states, Ints[] byColumn) {
    for (Ints targets : byColumn) {
      targets.truncate(0);
    }
    for (int i = 0; i < states.size(); i++) {
      int end = automaton.firstMove(states.get(i) + 1);
      for (int move = automaton.firstMove(states.get(i)); move < end; move++) {
        if (automaton.column(move) != Automaton.EPSILON) {
          byColumn[automaton.column(move)].add(automaton.target(move));
        }
      }
    }
  }

  /** Room for {@link #spread}. */
  Ints[] newColumns() {
    return Stream.generate(Ints::new).limit(automaton.alphabet.size()).toArray(Ints[]::new);
  }

  boolean accepts(Ints states) {
    for (int i = 0; i < states.size(); i++) {
      if (automaton.accepting.get(states.get(i))) {
        return true;
      }
    }
    return false;
  }

  /** Reads a word, showing the observer each sorted set of states, and returns the last. */
  Ints run(String word, Consumer<Ints> observer) {
    Ints states = close(Ints.of(automaton.starts));
    for (int at = 0; ; at = word.offsetByCodePoints(at, 1)) {
      states.sortDistinct();
      observer.accept(states);
      if (at == word.length()) {
        return states;
      }
      int column = automaton.alphabet.columnOf(word.codePointAt(at));
      Ints next = new Ints();
      for (int i = 0; column >= 0 && i < states.size(); i++) {
        int end = automaton.firstMove(states.get(i) + 1);
        for (int move = automaton.firstMove(states.get(i)); move < end; move++) {
          if (automaton.column(move) == column) {
            next.add(automaton.target(move));
          }
        }
      }
      states = close(next);
    }
  }
}
