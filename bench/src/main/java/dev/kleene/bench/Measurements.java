package dev.kleene.bench;

import dev.kleene.bench.engine.Contestant;
import dev.kleene.bench.engine.Subject;
import dev.kleene.cli.chart.GrowthChart;
import dev.kleene.cli.chart.GrowthChart.Sample;
import dev.kleene.cli.chart.GrowthChart.Series;
import dev.kleene.cli.chart.Units;
import dev.kleene.cli.command.CommandException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;

/** Takes the suite's figures, section by section, and enters them in a report. */
final class Measurements {
  private static final List<Workload> SHARED = List.of(Workload.KEY_VALUE);
  private static final List<Workload> WEIGHED = List.of(Workload.EMAIL, Workload.WORD_LIST);

  /** An engine that takes longer than this at one size of a blow-up is spared the next. */
  private static final double BEARABLE_NANOS = 20e6;

  private final Mode mode;
  private final String folder;
  private final Corpus corpus;
  private final Predicate<String> wanted;
  private final Report report;
  private final List<Contestant> engines = Contestant.available();
  private final List<String> columns = engines.stream().map(engine -> engine.label).toList();

  Measurements(Mode mode, String folder, Corpus corpus, Predicate<String> wanted, Report report) {
    this.mode = mode;
    this.folder = folder;
    this.corpus = corpus;
    this.wanted = wanted;
    this.report = report;
  }

  void takeAll() {
    life();
    workloads();
    threads();
    memory();
    Stream.of(BlowUp.values()).filter(blowUp -> starts(blowUp.label())).forEach(this::growth);
    theory();
  }

  /** Whether a row is wanted; if so, says that it is under way. */
  private boolean starts(String label) {
    if (wanted.test(label)) {
      System.err.println(label);
    }
    return wanted.test(label);
  }

  private Agreement agreement(Workload workload) {
    return Agreement.check(workload.label(), engines, engine -> workload.job(engine, corpus));
  }

  private List<String> cells(Agreement agreement, Function<Contestant, String> figure) {
    return engines.stream()
        .map(
            engine ->
                agreement.engines().contains(engine)
                    ? figure.apply(engine)
                    : agreement.excuses().getOrDefault(engine, "-"))
        .toList();
  }

  private void life() {
    List<List<String>> rows = EverydayPatterns.rows(corpus);
    ReportTable table =
        report.table(
            "A pattern's life",
            "A fresh JVM compiles each of "
                + rows.size()
                + " small patterns and uses it so many times; a use is matches() and a find() loop with groups on a short text. The least of several JVMs.",
            "Row",
            List.of(Contestant.KLEENE.label, Contestant.JDK.label, "Kleene's speed"));
    life(table, "life/first-match", List.of(List.of("(\\w+)=(\\d+)", "port=8080")), 1);
    for (int uses : List.of(1, 30, 300, 3000, 30_000)) {
      life(table, "life/uses-" + uses, rows, uses);
    }
  }

  private void life(ReportTable table, String label, List<List<String>> rows, int uses) {
    if (!starts(label)) {
      return;
    }
    double ours = Double.MAX_VALUE;
    double theirs = Double.MAX_VALUE;
    for (int round = 0; round < mode.freshJvms(uses); round++) {
      LifeBenchmark.Trial kleene = LifeBenchmark.run(Contestant.KLEENE, rows, uses);
      LifeBenchmark.Trial jdk = LifeBenchmark.run(Contestant.JDK, rows, uses);
      if (kleene.checksum() != jdk.checksum()) {
        throw new CommandException(label + ": the answers differ");
      }
      ours = Math.min(ours, (double) kleene.nanos());
      theirs = Math.min(theirs, (double) jdk.nanos());
    }
    table.add(
        label,
        List.of(
            Units.time(ours),
            Units.time(theirs),
            String.format(Locale.ROOT, "%.2f", theirs / ours)));
  }

  private void workloads() {
    ReportTable times =
        report.table("Time", "One pass over the workload's input.", "Workload", columns);
    ReportTable garbage = report.table("Allocation", "Bytes in one pass.", "Workload", columns);
    ReportTable patterns =
        report.table("Workloads", "What a pass does.", "Workload", List.of("Input", "Pattern"));
    Map<String, Map<Contestant, Double>> speeds = new LinkedHashMap<>();
    for (Workload workload : Workload.values()) {
      if (!starts(workload.label())) {
        continue;
      }
      Agreement agreement = agreement(workload);
      Map<Contestant, RunResult> results = new EnumMap<>(Contestant.class);
      for (Contestant engine : agreement.engines()) {
        results.put(engine, run(options(workload, engine).addProfiler(GCProfiler.class)));
      }
      Function<Contestant, RunResult> result =
          engine -> Objects.requireNonNull(results.get(engine));
      times.add(workload.label(), cells(agreement, result.andThen(r -> Units.time(nanos(r)))));
      garbage.add(workload.label(), cells(agreement, result.andThen(Measurements::allocation)));
      patterns.add(workload.label(), List.of(input(workload), "`" + workload.description() + "`"));
      RunResult jdk = results.get(Contestant.JDK);
      if (jdk != null) {
        Map<Contestant, Double> row = new EnumMap<>(Contestant.class);
        results.forEach((engine, own) -> row.put(engine, nanos(jdk) / nanos(own)));
        speeds.put(workload.label(), row);
      }
    }
    if (!speeds.isEmpty()) {
      report.chart("speed", new SpeedChart(engines, speeds).toSvg());
    }
  }

