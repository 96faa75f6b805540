package dev.kleene.internal.strategy;

import static dev.kleene.internal.ast.Node.Repeat.UNBOUNDED;
import static dev.kleene.internal.strategy.EngineKind.BIT_PARALLEL_NFA;
import static dev.kleene.internal.strategy.EngineKind.BOUNDED_BACKTRACKER;
import static dev.kleene.internal.strategy.EngineKind.GENERATED_CODE;
import static dev.kleene.internal.strategy.EngineKind.INDEX_OF;
import static dev.kleene.internal.strategy.EngineKind.LAZY_DFA;
import static dev.kleene.internal.strategy.EngineKind.LITERAL;
import static dev.kleene.internal.strategy.EngineKind.MEMO_BACKTRACKER;
import static dev.kleene.internal.strategy.EngineKind.PIKE_VM;
import static dev.kleene.internal.strategy.EngineKind.PREFILTER;
import static dev.kleene.internal.strategy.EngineKind.REVERSE_ANCHORED;
import static dev.kleene.internal.strategy.EngineKind.STRING_BACKTRACKER;

import dev.kleene.internal.ast.Facts;
import dev.kleene.internal.backtrack.MandatoryPath;
import dev.kleene.internal.backtrack.Program;
import dev.kleene.internal.backtrack.Step;
import dev.kleene.internal.engine.Allowance;
import dev.kleene.internal.nfa.ThompsonNfa;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The one place that chooses engines: it turns what is known of a pattern into a {@link Plan}. */
final class Planner {
  /** Past this count on a class, a DFA's states may be too large and too many to repay building. */
  static final int LARGEST_DFA_COUNT = 256;

  /** Past this count, it has so many states that short texts seldom find them built. */
  private static final int LARGEST_CHEAP_DFA_COUNT = 24;

  /** Past this many NFA states, such a DFA is not even tried. */
  private static final int LARGEST_COUNTED_NFA = 100_000;

  /**
   * About what loading the other engines would cost. Waste soon ends the cold stages in any case.
   */
  private static final int COLD_WASTE = 30_000;

  /** The system property that, set to false, keeps Kleene from defining classes. */
  private static final String CODEGEN_PROPERTY = "kleene.codegen";

  private Planner() {}

  static Plan plan(Strategy pattern, Stage stage, boolean utf8) {
    return stage.isCold() ? coldPlan(pattern, stage, utf8) : warmPlan(pattern, stage, utf8);
  }

  /** The engine for calls that need no set-up. */
  static @Nullable EngineKind direct(Strategy pattern, Stage stage, boolean utf8) {
    Program program = pattern.plain;
    EngineConfig config = pattern.config;
    if (isOverlappingLiteral(pattern)) {
      return null;
    } else if (!utf8 && pattern.literal != null && config.allows(INDEX_OF)) {
      return INDEX_OF;
    } else if (program.hasBackreferences || program.readsPreviousEnd || pattern.isWasteful(stage)) {
      return null;
    } else if (stage == Stage.HOT && mayGenerate(config) && pattern.automata().canGenerate(utf8)) {
      return GENERATED_CODE;
    }
    return !utf8 && config.allows(STRING_BACKTRACKER) ? STRING_BACKTRACKER : null;
  }

  private static boolean isOverlappingLiteral(Strategy pattern) {
    return pattern.literal != null
        && !IndexOfSearch.suits(pattern.literal)
        && pattern.config.allows(LITERAL);
  }

  private static boolean mayGenerate(EngineConfig config) {
    return config.allows(GENERATED_CODE) && !"false".equals(System.getProperty(CODEGEN_PROPERTY));
  }

  private static Plan coldPlan(Strategy pattern, Stage stage, boolean utf8) {
    List<EngineKind> only = List.of(BOUNDED_BACKTRACKER);

    Step entry = pattern.guided().steps[0];
    MandatoryPath path = pattern.mandatoryPath();
    return new Plan(
        stage,
        direct(pattern, stage, utf8),
        isOverlappingLiteral(pattern) ? List.of(LITERAL) : only,
        only,
        only,
        List.of(),
        entry.open ? null : entry.first,
        path.minLength,
        utf8 ? UNBOUNDED : path.maxLength,
        path.anchored);
  }

