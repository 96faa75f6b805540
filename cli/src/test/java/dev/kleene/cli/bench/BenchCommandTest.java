package dev.kleene.cli.bench;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.kleene.cli.Run;
import dev.kleene.cli.chart.GrowthChart.Sample;
import dev.kleene.cli.chart.GrowthChart.Series;
import dev.kleene.cli.jdk.PumpedInput;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.w3c.dom.Document;

class BenchCommandTest {
  @TempDir Path folder;

  private Run bench(String input, String... words) {
    Stream<String> all =
        Stream.concat(Stream.of("bench", "--time=0.002", "--time-limit=60"), Stream.of(words));
    return Run.in(folder, input, all.toArray(String[]::new));
  }

  private static void assertHolds(Run run, int status, String text) {
    assertEquals(status, run.status(), run.toString());
    assertTrue((status == 2 ? run.err() : run.out()).contains(text), run.toString());
  }

  @ParameterizedTest
  @CsvSource({
    "-P, 1+, 4 matches",
    "--java, 1+, 4 matches",
    "--perl, 1+, 4 matches",
    "-F, 1., 1 match",
    "--textbook, (0+1)*110, 1 line",
    "--textbook, 1Σ - 10, 2 lines",
    "-E, ^[01]+$, 2 lines",
    "-E, [^[:digit:]]$|x, ",
    "-G, ^1, 2 lines",
    "-G, 1\\{2\\}, 1 line"
  })
  void comparesAnswersInEverySyntax(String syntax, String regex, String answer) {
    Run run = bench("0110\n10\n1.1\n", syntax, regex, "-");
    if (answer == null) {
      assertHolds(run, 2, "write it in Java's syntax");
    } else {
      assertHolds(run, 0, answer);
      assertHolds(run, 0, "The answers agree.");
    }
  }

  @Test
  void reportsAStackOverflowAsAResult() {
    assertHolds(
        bench("ab".repeat(200_000), "-P", "(a|b)*", "-"), 0, "java.util.regex  stack overflow");
  }

  @Test
  void givesUpAtTheTimeLimit() {
    Run run = bench("a".repeat(60) + "!", "-P", "--time-limit=0.2", "(.*a){20}$", "-");
    assertHolds(run, 0, "java.util.regex  no answer in 200 ms");
  }

  @Test
  void saysWhenTheAnswersDiffer() {
    // POSIX's dot matches U+2028, and Java's does not.
    assertHolds(bench("\u2028", "-E", "^.", "-"), 1, "The answers differ");
  }

  @Test
  void readsUtf16() throws Exception {
    Files.writeString(folder.resolve("text"), "é É", UTF_16);
    assertHolds(bench("", "-Pi", "^é|é$", "text"), 0, "2 matches");
  }

  @Test
  void plotsGrowthInTheTerminal() {
    assertHolds(
        bench("ab", "-P", "--growth", "(a|b)*", "-"), 0, "○ java.util.regex (stack overflow)");
  }

  @Test
  void plotsTheWorstInputWithoutAFile() {
    Run run = bench("", "--worst", "^(a|b)*$");
    assertHolds(run, 0, "Verdict  overflow in find()");
    assertHolds(run, 0, "○ java.util.regex (stack overflow)");
    assertTrue(run.out().lines().anyMatch(line -> line.matches(".*[│┤].*×.*")), run.out());
  }

  @Test
  void plotsTheWorstInputOfACall() throws Exception {
    assertEquals(1, bench("", "--worst", "(a+)+?").status());
    Run run = bench("", "--worst", "--call=matches", "--time-limit=0.05", "-o", "w.svg", "(a+)+?");
    assertHolds(run, 0, "exponential in matches()");
    assertTrue(Files.readString(folder.resolve("w.svg")).contains("(no answer in 50 ms)"));
  }

  @Test
  void takesSmallerStepsUpASteeperCurve() {
    TextFamily texts = new TextFamily.Pumped(new PumpedInput("", "a", ""));
    List<Sample> linear = List.of(new Sample(10, 100), new Sample(20, 200));
    List<Sample> steep = List.of(new Sample(10, 1 << 10), new Sample(20, 1 << 20));
    assertEquals(40, texts.next(20, new Series("", linear, "")));
    assertEquals(22, texts.next(20, new Series("", steep, "")));
  }

  @Test
  void keepsThePatternAsTextInAPlot() throws Exception {
    assertHolds(bench("ab", "-F", "--growth", "-o", "plot.svg", "<&\u0001%s", "-"), 0, "1048576");
    Document svg =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(folder.resolve("plot.svg").toFile());
    assertEquals("<&\\x{1}%s", svg.getElementsByTagName("title").item(0).getTextContent());
  }

  @Test
  void stretchesATextAndKeepsItsEnd() {
    assertEquals("ababa!", new TextFamily.Stretched("ab!\r\n").text(6));
    assertEquals("ab😀", new TextFamily.Stretched("abcdef😀").text(4));
    assertEquals("\n\n\n", new TextFamily.Stretched("\n").text(3));
  }

  @Test
  void explainsMisuse() {
    assertHolds(bench("a", "a"), 2, "a pattern and a file");
    assertHolds(bench("a", "--worst", "a", "-"), 2, "no file");
    assertHolds(bench("a", "a", "missing"), 2, "missing: No such file");
    assertHolds(bench("", "a", "-"), 2, "nothing to time");
    assertHolds(bench("a", "--time-limit=soon", "a", "-"), 2, "number of seconds");
    assertHolds(bench("a", "--task=find", "a", "-"), 2, "needs --java, --perl or -F");
    assertHolds(bench("a", "-o", "plot.svg", "a", "-"), 2, "--growth");
  }
}
