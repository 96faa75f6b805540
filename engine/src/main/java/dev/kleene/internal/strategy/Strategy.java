package dev.kleene.internal.strategy;

import dev.kleene.internal.ast.Expression;
import dev.kleene.internal.backtrack.MandatoryPath;
import dev.kleene.internal.backtrack.Program;
import dev.kleene.internal.backtrack.StringBacktracker;
import dev.kleene.internal.engine.DirectEngine;
import dev.kleene.internal.prefilter.Prefilter;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A compiled pattern, shared by threads: its present {@link Stage}, and the {@link Plan}s for it.
 * Work done at one stage earns the next, so nothing is built before it has been paid for.
 *
 * <p>Matching reads its fields without a lock. That is safe as each refers to an object whose
 * fields are final, and any stage's plan gives the right answers.
 */
public final class Strategy {
  /**
   * The work, in about nanoseconds of compiled code, that ends each stage. Each is about what the
   * next stage costs in a young JVM, where classes must be loaded, interpreted and then compiled.
   */
  private static final int NEW_CREDIT = 12_000;

  private static final int GUIDED_CREDIT = 2_000_000;
  private static final int WARM_CREDIT = 20_000_000;

  /** Comparing strings is so quick that it earns nothing until this many units have been read. */
  private static final int LITERAL_CREDIT = 8_000_000;

  /**
   * The steps that a cold pattern's searches may take in all: a constant, and more for its size.
   */
  private static final int COLD_STEPS = 100_000;

  private static final int COLD_STEPS_PER_STATE = 16;

  /** Several times what filling a cache with large states costs, in case that is all in vain. */
  private static final int STEPS_BEFORE_LARGE_DFA = 8_000_000;

  final Expression expression;
  final EngineConfig config;
  final Program plain;

  /** The whole pattern, if it is one string. */
  final @Nullable String literal;

  private Stage stage;

  /** The stage at which a direct engine gave up too often to be worth asking. */
  private @Nullable Stage wastefulAt;

  /** The steps that searches have left at this stage. Threads race to lower it, harmlessly. */
  private long stepsLeft;

  /** The steps that a pattern with large counts must still backtrack for to earn a DFA. */
  private long stepsBeforeDfa = STEPS_BEFORE_LARGE_DFA;

  private @Nullable Program guided;
  private @Nullable MandatoryPath mandatoryPath;
  private @Nullable Automata automata;
  private @Nullable Plan charPlan;
  private @Nullable Plan bytePlan;
  private @Nullable DirectSearch<String> strings;
  private @Nullable DirectSearch<byte[]> bytes;

  public Strategy(Expression expression, EngineConfig config) {
    this.expression = expression;
    this.config = config;
    this.plain = Program.plain(expression, config.memoryLimit());
    this.literal = plain.asLiteral();
    this.stage = config.firstStage();
    this.stepsLeft =
        stage.isCold()
            ? COLD_STEPS + (long) COLD_STEPS_PER_STATE * plain.size
            : WARM_CREDIT / Searcher.STEP_COST;
  }

  /** Whether every search, and every loop of searches, takes time linear in the text. */
  public boolean isLinear() {
    return !plain.hasBackreferences;
  }

  /** Whether more input could ever lose a match. */
  public boolean mayRequireEnd() {
    return plain.mayRequireEnd;
  }

  public String explain() {
    advanceTo(Stage.WARM);
    return Explanation.of(this, plan(false));
  }

  /** What answers calls on a string without set-up, given how much of it is left to read. */
  public DirectSearch<String> forString(int length) {
    DirectSearch<String> known = strings;
    return known != null && !known.isOutgrown(length) ? known : renewForString(known, length);
  }

  /** The same for UTF-8. */
  public DirectSearch<byte[]> forBytes() {
    DirectSearch<byte[]> known = bytes;
    return known != null && !known.isOutgrown(0) ? known : renewForBytes(known);
  }

  private synchronized DirectSearch<String> renewForString(
      @Nullable DirectSearch<String> old, int length) {
    DirectSearch<String> current = strings;
    if (current != null && current != old) {
      return current;
    }
    retire(current);
    if (stage == Stage.NEW && length > NEW_CREDIT) {
      advanceTo(Stage.GUIDED);
    }
    EngineKind kind = Planner.direct(this, stage, false);
    DirectEngine<String> engine = stringEngine(kind);
    if (engine != null && stage != Stage.HOT) {
      engine.credit = kind == EngineKind.INDEX_OF && stage.isCold() ? LITERAL_CREDIT : credit();
    }
    // A new pattern has no plan beyond its engine, and a literal needs none while it is cold.
    boolean bare = stage == Stage.NEW || (kind == EngineKind.INDEX_OF && stage.isCold());
    current =
        bare
            ? new DirectSearch<>(engine, stage, plain.longest && kind != EngineKind.INDEX_OF)
            : new DirectSearch<>(engine, this, plan(false), false);
    strings = current;
    return current;
  }