  private static Plan warmPlan(Strategy pattern, Stage stage, boolean utf8) {
    Program program = pattern.plain;
    EngineConfig config = pattern.config;
    Automata automata = pattern.automata();
    EngineKind direct = direct(pattern, stage, utf8);
    boolean skips = config.allows(PREFILTER);
    boolean suitsDfa = (suitsDfa(program) || triesLargeDfa(pattern)) && config.allows(LAZY_DFA);
    boolean bitParallel =
        suitsDfa && config.allows(BIT_PARALLEL_NFA) && automata.bitsForExplodedDfa() != null;
    boolean dfa = suitsDfa && !bitParallel;
    boolean backtracksDirectly = direct == GENERATED_CODE || direct == STRING_BACKTRACKER;

    List<EngineKind> search = new ArrayList<>();
    List<EngineKind> attempt = new ArrayList<>();
    List<EngineKind> groups = new ArrayList<>();
    if (pattern.literal != null && config.allows(LITERAL)) {
      search.add(LITERAL);
    }
    if (dfa
        && config.allows(REVERSE_ANCHORED)
        && ReverseAnchored.suits(pattern.expression.root())) {
      search.add(REVERSE_ANCHORED);
    }
    // A DFA beats an interpreter, and only a DFA or an NFA finds the longest match quickly.
    if (direct != null && backtracksDirectly && !program.longest) {
      groups.add(direct);
      if (direct == GENERATED_CODE || !isRegular(program) || !config.allows(LAZY_DFA)) {
        attempt.add(direct);
        boolean dfaIsQuicker =
            dfa && pattern.expression.groupCount() == 0 && automata.program().loopsWithStack();
        if (!bitParallel && !dfaIsQuicker) {
          search.add(direct);
        }
      }
    }
    if (dfa) {
      search.add(LAZY_DFA);
      attempt.add(LAZY_DFA);
    }
    List<EngineKind> rest = lastResorts(program, config);
    search.addAll(rest);
    attempt.addAll(rest);
    // The memo holds the path of its own match, and the engines before it gave their groups.
    groups.addAll(
        rest.contains(MEMO_BACKTRACKER) && program.hasCalls ? List.of(MEMO_BACKTRACKER) : rest);
    if (program.hasCalls) {
      groups.remove(direct);
    }

    Facts facts = automata.facts;
    List<EngineKind> aids = new ArrayList<>();
    if (skips) {
      aids.add(PREFILTER);
    }

    if (bitParallel) {
      aids.add(BIT_PARALLEL_NFA);
    }
    long widest = facts.consumed().isAscii() ? 1 : utf8 ? 4 : 2;
    return new Plan(
        stage,
        direct,
        List.copyOf(search),
        List.copyOf(attempt),
        List.copyOf(groups),
        List.copyOf(aids),
        skips && !facts.firstSet().open() ? facts.firstSet().members() : null,
        facts.minLength(),
        (int) Math.min(widest * facts.maxLength(), UNBOUNDED),
        facts.anchored());
  }

  /** Backreferences have no engine that never gives up. */
  private static List<EngineKind> lastResorts(Program program, EngineConfig config) {
    if (program.hasBackreferences) {
      return List.of(BOUNDED_BACKTRACKER);
    }
    EngineKind last = !program.hasCalls && config.allows(PIKE_VM) ? PIKE_VM : MEMO_BACKTRACKER;
    return config.allows(BOUNDED_BACKTRACKER) ? List.of(BOUNDED_BACKTRACKER, last) : List.of(last);
  }

  static boolean suitsDfa(Program program) {
    return isRegular(program) && program.largestCount <= LARGEST_DFA_COUNT;
  }

  private static boolean isRegular(Program program) {
    return !program.hasCalls && !program.hasBackreferences && !program.readsPreviousEnd;
  }

  /**
   * Large counts get a DFA once backtracking has cost more than it could, and until it explodes.
   */
  private static boolean triesLargeDfa(Strategy pattern) {
    long states =
        Math.min(LARGEST_COUNTED_NFA, pattern.config.memoryLimit() / ThompsonNfa.BYTES_PER_STATE);
    return isRegular(pattern.plain)
        && pattern.plain.nfaSize <= states
        && pattern.hasEarnedLargeDfa()
        && !pattern.automata().hasExploded();
  }

  /** What a direct engine may waste: little where a DFA is ready to do better. */
  static Allowance directAllowance(Program program, Stage stage, boolean generated) {
    if (stage.isCold()) {
      return new Allowance(COLD_WASTE + 4L * program.size, 32);
    }
    return !isRegular(program) || program.largestCount > LARGEST_CHEAP_DFA_COUNT
        ? new Allowance(256 + 4L * program.size, 32)
        : generated ? new Allowance(160, 8) : new Allowance(64, 4);
  }
}
