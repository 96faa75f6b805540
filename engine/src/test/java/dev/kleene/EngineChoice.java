package dev.kleene;

import static dev.kleene.internal.strategy.EngineKind.BIT_PARALLEL_NFA;
import static dev.kleene.internal.strategy.EngineKind.BOUNDED_BACKTRACKER;
import static dev.kleene.internal.strategy.EngineKind.GENERATED_CODE;
import static dev.kleene.internal.strategy.EngineKind.LAZY_DFA;
import static dev.kleene.internal.strategy.EngineKind.MEMO_BACKTRACKER;
import static dev.kleene.internal.strategy.EngineKind.PIKE_VM;
import static dev.kleene.internal.strategy.EngineKind.PREFILTER;
import static dev.kleene.internal.strategy.EngineKind.REVERSE_ANCHORED;
import static dev.kleene.internal.strategy.EngineKind.STRING_BACKTRACKER;

import dev.kleene.internal.strategy.EngineConfig;
import dev.kleene.internal.strategy.EngineKind;
import dev.kleene.internal.strategy.Stage;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;

/**
 * One way to run patterns: a first stage, and the engines allowed. All must give the same answers.
 */
record EngineChoice(Stage stage, Set<EngineKind> allowed, int cacheBytes) {
  private static final int USUAL_CACHE = EngineConfig.DEFAULT.cacheBytes();

  static final EngineChoice USUAL = from(Stage.NEW);
  static final EngineChoice HOT = from(Stage.HOT);

  /**
   * Each stage; each engine with and without skipping; and DFAs whose cache is soon or always full,
   * which forces the bit-parallel NFA where that is allowed.
   */
  static final List<EngineChoice> ALL =
      List.of(
          USUAL,
          from(Stage.GUIDED),
          from(Stage.WARM),
          HOT,
          only(GENERATED_CODE, PIKE_VM),
          only(GENERATED_CODE, PREFILTER, BOUNDED_BACKTRACKER),
          only(STRING_BACKTRACKER, PIKE_VM),
          only(STRING_BACKTRACKER, PREFILTER),
          only(LAZY_DFA, PIKE_VM),
          only(LAZY_DFA, PREFILTER, REVERSE_ANCHORED, PIKE_VM),
          only(BOUNDED_BACKTRACKER, PIKE_VM),
          only(BOUNDED_BACKTRACKER, PREFILTER, PIKE_VM),
          only(PIKE_VM),
          only(PIKE_VM, PREFILTER),
          only(MEMO_BACKTRACKER),
          only(MEMO_BACKTRACKER, PREFILTER),
          only(LAZY_DFA, PIKE_VM).withCache(1024),
          only(LAZY_DFA, PIKE_VM).withCache(1),
          only(LAZY_DFA, PREFILTER, REVERSE_ANCHORED, BIT_PARALLEL_NFA, PIKE_VM).withCache(1024),
          only(LAZY_DFA, PREFILTER, REVERSE_ANCHORED, BIT_PARALLEL_NFA, PIKE_VM).withCache(1));

  static EngineChoice from(Stage stage) {
    return new EngineChoice(stage, EnumSet.allOf(EngineKind.class), USUAL_CACHE);
  }

  /** Forces these, as far as they can run a pattern. */
  static EngineChoice only(EngineKind first, EngineKind... rest) {
    return new EngineChoice(Stage.HOT, EnumSet.of(first, rest), USUAL_CACHE);
  }

  /** Any of them, and generated code about a third of the time. */
  static EngineChoice any(Random random) {
    return random.nextInt(5) == 0 ? HOT : ALL.get(random.nextInt(ALL.size()));
  }

  EngineChoice withCache(int bytes) {
    return new EngineChoice(stage, allowed, bytes);
  }

  EngineConfig config() {
    return new EngineConfig(
        stage,
        EnumSet.complementOf(EnumSet.copyOf(allowed)),
        EngineConfig.MEMORY_LIMIT,
        cacheBytes,
        EngineConfig.BACKREFERENCE_STEPS);
  }

  Pattern compile(String regex, Syntax syntax, int flags) {
    return Pattern.compile(regex, syntax, flags, Options.DEFAULT.withBackreferences(), config());
  }

  @Override
  public String toString() {
    return (allowed.size() == EngineKind.values().length ? stage : allowed)
        + (cacheBytes == USUAL_CACHE ? "" : " cache " + cacheBytes);
  }
}
