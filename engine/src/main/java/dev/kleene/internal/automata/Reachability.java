package dev.kleene.internal.automata;

import dev.kleene.internal.text.IntList;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Searches of an automaton's graph, each linear in its moves. */
public final class Reachability {
  private Reachability() {}

  public static BitSet reachable(FiniteAutomaton a) {
    BitSet seen = new BitSet();
    flood(a, IntList.of(a.starts), seen, false);
    return seen;
  }

  /** The states from which an accepting one can be reached. */
  public static BitSet live(FiniteAutomaton a) {
    BitSet seen = new BitSet();
    if (!a.accepting.isEmpty()) {
      SparseNfa backward = a.reverse();
      flood(backward, IntList.of(backward.starts), seen, false);
    }
    return seen;
  }

  public static BitSet useful(FiniteAutomaton a) {
    BitSet useful = reachable(a);
    useful.and(live(a));
    return useful;
  }

  public static IntList closure(FiniteAutomaton a, int state) {
    IntList closure = flood(a, IntList.of(state), new BitSet(), true);
    closure.sortDistinct();
    return closure;
  }

  /** Marks and returns the unseen states that can be reached through unseen states. */
  private static IntList flood(
      FiniteAutomaton a, IntList pending, BitSet seen, boolean epsilonOnly) {
    a.budget.spend(1);
    IntList found = new IntList();
    while (!pending.isEmpty()) {
      int state = pending.pop();
      if (!seen.get(state)) {
        seen.set(state);
        found.add(state);
        for (int move = a.firstMove(state); move < a.firstMove(state + 1); move++) {
          if (!seen.get(a.target(move))
              && (!epsilonOnly || a.column(move) == FiniteAutomaton.EPSILON)) {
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
  static int[] order(FiniteAutomaton a) {
    BitSet seen = new BitSet();
    IntList finished = new IntList();
    IntList pending = IntList.of(a.starts);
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
  static boolean hasReadingCycle(SparseNfa trimmed) {
    SparseNfa backward = trimmed.reverse();
    BitSet seen = new BitSet();
    int[] components = new int[trimmed.stateCount()];
    for (int root : order(trimmed)) {
      for (int state : flood(backward, IntList.of(root), seen, false).toArray()) {
        components[state] = root;
      }
    }
    for (int state = 0; state < trimmed.stateCount(); state++) {
      for (int move = trimmed.firstMove(state); move < trimmed.firstMove(state + 1); move++) {
        if (trimmed.column(move) != FiniteAutomaton.EPSILON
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
  public static Optional<String> shortestWord(FiniteAutomaton a) {
    StateSetSimulation simulation = new StateSetSimulation(a);
    IntList[] moved = simulation.newColumns();
    BitSet seen = new BitSet();
    Deque<IntList> groups = new ArrayDeque<>(List.of(flood(a, IntList.of(a.starts), seen, true)));
    IntList parents = IntList.of(0);
    IntList columns = IntList.of(0);
    for (int group = 0; !groups.isEmpty(); group++) {
      IntList states = groups.remove();
      if (simulation.accepts(states)) {
        return Optional.of(a.alphabet.wordTo(group, parents, columns));
      }
      simulation.spread(states, moved);
      for (int column = 0; column < moved.length; column++) {
        IntList found = flood(a, moved[column], seen, true);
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
