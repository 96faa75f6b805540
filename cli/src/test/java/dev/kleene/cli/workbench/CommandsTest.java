package dev.kleene.cli.workbench;

import static dev.kleene.cli.Run.kleene;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.kleene.cli.Run;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CommandsTest {
  private static final String ENDS_IN_01 = "@testdata/automata/ends-in-01.fa";
  private static final String ODD_LENGTH = "@testdata/automata/odd-length.fa";
  private static final String NUMBER = "@testdata/automata/signed-number.fa";

  private static long states(Run table) {
    assertEquals(0, table.status(), table.err());
    return table.out().lines().filter(line -> !line.startsWith("#")).count() - 1;
  }

  private static void assertTrouble(String expected, String... words) {
    Run run = kleene(words);
    assertEquals(2, run.status());
    assertEquals("", run.out());
    assertTrue(run.err().contains(expected), run.err());
  }

  @ParameterizedTest
  @CsvSource({
    "(0+1)*(000+111)(0+1)*, 6",
    "0*10*(0*10*1)*0*, 2",
    "0(0+1)*0 + 1(0+1)*1, 5",
    "(0+ε)001, 6",
    "(a+b)*a(a+b)(a+b), 8",
    "(0+1)*110(0+1)*, 4",
    ODD_LENGTH + ", 2",
    NUMBER + ", 4"
  })
  void minimalSizesAreTheSameWithAndWithoutSteps(String operand, int size) {
    assertEquals(size, states(kleene("min", operand)));
    assertEquals(size, states(kleene("min", "--steps", operand)));
  }

  @ParameterizedTest
  @CsvSource({
    "∅*, ε",
    "a∅, ∅",
    "(ab)*a, a(ba)*",
    "(a+b)*, (a*b*)*",
    "0*10*(0*10*1)*0*, 0*1(0+10*1)*",
    "(0+1)*01, " + ENDS_IN_01
  })
  void identitiesHold(String x, String y) {
    assertEquals(
        new Run(0, y.replace("@", "") + ": equivalent to " + x + "\n", ""), kleene("equiv", x, y));
  }

  @Test
  void differencesNameTheShortestWordAndItsSide() {
    assertEquals(
        new Run(1, "a*+b*: differs on ab, which only (a+b)* accepts\n", ""),
        kleene("equiv", "(a+b)*", "a*+b*"));
    assertEquals(
        "(1+01)*: differs on ε, which only (1+01)* accepts\n",
        kleene("equiv", "(1+01)^+", "(1+01)*").out());
    assertTrue(
        kleene("equiv", "-P", "\\d+(\\.\\d+)?", "\\d+\\.?\\d*").out().contains("on \"0.\","));
    assertEquals(
        new Run(1, "no: b is in a*b and not in aa*b\n", ""), kleene("subset", "a*b", "aa*b"));
    assertEquals(0, kleene("subset", "aa*b", "a*b").status());
  }

  @Test
  void gradingGoesOnPastABrokenFile() {
    Run run =
        Run.in(
            Path.of("../testdata/automata"),
            "",
            "equiv",
            "@even-a.jff",
            "@submissions",
            "@none",
            "a+");
    assertEquals(
        List.of(
            "submissions/1.jff: equivalent to even-a.jff",
            "submissions/2.jff: differs on aba, which only even-a.jff accepts",
            "submissions/3.jff: error: line 8: <to> must hold a state's id, and none has the id"
                + " '2'",
            "submissions/4.jff: equivalent to even-a.jff",
            "none: error: No such file or directory"),
        run.out().lines().limit(5).toList());
    assertEquals(6, run.out().lines().count());
    assertEquals("kleene: could not compare submissions/3.jff, none, a+\n", run.err());
    assertEquals(2, run.status());
    Run some = Run.in(Path.of("../testdata"), "", "equiv", "(b+ab*a)*", "@a*/sub*/[12].jf?");
    assertEquals(1, some.status());
    assertEquals(2, some.out().lines().count());
  }

  @Test
  void oneSubmissionsSymbolsDoNotChangeAnothersGrade() {
    assertEquals(
        "a*: equivalent to Σ* (Σ = {a})\nb*: equivalent to Σ* (Σ = {b})\n",
        kleene("equiv", "Σ*", "a*", "b*").out());
  }

  @Test
  void answersThatDependOnTheAlphabetPrintIt() {
    assertEquals(
        new Run(0, "ε\nb\n", "kleene: Σ = {a, b}\n"),
        kleene("words", "~a", "--alphabet", "ab", "-n2"));
    assertTrue(kleene("min", "~a").out().startsWith("# Σ = {a}\n"));
    assertEquals("", kleene("words", "a").err());
    for (String alphabet : List.of("01", "0,1", "{0, 1}", "[0-1]")) {
      assertEquals("8\n", kleene("words", "Σ*", "--count", "3", "--alphabet", alphabet).out());
    }
    assertTrouble("'[a-z]' for a range", "min", "Σ", "--alphabet", "a-z");
    assertTrue(kleene("min", "abc", "--alphabet", "ab").err().contains("{c}"));
  }

  @Test
  void matchTracesEachWord() {
    assertEquals(
        new Run(
            1,
            """
            accepted  01
              start     {A}
              0         {A, B}
              1      *  {A, C}
            rejected  ε
              at the start, expected 0 or 1, but the word ends
              start     {A}
            rejected  2  (2 is not in Σ = {0, 1})
              at the start, expected 0 or 1, but found 2
              start     {A}
              2         ∅
            """,
            ""),
        kleene("match", "--steps", ENDS_IN_01, "01", "ε", "2"));
    assertEquals(0, kleene("match", "\\ε", "ε").status());
    assertEquals(0, kleene("match", NUMBER, "--", "-10", "1").status());
  }

  @ParameterizedTest
  @ValueSource(strings = {"nfa", "nfa --no-epsilon", "dfa", "min", "min --trim"})
  void tablesReadBackInEvenWithTheirWorking(String command) {
    for (String operand : List.of(NUMBER, ODD_LENGTH, "(a+\\ +\\#+\\ε)*~(,a)", "∅", "ε")) {
      List<String> words = new ArrayList<>(List.of(command.split(" ", -1)));
      words.addAll(List.of("--steps", operand));
      String table = kleene(words.toArray(String[]::new)).out();
      assertEquals(0, Run.in(Path.of(".."), table, "equiv", operand, "@-").status(), table);
    }
  }

  @Test
  void minShowsEachRoundAndKeepsNames() {
    String out = kleene("min", "--steps", ODD_LENGTH).out();
    assertTrue(out.startsWith("# Drop what is unreachable: U\n"), out);
    assertTrue(out.contains("# Classes: {P, R} {Q, S}\n"), out);
    assertTrue(out.contains("[Q,S]"), out);
    assertTrue(kleene("min", "--steps", "(0+1)*01").out().contains("# Round 1 marks each pair"));
  }

  @ParameterizedTest
  @CsvSource({"27, 28", "40, 1"})
  void onlyASmallTableOfPairsIsDrawnAfterEachRound(int length, long drawn) {
    String out = kleene("min", "--steps", "a^" + length).out();
    assertEquals(drawn, out.lines().filter(line -> line.matches("# +q0 +q1 +q2 .*")).count());
  }

  @ParameterizedTest
  @CsvSource({"and, &", "or, +", "minus, -"})
  void productsMeanTheirOperator(String op, String operator) {
    String table = kleene("product", ENDS_IN_01, "0Σ*", "--op", op, "--steps").out();
    assertTrue(table.contains("([A],q0)"), table);
    String expression = "$A " + operator + " 0Σ*";
    assertEquals(
        0,
        Run.in(Path.of(".."), table, "equiv", "--let", "A=" + ENDS_IN_01, expression, "@-")
            .status());
  }

  @ParameterizedTest
  @ValueSource(strings = {"--to=textbook", "--method=kleene", "--method=elim", "--order=S,Q P"})
  void everyMethodGivesAnEquivalentExpression(String flag) {
    List<String> lines = kleene("regex", ODD_LENGTH, flag, "--steps").out().lines().toList();
    assertEquals(0, kleene("equiv", ODD_LENGTH, lines.get(lines.size() - 1)).status());
    assertEquals(
        0, kleene("equiv", ODD_LENGTH, kleene("regex", ODD_LENGTH, flag).out().strip()).status());
  }

  @Test
  void eliminationFollowsTheOrderGiven() {
    assertEquals(
        List.of("Eliminate C:", "Eliminate A:", "Eliminate B:"),
        kleene("regex", ENDS_IN_01, "--order", "C,A", "--steps")
            .out()
            .lines()
            .filter(line -> line.startsWith("Elim"))
            .toList());
    assertTrouble(
        "no state is named X; the states are A, B, C", "regex", ENDS_IN_01, "--order", "A,X,B");
    assertTrouble("names A twice", "regex", ENDS_IN_01, "--order", "A,A");
  }

  @Test
  void anIntersectionBecomesAPatternForTheJdk() {
    Pattern pattern =
        Pattern.compile(kleene("regex", "--to", "java", "Σ*aΣ* & Σ*\\.Σ*").out().strip());
    assertTrue(pattern.matcher("..a").matches());
    assertFalse(pattern.matcher("aa").matches());
    assertFalse(pattern.matcher("ab").matches());
  }

  @Test
  void infoDescribesAFile() {
    assertEquals(
        """
        alphabet       {a, b}
        language       infinite
        shortest word  a
        as given       complete DFA, 5 states
        DFA            4 states
        minimal DFA    2 states
        trap states    none
        unreachable    U
        """,
        kleene("info", ODD_LENGTH).out());
    assertTrue(kleene("info", "(a+b)^3").out().contains("finite, 8 words"));
    assertTrue(kleene("info", "a & b").out().contains("empty"));
  }

  @Test
  void wordsAreListedCountedAndSampled() {
    assertEquals("ε\n1\n01\n11\n", kleene("words", "(1+01)*", "--max-length", "2").out());
    assertEquals(20, kleene("words", "a*").out().lines().count());
    assertEquals(
        "1267650600228229401496703205376\n", kleene("words", "(a+b)*", "--count", "100").out());
    Run random = kleene("words", "(ab+c)*", "--random", "30", "--length", "9", "--seed", "1");
    assertEquals(30, random.out().lines().filter(w -> w.matches("(?=.{9}$)(ab|c)*")).count());
    assertEquals(
        random, kleene("words", "(ab+c)*", "--random", "30", "--length", "9", "--seed", "1"));
    assertEquals(new Run(1, "", "kleene: the language is empty\n"), kleene("words", "∅"));
  }

  @Test
  void pumpSplitsAtTheFirstLoop() {
    assertTrue(
        kleene("pump", "a(bc)*d", "abcd")
            .out()
            .endsWith(
                "x = a, y = bc, z = d\nxz    ad\nxyz   abcd\nxy²z  abcbcd\nxy³z  abcbcbcd\n"));
    assertTrue(kleene("pump", "a(bc)*d", "ad").out().contains("too short"));
    assertEquals(1, kleene("pump", "a(bc)*d", "abc").status());
  }

  @Test
  void astShowsWhatBinds() {
    assertEquals("union\n├─ star\n│  └─ a\n└─ b\n", kleene("ast", "a* + b").out());
    assertTrouble("has no syntax tree", "ast", ODD_LENGTH);
  }

  @Test
  void mistakesAreNamed() {
    assertTrouble("--max-states raises the limit", "min", "(a+b)*a(a+b)^9", "--max-states", "100");
    assertTrouble("ackreference", "dfa", "-P", "(a)\\1");
    assertTrouble("equiv is missing Y", "equiv", "a");
    assertTrouble("quote an expression", "min", "a", "+", "b");
    assertTrouble("\n  a+\n   ^", "min", "a+");
    assertTrouble("too many to lay out", "min", "a^300", "--format", "svg");
    assertTrouble("--alphabet", "min", "-P", ".", "--format", "jff");
    assertTrouble("m.png: no format", "min", "a", "-o", "m.png");
  }
}