  private int credit() {
    return stage == Stage.NEW ? NEW_CREDIT : stage == Stage.GUIDED ? GUIDED_CREDIT : WARM_CREDIT;
  }

  private @Nullable DirectEngine<String> stringEngine(@Nullable EngineKind kind) {
    if (kind == EngineKind.STRING_BACKTRACKER) {
      Program program = stage == Stage.NEW ? plain : program(stage);
      return StringBacktracker.of(program, Planner.directAllowance(plain, stage, false));
    } else if (kind == EngineKind.INDEX_OF) {
      return IndexOfSearch.of(Objects.requireNonNull(literal));
    }
    return kind == null ? null : automata().generatedForStrings();
  }

  private synchronized DirectSearch<byte[]> renewForBytes(@Nullable DirectSearch<byte[]> old) {
    DirectSearch<byte[]> current = bytes;
    if (current != null && current != old) {
      return current;
    }
    retire(current);
    current =
        Planner.direct(this, stage, true) == null
            ? new DirectSearch<>(null, stage, false)
            : new DirectSearch<>(automata().generatedForBytes(), this, plan(true), true);
    bytes = current;
    return current;
  }

  /** Acts on the reason why a direct engine has been outgrown. */
  private void retire(@Nullable DirectSearch<?> outgrown) {
    if (outgrown == null) {
      return;
    } else if (outgrown.givesUpOften() && !stage.isCold()) {
      wastefulAt = stage;
      replan();
    } else {
      boolean skipsGuiding = literal != null || outgrown.givesUpOften();
      advanceTo(
          stage == Stage.NEW && !skipsGuiding
              ? Stage.GUIDED
              : stage.isCold() ? Stage.WARM : Stage.HOT);
    }
  }

  boolean isWasteful(Stage at) {
    return wastefulAt == at;
  }

  Plan plan(boolean utf8) {
    Plan known = utf8 ? bytePlan : charPlan;
    return known != null ? known : makePlan(utf8);
  }

  private synchronized Plan makePlan(boolean utf8) {
    advanceTo(Stage.GUIDED);
    Plan made = utf8 ? bytePlan : charPlan;
    made = made != null ? made : Planner.plan(this, stage, utf8);
    bytePlan = utf8 ? made : bytePlan;
    charPlan = utf8 ? charPlan : made;
    return made;
  }

  /** Has plans made afresh, since the facts have changed. */
  synchronized void replan() {
    charPlan = null;
    bytePlan = null;
    strings = null;
    bytes = null;
  }

  synchronized void advanceTo(Stage next) {
    if (next.compareTo(stage) > 0) {
      if (!next.isCold()) {
        guided = null;
        stepsLeft = WARM_CREDIT / Searcher.STEP_COST;
      }
      stage = next;
      replan();
    }
  }

  long stepsLeft() {
    return stepsLeft;
  }

  /** Counts a search's steps toward the stage after the one that it ran at. */
  void earn(Stage at, long steps) {
    if (at != Stage.HOT && (stepsLeft -= steps) < 0) {
      advanceTo(at.isCold() ? Stage.WARM : Stage.HOT);
    }
  }

  void noteBacktracking(long steps) {
    if (plain.largestCount > Planner.LARGEST_DFA_COUNT
        && stepsBeforeDfa >= 0
        && (stepsBeforeDfa -= steps) < 0) {
      replan();
    }
  }

  boolean hasEarnedLargeDfa() {
    return stepsBeforeDfa < 0;
  }

  /** The best program for backtracking at a stage. */
  Program program(Stage at) {
    return at.isCold() ? guided() : automata().program();
  }

  Program guided() {
    Program known = guided;
    if (known == null) {
      known = Program.guided(expression);
      guided = known;
    }
    return known;
  }

  MandatoryPath mandatoryPath() {
    MandatoryPath known = mandatoryPath;
    if (known == null) {
      known = new MandatoryPath(stage.isCold() ? guided() : plain);
      mandatoryPath = known;
    }
    return known;
  }

  Automata automata() {
    Automata known = automata;
    return known != null ? known : makeAutomata();
  }

  private synchronized Automata makeAutomata() {
    if (automata == null) {
      automata = new Automata(expression, plain, config);
    }
    return automata;
  }

  @Nullable Prefilter prefilter(Plan plan, boolean utf8) {
    return plan.uses(EngineKind.PREFILTER) ? automata().prefilter(utf8) : null;
  }
}
