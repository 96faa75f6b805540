package dev.kleene.cli.grammar;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.kleene.cli.Run;
import dev.kleene.cli.Shell;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GrammarCommandsTest {
  @TempDir Path directory;

  @BeforeEach
  void writeOperands() {
    Shell.write(
        directory, "g.cfg", "<pairs> -> a <pairs> <last> | ε\n<last> -> \"<\" | Z\nZ -> b\n");
    Shell.write(directory, "sum.cfg", "E -> E+E | x\n");
    Shell.write(directory, "m.pda", "-> p a ε p A\np ε ε q ε\nq b A q ε\nq ε Z q ε\n");
  }

  private Run kleene(String line) {
    return Run.in(directory, "", line.split(" ", -1));
  }

  private static String jflap(String type, String content) {
    return "<structure><type>" + type + "</type>\n" + content + "</structure>";
  }

  @ParameterizedTest
  @CsvSource({
    "cnf --steps @g.cfg, out.cfg",
    "cnf @g.cfg, out.jff",
    "grammar @g.cfg, out.jff",
    "pda --steps @g.cfg, out.pda",
    "pda @g.cfg, out.jff"
  })
  void whatIsWrittenReadsBack(String command, String file) {
    Run words = new Run(0, "ε\na<\nab\naa<<\n", "");
    assertEquals(words, kleene("words -n 4 @g.cfg"));
    assertEquals(0, kleene(command + " -o " + file).status());
    assertEquals(words, kleene("words -n 4 @" + file));
    assertEquals(words, Run.in(directory, kleene(command).out(), "words", "-n", "4", "@-"));
  }

  @Test
  void aPdaAcceptsByEmptyStackWhenAsked() {
    assertEquals(
        new Run(
            1,
            """
            accepted  ab
              state  input  stack
              p      ab     Z
              p      b      AZ
              q      b      AZ
              q      ε      Z
              q      ε      ε
            rejected  b
              at the start, expected the end or a, but found b
              state  input  stack
              p      b      Z
              No run reads more of the word.
            """,
            ""),
        kleene("match --steps --empty-stack @m.pda ab b"));
    Run byState = kleene("match @m.pda ab");
    assertEquals("rejected  ab\n  the language is empty\n", byState.out());
    assertTrue(byState.err().contains("add --empty-stack"));
    String grammar = kleene("grammar --empty-stack @m.pda").out();
    assertEquals(
        "ε\nab\naabb\n", Run.in(directory, grammar, "words", "--max-length", "5", "@-").out());
  }

  @Test
  void deriveShowsTheRulesAndTheTree() {
    assertEquals(
        """
          E
        ⇒ E+E    E -> E+E
        ⇒ x+E    E -> x
        ⇒ x+x    E -> x

        E
        ├─ E
        │  └─ x
        ├─ +
        └─ E
           └─ x
        """,
        kleene("derive @sum.cfg x+x").out());
    assertTrue(kleene("derive @sum.cfg x+x --format dot").out().startsWith("digraph"));
    assertEquals(1, kleene("derive @sum.cfg x+").status());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ambiguous @sum.cfg                 | 0 | "x+x+x" has two leftmost derivations
          ambiguous @sum.cfg --max-length 4  | 1 | proves nothing
          words @g.cfg --count 6             | 0 | 8
          words @sum.cfg --random 1 --length 3 | 0 | x+x
          words @sum.cfg --random 1 --length 301 | 0 | x+x+x+x+x+x
          info @g.cfg                        | 0 | nullable       <pairs>
          info --empty-stack @m.pda          | 0 | infinite
          grammar a*b                        | 0 | <q0> -> a <q0>
          pda @m.pda --format dot            | 0 | b, A → ε
          equiv @g.cfg @sum.cfg              | 1 | differs on ε
          dfa @g.cfg                         | 2 | undecidable
          min @m.pda                         | 2 | meaningless
          derive @m.pda ab                   | 2 | takes a grammar
          grammar -P .                       | 2 | more than a million symbols
          """)
  void commandsAnswer(String command, int status, String text) {
    Run run = kleene(command);
    assertEquals(status, run.status(), run::toString);
    assertTrue((status == 2 ? run.err() : run.out()).contains(text), run::toString);
  }

  @Test
  void jflapsConventionsAreFollowed() {
    Shell.write(
        directory,
        "g.jff",
        jflap(
            "grammar",
            "<production><left>S</left><right>aB</right></production><production><left>B</left><right>λ</right></production><production><left>B</left><right>b</right></production>"));
    assertEquals(new Run(0, "a\nab\n", ""), kleene("words @g.jff"));
    String states = "<state id='7'><initial/></state><state id='3'><final/></state>";
    String moves =
        "<transition><from>7</from><to>7</to><read>a</read><pop>Z</pop><push>XYZ</push></transition>"
            + "<transition><from>7</from><to>3</to><read>b</read><pop>XY</pop></transition>";
    Shell.write(directory, "m.jff", jflap("pda", states + moves));
    assertEquals(new Run(0, "ab\n", ""), kleene("words @m.jff"));
    Shell.write(directory, "m.jff", jflap("pda", states.replace("<initial/>", "") + moves));
    assertTrue(kleene("info @m.jff").err().contains("no state is marked as initial"));
  }

  @Test
  void faultsNameTheFileAndTheLine() {
    Shell.write(directory, "bad.cfg", "S -> a\n\nS = b\n");
    assertEquals(
        new Run(2, "", "kleene: bad.cfg: line 3: a rule needs an arrow, as in S -> aSb | ε\n"),
        kleene("info @bad.cfg"));
    Shell.write(directory, "bad.jff", jflap("grammar", "<production><left>aB</left></production>"));
    assertTrue(kleene("info @bad.jff").err().contains("bad.jff: line 2: the left side 'aB'"));
    Shell.write(directory, "typo.cfg", "S -> aB | c\n");
    assertTrue(kleene("words @typo.cfg").err().contains("no rule replaces B"));
  }
}
