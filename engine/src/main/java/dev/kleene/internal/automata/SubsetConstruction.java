package dev.kleene.internal.automata;

import dev.kleene.internal.text.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * The subset construction, carried only as far as it is asked to go. Subset 0 is the start.
 *
 * <p>A kernel is a set of targets before its ε-closure is taken. Over {@link CodePointColumns} a
 * row's targets are kernels, each closed when it is first entered, so a product pays little for the
 * moves that it does not take. Otherwise they are subsets, and few kernels are stored.
 */
public final class SubsetConstruction implements DeterministicAutomaton {
  private static final int KERNEL_CACHE_BYTES = 16 << 20;
  private static final int UNKNOWN = -1;

  /** A closure with this many more states than its kernel costs more than a look-up. */
  private static final int COSTLY_CLOSURE = 64;

  private final FiniteAutomaton automaton;
  private final StateSetSimulation simulation;
  private final MoveSweep sweep;
  private final boolean targetsAreKernels;
  private final SequenceInterner subsets = new SequenceInterner();
  private final IntList moved = new IntList();
  private final IntList closure = new IntList();
  private final IntList newRow = new IntList();

  /** The states that a subset records, or null for all of them. */
  private final @Nullable BitSet recorded;

  private final BitSet accepting = new BitSet();

  /** By subset; null until it is needed. */
  private final List<int @Nullable []> rows = new ArrayList<>();

  private int rowCount;
  private final SequenceInterner kernels = new SequenceInterner();
  private final IntList subsetOfKernel = new IntList();

  /** The target that stands for the empty set, once it has been reached. */
  private int empty = UNKNOWN;

  private SubsetConstruction(
      FiniteAutomaton automaton, @Nullable BitSet recorded, @Nullable CodePointColumns codePoints) {
    this.automaton = automaton;
    this.recorded = recorded;
    this.simulation = new StateSetSimulation(automaton);
    this.targetsAreKernels = codePoints != null;
    int[] standIns = standIns(automaton, recorded);
    this.sweep = new MoveSweep(automaton, codePoints, state -> standIns[state]);
    internClosure(simulation.start());
  }

  /** With whole ε-closures as subsets, as in a textbook. */
  public static SubsetConstruction whole(FiniteAutomaton automaton) {
    return new SubsetConstruction(automaton, null, null);
  }

  /** With only the states that read or accept, which makes subsets smaller and fewer. */
  static SubsetConstruction essential(FiniteAutomaton automaton) {
    return essential(automaton, null);
  }

  /** The same, for an automaton whose moves read these columns if they are given. */
  static SubsetConstruction essential(
      FiniteAutomaton automaton, @Nullable CodePointColumns codePoints) {
    BitSet essential = (BitSet) automaton.accepting.clone();
    for (int state = 0; state < automaton.stateCount(); state++) {
      int last = automaton.firstMove(state + 1) - 1;
      if (last >= automaton.firstMove(state) && automaton.column(last) != FiniteAutomaton.EPSILON) {
        essential.set(state);
      }
    }
    return new SubsetConstruction(automaton, essential, codePoints);
  }

  /**
   * For each state, one with the same subset: an unrecorded state with one move gives way to its
   * target. So all the words of a union end in one kernel, and what follows them is closed once.
   */
  private static int[] standIns(FiniteAutomaton a, @Nullable BitSet recorded) {
    int[] standIns = new int[a.stateCount()];
    Arrays.fill(standIns, UNKNOWN);
    IntList chain = new IntList();
    for (int first = 0; first < standIns.length; first++) {
      int state = first;
      while (standIns[state] == UNKNOWN) {
        standIns[state] = state;
        int move = a.firstMove(state);
        if (recorded != null && !recorded.get(state) && a.firstMove(state + 1) == move + 1) {
          chain.add(state);
          state = a.target(move);
        }
      }
      while (!chain.isEmpty()) {
        standIns[chain.pop()] = standIns[state];
      }
    }
    return standIns;
  }

  @Override
  public int start() {
    return 0;
  }

  @Override
  public int[] row(int subset) {
    int[] row = rows.get(subset);
    if (row == null) {
      automaton.budget.checkTable(++rowCount, sweep.width);
      sweep.begin(members(subset));
      newRow.truncate(0);
      for (int column = 0; column < sweep.width; ) {
        int next = sweep.advance(column, moved);
        RangeDfa.append(newRow, column, targetFor(moved));
        column = next;
      }
      automaton.budget.spend(newRow.size() / 2);
      row = newRow.toArray();
      rows.set(subset, row);
    }
    return row;
  }

  @Override
  public int enter(int target) {
    if (!targetsAreKernels) {
      return target;
    }
    if (subsetOfKernel.get(target) == UNKNOWN) {
      subsetOfKernel.set(target, internClosure(simulation.close(kernels.get(target))));
    }
    return subsetOfKernel.get(target);
  }

  public int step(int subset, int column) {
    return enter(RangeDfa.target(row(subset), column));
  }

  @Override
  public boolean isDead(int target) {
    return target == empty;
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
    IntList[] byColumn = simulation.newColumns();
    simulation.spread(members(subset), byColumn);
    Arrays.stream(byColumn).forEach(IntList::sortDistinct);
    return Arrays.stream(byColumn).map(IntList::toList).toList();
  }

  /** Works out rows in order, and says whether it ran out of them before it had so many. */
  boolean finishesWithin(int limit) {
    for (int subset = 0; subset < rows.size() && rows.size() <= limit; subset++) {
      int[] row = row(subset);
      for (int i = 1; i < row.length; i += 2) {
        enter(row[i]);
      }
    }
    return rows.size() <= limit;
  }

  private int targetFor(IntList kernel) {
    if (kernel.isEmpty() && empty != UNKNOWN) {
      return empty;
    }
    return targetsAreKernels ? internKernel(kernel) : subsetFor(kernel);
  }

  private int internKernel(IntList kernel) {
    long before = kernels.bytes();
    int id = kernels.intern(kernel);
    if (id == subsetOfKernel.size()) {
      automaton.budget.spend(kernels.bytes() - before);
      subsetOfKernel.add(UNKNOWN);
      empty = kernel.isEmpty() ? id : empty;
    }
    return id;
  }

  private int subsetFor(IntList kernel) {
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
      rows.add(null);
      empty = states.isEmpty() && !targetsAreKernels ? subset : empty;
      accepting.set(subset, simulation.accepts(states));
    }
    return subset;
  }

  /** Finishes the construction, and uses it up: the DFA takes over its rows. */
  RangeDfa toDfa() {
    List<int[]> finished = new ArrayList<>();
    for (int subset = 0; subset < rows.size(); subset++) {
      int[] row = row(subset);
      for (int i = 1; i < row.length; i += 2) {
        row[i] = enter(row[i]);
      }
      automaton.budget.spend((long) Integer.BYTES * row.length);
      finished.add(row);
    }
    return new RangeDfa(finished, 0, accepting);
  }

  /** As {@link #toDfa}, with each state named by its members. */
  DenseDfa toTable() {
    SequenceInterner members = subsets;
    IntFunction<String> memberNames = automaton.names;
    return toDfa()
        .toTable(automaton, subset -> StateNames.subset(memberNames, members.get(subset)));
  }
}
