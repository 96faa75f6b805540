package dev.kleene.automata;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Searches of an automaton's graph, each linear in its moves. */
final class Paths {
  private Paths() {}

  static BitSet reachable(Automaton a) {
    BitSet seen = new BitSet();
    flood(a, Ints.of(a.starts), seen, false);
    return seen;
  }

  /** The states from which an accepting one can be reached. */
  static BitSet live(Automaton a) {
    BitSet seen = new BitSet();
    if (!a.accepting.isEmpty()) {
      Nfa backward = a.reverse();
      flood(backward, Ints.of(backward.starts), seen, false);
    }
    return seen;
  }

  static BitSet useful(Automaton a) {
    BitSet useful = reachable(a);
    useful.and(live(a));
    return useful;
  }

  static Ints closure(Automaton a, int state) {
    Ints closure = flood(a, Ints.of(state), new BitSet(), true);
    closure.sortDistinct();
    return closure;
  }

  /** Marks and returns the unseen states that can be reached through unseen states. */
  private static Ints flood(Automaton a, Ints pending, BitSet seen, boolean epsilonOnly) {
    Budget.poll();
    Ints found = new Ints();
    while (!pending.isEmpty()) {
      int state = pending.pop();
      if (!seen.get(state)) {
        seen.set(state);
        found.add(state);
        for (int move = a.firstMove(state); move < a.firstMove(state + 1); move++) {
          if (!seen.get(a.target(move)) && (!epsilonOnly || a.column(move) == Automaton.EPSILON)) {
            pending.add(a.target(move));
          }
        }
      }
    }
    return found;
  }

  /**
   * The reachable states in reverse postorder: each before its targets, except around a cycle, and
   * the target of an earlier move before that of a later.
   */
  static int[] order(Automaton a) {
    BitSet seen = new BitSet();
    Ints finished = new Ints();
    Ints pending = Ints.of(a.starts);
    while (!pending.isEmpty()) {
      int state = pending.pop();
      if (state < 0) {
        finished.add(~state);
      } else if (!seen.get(state)) {
        seen.set(state);
        pending.add(~state);
        for (int move = a.firstMove(state); move < a.firstMove(state + 1); move++) {
          pending.add(a.target(move));
        }
      }
    }
    return IntStream.generate(finished::pop).limit(finished.size()).toArray();
  }

  /** Whether a symbol is read inside a strongly connected component (Kosaraju's algorithm). */
  static boolean hasReadingCycle(Nfa trimmed) {
    Nfa backward = trimmed.reverse();
    BitSet seen = new BitSet();
    int[] components = new int[trimmed.stateCount()];
    for (int root : order(trimmed)) {
      for (int state : flood(backward, Ints.of(root), seen, false).toArray()) {
        components[state] = root;
      }
    }
    for (int state = 0; state < trimmed.stateCount(); state++) {
      for (int move = trimmed.firstMove(state); move < trimmed.firstMove(state + 1); move++) {
        if (trimmed.column(move) != Automaton.EPSILON
            && components[trimmed.target(move)] == components[state]) {
          return true;
        }
      }
    }
    return false;
  }

  /**
   * Breadth first over groups of states, each holding those that one word is the first to reach.
   */
  static Optional<String> shortestWord(Automaton a) {
    Stepper stepper = new Stepper(a);
    Ints[] moved = stepper.newColumns();
    BitSet seen = new BitSet();
    Deque<Ints> groups = new ArrayDeque<>(List.of(flood(a, Ints.of(a.starts), seen, true)));
    Ints parents = Ints.of(0);
    Ints columns = Ints.of(0);
    for (int group = 0; !groups.isEmpty(); group++) {
      Ints states = groups.remove();
      if (stepper.accepts(states)) {
        return Optional.of(a.alphabet.wordTo(group, parents, columns));
      }
      stepper.spread(states, moved);
      for (int column = 0; column < moved.length; column++) {
        Ints found = flood(a, moved[column], seen, true);
        if (!found.isEmpty()) {
          groups.add(found);
          parents.add(group);
          columns.add(column);
        }
      }
    }
    return Optional.empty();
  }
}
