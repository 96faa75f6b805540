package dev.kleene.cli.grammar;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.kleene.cli.Run;
import dev.kleene.cli.Shell;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GradingTest {
  @TempDir Path directory;

  @BeforeEach
  void writeOperands() throws IOException {
    Files.createDirectory(directory.resolve("hw"));
    Shell.write(directory, "key.cfg", "S -> aSb | ε\n");
    Shell.write(directory, "hw/1.cfg", "S -> aB | ε\nB -> Sb\n");
    Shell.write(directory, "hw/2.cfg", "S -> aSb | SS | ε\n");
    Shell.write(directory, "stack.pda", "-> p a ε p A\np ε ε q ε\nq b A q ε\nq ε Z q ε\n");
    Shell.write(directory, "left.cfg", "S -> Sb | Ab\nA -> Aa | ε\n");
    Shell.write(directory, "two.cfg", "S -> AA\nA -> a | b\n");
  }

  private Run kleene(String line) {
    return Run.in(directory, "", line.split(" ", -1));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          equiv @left.cfg a*bb*                          | 0 | a*bb*: equivalent to left.cfg
          equiv --let G=@left.cfg $G+a* a*b*             | 0 | a*b*: equivalent
          regex @left.cfg                                | 0 | a*bb*
          words @left.cfg --count 100000                 | 0 | 100000
          pump @left.cfg abb                             | 0 | pumping length 3
          subset @key.cfg a*b*                           | 0 | yes: every word of key.cfg is in a*b*
          subset @key.cfg ~(a^20b*)                      | 1 | no: aaaaaaaaaaaaaaaaaaaabbbbbbbbbbbbbbbbbbbb is in
          subset @stack.pda (aa)*b* --empty-stack        | 1 | no: ab is in stack.pda
          subset a*b* @key.cfg                           | 1 | no: a is in a*b*
          subset ab+aabb @key.cfg                        | 0 | yes
          subset (ab)* @hw/2.cfg                         | 2 | undecided
          subset -P ab[^a]? @key.cfg                     | 1 | no: abb is in
          subset -P ab[^ab]? @key.cfg                    | 1 | no: abc is in
          subset @key.cfg @hw/2.cfg                      | 2 | undecided: key.cfg is within hw/2.cfg in words of up to 10
          equiv @key.cfg ε+ab+aab                        | 1 | ε+ab+aab: differs on aab, which only ε+ab+aab accepts
          equiv ε+ab @key.cfg                            | 1 | key.cfg: differs on aabb, which only key.cfg accepts
          equiv @two.cfg (a+b)^2                         | 0 | (a+b)^2: equivalent
          equiv @two.cfg (a+b)^2+a^12                    | 2 | (a+b)^2+a^12: no difference from two.cfg in words of up to 10
          equiv @key.cfg @hw/2.cfg --max-length 3        | 2 | hw/2.cfg: no difference from key.cfg in words of up to 3
          equiv @key.cfg @stack.pda --empty-stack        | 2 | stack.pda: no difference
          match -i @key.cfg AaBb                         | 0 | accepted  AaBb
          match -i @stack.pda AB --empty-stack           | 0 | accepted  AB
          """)
  void answers(String line, int status, String start) {
    Run run = kleene(line);
    assertEquals(status, run.status(), run.toString());
    assertTrue(run.out().startsWith(start), run.toString());
  }

  @Test
  void aFolderGetsALineForEachFile() {
    assertEquals(
        new Run(
            2,
            """
            hw/1.cfg: no difference from key.cfg in words of up to 10 symbols; longer ones were not \
            tried (--max-length)
            hw/2.cfg: differs on abab, which only hw/2.cfg accepts
            """,
            ""),
        kleene("equiv @key.cfg @hw"));
    assertEquals(
        new Run(
            1,
            "yes: every word of hw/1.cfg is in a*b*\nno: abab is in hw/2.cfg and not in a*b*\n",
            ""),
        kleene("subset @hw a*b*"));
  }

  @ParameterizedTest
  @CsvSource({
    "product @key.cfg (aa)*b*, ε aabb aaaabbbb",
    "product (aa)*b* @stack.pda --empty-stack --steps, ε aabb aaaabbbb",
    "product @key.cfg ab --op minus --format jff, ε aabb aaabbb",
    "product @key.cfg @left.cfg, ab aabb aaabbb"
  })
  void aProductIsAGrammarThatReadsBack(String line, String words) {
    assertEquals(
        new Run(0, words.replace(' ', '\n') + "\n", ""),
        Run.in(directory, kleene(line).out(), "words", "-n", "3", "@-"));
  }

  @Test
  void aPrintedGrammarIsRegularAgain() {
    assertEquals(0, kleene("grammar (a+b)*abb -o printed.cfg").status());
    assertEquals(0, kleene("equiv (a+b)*abb @printed.cfg").status());
  }

  @Test
  void twoContextFreeLanguagesHaveNoProduct() {
    Run run = kleene("product @key.cfg @hw/2.cfg");
    assertEquals(2, run.status());
    assertTrue(run.err().contains("not closed under intersection"), run.err());
  }
}
