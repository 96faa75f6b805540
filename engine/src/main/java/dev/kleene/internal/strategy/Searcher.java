package dev.kleene.internal.strategy;

import dev.kleene.internal.backtrack.BoundedBacktracker;
import dev.kleene.internal.backtrack.MemoBacktracker;
import dev.kleene.internal.backtrack.Program;
import dev.kleene.internal.dfa.MatchKind;
import dev.kleene.internal.engine.Allowance;
import dev.kleene.internal.engine.Engine;
import dev.kleene.internal.engine.SearchCall;
import dev.kleene.internal.engine.Starts;
import dev.kleene.internal.engine.Verdict;
import dev.kleene.internal.nfa.PikeVm;
import dev.kleene.internal.text.LimitExceeded;
import dev.kleene.internal.text.Text;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Runs one pattern on one text by following its {@link Plan}: each engine in turn, until one does
 * not give up. It makes each engine when first needed. For one thread at a time.
 */
@SuppressWarnings("EnumOrdinal") // Indexes an array that never leaves this class.
public final class Searcher {
  /** About how many nanoseconds a step takes. */
  static final int STEP_COST = 8;

  /** A call costs about this many steps beyond those that it counts. */
  private static final int STEPS_PER_CALL = 16;

  private static final int NEAR_UNITS = 256;

  /** With NFA simulation to fall back on, a deep stack is never worth its memory. */
  private static final long REGULAR_STACK_BYTES = 4 << 20;

  private static final int KINDS = EngineKind.values().length;

  public final Text text;

  /** Whether the plan's direct engine has given up on this text, and so is not to be asked. */
  private boolean directGaveUp;

  /** Whether it may have learnt something since the last reset. */
  private boolean used;

  /** Set during a call: if an exception leaves it set, what was learnt is half-made. */
  private boolean working;

  private final Strategy pattern;
  private final SearchCall call = new SearchCall();
  private final @Nullable Engine[] engines = new Engine[KINDS];
  private @Nullable Plan plan;
  private @Nullable CandidateStarts candidates;
  private @Nullable BitParallelStarts bitParallel;
  private @Nullable EndWatch endWatch;

  public Searcher(Strategy pattern, Text text) {
    this.pattern = pattern;
    this.text = text;
    text.hasLineAnchors = pattern.plain.hasLineAnchors;
  }

  /** Forgets what was learnt about the text; due after any change to it or to the bounds. */
  public void reset() {
    if (!used) {
      return;
    }
    used = false;
    working = false;
    text.reset();
    directGaveUp = false;
    if (pattern.plain.largestCount > Planner.LARGEST_DFA_COUNT) {
      // Their NFAs were made for the old text's length.
      engines[EngineKind.PIKE_VM.ordinal()] = null;
      engines[EngineKind.MEMO_BACKTRACKER.ordinal()] = null;
    }
    for (Engine engine : engines) {
      if (engine != null) {
        engine.reset();
      }
    }
    if (candidates != null) {
      candidates.reset();
    }
    if (bitParallel != null) {
      bitParallel.reset();
    }
    if (endWatch != null) {
      endWatch.reset();
    }
  }

  /** Whether the next call may be put to the pattern's {@link DirectSearch} instead. */
  public boolean suitsDirect() {
    return !directGaveUp && text.meter == null && text.isPlain();
  }

  /** Whether the plan that answered the last call has an engine for direct calls. */
  public boolean hasDirectEngine() {
    return plan != null && plan.direct() != null;
  }

  public void noteDirectGaveUp() {
    directGaveUp = true;
  }

  public int start() {
    return call.start;
  }

  public int end() {
    return call.end;
  }

  /** Whether the whole region matches. */
  public boolean matches() {
    return ask(text.from, true, text.to, false);
  }

  /** Whether a match starts where the region does. */
  public boolean lookingAt() {
    return ask(text.from, true, SearchCall.ANY_END, false);
  }

  /** Finds the leftmost match from {@code at} on. */
  public boolean find(int at) {
    return ask(at, false, SearchCall.ANY_END, false);
  }

  /** The slots of the last match, as {@link SearchCall#slots}. */
  public int[] groups() {
    if (call.slots == null) {
      ask(call.start, true, call.end, true);
    }
    int[] slots = Objects.requireNonNull(call.slots);
    slots[0] = call.start;
    slots[1] = call.end;
    return slots;
  }

  /** Has the {@link #endWatch} make a call again. */
  public void repeat(int origin, boolean anchored, int exactEnd) {
    beginWork();
    endWatch().repeat(origin, anchored, exactEnd);
    working = false;
  }

  private void beginWork() {
    if (working) {
      reset();
    }
    used = true;
    working = true;
  }

  public EndWatch endWatch() {
    used = true;
    if (endWatch == null) {
      endWatch = new EndWatch(pattern, text);
    }
    return endWatch;
  }

  /** Too long to inline, which keeps the matchers' own methods small enough to be. */
  @SuppressWarnings("ReferenceEquality") // A plan is new whenever its engines are.
  private boolean ask(int origin, boolean anchored, int exactEnd, boolean needsGroups) {
    beginWork();
    call.origin = origin;
    call.anchored = anchored;
    call.exactEnd = exactEnd;
    call.needsGroups = needsGroups;
    call.slots = null;
    call.interpreted = 0;
    while (true) {
      Plan current = pattern.plan(text.utf8);
      if (current != plan) {
        directGaveUp &= plan == null || current.direct() == plan.direct();
        plan = current;
        candidates = null;
        bitParallel = null;
        Arrays.fill(engines, null);
      }
      Verdict verdict = Verdict.GAVE_UP;
      try {
        verdict = follow(current);
      } finally {
        // A call that a cold plan cannot finish, or that a limit stops, has earned the automata.
        if (verdict == Verdict.GAVE_UP && current.stage().isCold()) {
          pattern.advanceTo(Stage.WARM);
        }
      }

      if (verdict != Verdict.GAVE_UP) {
        // Generated code would spare the set-up and the match, but not a long scan.
        int matched = verdict == Verdict.MATCH ? call.end - call.start : 0;
        int near = Math.min(text.to - origin, NEAR_UNITS);
        pattern.earn(
            current.stage(),
            STEPS_PER_CALL + call.interpreted + matched / STEP_COST + near / STEP_COST);
        if (call.interpreted > 0 && !current.stage().isCold()) {
          pattern.noteBacktracking(call.interpreted);
        }
        working = false;
        return verdict == Verdict.MATCH;
      }
    }
  }

