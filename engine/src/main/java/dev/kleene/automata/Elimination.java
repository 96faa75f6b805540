package dev.kleene.automata;

import dev.kleene.internal.algebra.KleeneAlgebra;
import dev.kleene.internal.algebra.StateElimination;
import java.util.List;

/**
 * Automaton to expression by state elimination. A new start state and a new final state are added,
 * unreachable and trap states are left out, and each other state is replaced by arcs around it.
 */
public final class Elimination {
  /**
   * An arc before any state is removed.
   *
   * @param from the name of its source
   * @param to the name of its target
   * @param label what it reads
   */
  public record Arc(String from, String to, Regex label) {}

  /**
   * An arc's new label, {@code before + in loop* out}, simplified.
   *
   * @param from the name of its source
   * @param to the name of its target
   * @param before its old label; ∅ if it is new
   * @param in the label into the removed state
   * @param out the label out of the removed state
   * @param after its new label
   */
  public record Change(String from, String to, Regex before, Regex in, Regex out, Regex after) {}

  /**
   * The removal of one state.
   *
   * @param state its name
   * @param loop the label of its loop; ∅ if it has none
   * @param changes the arcs that go around it
   */
  public record Step(String state, Regex loop, List<Change> changes) {}

  private final StateElimination working;

  private Elimination(StateElimination working) {
    this.working = working;
  }

  /** Removes first, each time, the state that lengthens the labels least. */
  public static Elimination of(Automaton automaton) {
    return of(automaton, List.of());
  }

  /** Removes these states first, in this order, and then the rest. */
  public static Elimination of(Automaton automaton, List<Integer> order) {
    return new Elimination(
        new StateElimination(
            automaton.core,
            order,
            new KleeneAlgebra(KleeneAlgebra.LARGEST, TooLargeException::new)));
  }

  /** The arcs before any removal; the new states are named {@code start} and {@code final}. */
  public List<Arc> initial() {
    return working.initial.stream()
        .map(arc -> new Arc(arc.from(), arc.to(), Regex.of(arc.label())))
        .toList();
  }

  /** The removals, in order. */
  public List<Step> steps() {
    return working.steps.stream()
        .map(
            step ->
                new Step(
                    step.state(),
                    Regex.of(step.loop()),
                    step.changes().stream().map(Elimination::change).toList()))
        .toList();
  }

  /** The label left between the two new states. */
  public Regex result() {
    return Regex.of(working.result);
  }

  private static Change change(StateElimination.Change change) {
    return new Change(
        change.from(),
        change.to(),
        Regex.of(change.before()),
        Regex.of(change.in()),
        Regex.of(change.out()),
        Regex.of(change.after()));
  }
}
