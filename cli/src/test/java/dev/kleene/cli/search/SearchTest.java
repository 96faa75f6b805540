package dev.kleene.cli.search;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.kleene.cli.Run;
import dev.kleene.cli.Shell;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a search does beyond grep. */
class SearchTest {
  @TempDir Path directory;

  private Run run(String input, String... words) {
    return Run.in(directory, input, words);
  }

  private String out(String input, String... words) {
    Run run = run(input, words);
    assertEquals("", run.err());
    return run.out();
  }

  @Test
  void theTwoCommandsDifferInTheirDefaultSyntax() {
    assertEquals("a\na+b\n", out("a\nc\na+b\n", "search", "a+b"));
    assertEquals("a+b\n", out("a\nc\na+b\n", "grep", "a+b"));
    assertEquals("a\n", out("a\nc\na+b\n", "grep", "--textbook", "-x", "a+b+ε"));
    assertEquals("01\n", out("01\n100\n", "search", "-x", "(0+1)* & ~(Σ*00Σ*)"));
  }

  @Test
  void aSyntaxErrorShowsThePatternACaretAndAdvice() {
    Run run = run("", "search", "(ab)+");
    List<String> lines = run.err().lines().toList();
    assertEquals(2, run.status());
    assertEquals(List.of("  (ab)+", "      ^"), lines.subList(1, 3));
    assertTrue(lines.get(3).contains("a^+"), run.err());
  }

  @Test
  void aSpaceBetweenTextbookSymbolsGetsOneHint() {
    Run run = run("abc\n", "search", "a b c");
    assertEquals("abc\n", run.out());
    assertEquals(1, run.err().lines().count());
  }

  @Test
  void conditionsApplyToEachLine() {
    String text = "a\na b\na b c\nb\n";
    assertEquals("a b\n", out(text, "grep", "a", "--and", "b", "--not", "c"));
    assertEquals("3\n", out(text, "grep", "-vc", "a", "--and", "b", "--not", "c"));
    assertEquals("a\nb\n", out(text, "grep", "-o", "a", "--and", "b", "--not", "c"));
    assertEquals("a\n", out(text, "grep", "-i", "A", "--not", "B"));
  }

  @Test
  void allMatchNeedsEveryPatternSomewhereInTheFile() {
    Shell.write(directory, "both", "a\n" + "x\n".repeat(200_000) + "b\n");
    Shell.write(directory, "one", "a\n");
    assertEquals("both:a\nboth:b\n", out("", "grep", "--all-match", "-ea", "-eb", "one", "both"));
    assertEquals("one\n", out("", "grep", "--all-match", "-L", "-ea", "-eb", "one", "both"));
    assertEquals("1:a\n3:b\n", out("a\nx\nb\n", "grep", "--all-match", "-n", "-ea", "-eb"));
    assertEquals(new Run(1, "", ""), run("a\nx\n", "grep", "--all-match", "-ea", "-eb"));
  }

  @Test
  void smartCaseLooksOnlyAtLettersThatStandForThemselves() {
    assertEquals("Ab\nab\n", out("Ab\nab\n", "grep", "--smart-case", "ab"));
    assertEquals("Ab\n", out("Ab\nab\n", "grep", "--smart-case", "Ab"));
    assertEquals("É\n", out("é\nÉ\n", "grep", "--smart-case", "É"));
    assertEquals("Ab\n", out("Ab\n", "grep", "--smart-case", "a\\S"));
    assertEquals("Ab\n", out("Ab\n", "grep", "--smart-case", "-P", "(?<Name>a)\\p{L}\\x0A?"));
    assertEquals("Ab\n", out("Ab\n", "search", "--smart-case", "(Σa)^R"));
    assertEquals("", out("Ab\n", "grep", "--smart-case", "--no-ignore-case", "ab"));
  }

  @Test
  void replacementChangesOnlyTheMatches() {
    assertEquals(
        "<1=a> <2=b>.\n", out("a=1 b=2.\n", "grep", "-E", "--replace", "<$2=$1>", "(.)=(.)"));
    assertEquals("1\n2\n", out("a=1 b=2.\n", "grep", "-oP", "--replace", "${n}", "=(?<n>.)"));
    assertEquals("> a\n", out("a\n", "grep", "--replace", "> ", "^"));
    assertEquals("[a]\r\n", out("a\r\n", "grep", "--replace", "[$0]", ".*"));
    assertEquals("a;\r\n", out("a\r\n", "grep", "--replace", ";", "$"));
    assertEquals("a\n", out("a\r\n", "grep", "-P", "--replace", "", "\\r"));
    Run missing = run("a\n", "grep", "--replace", "$1", "a");
    assertEquals(2, missing.status());
    assertTrue(missing.err().startsWith("kgrep: --replace '$1': "), missing.err());
  }

