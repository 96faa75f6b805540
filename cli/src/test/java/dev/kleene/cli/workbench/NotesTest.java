package dev.kleene.cli.workbench;

import static dev.kleene.cli.Run.kleene;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.kleene.cli.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Notes as people write them are read as meant, or else with a word on how they were read. */
class NotesTest {
  @TempDir Path directory;

  @TestFactory
  List<DynamicTest> tables() throws IOException {
    return cases("tables.txt");
  }

  @TestFactory
  List<DynamicTest> grammars() throws IOException {
    return cases("grammars.txt");
  }

  private List<DynamicTest> cases(String file) throws IOException {
    List<DynamicTest> tests = new ArrayList<>();
    Map<String, String> settings = new HashMap<>();
    String all = Files.readString(Path.of("../testdata/notes", file));
    for (String section : all.substring("=== ".length()).split("\n=== ", -1)) {
      List<String> lines = new ArrayList<>(section.lines().toList());
      String title = lines.remove(0);
      settings.remove("err");
      while (lines.get(0).matches("(run|out|err):.*")) {
        String line = lines.remove(0);
        settings.put(line.substring(0, 3), line.substring(4).strip());
      }
      Map<String, String> own = Map.copyOf(settings);
      tests.add(dynamicTest(title, () -> check(title, String.join("\n", lines), own)));
    }
    return tests;
  }

  private void check(String title, String text, Map<String, String> settings) throws IOException {
    Files.writeString(directory.resolve("m"), text);
    Run run = Run.in(directory, "", settings.get("run").replace("@", "@m").split(" "));
    String context = title + ": " + run;
    assertEquals(settings.get("out"), String.join(" ", run.out().lines().toList()), context);
    String err = settings.get("err");
    assertTrue(err == null ? run.err().isEmpty() : run.err().contains(err), context);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      quoteCharacter = '`',
      textBlock =
          """
          \\{0, 1\\}^*        @ "{0,1" "}"*  @ for a set, write {0, 1}
          a²                  @ "a²"         @ for a power, write r^2
          a⁺                  @ "a⁺"         @ write r^+
          a⋅b                 @ "a⋅b"        @ for concatenation
          a+ɛ                 @ a + "ɛ"      @ for the empty word, write ε
          ∑*                  @ "∑"*         @ for any symbol, write Σ
          L'                  @ "L'"         @ for complement, write ~r
          (ab)*′              @ (ab)*"′"     @ for complement
          a+!                 @ a + "!"      @ for the empty word
          a+eps               @ a + "eps"    @ for the empty word
          0 U 1               @ "0U1"        @ for union
          a∣b                 @ "a∣b"        @ for union
          (a,b)*              @ "a,b"*       @ {a, b}
          𝑎*                  @ "𝑎"*         @ write a
          L = a*              @ "L="a*       @ write only the expression
          {w : w ends in 0}   @ "w:wendsin0" @ A set's condition
          {w | w=wR}          @ w + "w=wR"   @ A set's condition
          {a ∈ b}             @ "a∈b"        @ A set's condition
          a{2,3}              @ a2 + a3      @ r^3
          hello world         @ helloworld   @ ignores spaces
          \\neg a             @ \\nega       @ for complement, write ~r
          S→a                 @ "S→a"        @ name it with let
          \\{a\\}^* \\cup b   @ a* + b       @ is read as a set
          $\\{a, b\\}^*$      @ (a+b)*       @ is read as a set
          $0^21$              @ 001          @ an exponent is one digit
          a b (a + b) {a, b}  @ ab(a+b)^2    @
          it's + hello! + {:} @ "it's" + "hello!" + ":" @
          \\² [⁺] "ɛ"         @ "²⁺ɛ"        @
          $(a \\mid b)^{\\ast}$ @ (a+b)*     @
          $$\\left(a\\,b\\right)^+ \\setminus ab$$ @ abab(ab)* @
          \\(a \\mid \\phi\\) @ a            @
          $\\mathtt{a}$ + $b$ @ a + b        @
          \\overline{a}^* & a^+ @ aaa*       @
          \\overline a a & a* @ a + aaaa*    @
          $\\neg a \\cap a^*$ @ ε + aaa*     @
          """)
  void expressions(String typed, String meaning, String warning) {
    Run run = kleene("equiv", "--", typed, meaning);
    assertEquals(0, run.status(), run.toString());
    assertTrue(warning == null ? run.err().isEmpty() : run.err().contains(warning), run.err());
  }

  @Test
  void aNameIsNoSymbolToWarnOf() {
    assertEquals(new Run(0, "a\n", ""), kleene("words", "--let", "U=a+b", "$U-b"));
    assertTrue(kleene("words", "--let", "A=a", "$A'").err().contains("for complement"));
  }

  @Test
  void wildcardsTakeBracketsAsChoicesAndAsThemselves() throws IOException {
    for (String name : List.of("hw[1]a.fa", "hw1b.fa", "hw2c.fa")) {
      Files.writeString(directory.resolve(name), "a\n->* p p\n");
    }
    assertEquals(
        "hw1b.fa: equivalent to a*\nhw[1]a.fa: equivalent to a*\n",
        Run.in(directory, "", "equiv", "a*", "@hw[1]*.fa").out());
  }
}
