package dev.kleene.spark;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.apache.spark.sql.SparkSession;

/**
 * Times queries on a generated log with the extension off and on, and prints what each adds to a
 * bare scan. spark/benchmark runs it.
 */
final class LogBenchmark {
  private static final int RUNS = 3;

  /** Spark's and Kleene's expressions are numbers, whose sums must agree. */
  private record Query(String name, String spark, String kleene) {
    Query(String name, String both) {
      this(name, both, both);
    }
  }

  private static final String ADDRESS = "r'\\d+\\.\\d+\\.\\d+\\.\\d+'";
  private static final List<String> RULES =
      List.of("'timed? ?out'", "r'\" 5\\d\\d '", "r'\\.php\\b'", "'(?i)bot/'", "r'user=\\w+@'");

  private static final List<Query> QUERIES =
      List.of(
          new Query("filter: words", "int(value rlike 'timeout|refused|reset by peer')"),
          new Query("filter: any case", "int(value rlike '(?i)googlebot')"),
          new Query(
              "filter: request", "int(value rlike r'\"(POST|PUT) /api/\\S+ [^\"]+\" 5\\d\\d')"),
          new Query(
              "extract: e-mail", "octet_length(regexp_extract(value, r'([\\w.]+)@([\\w.]+)', 2))"),
          new Query(
              "extract: status", "octet_length(regexp_extract(value, r'\" (\\d{3}) (\\d+)', 1))"),
          new Query(
              "extract: anchored fields",
              "octet_length(regexp_extract(value, r'^(\\S+) \\S+ \\S+ \\[([^\\]]+)\\] \"(\\w+) (\\S+)', 4))"),
          new Query(
              "replace: addresses",
              "octet_length(regexp_replace(value, " + ADDRESS + ", 'x.x.x.x'))"),
          new Query("replace: every number", "octet_length(regexp_replace(value, r'\\d+', '#'))"),
          new Query("split: white space", "size(split(value, r'\\s+'))"),
          new Query("split: one space", "size(split(value, ' '))"),
          new Query(
              "five rules: kleene_which",
              String.join(
                  " + ", RULES.stream().map(rule -> "int(value rlike " + rule + ")").toList()),
              "size(kleene_which(value, array(" + String.join(", ", RULES) + ")))"),
          new Query(
              "a new pattern each row",
              "int(value rlike concat('id=', substr(value, 1, 8), '|', hash(value)))"));

  private final SparkSession session = Sessions.local();

  private LogBenchmark() {}

  /** Takes the number of lines, and a pattern for the names of the queries to run. */
  public static void main(String[] args) throws IOException {
    int lines = args.length > 0 ? Integer.parseInt(args[0]) : 400_000;
    String names = "(?s).*(?:" + (args.length > 1 ? args[1] : "") + ").*";
    Path log = Files.createTempFile("kleene-benchmark", ".log");
    LogBenchmark benchmark = new LogBenchmark();
    try {
      write(log, lines);
      System.out.printf(
          "%,d lines, %,d bytes; Spark %s, JDK %s, one task at a time%n",
          lines, Files.size(log), benchmark.session.version(), Runtime.version());
      benchmark.run(log, QUERIES.stream().filter(query -> query.name.matches(names)).toList());
    } finally {
      benchmark.session.stop();
      Files.delete(log);
    }
  }

  private void run(Path log, List<Query> queries) {
    session.read().text(log.toString()).createOrReplaceTempView("log");
    double scan = best("octet_length(value)", false, 20).seconds;
    System.out.printf("A bare scan takes %.2f s.%n%n", scan);
    System.out.println("| Query | Spark adds | Kleene adds | Share |\n|---|--:|--:|--:|");
    for (Query query : queries) {
      Timing spark = best(query.spark, false, RUNS);
      Timing kleene = best(query.kleene, true, RUNS);
      if (spark.sum != kleene.sum) {
        throw new AssertionError(query.name + ": " + kleene.sum + ", not " + spark.sum);
      }
      double before = spark.seconds - scan;
      double after = kleene.seconds - scan;
      System.out.printf(
          "| %s | %.2f s | %.2f s | %.2f |%n", query.name, before, after, after / before);
    }
  }

  private record Timing(double seconds, long sum) {}

  private Timing best(String expression, boolean kleene, int runs) {
    session.conf().set(KleeneExtensions.ENABLED, kleene);
    double[] seconds = new double[runs];
    long sum = 0;
    for (int i = 0; i < runs; i++) {
      long start = System.nanoTime();
      sum = session.sql("SELECT sum(" + expression + ") FROM log").first().getLong(0);
      seconds[i] = (System.nanoTime() - start) / 1e9;
    }
    return new Timing(Arrays.stream(seconds).min().orElseThrow(), sum);
  }

  /** A web server's access log. One line in fifty is not ASCII, and half of those have an emoji. */
  private static void write(Path log, int lines) throws IOException {
    Random random = new Random(1);
    try (Writer out = Files.newBufferedWriter(log, UTF_8)) {
      for (int i = 0; i < lines; i++) {
        out.write(
            random.nextInt(1, 224)
                + "."
                + random.nextInt(256)
                + "."
                + random.nextInt(256)
                + "."
                + random.nextInt(256)
                + " - - ["
                + random.nextInt(10, 29)
                + "/Mar/2025:"
                + random.nextInt(10, 24)
                + ":"
                + random.nextInt(10, 60)
                + ":"
                + random.nextInt(10, 60)
                + " +0000] \""
                + pick(random, "GET", "GET", "GET", "POST", "PUT")
                + " "
                + pick(random, "/api/orders/", "/api/users/", "/static/img/", "/index.php?page=")
                + random.nextInt(100_000)
                + " HTTP/1.1\" "
                + pick(random, "200", "200", "200", "200", "200", "304", "404", "503")
                + " "
                + random.nextInt(50_000)
                + " \""
                + pick(
                    random,
                    "Mozilla/5.0 (X11; Linux x86_64; rv:128.0) Gecko/20100101 Firefox/128.0",
                    "Mozilla/5.0 (Windows NT 10.0; Win64; x64) AppleWebKit/537.36 Chrome/126.0",
                    "Mozilla/5.0 (compatible; Googlebot/2.1)",
                    "curl/8.5.0")
                + "\""
                + note(random)
                + "\n");
      }
    }
  }

  private static String note(Random random) {
    int kind = random.nextInt(100);
    if (kind < 2) {
      return kind == 0 ? " query=\"crème brûlée\"" : " query=\"thanks 🙂\"";
    }
    if (kind < 5) {
      return " error=\"" + pick(random, "upstream timeout", "connection refused") + "\"";
    }
    return kind < 25 ? " user=" + pick(random, "ana", "li.wei", "omar") + "@example.org" : "";
  }

  private static String pick(Random random, String... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