  @Test
  void longLinesAreCutAroundTheMatch() {
    String line = "é".repeat(50) + "needle" + "y".repeat(50) + "\r\n";
    assertEquals("[...]ééneedleyy[...]\r\n", out(line, "grep", "--max-columns=10", "needle"));
    assertEquals(
        "[...]ééXyy[...]\r\n", out(line, "grep", "--max-columns=10", "--replace=X", "needle"));
    assertEquals("[...]yyyy\r\n", out(line, "grep", "--max-columns=4", "y$"));
    assertEquals("nee[...]\n", out(line, "grep", "--max-columns=3", "-o", "needle"));
    assertEquals("ééé[...]\r\n", out(line, "grep", "--max-columns=3", "-v", "z"));
    assertEquals(line, out(line, "grep", "--max-columns=106", "needle"));
  }

  @Test
  void columnsCountBytesFromOne() {
    assertEquals("1-x\n2:3:éab a\n", out("x\néab a\n", "grep", "--column", "-B1", "a"));
    assertEquals("2:3:a\n2:6:a\n", out("x\néab a\n", "grep", "--column", "-o", "a"));
  }

  @Test
  void jsonHasRipgrepsMessages() {
    String invalid = "a\uDCFF";
    String json = out("\"x\"\t\u0001\nbéa\n" + invalid, "grep", "--json", "-B1", "--label=in", "a");
    String expected =
        """
        {"type":"begin","data":{"path":{"text":"in"}}}
        {"type":"context","data":{"path":{"text":"in"},"lines":{"text":"\\"x\\"\\t\\u0001\\n"},\
        "line_number":1,"absolute_offset":0,"submatches":[]}}
        {"type":"match","data":{"path":{"text":"in"},"lines":{"text":"béa\\n"},"line_number":2,\
        "absolute_offset":6,"submatches":[{"match":{"text":"a"},"start":3,"end":4}]}}
        {"type":"match","data":{"path":{"text":"in"},"lines":{"bytes":"Yf8="},"line_number":3,\
        "absolute_offset":11,"submatches":[{"match":{"text":"a"},"start":0,"end":1}]}}
        """;
    String stats =
        """
        "stats":{"elapsed":T,"searches":1,"searches_with_match":1,"bytes_searched":13,\
        "bytes_printed":%d,"matched_lines":2,"matches":2}}}
        """
            .formatted(expected.getBytes(UTF_8).length);
    assertEquals(
        expected
            + "{\"type\":\"end\",\"data\":{\"path\":{\"text\":\"in\"},\"binary_offset\":null,"
            + stats
            + "{\"type\":\"summary\",\"data\":{\"elapsed_total\":T,"
            + stats,
        json.replaceAll("\\{\"secs\":\\d+,\"nanos\":\\d+,\"human\":\"\\d+\\.\\d{6}s\"}", "T"));
  }

  @Test
  void statsGoToStandardError() {
    Shell.write(directory, "a", "x x\ny\nx\n");
    Shell.write(directory, "b", "y\n");
    Run run = run("", "grep", "-h", "--stats", "x", "a", "b");
    assertEquals("x x\nx\n", run.out());
    assertEquals(
        List.of(
            "3 matches",
            "2 matched lines",
            "1 files contained matches",
            "2 files searched",
            "6 bytes printed",
            "10 bytes searched"),
        run.err().lines().limit(6).toList());
  }

  @Test
  void aTreeComesOutSortedWithEachFileWhole() {
    StringBuilder expected = new StringBuilder();
    for (int i = 100; i < 700; i++) {
      String name = "d" + i / 100 + "/f" + i;
      int lines = i % 97 == 0 ? 30_000 : i % 3;
      Shell.write(directory, name, "x\n".repeat(lines));
      expected.append((name + ":x\n").repeat(lines));
    }
    assertEquals(expected.toString(), out("", "grep", "-r", "x"));
  }

  @Test
  void aHundredThousandFixedStrings() {
    Shell.write(
        directory,
        "words",
        IntStream.range(0, 100_000)
            .mapToObj(i -> "w" + Integer.toString(i * 7919, 36) + "_\n")
            .collect(Collectors.joining()));
    String last = "w" + Integer.toString(99_999 * 7919, 36) + "_";
    assertEquals(last + "\n", out("no\nsee " + last + " here\n", "grep", "-oFf", "words"));
  }
}
