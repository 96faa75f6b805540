package dev.kleene.internal.strategy;

import dev.kleene.internal.backtrack.BoundedBacktracker;
import dev.kleene.internal.backtrack.BoundedBacktracker.Allowance;
import dev.kleene.internal.backtrack.Verdict;
import dev.kleene.internal.dfa.DfaScan;
import dev.kleene.internal.dfa.LazyDfa;
import dev.kleene.internal.dfa.MatchKind;
import dev.kleene.internal.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * One pattern on one text, and the place where engines are chosen. Each call goes to the DFA, then
 * the backtracker, then the {@link LastResort}, skipping any that cannot run the pattern and moving
 * on when one gives up. The first two give up before they pass a linear amount of work, counted
 * over all calls since the last {@link #reset}. For one thread at a time.
 */
public final class Search extends Text {
  /** A cold call costs about this many steps beyond those that it counts. */
  private static final int STEPS_PER_COLD_CALL = 20;

  private static final int ANY_END = -1;

  /** In place of an exact end: the call may start anywhere too. */
  private static final int ANY_START = -2;

  final Plan plan;

  /** The last call: where it began, and the end that it asked for. */
  private int origin;

  private int wantedEnd;

  private int start;
  private int end;
  private int @Nullable [] slots;

  private @Nullable Finder finder;
  private @Nullable BoundedBacktracker backtracker;
  private @Nullable LastResort lastResort;
  private @Nullable EndWatch endWatch;

  public Search(Plan plan, CharSequence chars) {
    super(chars);
    this.plan = plan;
  }

  public Search(Plan plan, byte[] bytes) {
    super(bytes);
    this.plan = plan;
  }

  @Override
  public void reset() {
    super.reset();
    if (finder != null) {
      finder.reset();
    }
    if (backtracker != null) {
      backtracker.reset();
    }
    if (lastResort != null) {
      lastResort.reset();
    }
    if (endWatch != null) {
      endWatch.reset();
    }
  }

  public int start() {
    return start;
  }

  public int end() {
    return end;
  }

  /**
   * Takes over the outcome of a {@link Glance} as its last call.
   *
   * @param origin where it searched from, or -1 if it asked about the whole text
   * @param start of the match, or -1 if there was none
   */
  public void resume(int origin, int start, int end) {
    this.origin = Math.max(origin, 0);
    this.wantedEnd = origin < 0 ? to : ANY_START;
    this.start = start;
    this.end = start < 0 ? -1 : end;
  }

  /** Whether the whole region matches. */
  public boolean matches() {
    return matchAt(from, to);
  }

  /** Whether a match starts where the region does. */
  public boolean lookingAt() {
    return matchAt(from, ANY_END);
  }

  /** Finds the leftmost match from {@code at} on. */
  public boolean find(int at) {
    Engines engines = begin(at, ANY_START);
    if (engines == null) {
      return end >= 0;
    }
    if (engines.facts.anchored()) {
      return at == (anchoring ? from : 0) && matchHot(engines, at, ANY_END);
    }
    if (finder == null) {
      finder = new Finder(this, engines);
    }
    Verdict verdict = engines.usesDfa() ? finder.find(at) : Verdict.GAVE_UP;
    if (verdict == Verdict.GAVE_UP && engines.usesBacktracker) {
      verdict = adopt(backtracker(engines).find(at, finder.starts()), backtracker(engines));
    }
    return verdict == Verdict.GAVE_UP
        ? lastResort().find(at, finder.starts())
        : verdict == Verdict.MATCH;
  }

  private boolean matchAt(int at, int exactEnd) {
    Engines engines = begin(at, exactEnd);
    return engines == null ? end >= 0 : matchHot(engines, at, exactEnd);
  }

  /** The engines to go on with, or null if the pattern is cold and the call is already answered. */
  private @Nullable Engines begin(int at, int exactEnd) {
    origin = at;
    wantedEnd = exactEnd;
    end = -1;
    slots = null;
    Engines engines = plan.engines;
    return engines != null ? engines : runCold();
  }

  private @Nullable Engines runCold() {
    long steps = plan.coldSteps;
    if (steps > 0) {
      Allowance allowance = new Allowance(steps, 0, plan.settings.memoryLimit() / 8);
      BoundedBacktracker cold = new BoundedBacktracker(plan.plain, this, allowance);
      Verdict verdict = adopt(repeatOn(cold), cold);
      plan.coldSteps = steps - cold.spent() - STEPS_PER_COLD_CALL;
      if (verdict != Verdict.GAVE_UP) {
        return null;
      }
    }
    return plan.warm();
  }

  /** Makes the last call again, on a backtracker that is to try every start. */
  Verdict repeatOn(BoundedBacktracker plain) {
    return wantedEnd == ANY_START
        ? plain.find(origin, new EveryStart(plan, this))
        : plain.matchAt(origin, wantedEnd);
  }

  private boolean matchHot(Engines engines, int at, int exactEnd) {
    if (to - at < engines.facts.minLength()) {
      return false;
    }
    Verdict verdict = Verdict.GAVE_UP;
    if (!engines.usesDfa() || engines.wantsGroups()) {
      verdict = backtrackAt(engines, at, exactEnd);
    }
    if (verdict == Verdict.GAVE_UP && engines.usesDfa()) {
      LazyDfa dfa = exactEnd < 0 ? engines.leftmostDfa() : engines.dfa(MatchKind.ALL);
      int last = DfaScan.end(DfaScan.forward(dfa, this, at, DfaScan.ANCHORED));
      if (last != DfaScan.GAVE_UP) {
        return last >= 0 && last >= exactEnd && found(at, last, null);
      }
      engines.noteGiveUp(dfa);
      verdict = backtrackAt(engines, at, exactEnd);
    }
    return verdict == Verdict.GAVE_UP
        ? lastResort().matchAt(at, exactEnd)
        : verdict == Verdict.MATCH;
  }

  Verdict backtrackAt(Engines engines, int at, int exactEnd) {
    return engines.usesBacktracker
        ? adopt(backtracker(engines).matchAt(at, exactEnd), backtracker(engines))
        : Verdict.GAVE_UP;
  }

  BoundedBacktracker backtracker(Engines engines) {
    if (backtracker == null) {
      backtracker = new BoundedBacktracker(engines.guided(), this, engines.allowance);
    }
    return backtracker;
  }

  private LastResort lastResort() {
    if (lastResort == null) {
      lastResort = new LastResort(this);
    }
    return lastResort;
  }

  private Verdict adopt(Verdict verdict, BoundedBacktracker source) {
    if (verdict == Verdict.MATCH) {
      found(source.slots()[0], source.slots()[1], source.slots());
    }
    return verdict;
  }

  /** Notes a match, with its groups if they are known, and returns true. */
  boolean found(int start, int end, int @Nullable [] slots) {
    this.start = start;
    this.end = end;
    this.slots = slots;
    return true;
  }

  /**
   * The slots of the last match: group g starts at slot {@code 2g} and ends at the next. Another
   * call may overwrite them.
   */
  public int[] groups() {
    if (slots != null) {
      return slots;
    }
    if (!plan.groupsWanted) {
      plan.groupsWanted = true;
    }
    if (plan.suitsSimulation()) {
      backtrackAt(plan.warm(), start, end);
    }
    if (slots == null) {
      slots = lastResort().groups();
      slots[0] = start;
      slots[1] = end;
    }
    return slots;
  }

  /**
   * Whether more input could have changed the last result. It may err toward true.
   *
   * @param caretFirst whether the pattern's text starts with an anchor, after which alone the JDK
   *     lets a failed search end short of the end
   */
  public boolean hitEnd(boolean caretFirst) {
    boolean triesOneStart = caretFirst && plan.plain.startsWithAnchor();
    return (end < 0 && wantedEnd == ANY_START && !triesOneStart) || endWatch().hitEnd();
  }

  /** Whether more input could have lost the last match. It may err toward true. */
  public boolean requireEnd() {
    return endWatch().requireEnd();
  }

  private EndWatch endWatch() {
    if (endWatch == null) {
      endWatch = new EndWatch(this);
    }
    return endWatch;
  }
}
