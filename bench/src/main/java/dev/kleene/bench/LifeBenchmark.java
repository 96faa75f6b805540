package dev.kleene.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.kleene.bench.engine.CompiledRegex;
import dev.kleene.bench.engine.Contestant;
import dev.kleene.bench.engine.Subject;
import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * Times the early life of patterns: a fresh JVM compiles each and uses it so many times, with class
 * loading and JIT compilation included. JMH would warm those away, so this starts its own JVMs.
 */
public final class LifeBenchmark implements CompiledRegex.Spans {
  /** Parts a row's pattern and texts. */
  private static final String SEPARATOR = "\0";

  /** A time, and a sum over all answers by which to check that engines agree. */
  record Trial(long nanos, long checksum) {}

  private long checksum;

  private LifeBenchmark() {}

  /** Runs a fresh JVM on rows of a pattern and its texts. */
  static Trial run(Contestant engine, List<List<String>> rows, int uses) {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    ProcessBuilder command =
        new ProcessBuilder(
            java,
            "-Xms512m",
            "-Xmx512m",
            "-XX:+AlwaysPreTouch",
            "-cp",
            classPath(),
            LifeBenchmark.class.getName(),
            engine.name(),
            Integer.toString(uses));
    try {
      Process process = command.redirectError(ProcessBuilder.Redirect.INHERIT).start();
      try (Writer input = process.outputWriter(UTF_8)) {
        for (List<String> row : rows) {
          input.write(String.join(SEPARATOR, row) + "\n");
        }
      }
      List<String> figures = process.inputReader(UTF_8).lines().toList();
      if (figures.size() != 2) {
        throw new IOException("the JVM for " + engine.label + " gave no result");
      }
      return new Trial(Long.parseLong(figures.get(0)), Long.parseLong(figures.get(1)));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Only the benchmark and the engine, as other jars would be opened in the search for a class. */
  private static String classPath() {
    return location(LifeBenchmark.class) + File.pathSeparator + location(dev.kleene.Pattern.class);
  }

  private static Path location(Class<?> type) {
    return Path.of(URI.create(type.getProtectionDomain().getCodeSource().getLocation().toString()));
  }

  /** It keeps clear of lambdas, whose first use the JDK's engine pays for in most programs. */
  public static void main(String[] arguments) throws IOException {
    Contestant engine = Contestant.valueOf(arguments[0]);
    int uses = Integer.parseInt(arguments[1]);
    List<Subject[]> rows = new ArrayList<>();
    BufferedReader input = new BufferedReader(new InputStreamReader(System.in, UTF_8));
    for (String line = input.readLine(); line != null; line = input.readLine()) {
      String[] fields = line.split(SEPARATOR, -1);
      Subject[] row = new Subject[fields.length];
      for (int i = 0; i < row.length; i++) {
        row[i] = new Subject(fields[i]);
      }
      rows.add(row);
    }
    LifeBenchmark answers = new LifeBenchmark();
    long start = System.nanoTime();
    for (Subject[] row : rows) {
      CompiledRegex regex = engine.compile(row[0].text, false);
      for (int use = 0; use < uses; use++) {
        Subject text = row[1 + use % (row.length - 1)];
        answers.checksum += regex.matches(text) ? 1 : 0;
        regex.findAll(text, true, answers);
      }
    }
    System.out.println(System.nanoTime() - start);
    System.out.println(answers.checksum);
  }

  @Override
  public void accept(int start, int end) {
    checksum = 31 * checksum + 7L * start + end;
  }
}
