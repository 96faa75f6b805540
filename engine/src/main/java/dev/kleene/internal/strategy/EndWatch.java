package dev.kleene.internal.strategy;

import dev.kleene.internal.backtrack.BoundedBacktracker;
import dev.kleene.internal.backtrack.BoundedBacktracker.Allowance;
import dev.kleene.internal.backtrack.Verdict;

/**
 * Answers {@code hitEnd} and {@code requireEnd}, which the JDK defines by the paths that it tries,
 * by making the call again with plain backtracking. Where that would not be linear, both are true.
 */
final class EndWatch {
  private static final int STEPS = 100_000;

  private final Search search;
  private final BoundedBacktracker backtracker;

  EndWatch(Search search) {
    Plan plan = search.plan;
    int stepsPerUnit = 16 + plan.plain.size;
    this.search = search;
    this.backtracker =
        new BoundedBacktracker(
            plan.plain,
            search,
            new Allowance(STEPS, stepsPerUnit, plan.settings.memoryLimit() / 8));
  }

  void reset() {
    backtracker.reset();
  }

  boolean hitEnd() {
    return !repeatCall() || backtracker.hitEnd();
  }

  boolean requireEnd() {
    return !repeatCall() || backtracker.requireEnd();
  }

  private boolean repeatCall() {
    backtracker.watchEnd();
    return search.repeatOn(backtracker) != Verdict.GAVE_UP;
  }
}
