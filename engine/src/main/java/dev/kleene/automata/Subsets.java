package dev.kleene.automata;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** The subset construction, carried only as far as it is asked to go. Subset 0 is the start. */
final class Subsets {
  private static final int MOST_STEPS = 100_000;

  private final Automaton automaton;
  private final Stepper stepper;
  private final Interner subsets;
  private final Ints[] moved;

  /** The states that a subset records, or null for all of them. */
  private final @Nullable BitSet recorded;

  private final BitSet accepting = new BitSet();

  /** The rows worked out so far, and where each subset's begins; -1 until it is needed. */
  private final Ints cells = new Ints();

  private final Ints rows = new Ints();

  private Subsets(Automaton automaton, @Nullable BitSet recorded) {
    this.automaton = automaton;
    this.recorded = recorded;
    this.stepper = new Stepper(automaton);
    this.subsets = new Interner(automaton.budget);
    this.moved = stepper.newColumns();
    intern(Ints.of(automaton.starts));
  }

  /** With whole ε-closures as subsets, as in a textbook. */
  static Subsets whole(Automaton automaton) {
    return new Subsets(automaton, null);
  }

  /** With only the states that read or accept, which makes subsets smaller and fewer. */
  static Subsets essential(Automaton automaton) {
    BitSet essential = (BitSet) automaton.accepting.clone();
    for (int state = 0; state < automaton.stateCount(); state++) {
      int last = automaton.firstMove(state + 1) - 1;
      if (last >= automaton.firstMove(state) && automaton.column(last) != Automaton.EPSILON) {
        essential.set(state);
      }
    }
    return new Subsets(automaton, essential);
  }

  int next(int subset, int column) {
    if (rows.get(subset) < 0) {
      automaton.budget.checkTransitions((long) cells.size() + moved.length);
      stepper.spread(members(subset), moved);
      rows.set(subset, cells.size());
      for (Ints targets : moved) {
        cells.add(intern(targets));
      }
    }
    return cells.get(rows.get(subset) + column);
  }

  boolean accepts(int subset) {
    return accepting.get(subset);
  }

  /** In ascending order. */
  Ints members(int subset) {
    return subsets.get(subset);
  }

  private int intern(Ints states) {
    stepper.close(states);
    if (recorded != null) {
      int kept = 0;
      for (int i = 0; i < states.size(); i++) {
        if (recorded.get(states.get(i))) {
          states.set(kept++, states.get(i));
        }
      }
      states.truncate(kept);
    }
    states.sortDistinct();
    int subset = subsets.intern(states);
    if (subset == rows.size()) {
      rows.add(-1);
      accepting.set(subset, stepper.accepts(states));
    }
    return subset;
  }

  /** Finishes a construction that nothing has explored yet, so that its rows come in order. */
  Dfa toDfa() {
    for (int subset = 0; moved.length > 0 && subset < rows.size(); subset++) {
      next(subset, 0);
    }
    Interner members = subsets;
    IntFunction<String> memberNames = automaton.names;
    IntFunction<String> names =
        recorded == null
            ? subset -> Names.subset(memberNames, members.get(subset))
            : Names.NUMBERED;
    return new Dfa(automaton, names, rows.size(), 0, accepting, cells.toArray());
  }

  static List<Nfa.SubsetStep> steps(Nfa nfa) {
    Subsets all = whole(nfa);
    List<String> names = new ArrayList<>(List.of(Names.subset(nfa.names, all.members(0))));
    List<Nfa.SubsetStep> steps = new ArrayList<>();
    Ints[] moved = all.stepper.newColumns();
    for (int from = 0; from < names.size(); from++) {
      if (steps.size() + moved.length > MOST_STEPS) {
        throw new TooLargeException(
            "the subset construction has more than "
                + Budget.number(MOST_STEPS)
                + " steps to show");
      }
      all.stepper.spread(all.members(from), moved);
      for (int column = 0; column < moved.length; column++) {
        int to = all.next(from, column);
        boolean discovered = to == names.size();
        if (discovered) {
          names.add(Names.subset(nfa.names, all.members(to)));
        }
        moved[column].sortDistinct();
        steps.add(
            new Nfa.SubsetStep(
                names.get(from),
                nfa.columns().get(column),
                moved[column].toList(),
                names.get(to),
                discovered));
      }
    }
    return List.copyOf(steps);
  }
}
