package dev.kleene.automata;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;

/** The constructions that copy an automaton's moves with small changes. */
final class Rewiring {
  private Rewiring() {}

  /** The same automaton over columns that refine its own; moves on other symbols are dropped. */
  static Nfa over(Automaton a, Alphabet alphabet, Budget budget) {
    return copy(a, alphabet, budget).build(a.names);
  }

  private static Draft copy(Automaton a, Alphabet alphabet, Budget budget) {
    Draft draft = new Draft(alphabet, budget);
    draft.embed(a);
    a.starts().forEach(draft.starts::set);
    draft.accepting.or(a.accepting);
    return draft;
  }

  /** Only these states, or a lone start state if there are none. */
  static Nfa keep(Automaton a, BitSet states) {
    int[] kept = states.isEmpty() ? new int[] {a.starts[0]} : states.stream().toArray();
    if (a instanceof Nfa nfa && states.cardinality() == a.stateCount()) {
      return nfa;
    }
    return reorder(a, kept, states, state -> a.name(kept[state]));
  }

  /** The listed states, in that order, with the moves that lead into {@code targets}. */
  static Nfa reorder(Automaton a, int[] order, BitSet targets, IntFunction<String> names) {
    int[] renumbered = new int[a.stateCount()];
    Arrays.fill(renumbered, -1);
    for (int i = 0; i < order.length; i++) {
      renumbered[order[i]] = i;
    }
    Draft draft = new Draft(a.alphabet, a.budget);
    draft.addStates(order.length);
    for (int i = 0; i < order.length; i++) {
      draft.accepting.set(i, a.accepting.get(order[i]));
      for (int move = a.firstMove(order[i]); move < a.firstMove(order[i] + 1); move++) {
        if (targets.get(a.target(move))) {
          draft.add(i, a.column(move), renumbered[a.target(move)]);
        }
      }
    }
    Arrays.stream(a.starts)
        .map(start -> renumbered[start])
        .filter(i -> i >= 0)
        .forEach(draft.starts::set);
    return draft.build(names);
  }

  static Nfa complete(Automaton a) {
    if (a.isComplete()) {
      return a instanceof Nfa nfa ? nfa : over(a, a.alphabet, a.budget);
    }
    Draft draft = copy(a, a.alphabet, a.budget);
    int trap = draft.addStates(1);
    for (int state = 0; state <= trap; state++) {
      BitSet used = state == trap ? new BitSet() : a.columnsUsed(state);
      for (int c = used.nextClearBit(0); c < a.alphabet.size(); c = used.nextClearBit(c + 1)) {
        draft.add(state, c, trap);
      }
    }
    return draft.build(Names.plus(a.names, trap, "[]"));
  }

  static Nfa reverse(Automaton a) {
    return reverse(a, a.alphabet, column -> column);
  }

  /** Backward, with each symbol move put in another column of another alphabet. */
  static Nfa reverse(Automaton a, Alphabet alphabet, IntUnaryOperator recolumn) {
    Draft draft = new Draft(alphabet, a.budget);
    draft.addStates(a.stateCount());
    for (int state = 0; state < a.stateCount(); state++) {
      for (int move = a.firstMove(state); move < a.firstMove(state + 1); move++) {
        int column = a.column(move);
        draft.add(a.target(move), column < 0 ? column : recolumn.applyAsInt(column), state);
      }
    }
    draft.starts.or(a.accepting);
    a.starts().forEach(draft.accepting::set);
    if (!draft.starts.isEmpty()) {
      return draft.build(a.names);
    }
    draft.starts.set(draft.addStates(1));
    return draft.build(Names.plus(a.names, a.stateCount(), "start"));
  }

  static Nfa concat(Automaton a, Automaton b) {
    Draft draft = copy(a, a.alphabet.join(b.alphabet), a.budget);
    int joint = draft.addStates(1);
    int offset = draft.embed(b);
    a.accepting.stream().forEach(state -> draft.addEpsilon(state, joint));
    b.starts().forEach(state -> draft.addEpsilon(joint, offset + state));
    draft.accepting.clear();
    b.accepting.stream().forEach(state -> draft.accepting.set(offset + state));
    return draft.build(Names.NUMBERED);
  }

  static Nfa star(Automaton a) {
    Draft draft = copy(a, a.alphabet, a.budget);
    int hub = draft.addStates(1);
    a.starts().forEach(state -> draft.addEpsilon(hub, state));
    a.accepting.stream().forEach(state -> draft.addEpsilon(state, hub));
    draft.starts.clear();
    draft.starts.set(hub);
    draft.accepting.set(hub);
    return draft.build(Names.plus(a.names, hub, "start"));
  }

  static Nfa withoutEpsilon(Nfa a) {
    Draft draft = new Draft(a.alphabet, a.budget);
    draft.addStates(a.stateCount());
    a.starts().forEach(draft.starts::set);
    Stepper stepper = new Stepper(a);
    for (int state = 0; state < a.stateCount(); state++) {
      Ints closure = stepper.close(Ints.of(state));
      draft.accepting.set(state, stepper.accepts(closure));
      for (int member : closure.toArray()) {
        for (int move = a.firstMove(member); move < a.firstMove(member + 1); move++) {
          if (a.column(move) != Automaton.EPSILON) {
            draft.add(state, a.column(move), a.target(move));
          }
        }
      }
    }
    return draft.build(a.names);
  }
}
