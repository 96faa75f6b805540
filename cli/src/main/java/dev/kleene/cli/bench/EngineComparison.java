package dev.kleene.cli.bench;

import dev.kleene.cli.chart.GrowthChart;
import dev.kleene.cli.chart.GrowthChart.Sample;
import dev.kleene.cli.chart.GrowthChart.Series;
import dev.kleene.cli.chart.Units;
import dev.kleene.cli.command.Environment;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Runs the two engines on the same work, and prints the figures as they come. */
final class EngineComparison {
  /** Each size of a growth run gets this share of the period. */
  private static final int GROWTH_SHARE = 20;

  private final TimedEngine kleene;
  private final TimedEngine jdk;
  private final Stopwatch stopwatch;
  private final Duration period;
  private final Environment environment;
  private boolean differed;

  EngineComparison(
      TimedEngine kleene,
      TimedEngine jdk,
      Stopwatch stopwatch,
      Duration period,
      Environment environment) {
    this.kleene = kleene;
    this.jdk = jdk;
    this.stopwatch = stopwatch;
    this.period = period;
    this.environment = environment;
  }

  /** Whether the engines have given different answers. */
  boolean differed() {
    return differed;
  }

  void once(String text) {
    List<String> subjects = stopwatch.task().subjects(text);
    Timing ours = report(kleene, subjects, text.length());
    Timing theirs = report(jdk, subjects, text.length());
    environment.println("\n" + verdict(ours, theirs));
  }

  private Timing report(TimedEngine engine, List<String> subjects, int length) {
    Timing timing = stopwatch.time(engine, subjects, period);
    String figures = cell(timing);
    if (timing instanceof Timing.Timed timed) {
      String speed = Units.count(length * 1e9 / timed.nanos()) + " chars/s";
      figures =
          "%8s  %14s  %s".formatted(figures, speed, stopwatch.task().describe(timed.answer()));
    }
    environment.println("%-16s %s".formatted(engine.name(), figures));
    return timing;
  }

  private static String cell(Timing timing) {
    return timing instanceof Timing.Timed timed
        ? Units.time(timed.nanos())
        : ((Timing.Failed) timing).reason();
  }

  private String verdict(Timing first, Timing second) {
    if (!(first instanceof Timing.Timed ours && second instanceof Timing.Timed theirs)) {
      return "The answers could not be compared.";
    }
    if (!agree(ours, theirs)) {
      return "The answers differ, so the times are not comparable.";
    }
    double ratio = theirs.nanos() / ours.nanos();
    return "The answers agree. %s is %s times as fast."
        .formatted((ratio >= 1 ? kleene : jdk).name(), Units.number(Math.max(ratio, 1 / ratio)));
  }

  private boolean agree(Timing first, Timing second) {
    boolean differ =
        first instanceof Timing.Timed ours
            && second instanceof Timing.Timed theirs
            && !ours.answer().equals(theirs.answer());
    differed |= differ;
    return !differ;
  }

  /** Times longer and longer texts; an engine that fails is out. */
  GrowthChart growth(String title, TextFamily texts) {
    SeriesBuilder ours = new SeriesBuilder(kleene);
    SeriesBuilder theirs = new SeriesBuilder(jdk);
    String row = "%10s  %-18s %-18s %s";
    environment.println(row.formatted("Chars", kleene.name(), jdk.name(), "").stripTrailing());
    for (int n = texts.first();
        n > 0 && (ours.isIn() || theirs.isIn());
        n = texts.next(n, theirs.series())) {
      String text = texts.text(n);
      List<String> subjects = stopwatch.task().subjects(text);
      Timing first = ours.extend(text.length(), subjects);
      Timing second = theirs.extend(text.length(), subjects);
      String note = agree(first, second) ? "" : "the answers differ";
      environment.println(
          row.formatted(text.length(), cell(first), cell(second), note).stripTrailing());
    }
    return new GrowthChart(title, "input length in chars", List.of(ours.series(), theirs.series()));
  }

  private final class SeriesBuilder {
    private final TimedEngine engine;
    private final List<Sample> points = new ArrayList<>();
    private String ending = "";
    private @Nullable Sample failure;

    SeriesBuilder(TimedEngine engine) {
      this.engine = engine;
    }

    boolean isIn() {
      return ending.isEmpty();
    }

    Timing extend(int size, List<String> subjects) {
      if (!isIn()) {
        return new Timing.Failed("-");
      }
      // The first size also has to warm the compiler up.
      Duration time = points.isEmpty() ? period : period.dividedBy(GROWTH_SHARE);
      Timing timing = stopwatch.time(engine, subjects, time);
      if (timing instanceof Timing.Timed timed) {
        points.add(new Sample(size, timed.nanos()));
      } else {
        ending = cell(timing);
        // A failure that is no time-out is marked level with the last time.
        double last = points.isEmpty() ? 0 : points.get(points.size() - 1).nanos();
        double nanos = Math.max(last, ((Timing.Failed) timing).nanos());
        failure = nanos > 0 ? new Sample(size, nanos) : null;
      }
      return timing;
    }

    Series series() {
      return new Series(engine.name(), points, ending, failure);
    }
  }
}
