package dev.kleene.internal.algebra;

import dev.kleene.internal.automata.FiniteAutomaton;
import dev.kleene.internal.automata.Reachability;
import dev.kleene.internal.automata.StateNames;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.stream.Stream;

/**
 * Automaton to expression by state elimination. A new start state and a new final state are added,
 * unreachable and trap states are left out, and each other state is replaced by arcs around it.
 */
public final class StateElimination {
  /** An arc before any state is removed, between the states of these names. */
  public record Arc(String from, String to, Term label) {}

  /** An arc's label {@code after} is {@code before + in loop* out}, simplified. */
  public record Change(String from, String to, Term before, Term in, Term out, Term after) {}

  /** The removal of one state. */
  public record Step(String state, Term loop, List<Change> changes) {}

  private record Candidate(int state, long growth, long size) {}

  private final KleeneAlgebra algebra;
  private final List<Map<Integer, Term>> outgoing = new ArrayList<>();
  private final List<Map<Integer, Term>> incoming = new ArrayList<>();
  private final IntFunction<String> names;
  public final List<Arc> initial = new ArrayList<>();
  public final List<Step> steps = new ArrayList<>();
  public final Term result;

  /**
   * Removes the states in {@code order} first, then each time the one that lengthens labels least.
   */
  public StateElimination(FiniteAutomaton automaton, List<Integer> order, KleeneAlgebra algebra) {
    int start = automaton.stateCount();
    int end = start + 1;
    this.algebra = algebra;
    this.names =
        StateNames.unique(
            end + 1, q -> q == start ? "start" : q == end ? "final" : automaton.name(q));
    for (int state = 0; state <= end; state++) {
      outgoing.add(new TreeMap<>());
      incoming.add(new TreeMap<>());
    }
    BitSet remaining = Reachability.useful(automaton);
    Arrays.stream(automaton.starts)
        .filter(remaining::get)
        .forEach(state -> addArc(start, state, algebra.emptyWord));
    for (int state : remaining.stream().toArray()) {
      for (FiniteAutomaton.Edge edge : automaton.edges(state)) {
        if (remaining.get(edge.target())) {
          addArc(state, edge.target(), algebra.label(edge));
        }
      }
      if (automaton.isAccepting(state)) {
        addArc(state, end, algebra.emptyWord);
      }
    }
    for (int state : order) {
      if (remaining.get(Objects.checkIndex(state, start))) {
        remaining.clear(state);
        remove(state);
      }
    }
    removeCheapestFirst(remaining);
    result = label(start, end);
  }

  private void removeCheapestFirst(BitSet remaining) {
    TreeSet<Candidate> queue =
        new TreeSet<>(
            Comparator.comparingLong(Candidate::growth)
                .thenComparingLong(Candidate::size)
                .thenComparingInt(Candidate::state));
    Map<Integer, Candidate> queued = new HashMap<>();
    Set<Integer> changed = new HashSet<>(remaining.stream().boxed().toList());
    while (true) {
      for (int state : changed) {
        if (remaining.get(state)) {
          Candidate candidate = weigh(state);
          Optional.ofNullable(queued.put(state, candidate)).ifPresent(queue::remove);
          queue.add(candidate);
        }
      }
      Candidate cheapest = queue.pollFirst();
      if (cheapest == null) {
        return;
      }
      changed = new HashSet<>(incoming.get(cheapest.state).keySet());
      changed.addAll(outgoing.get(cheapest.state).keySet());
      remaining.clear(cheapest.state);
      remove(cheapest.state);
    }
  }

  /** How many symbols removing the state would add (Delgado and Morais's weight). */
  private Candidate weigh(int state) {
    Term loop = label(state, state);
    long ins = incoming.get(state).size() - (loop.isNothing() ? 0L : 1L);
    long outs = outgoing.get(state).size() - (loop.isNothing() ? 0L : 1L);
    algebra.spend((int) (ins + outs));
    long in = incoming.get(state).values().stream().mapToLong(Term::size).sum() - loop.size();
    long out = outgoing.get(state).values().stream().mapToLong(Term::size).sum() - loop.size();
    long growth = in * (outs - 1) + out * (ins - 1) + loop.size() * (ins * outs - 1);
    long factors =
        Stream.concat(incoming.get(state).values().stream(), outgoing.get(state).values().stream())
            .mapToLong(term -> term.factors().size())
            .sum();
    return new Candidate(state, growth, factors);
  }

  private void remove(int state) {
    Term loop = label(state, state);
    Term loops = algebra.star(loop);
    Map<Integer, Term> ins = incoming.set(state, new TreeMap<>());
    Map<Integer, Term> outs = outgoing.set(state, new TreeMap<>());
    ins.remove(state);
    outs.remove(state);
    ins.keySet().forEach(from -> outgoing.get(from).remove(state));
    outs.keySet().forEach(to -> incoming.get(to).remove(state));
    List<Change> changes = new ArrayList<>();
    ins.forEach(
        (from, in) ->
            outs.forEach(
                (to, out) -> {
                  Term before = label(from, to);
                  Term after = algebra.union(before, algebra.concat(in, loops, out));
                  setLabel(from, to, after);
                  changes.add(
                      new Change(names.apply(from), names.apply(to), before, in, out, after));
                }));
    steps.add(new Step(names.apply(state), loop, List.copyOf(changes)));
  }

  private void addArc(int from, int to, Term label) {
    setLabel(from, to, label);
    initial.add(new Arc(names.apply(from), names.apply(to), label));
  }

  private Term label(int from, int to) {
    return outgoing.get(from).getOrDefault(to, algebra.nothing);
  }

  private void setLabel(int from, int to, Term label) {
    algebra.spend(10);
    outgoing.get(from).put(to, label);
    incoming.get(to).put(from, label);
  }
}
