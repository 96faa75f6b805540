package dev.kleene.cli.repl;

import static dev.kleene.cli.Run.kleene;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.kleene.cli.Run;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ScriptTest {
  private static Run repl(String script) {
    return Run.in(Path.of("../testdata/automata"), script, "repl");
  }

  private static void assertPrints(String expected, String script) {
    assertEquals(new Run(0, expected, ""), repl(script));
  }

  @Test
  void oneOperandNeedsNoQuotes() {
    String expected = kleene("min", "--trim", "(a+b)* - a*").out();
    assertPrints(expected, "min (a + b)* - a* --trim");
    assertPrints(expected, "min --trim '(a + b)* - a*'");
    assertPrints("-0\n", "words -n 1 -P -\\d");
    assertPrints("accepted  a b\n", "match \"a b\" + c 'a b'");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a + b ; b + a",
        "a + b; b + a",
        "'a + b' 'b + a'",
        "a+b b+a",
        "a + b b \\cup a",
        "(a b)* (a b)*",
        "a^+ aa*",
        "$a \\mid b$ $b + a$",
        "-E [ ;]+ [; ]+",
        "@even-a.jff @'submissions/1.jff'"
      })
  void twoOperandsAreToldApart(String operands) {
    Run run = repl("equiv " + operands);
    assertEquals(1, run.out().lines().count(), run.toString());
    assertTrue(run.out().contains(": equivalent to "), run.toString());
  }

  @Test
  void wordsAreNotExpressions() {
    assertPrints("accepted  (\naccepted  )\naccepted  ε\n", "match \\( + \\) + ε ( ) ''");
  }

  @Test
  void namesStandInExpressionsAndKeepTheirMeaning() {
    assertPrints(
        """
        aab
        $A = b
        $B = $A & Σ*b
        $C = min $B - b*  (4 states)
        $N = -P \\d+
        yes: every word of 42 is in $N
        """,
        """
        # Even, and ending in b.
        let A = @even-a.jff
        let B = $A & Σ*b

        let A = b
        let C = min $B - b*
        words $C -n 1
        let N = -P \\d+
        let
        subset 42 $N
        """);
  }

  @Test
  void useTriesEachLineThatIsNotACommand() {
    assertPrints(
        """
        accepted  ab=1
          match 0-4  ab=1  key: ab  2: 1
        rejected as a whole, 2 matches inside  min x=2 y=
          after "min", expected '=' or a-z, but found ' '
          match 4-7  x=2  key: x  2: 2
          match 8-10  y=  key: y
        rejected  ε
          at the start, expected a-z, but the word ends
        java
        accepted  baa
        rejected as a whole, 1 match inside  ab
          after "ab", expected a or b, but the word ends
          match 1-2  b
        """,
        """
        syntax java
        use (?<key>[a-z]+)=(\\d)?
        ab=1
        'min x=2 y='

        syntax
        use @even-a.jff
        baa
        ab
        """);
    assertEquals(2, repl("use a\nuse\na").status());
  }

  @Test
  void searchTakesTheDialectTheNamesAndThePatternInUse() {
    String line = "# Binary words that end in 01.\n";
    assertPrints(line, "search (0 + 1) 1 ; ends-in-01.fa");
    assertPrints(line, "syntax extended\nsearch -h B.n+ary *.fa");
    assertPrints(line, "let W = Binary\nsearch $W\\ w ends-in-01.fa");
    assertPrints("1:" + line, "use -P \\d{2}\nsearch -n ends-in-01.fa");
    assertPrints(line, "use -P [A-Z&&[^A]]i\nsearch ends-in-01.fa");
    assertPrints("nary\n", "search -oP Bi\\Knary ends-in-01.fa");
    assertPrints("nary\n", "syntax pcre\nsearch -o Bi\\Knary ends-in-01.fa");
    assertEquals(2, repl("search a").status());
  }

  @Test
  void anErrorNamesItsLineAndEndsTheScript() {
    Run run = repl("equiv a b\n\nmin a +\nwords c\n");
    assertEquals(2, run.status());
    assertEquals(1, run.out().lines().count());
    assertTrue(run.err().startsWith("kleene: line 3: "), run.err());
    for (String line :
        List.of(
            "mni a",
            "let A",
            "let a b = c",
            "min $A",
            "use $A",
            "syntax x",
            "let A = min a+",
            "min a --stpes")) {
      assertTrue(repl(line).err().startsWith("kleene: line 1: "), line);
      assertEquals(2, repl(line).status(), line);
    }
    assertPrints("a\n", "words a\nquit\nnonsense");
  }

  @Test
  void doubleQuotesAreLiteralTextAndSaySo() {
    Run run = repl("words \"a+b\"");
    assertEquals("a+b\n", run.out());
    assertTrue(run.err().contains("use single quotes"));
  }

  @Test
  void scriptsReadTheSameHoweverTheyWereSaved() {
    for (Charset charset : List.of(UTF_8, UTF_16LE, UTF_16BE)) {
      byte[] script = "\uFEFFuse é\r\né\r\n".getBytes(charset);
      assertEquals(
          new Run(0, "accepted  é\n", ""),
          Run.in(Path.of(""), new ByteArrayInputStream(script), List.of("repl")));
    }
  }

  @Test
  void aScriptInACodePageIsRefused() {
    byte[] script = "# Σ\nmatch --alphabet ab Σ* ; ab\n".getBytes(Charset.forName("ISO-8859-7"));
    assertEquals(
        new Run(2, "", "kleene: line 2: the byte 0xD3 is not UTF-8; save the script as UTF-8\n"),
        Run.in(Path.of(""), new ByteArrayInputStream(script), List.of("repl")));
  }

  @Test
  void aCommandShortOfItsOperandActsOnThePatternInUse() {
    for (String command : List.of("min", "info", "words -n 3", "ast", "grammar")) {
      assertEquals(repl(command + " -P \\d+x"), repl("use -P \\d+x\n" + command));
    }
    assertPrints(
        "a + b: equivalent to $A\naccepted  b\nc\n",
        "let A = -P [ab]\nuse $A\nlet A = z\nequiv a + b\nmatch b\nwords c");
    assertPrints(kleene("min", "--steps", "a*").out(), "use a*\nmin --st");
    Run audit = kleene("audit", "-e", "\\d+x");
    assertEquals(audit.out(), repl("use -P \\d+x\naudit").out());
    assertEquals(audit.out(), repl("audit \\d+x").out());
    assertTrue(audit.out().contains("\\d+x"), audit.toString());
    assertEquals(2, repl("use a\nuse\nmin").status());
  }

  @Test
  void sampleTextThatIsTakenForACommandSaysSo() {
    Run run = repl("use -P \\w+ \\w+\nwords 404\nexit now\n'words 404'\nexit\nlast line");
    assertEquals("404\naccepted  exit now\naccepted  words 404\n", run.out());
    assertTrue(run.err().startsWith("kleene: line 2: warning: the line is read as a command"));
    assertEquals(1, run.err().lines().count());
  }

  @Test
  void aGrammarCanBeTypedIn() {
    assertEquals(
        new Run(0, "ε\nab\naabb\n", "kleene: line 1: $G is read as a grammar\n"),
        repl("let G = S -> aSb | ε\nwords $G -n 3"));
    assertEquals(
        "ab\nac\n", repl("let G = S -> aA\n# Two endings.\nA -> b\n  | c\nwords $G").out());
    assertPrints("ab\n", "let G =\nS -> aA\nA -> b\n\nwords $G");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "\n a\n->p q\n*q -\n",
        "\nA title\n\nδ,a\n->p,q\n*q,\nend",
        "δ a\n->p q\n*q -",
        "δ a; ->p q; *q -",
        "--start p --accept q\nδ(p, a) = q\n"
      })
  void aTableCanBeTypedIn(String table) {
    assertPrints("a\n", "let M = " + table + "\nwords $M");
  }

  @Test
  void anUndecidedQuestionShowsInTheStatusAndStopsNothing() {
    Run run = repl("let G = S -> aSb | ε\nuse $G\nequiv $G\naab");
    assertEquals(2, run.status());
    assertTrue(
        run.out().endsWith("aab\n  after \"aab\", expected b, but the word ends\n"), run.out());
  }

  @Test
  void aTableThatEndsTheScriptIsStillChecked() {
    assertEquals(
        new Run(2, "", "kleene: line 3: $M: line 2: state q has no row\n"),
        repl("let M =\na\n->p q"));
    assertEquals(2, repl("let M =").status());
  }

  @Test
  void theExamplesInTheHelpRun(@TempDir Path directory) throws IOException {
    Files.copy(Path.of("../testdata/automata/ends-in-01.fa"), directory.resolve("m.fa"));
    List<String> examples =
        repl("help")
            .out()
            .lines()
            .dropWhile(line -> !line.startsWith("Separate"))
            .filter(line -> line.startsWith("  "))
            .toList();
    assertEquals(6, examples.size());
    Run run = Run.in(directory, String.join("\n", examples), "repl");
    assertEquals(0, run.status(), run.err());
    assertTrue(repl("help let").out().contains("let D = dfa @m.fa"));
  }
}