  private String input(Workload workload) {
    List<Subject> subjects = workload.subjects(corpus);
    long chars = subjects.stream().mapToLong(subject -> subject.text.length()).sum();
    return Units.count((double) chars)
        + " chars"
        + (subjects.size() > 1 ? " in " + subjects.size() + " strings" : "");
  }

  private void threads() {
    int threads = Math.max(2, Runtime.getRuntime().availableProcessors());
    String note = "Passes a second by threads that share one pattern.";
    ReportTable table = report.table("Threads", note, "Workload", columns);
    for (Workload workload : SHARED) {
      if (!starts("threads/" + workload.label())) {
        continue;
      }
      Agreement agreement = agreement(workload);
      for (int count : List.of(1, threads)) {
        Function<Contestant, String> rate =
            engine ->
                Units.count(count * 1e9 / nanos(run(options(workload, engine).threads(count))));
        table.add(workload.label() + " × " + count, cells(agreement, rate));
      }
    }
  }

  private void memory() {
    String note = "What one pattern keeps after a short match, and after a whole pass.";
    ReportTable table = report.table("Retained memory", note, "Workload", columns);
    for (Workload workload : WEIGHED) {
      if (!starts("memory/" + workload.label())) {
        continue;
      }
      Agreement agreement = agreement(workload);
      List<Subject> brief = List.of(new Subject("someone@example.org"));
      List<Subject> whole = workload.subjects(corpus);
      table.add(workload.label() + ", short", cells(agreement, e -> weigh(workload, e, brief, 50)));
      int copies = mode == Mode.QUICK && workload.task == Task.SEARCH ? 4 : 30;
      table.add(
          workload.label() + ", pass", cells(agreement, e -> weigh(workload, e, whole, copies)));
    }
  }

  private String weigh(Workload workload, Contestant engine, List<Subject> subjects, int copies) {
    String regex = workload.regex(corpus);
    double bytes =
        RetainedMemory.bytesEach(
            copies,
            () -> {
              Job job = new Job(engine, workload.task, regex, subjects);
              job.run();
              return job;
            });
    return Units.bytes(bytes);
  }

  private void growth(BlowUp blowUp) {
    ReportTable table = report.table(blowUp.label(), "`" + blowUp.description + "`", "n", columns);
    Map<Contestant, List<Sample>> points = new EnumMap<>(Contestant.class);
    Map<Contestant, String> endings = new EnumMap<>(Contestant.class);
    for (int size : blowUp.sizes()) {
      List<Contestant> left =
          engines.stream().filter(engine -> !endings.containsKey(engine)).toList();
      Agreement agreement = Agreement.check(blowUp.label(), left, e -> blowUp.job(e, size));
      endings.putAll(agreement.excuses());
      Function<Contestant, String> time =
          engine -> {
            double nanos = nanos(run(options(blowUp, engine, size)));
            points.computeIfAbsent(engine, e -> new ArrayList<>()).add(new Sample(size, nanos));
            if (nanos > BEARABLE_NANOS && engine != Contestant.KLEENE) {
              endings.put(engine, "");
            }
            return Units.time(nanos);
          };
      table.add(Integer.toString(size), cells(agreement, time));
    }
    List<Series> series =
        engines.stream()
            .map(
                e ->
                    new Series(
                        e.label, points.getOrDefault(e, List.of()), endings.getOrDefault(e, "")))
            .toList();
    String title = "Time for " + blowUp.description;
    report.chart(blowUp.label().replace('/', '-'), new GrowthChart(title, "n", series).toSvg());
  }

  private void theory() {
    ReportTable table = report.table("Workbench", "From text to answer.", "Job", List.of("Time"));
    if (starts("theory/minimize")) {
      String job = "Minimise `" + TheoryBenchmark.EXPRESSION + "` to 65,536 states, ";
      table.add(job + "Kleene", theory("minimizeKleene"));
      table.add(job + "dk.brics by Brzozowski", theory("minimizeBricsBrzozowski"));
      if (mode == Mode.FULL) {
        // Each run takes longer than a quick suite can spare.
        table.add(job + "dk.brics by Hopcroft, its default", theory("minimizeBricsHopcroft"));
      }
    }
    if (starts("theory/grammar")) {
      String job = "Decide `" + TheoryBenchmark.GRAMMAR + "` on ";
      table.add(job + "(ab)⁵⁰⁰", theory("parseFlat"));
      table.add(job + "a⁵⁰⁰b⁵⁰⁰", theory("parseNested"));
    }
  }

  private List<String> theory(String method) {
    ChainedOptionsBuilder options = mode.usual().include("TheoryBenchmark." + method);
    return List.of(Units.time(nanos(run(options))));
  }

  private ChainedOptionsBuilder options(Workload workload, Contestant engine) {
    return mode.usual()
        .include(WorkloadBenchmark.class.getName())
        .param("engine", engine.name())
        .param("workload", workload.name())
        .param("corpus", folder);
  }

  private ChainedOptionsBuilder options(BlowUp blowUp, Contestant engine, int size) {
    return mode.growth()
        .include(GrowthBenchmark.class.getName())
        .param("engine", engine.name())
        .param("blowUp", blowUp.name())
        .param("size", Integer.toString(size));
  }

  private static RunResult run(ChainedOptionsBuilder options) {
    try {
      return new Runner(options.build()).runSingle();
    } catch (RunnerException e) {
      throw new IllegalStateException("JMH failed: " + e.getMessage(), e);
    }
  }

  private static double nanos(RunResult result) {
    return result.getPrimaryResult().getScore();
  }

  private static String allocation(RunResult result) {
    var bytes = result.getSecondaryResults().get("gc.alloc.rate.norm");
    return bytes == null ? "-" : Units.bytes(Math.rint(bytes.getScore()));
  }
}
