package dev.kleene.cli.bench;

import dev.kleene.cli.chart.GrowthChart;
import dev.kleene.cli.chart.GrowthChart.Sample;
import dev.kleene.cli.chart.GrowthChart.Series;
import dev.kleene.cli.chart.Units;
import dev.kleene.cli.command.Environment;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/** Runs the two engines on the same work, and prints the figures as they come. */
final class EngineComparison {
  private static final int SHORTEST = 16;
  private static final int LONGEST = 1 << 20;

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

  /** Doubles the input up to the text's length or a million chars; an engine that fails is out. */
  GrowthChart growth(String title, String text) {
    SeriesBuilder ours = new SeriesBuilder(kleene);
    SeriesBuilder theirs = new SeriesBuilder(jdk);
    String row = "%10s  %-18s %-18s %s";
    environment.println(row.formatted("Chars", kleene.name(), jdk.name(), "").stripTrailing());
    int longest = Math.max(LONGEST, text.length());
    for (int size = SHORTEST; size <= longest && (ours.isIn() || theirs.isIn()); size *= 2) {
      List<String> subjects = stopwatch.task().subjects(stretch(text, size));
      Timing first = ours.extend(size, subjects);
      Timing second = theirs.extend(size, subjects);
      String note = agree(first, second) ? "" : "the answers differ";
      environment.println(row.formatted(size, cell(first), cell(second), note).stripTrailing());
    }
    return new GrowthChart(title, "input length in chars", List.of(ours.series(), theirs.series()));
  }

  /**
   * Cuts or repeats a text to a length, keeping its last character last: that one is often what
   * makes a backtracker fail, and so try everything.
   */
  static String stretch(String text, int length) {
    String whole = withoutLastTerminator(text);
    int last = whole.offsetByCodePoints(whole.length(), -1);
    String body = last == 0 ? whole : whole.substring(0, last);
    int room = length - (whole.length() - last);
    return body.repeat(room / body.length())
        + body.substring(0, room % body.length())
        + whole.substring(last);
  }

  private static String withoutLastTerminator(String text) {
    int end = text.length() - (text.endsWith("\r\n") ? 2 : text.endsWith("\n") ? 1 : 0);
    return end == 0 ? text : text.substring(0, end);
  }

  private final class SeriesBuilder {
    private final TimedEngine engine;
    private final List<Sample> points = new ArrayList<>();
    private String ending = "";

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
      }
      return timing;
    }

    Series series() {
      return new Series(engine.name(), points, ending);
    }
  }
}
