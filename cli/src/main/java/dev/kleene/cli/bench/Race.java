package dev.kleene.cli.bench;

import dev.kleene.cli.chart.GrowthChart;
import dev.kleene.cli.chart.GrowthChart.Point;
import dev.kleene.cli.chart.GrowthChart.Series;
import dev.kleene.cli.chart.Units;
import dev.kleene.cli.command.Environment;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/** Runs the two engines on the same work, and prints the figures as they come. */
final class Race {
  private static final int SHORTEST = 16;
  private static final int LONGEST = 1 << 20;

  /** Each size of a growth run gets this share of the period. */
  private static final int GROWTH_SHARE = 20;

  private final Contender kleene;
  private final Contender jdk;
  private final Stopwatch stopwatch;
  private final Duration period;
  private final Environment environment;
  private boolean differed;

  Race(
      Contender kleene,
      Contender jdk,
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
    Outcome ours = report(kleene, subjects, text.length());
    Outcome theirs = report(jdk, subjects, text.length());
    environment.println("\n" + verdict(ours, theirs));
  }

  private Outcome report(Contender contender, List<String> subjects, int length) {
    Outcome outcome = stopwatch.time(contender, subjects, period);
    String figures = cell(outcome);
    if (outcome instanceof Outcome.Timed timed) {
      String speed = Units.count(length * 1e9 / timed.nanos()) + " chars/s";
      figures =
          "%8s  %14s  %s".formatted(figures, speed, stopwatch.task().describe(timed.answer()));
    }
    environment.println("%-16s %s".formatted(contender.name(), figures));
    return outcome;
  }

  private static String cell(Outcome outcome) {
    return outcome instanceof Outcome.Timed timed
        ? Units.time(timed.nanos())
        : ((Outcome.Failed) outcome).reason();
  }

  private String verdict(Outcome first, Outcome second) {
    if (!(first instanceof Outcome.Timed ours && second instanceof Outcome.Timed theirs)) {
      return "The answers could not be compared.";
    }
    if (!agree(ours, theirs)) {
      return "The answers differ, so the times are not comparable.";
    }
    double ratio = theirs.nanos() / ours.nanos();
    return "The answers agree. %s is %s times as fast."
        .formatted((ratio >= 1 ? kleene : jdk).name(), Units.number(Math.max(ratio, 1 / ratio)));
  }

  private boolean agree(Outcome first, Outcome second) {
    boolean differ =
        first instanceof Outcome.Timed ours
            && second instanceof Outcome.Timed theirs
            && !ours.answer().equals(theirs.answer());
    differed |= differ;
    return !differ;
  }

  /** Doubles the input up to the text's length or a million chars; an engine that fails is out. */
  GrowthChart growth(String title, String text) {
    Curve ours = new Curve(kleene);
    Curve theirs = new Curve(jdk);
    String row = "%10s  %-18s %-18s %s";
    environment.println(row.formatted("Chars", kleene.name(), jdk.name(), "").stripTrailing());
    int longest = Math.max(LONGEST, text.length());
    for (int size = SHORTEST; size <= longest && (ours.isIn() || theirs.isIn()); size *= 2) {
      List<String> subjects = stopwatch.task().subjects(stretch(text, size));
      Outcome first = ours.extend(size, subjects);
      Outcome second = theirs.extend(size, subjects);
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

  private final class Curve {
    private final Contender contender;
    private final List<Point> points = new ArrayList<>();
    private String ending = "";

    Curve(Contender contender) {
      this.contender = contender;
    }

    boolean isIn() {
      return ending.isEmpty();
    }

    Outcome extend(int size, List<String> subjects) {
      if (!isIn()) {
        return new Outcome.Failed("-");
      }
      // The first size also has to warm the compiler up.
      Duration time = points.isEmpty() ? period : period.dividedBy(GROWTH_SHARE);
      Outcome outcome = stopwatch.time(contender, subjects, time);
      if (outcome instanceof Outcome.Timed timed) {
        points.add(new Point(size, timed.nanos()));
      } else {
        ending = cell(outcome);
      }
      return outcome;
    }

    Series series() {
      return new Series(contender.name(), points, ending);
    }
  }
}
