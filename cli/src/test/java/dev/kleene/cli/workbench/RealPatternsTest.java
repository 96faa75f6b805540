package dev.kleene.cli.workbench;

import static dev.kleene.cli.Run.kleene;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.kleene.cli.Run;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the workbench adds for the patterns that programmers write. */
class RealPatternsTest {
  private static final String IPV4 =
      "((25[0-5]|2[0-4]\\d|1\\d\\d|[1-9]?\\d)\\.){3}(25[0-5]|2[0-4]\\d|1\\d\\d|[1-9]?\\d)";

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
          \\d{3}-\\d{4} ¦ 555-12x4 ¦ after "555-12", expected 0-9, but found x
          \\d{3}-\\d{4} ¦ 555      ¦ after "555", expected '-', but the word ends
          \\d+(\\.\\d+)?  ¦ 12,5     ¦ after "12", expected the end, '.' or 0-9, but found ','
          [^a]b       ¦ ab       ¦ at the start, expected all but a, but found a
          (?!ab)a.    ¦ ab       ¦ after "a", expected all but b or line ends, but found b
          (a+)b\\1     ¦ abxyz    ¦ no match starts with "abx"
          a(?!)       ¦ a        ¦ the language is empty
          """)
  void aRejectionSaysWhereAndWhy(String pattern, String word, String reason) {
    assertEquals(
        new Run(1, "rejected  " + word + "\n  " + reason + "\n", ""),
        kleene("match", "-P", pattern, word));
  }

  @Test
  void aLongPrefixIsCutShort() {
    assertEquals(
        "  after 100 symbols that end in \""
            + "a".repeat(30)
            + "\", expected a or b, but the word ends",
        kleene("match", "a*b", "a".repeat(100)).out().lines().toList().get(1));
  }

  @Test
  void matchIgnoresCaseInEveryKindOfOperand() {
    assertEquals(0, kleene("match", "-i", "-P", "[^a]é", "bÉ").status());
    assertEquals(1, kleene("match", "-i", "-P", "[^a]é", "AÉ").status());
    assertEquals(0, kleene("match", "-i", "--steps", "-E", "ab+", "AbB").status());
    assertEquals(0, kleene("match", "-i", "(ab)*", "aBAb").status());
    assertEquals(0, kleene("match", "-i", "@testdata/automata/odd-length.fa", "AbB").status());
    assertEquals(1, kleene("match", "-i", "@testdata/automata/odd-length.fa", "AB").status());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      textBlock =
          """
          <.*>          ¦ <.*?>   ¦ in "<>>", <.*> finds "<>>" at 0 and <.*?> finds "<>" at 0
          \\bcat\\b       ¦ cat     ¦ finds nothing and cat finds "cat"
          a|ab          ¦ ab|a    ¦ in "ab"
          foo(?!barbaz) ¦ foo     ¦ in "foobarbaz"
          a+?b*?$       ¦ a+b*$   ¦ no text that shows it was found
          a+?b          ¦ a+b     ¦
          \\d+           ¦ \\d\\d*   ¦
          ^\\d+$         ¦ ^[0-9]+$ ¦
          """)
  void equivNotesWhereSearchesDiffer(String x, String y, String note) {
    Run run = kleene("equiv", "-P", x, y);
    assertEquals(0, run.status());
    assertTrue(note == null ? run.err().isEmpty() : run.err().contains(note), run.err());
  }

  @Test
  void randomWordsPreferPrintableAscii() {
    List<String> words =
        kleene("words", "-P", "x\\S\\s.[α-ω]", "--random", "50").out().lines().toList();
    assertEquals(50, words.size());
    words.forEach(word -> assertTrue(word.matches("x[!-~] [ -~][α-ω]"), word));
  }

  @Test
  void theSyntaxTreeNamesGroups() {
    String tree = kleene("ast", "-P", "(a)(?<year>b)\\k<year>").out();
    assertTrue(tree.contains("group 1\n") && tree.contains("─ group 2 <year>\n"), tree);
    assertTrue(tree.contains("backreference to group 2 <year>"), tree);
  }

  @Test
  void aRealPatternsPictureIsCompact() {
    for (String command : List.of("min", "dfa")) {
      Run run = kleene(command, "-P", IPV4, "--format", "svg");
      int width = Integer.parseInt(run.out().replaceAll("(?s).*?viewBox=\"0 0 (\\d+).*", "$1"));
      assertTrue(width < 2600, command + " is " + width + " wide");
      assertTrue(run.out().contains(">3-9<") && run.out().contains(">'.'<"));
      assertTrue(run.out().contains("trap state is left out") && run.err().contains("--whole"));
    }
  }

  @Test
  void theTrapStaysWhereItFitsOrIsAskedFor() {
    assertEquals(24, circles(kleene("min", "-P", IPV4, "--format", "dot")));
    assertEquals(25, circles(kleene("min", "-P", IPV4, "--format", "dot", "--whole")));
    assertEquals(4, circles(kleene("min", "ab", "--format", "dot")));
    assertEquals(
        25,
        kleene("min", "-P", IPV4, "--format", "jff")
            .out()
            .lines()
            .filter(line -> line.contains("<state "))
            .count());
  }

  private static long circles(Run dot) {
    return dot.out().lines().filter(line -> line.matches("  s\\d+ \\[label.*")).count();
  }
}
