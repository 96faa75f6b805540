package dev.kleene.internal.strategy;

import dev.kleene.internal.backtrack.MemoBacktracker;
import dev.kleene.internal.nfa.PikeVm;
import dev.kleene.internal.nfa.Starts;
import dev.kleene.internal.text.LimitExceeded;
import org.jspecify.annotations.Nullable;

/**
 * The engines that never give up, for what a {@link Search} could not answer more quickly: NFA
 * simulation for a regular pattern, and backtracking with a memo for one with calls. Backreferences
 * have no such engine, so here they fail with the limit that they met.
 */
final class LastResort {
  private final Search search;
  private final Plan plan;
  private @Nullable PikeVm simulation;
  private @Nullable MemoBacktracker memo;

  /** Whether the memo's stack holds the path of the search's match. */
  private boolean pathKnown;

  LastResort(Search search) {
    this.search = search;
    this.plan = search.plan;
  }

  void reset() {
    if (simulation != null) {
      simulation.reset();
    }
    if (memo != null) {
      memo.reset();
    }
  }

  boolean find(int at, Starts starts) {
    if (isRegular()) {
      if (plan.plain.readsPreviousEnd) {
        simulation().notePreviousEnd();
      }
      return simulation().find(at, starts) && foundBySimulation();
    }
    return memo().find(at, starts) && foundByMemo(-1);
  }

  boolean matchAt(int at, int exactEnd) {
    if (isRegular()) {
      return simulation().matchAt(at, exactEnd) && foundBySimulation();
    }
    return memo().matchAt(at, exactEnd) && foundByMemo(exactEnd);
  }

  int[] groups() {
    int slotCount = 2 * plan.expression.groupCount() + 2;
    if (isRegular()) {
      return simulation().groups(search.start(), search.end(), slotCount);
    }
    if (!pathKnown) {
      memo().matchAt(search.start(), search.end());
    }
    pathKnown = false;
    return memo().groups(slotCount);
  }

  private boolean foundBySimulation() {
    return search.found(simulation().start(), simulation().end(), null);
  }

  private boolean foundByMemo(int exactEnd) {
    pathKnown = exactEnd >= 0 || !plan.expression.longest();
    return search.found(memo().start(), memo().end(), null);
  }

  private boolean isRegular() {
    if (plan.isLinear()) {
      return plan.warm().usesSimulation;
    }
    if (search.backtracker(plan.warm()).isOutOfSteps()) {
      long budget = plan.settings.backreferenceSteps();
      throw new LimitExceeded(
          LimitExceeded.Resource.STEPS,
          "backreferences took the search past its budget of " + budget + " steps");
    }
    throw LimitExceeded.ofWorkingMemory(plan.settings.memoryLimit());
  }

  private PikeVm simulation() {
    if (simulation == null) {
      simulation = new PikeVm(plan.warm().nfa(), plan.expression.longest(), search);
    }
    return simulation;
  }

  private MemoBacktracker memo() {
    if (memo == null) {
      memo =
          new MemoBacktracker(plan.warm().nfa(), plan.plain, search, plan.settings.memoryLimit());
    }
    return memo;
  }
}
