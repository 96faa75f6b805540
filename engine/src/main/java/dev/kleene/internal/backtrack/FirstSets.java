package dev.kleene.internal.backtrack;

import dev.kleene.internal.nfa.Assertion;
import dev.kleene.internal.text.CodePointSet;

/**
 * Works out what each {@link Step} asks of the next code point, and from that which runs need never
 * give back. Where a path is too long or circular to follow, a step keeps claiming nothing.
 */
final class FirstSets {
  private static final int MAX_DEPTH = 48;

  /** With this many ways, a table is quicker than asking each. */
  private static final int FEWEST_TABLED_WAYS = 5;

  /** Bounds the memory of a huge alternation's tables; the choices past it go without. */
  private static final int MAX_TABLES = 2048;

  /** Past this many ranges, a union is not worth its cost. */
  private static final int MAX_RANGES = 96;

  private static final CodePointSet BEYOND_ASCII =
      CodePointSet.range(128, Character.MAX_CODE_POINT);

  private final boolean[] seen;

  private FirstSets(int stepCount) {
    seen = new boolean[stepCount];
  }

  static void annotate(Step[] steps) {
    FirstSets sets = new FirstSets(steps.length);
    for (int i = 1; i <= steps.length; i++) {
      // Later parts of a sequence have lower ids, save for the first step of all.
      sets.visit(steps[i % steps.length], 0);
    }
    int tables = 0;
    for (Step step : steps) {
      if (step.isRun() && isGivingBackInVain(step)) {
        step.op = Step.RUN;
      } else if (step.op == Step.CHOICE
          && step.choices.length >= FEWEST_TABLED_WAYS
          && tables++ < MAX_TABLES) {
        step.viable = viable(step.choices);
      }
    }
  }

  /**
   * A shorter run is in vain if what follows cannot start with a member, and either must consume or
   * is sure to succeed after the longest. It is also if it would end inside a word, before {@code
   * \b}.
   */
  private static boolean isGivingBackInVain(Step run) {
    Step next = run.next;
    while (next.op == Step.SAVE) {
      next = next.next;
    }
    if (next.op == Step.TEST
        && next.assertion.isWordBoundary()
        && !next.assertion.negated
        && run.min > 0
        && next.assertion.set.evidentlyCovers(run.set)) {
      return true;
    }
    boolean mayStop = next.open && (next.guarded || run.op == Step.LAZY_RUN);
    return !mayStop && !next.first.intersects(run.set);
  }

  private Step visit(Step step, int depth) {
    if (!step.open || seen[step.id] || depth > MAX_DEPTH) {
      return step;
    }
    seen[step.id] = true;
    switch (step.op) {
      case Step.MATCH -> set(step, CodePointSet.EMPTY, true, false, true);
      case Step.RUN, Step.GREEDY_RUN, Step.LAZY_RUN -> {
        Step next = visit(step.next, depth + 1);
        set(step, union(step.set, next.first), next.open, next.guarded, next.atEnd);
      }

      case Step.CHOICE -> choice(step, depth);
      case Step.SAVE, Step.CLOSE, Step.JUMP, Step.ITERATE ->
          copy(step, visit(step.next, depth + 1), false);
      case Step.TEST -> test(step, step.assertion, depth);
      default -> visitRare(step, depth);
    }
    return step;
  }

  private void visitRare(Step step, int depth) {
    switch (step.op) {
      case Step.ENTER_LOOP ->
          copy(step, visit(step.next.min > 0 ? step.next.choices[0] : step.next, depth + 1), true);
      case Step.LOOP -> copy(step, visit(step.choices[1], depth + 1), true);
      case Step.RETURN -> set(step, CodePointSet.EMPTY, true, step.body.op == Step.BEHIND, true);
      case Step.ATOMIC, Step.AHEAD, Step.BEHIND -> {
        Step body = visit(step.body, depth + 1);
        if (step.op != Step.BEHIND && !step.negated && !body.open) {
          copy(step, body, true);
        } else {
          Step next = visit(step.next, depth + 1);
          CodePointSet first = step.op == Step.ATOMIC ? union(body.first, next.first) : next.first;
          set(step, first, next.open, true, next.atEnd);
        }
      }
      default -> {}
    }
  }

  private void choice(Step step, int depth) {
    CodePointSet first = CodePointSet.EMPTY;
    boolean open = false;
    boolean guarded = false;
    boolean atEnd = false;
    for (Step way : step.choices) {
      visit(way, depth + 1);
      first = union(first, way.first);
      open |= way.open;
      guarded |= way.open && way.guarded;
      atEnd |= way.atEnd;
    }
    set(step, first, open, guarded, atEnd);
  }

  private void test(Step step, Assertion assertion, int depth) {

    boolean peeksAhead = assertion.looksAhead && !assertion.looksBehind;

    if (peeksAhead && !assertion.negated) {
      set(step, assertion.set, false, false, false);
    } else if (visit(step.next, depth + 1).open && peeksAhead) {
      CodePointSet banned = assertion.set;
      set(
          step,
          CodePointSet.ofAscii(~banned.asciiBits(0), ~banned.asciiBits(1), true),
          false,
          false,
          true);
    } else {
      copy(step, step.next, true);
    }
  }

  private static void copy(Step step, Step source, boolean guarded) {
    set(step, source.first, source.open, guarded || source.guarded, source.atEnd);
  }

  private static void set(
      Step step, CodePointSet first, boolean open, boolean guarded, boolean atEnd) {
    step.first = first;
    step.open = open;
    step.guarded = guarded;
    step.atEnd = atEnd;
  }

  @SuppressWarnings("ReferenceEquality") // A union that adds nothing is one of its operands.
  private static CodePointSet union(CodePointSet one, CodePointSet other) {
    CodePointSet both = one.union(other);
    boolean grew = both != one && both != other && !both.isDeferred();
    return grew && both.rangeCount() > MAX_RANGES ? both.union(BEYOND_ASCII) : both;
  }

  private static int[] viable(Step[] ways) {
    int[] table = new int[129];
    for (int i = 0; i < ways.length; i++) {
      Step way = ways[i];
      table[128] |= way.open || !way.first.isAscii() ? 1 << i : 0;
      for (int word = 0; word < 2; word++) {
        for (long bits = way.open ? -1 : way.first.asciiBits(word); bits != 0; bits &= bits - 1) {
          table[64 * word + Long.numberOfTrailingZeros(bits)] |= 1 << i;
        }
      }
    }
    return table;
  }
}
