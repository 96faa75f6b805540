package dev.kleene;

import dev.kleene.internal.strategy.Settings;
import dev.kleene.internal.strategy.Strategy;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/** One way to run patterns. All must give the same answers. */
record Engine(Strategy strategy, boolean prefilter, int cacheBytes) {
  private static final int USUAL_CACHE = Settings.DEFAULT.cacheBytes();

  static final Engine USUAL = new Engine(Strategy.AUTOMATIC, true, USUAL_CACHE);

  /**
   * Each strategy with and without shortcuts, and DFAs whose cache is soon or always full, which
   * with shortcuts forces the bit-parallel NFA.
   */
  static final List<Engine> ALL =
      Stream.concat(
              Stream.of(Strategy.values())
                  .flatMap(
                      s ->
                          Stream.of(
                              new Engine(s, true, USUAL_CACHE), new Engine(s, false, USUAL_CACHE))),
              Stream.of(
                  new Engine(Strategy.DFA, true, 1024),
                  new Engine(Strategy.DFA, false, 1024),
                  new Engine(Strategy.DFA, false, 1),
                  new Engine(Strategy.DFA, true, 1)))
          .toList();

  static Engine any(Random random) {
    return ALL.get(random.nextInt(ALL.size()));
  }

  Pattern compile(String regex, Syntax syntax, int flags) {
    Settings usual = Settings.DEFAULT;
    Settings settings =
        new Settings(
            strategy, prefilter, usual.memoryLimit(), cacheBytes, usual.backreferenceSteps());
    return Pattern.compile(regex, syntax, flags, Options.DEFAULT.withBackreferences(), settings);
  }

  @Override
  public String toString() {
    return strategy
        + (prefilter ? "" : " unfiltered")
        + (cacheBytes == USUAL_CACHE ? "" : " cache " + cacheBytes);
  }
}
