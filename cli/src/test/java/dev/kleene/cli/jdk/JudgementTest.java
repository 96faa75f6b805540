package dev.kleene.cli.jdk;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.kleene.audit.BacktrackingAnalysis.Call;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class JudgementTest {
  @ParameterizedTest
  @CsvSource(
      delimiterString = "  ",
      textBlock =
          """
          FIND  \\w+  linear
          FIND  ^\\s*(\\d+)\\s*$  linear
          FIND  a.*  linear
          FIND  (?s).*x?$  linear
          FIND  \\w{1,256}@  linear
          FIND  ^[a-z]{1,100000}$  linear
          FIND  ^(?:a|b)*+c  linear
          FIND  ^(ab)*c  linear
          FIND  (?<![a-z])[a-z]+@  linear
          FIND  (["'])x\\1  linear
          FIND  foo\\b.*  linear
          FIND  ^(?=.*\\d)(?=.*[a-z]).{8,}$  linear
          FIND  a.{40}b  linear
          FIND  \\s*,\\s*  polynomial of degree 2
          MATCHES  \\s*,\\s*  linear
          FIND  a*+b  polynomial of degree 2
          FIND  .*a.*b.*c  polynomial of degree 4
          MATCHES  .*a.*b.*c  polynomial of degree 3
          FIND  (?=.*\\d).  polynomial of degree 2
          FIND  (?<=\\$\\{)[^}]*}  polynomial of degree 2
          FIND  (\\w+)\\s\\1  polynomial of degree 2
          FIND  .*(.)\\1{3,}  polynomial of degree 2
          FIND  \\bfoo  polynomial of degree 2
          FIND  \\w{1,5000}@  polynomial of degree 2
          FIND  a*b|a  linear
          FIND_ALL  a*b|a  polynomial of degree 2
          FIND  a(?:a*b)?  linear
          FIND_ALL  a(?:a*b)?  polynomial of degree 2
          FIND_ALL  \\G\\w+,  linear
          FIND_ALL  \\w*  linear
          LOOKING_AT  \\d*\\d*x  polynomial of degree 2
          MATCHES  (a+)+b  polynomial of degree 2
          MATCHES  (a+)+?b  exponential
          MATCHES  ((a+)+)+b  exponential
          MATCHES  (a|a){1,40}b  exponential
          MATCHES  (a|b)*  overflow
          MATCHES  (?>(?:a|b)*)c  overflow
          MATCHES  (a|b){1,50000}  overflow
          MATCHES  (.)*  overflow
          MATCHES  ((?!foo|quux/bar/baz).)*  overflow
          FIND  \\R+  overflow
          FIND_ALL  (a?c*b+)*  overflow
          """)
  void judges(Call call, String regex, String summary) {
    assertEquals(summary, Judgement.of(regex, 0, call).summary());
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "  ",
      textBlock =
          """
          ^x\\d+\\.?\\d*y  \\d+\\d*
          ^ab(c|d)*e  (c|d)*
          ^\\Q(\\E😀+😀*!  😀+😀*
          (?x) ^ abc+ c* !  c+c*
          """)
  void marksThePartAtFault(String regex, String marked) {
    Evidence evidence = Judgement.of(regex, 0, Call.FIND).evidence().get(0);
    assertEquals(
        marked,
        evidence.fault().stream()
            .mapToObj(i -> regex.substring(i, i + 1).strip())
            .collect(Collectors.joining()));
  }

  @Test
  void reportsTimeAndStackApart() {
    Judgement judgement = Judgement.of("^(\\w+\\s?)*$", 0, Call.FIND);
    assertEquals(
        "[overflow, polynomial of degree 2]",
        judgement.evidence().stream().map(Evidence::summary).toList().toString());
  }

  @Test
  void heedsFlags() {
    assertEquals("linear", Judgement.of("a*A*!", 0, Call.MATCHES).summary());
    assertEquals(
        AuditVerdict.POLYNOMIAL,
        Judgement.of("a*A*!", Pattern.CASE_INSENSITIVE, Call.MATCHES).verdict());
    assertEquals("linear", Judgement.of("(a|b)*", Pattern.LITERAL, Call.FIND).summary());
  }

  /** Each is linear in theory, with a factor in the millions, or is outside the model. */
  @ParameterizedTest
  @ValueSource(strings = {"^(?:a|aa){22}b", "(?:(?:){50000}){50000}x", "(?<=a*)b", "\\X+y"})
  void doesNotCallLinearWhatItCannotBound(String regex) {
    assertNotEquals(AuditVerdict.LINEAR, Judgement.of(regex, 0, Call.FIND).verdict());
  }

  @Test
  void neverRunsAPatternThatCouldNotBeStopped() {
    Judgement judgement = Judgement.of("a*" + "(|)".repeat(60) + "(?!)", 0, Call.FIND);
    assertTrue(judgement.reason().contains("without reading"), judgement.toString());
  }

  @Test
  void seesAmbiguityThatIsWrittenOut() {
    Judgement judgement = Judgement.of("^x" + "(a|a)".repeat(40) + "b", 0, Call.FIND);
    assertTrue(judgement.reason().contains("2,000 paths"), judgement.toString());
  }

  @Test
  void doubtsAClassTooLongForTheJdksStack() {
    StringBuilder members = new StringBuilder();
    IntStream.range(0, 20_000).forEach(i -> members.appendCodePoint(0x4E00 + i));
    Judgement judgement = Judgement.of("[" + members + "]", 0, Call.FIND);
    assertTrue(judgement.reason().contains("more stack"), judgement.toString());
  }

  @Test
  void givesUpOnDeepNesting() {
    Judgement judgement = Judgement.of("(".repeat(400) + "a" + ")".repeat(400), 0, Call.FIND);
    assertTrue(judgement.reason().contains("too large"), judgement.toString());
  }

  @Test
  void refusesWhatTheJdkRefuses() {
    assertThrows(PatternSyntaxException.class, () -> Judgement.of("(", 0, Call.FIND));
  }
}
