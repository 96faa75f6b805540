package dev.kleene.internal.automata;

import dev.kleene.internal.text.IntList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** The subset construction, carried only as far as it is asked to go. Subset 0 is the start. */
public final class SubsetConstruction implements DeterministicAutomaton {
  private static final int STEPS_PER_CELL = Integer.BYTES;
  private static final int KERNEL_CACHE_BYTES = 16 << 20;

  /** A closure with this many more states than its kernel costs more than a look-up. */
  private static final int COSTLY_CLOSURE = 64;

  private final FiniteAutomaton automaton;
  private final StateSetSimulation simulation;
  private final SequenceInterner subsets = new SequenceInterner();
  private final IntList[] moved;
  private final IntList closure = new IntList();

  /** The states that a subset records, or null for all of them. */
  private final @Nullable BitSet recorded;

  private final BitSet accepting = new BitSet();

  /** The rows worked out so far, and where each subset's begins; -1 until it is needed. */
  private final IntList cells = new IntList();

  private final IntList rows = new IntList();

  /** Sets of targets, before closure, whose closures were costly; and the subset of each. */
  private final SequenceInterner kernels = new SequenceInterner();

  private final IntList subsetOfKernel = new IntList();

  /** The empty subset, once it has been reached. */
  private int empty = -1;

  private SubsetConstruction(FiniteAutomaton automaton, @Nullable BitSet recorded) {
    this.automaton = automaton;
    this.recorded = recorded;
    this.simulation = new StateSetSimulation(automaton);

    this.moved = simulation.newColumns();
    intern(IntList.of(automaton.starts));
  }

  /** With whole ε-closures as subsets, as in a textbook. */
  public static SubsetConstruction whole(FiniteAutomaton automaton) {
    return new SubsetConstruction(automaton, null);
  }

  /** With only the states that read or accept, which makes subsets smaller and fewer. */
  static SubsetConstruction essential(FiniteAutomaton automaton) {
    BitSet essential = (BitSet) automaton.accepting.clone();
    for (int state = 0; state < automaton.stateCount(); state++) {
      int last = automaton.firstMove(state + 1) - 1;
      if (last >= automaton.firstMove(state) && automaton.column(last) != FiniteAutomaton.EPSILON) {
        essential.set(state);
      }
    }
    return new SubsetConstruction(automaton, essential);
  }

  @Override
  public int start() {
    return 0;
  }

  @Override
  public int step(int subset, int column) {
    if (rows.get(subset) < 0) {
      automaton.budget.checkTransitions((long) cells.size() + moved.length);
      simulation.spread(members(subset), moved);
      automaton.budget.spend((long) STEPS_PER_CELL * moved.length);
      rows.set(subset, cells.size());
      for (IntList targets : moved) {
        cells.add(intern(targets));
      }
    }
    return cells.get(rows.get(subset) + column);
  }

  @Override
  public boolean isDead(int subset) {
    return subset == empty;
  }

  @Override
  public boolean isAccepting(int subset) {
    return accepting.get(subset);
  }

  /** In ascending order. */
  IntList members(int subset) {
    return subsets.get(subset);
  }

  public String name(int subset) {
    return StateNames.subset(automaton.names, members(subset));
  }

  /** For each column, the states one move from the subset, before their closure is taken. */
  public List<List<Integer>> moves(int subset) {
    simulation.spread(members(subset), moved);
    Arrays.stream(moved).forEach(IntList::sortDistinct);
    return Arrays.stream(moved).map(IntList::toList).toList();
  }

  /** Works out rows in order, and says whether it ran out of them before it had so many. */
  boolean finishesWithin(int limit) {
    for (int subset = 0;
        moved.length > 0 && subset < rows.size() && rows.size() <= limit;
        subset++) {
      step(subset, 0);
    }
    return rows.size() <= limit;
  }

  private int intern(IntList kernel) {
    if (kernel.isEmpty() && empty >= 0) {
      return empty;
    }
    automaton.budget.spend(kernel.size());
    int known = subsetOfKernel.isEmpty() ? -1 : kernels.find(kernel);
    if (known >= 0) {
      return subsetOfKernel.get(known);
    }
    closure.truncate(0);
    closure.addAll(kernel);
    boolean costly = simulation.close(closure).size() > kernel.size() + COSTLY_CLOSURE;
    int subset = internClosure(closure);
    if (costly && kernels.bytes() < KERNEL_CACHE_BYTES) {
      kernels.intern(kernel);
      subsetOfKernel.add(subset);
    }
    return subset;
  }

  private int internClosure(IntList states) {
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
    int subset = subsets.internState(states, automaton.budget);
    if (subset == rows.size()) {
      rows.add(-1);
      empty = states.isEmpty() ? subset : empty;
      accepting.set(subset, simulation.accepts(states));
    }
    return subset;
  }

  /** Finishes a construction that nothing has explored yet, so that its rows come in order. */
  DenseDfa toDfa() {
    finishesWithin(Integer.MAX_VALUE);
    SequenceInterner members = subsets;
    IntFunction<String> memberNames = automaton.names;
    IntFunction<String> names =
        recorded == null
            ? subset -> StateNames.subset(memberNames, members.get(subset))
            : StateNames.NUMBERED;
    return new DenseDfa(automaton, names, rows.size(), 0, accepting, cells.toArray());
  }
}