  /** Gives up only if the plan is to be replaced. */
  private Verdict follow(Plan plan) {
    if (plan.anchored() && !call.anchored) {
      if (call.origin != (text.anchoring ? text.from : 0)) {
        return Verdict.NO_MATCH;
      }
      call.anchored = true;
    }
    if (text.to - call.origin < plan.minLength()
        || call.exactEnd - call.origin > plan.maxLength()) {
      return Verdict.NO_MATCH;
    }
    List<EngineKind> kinds =
        call.needsGroups ? plan.groups() : call.anchored ? plan.attempt() : plan.search();
    for (int i = 0; i < kinds.size(); i++) {
      EngineKind kind = kinds.get(i);
      Verdict verdict =
          kind == plan.direct() && directGaveUp ? Verdict.GAVE_UP : engine(plan, kind).run(call);
      if (verdict != Verdict.GAVE_UP) {
        return verdict;
      } else if (kind == EngineKind.LAZY_DFA && pattern.automata().noteExplosion()) {
        pattern.replan();
        return verdict;
      }
    }
    if (plan.stage().isCold()) {
      return Verdict.GAVE_UP;
    }
    throw backreferenceLimit(plan);
  }

  private LimitExceeded backreferenceLimit(Plan plan) {
    if (((BoundedBacktracker) engine(plan, EngineKind.BOUNDED_BACKTRACKER)).isOutOfSteps()) {
      long budget = pattern.config.backreferenceSteps();
      return new LimitExceeded(
          LimitExceeded.Resource.STEPS,
          "backreferences took the search past its budget of " + budget + " steps");
    }
    return LimitExceeded.ofWorkingMemory(pattern.config.workingBytes());
  }

  private Engine engine(Plan plan, EngineKind kind) {
    Engine known = engines[kind.ordinal()];
    if (known == null) {
      known = create(plan, kind);
      engines[kind.ordinal()] = known;
    }
    return known;
  }

  private Engine create(Plan plan, EngineKind kind) {

    if (text.meter != null
        && (kind == EngineKind.LAZY_DFA || kind == EngineKind.REVERSE_ANCHORED)) {
      pattern.automata().nfa(text.meter);
    }
    return switch (kind) {
      case GENERATED_CODE, STRING_BACKTRACKER -> direct(plan);
      case LITERAL ->
          new LiteralSearch(Objects.requireNonNull(pattern.literal), text, candidates(plan));
      case REVERSE_ANCHORED ->
          new ReverseAnchored(pattern.automata().dfa(MatchKind.BACKWARD), text);
      case LAZY_DFA ->
          new DfaSearch(
              pattern.automata(), text, candidates(plan), plan.uses(EngineKind.PREFILTER));
      case BOUNDED_BACKTRACKER -> backtracker(plan);
      case PIKE_VM ->
          new PikeVm(pattern.automata().nfaFor(text), pattern.expression, text, starts(plan));
      case MEMO_BACKTRACKER ->
          new MemoBacktracker(
              pattern.automata().nfaFor(text),
              pattern.expression,
              text,
              starts(plan),
              pattern.config.workingBytes());
      case INDEX_OF, PREFILTER, BIT_PARALLEL_NFA ->
          throw new IllegalArgumentException("no list has " + kind);
    };
  }

  private Engine direct(Plan plan) {
    DirectSearch<?> search = text.utf8 ? pattern.forBytes() : pattern.forString(0);
    return new DirectAttempts<>(search, text, candidates(plan), plan.uses(EngineKind.LAZY_DFA));
  }

  private Engine backtracker(Plan plan) {
    Program program = pattern.program(plan.stage());
    long memory = pattern.config.workingBytes();
    long steps =
        program.hasBackreferences
            ? Math.min(pattern.config.backreferenceSteps(), Long.MAX_VALUE / 2)
            : 256 + 4L * program.size;
    Allowance allowance =
        plan.stage().isCold()
            ? new Allowance(pattern.stepsLeft(), 0)
            : new Allowance(steps, 16 + (int) Math.min(pattern.plain.nfaSize, 1 << 20));
    long stack =
        program.hasBackreferences
            ? memory
            : plan.uses(EngineKind.PIKE_VM)
                ? Math.min(REGULAR_STACK_BYTES, memory / 2)
                : memory / 2;
    return new BoundedBacktracker(program, text, starts(plan), allowance, stack);
  }

  private CandidateStarts candidates(Plan plan) {
    if (candidates == null) {
      candidates = new CandidateStarts(pattern, plan, text);
    }
    return candidates;
  }

  /** The starts that a slow engine should try. */
  private Starts starts(Plan plan) {
    if (!plan.uses(EngineKind.BIT_PARALLEL_NFA)) {
      return candidates(plan);
    } else if (bitParallel == null) {
      Automata automata = pattern.automata();
      bitParallel =
          new BitParallelStarts(
              candidates(plan),
              Objects.requireNonNull(automata.bitsForExplodedDfa()),
              automata.facts.maxLength());
    }
    return bitParallel;
  }
}
