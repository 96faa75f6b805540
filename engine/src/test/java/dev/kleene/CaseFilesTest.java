package dev.kleene;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs testdata/cases under every strategy. */
class CaseFilesTest {
  private static final String MARKED = "«$0»";

  static Stream<Case> accepted() {
    return Case.all().stream().filter(c -> !c.refused());
  }

  static Stream<Case> refused() {
    return Case.all().stream().filter(Case::refused);
  }

  static Stream<Case> java() {
    return Case.all().stream().filter(c -> c.syntax() == Syntax.JAVA);
  }

  @ParameterizedTest
  @MethodSource("accepted")
  void everyStrategyFindsTheMarkedMatches(Case c) {
    for (EngineChoice engine : EngineChoice.ALL) {
      Pattern pattern = engine.compile(c.regex(), c.syntax(), c.flags());
      Matcher matcher = pattern.matcher(c.text());
      check(c, matcher.replaceAll(MARKED), matcher.reset().results(), c + " " + engine);
      if (UTF_8.newEncoder().canEncode(c.outcome().get(0))) {
        byte[] marked = pattern.utf8Matcher(c.text().getBytes(UTF_8)).replaceAll(MARKED);
        assertEquals(c.outcome().get(0), new String(marked, UTF_8), c + " " + engine);
      }
    }
  }

  @ParameterizedTest
  @MethodSource("refused")
  void theErrorPointsAtTheFaultAndAdvises(Case c) {
    PatternSyntaxException error =
        assertThrows(
            PatternSyntaxException.class,
            () -> Pattern.compile(c.regex(), c.syntax(), c.flags()),
            c.toString());
    String[] expected = c.outcome().get(0).split(" ", 2);
    assertEquals(c.regex(), error.getPattern());
    assertEquals(
        Integer.parseInt(expected[0]),
        c.regex().codePointCount(0, error.getIndex()),
        error.getMessage());
    assertTrue(error.getDescription().contains(expected[1]), error.getMessage());
  }

  @ParameterizedTest
  @MethodSource("java")
  void theJdkAgrees(Case c) {
    if (c.refused()) {
      assertThrows(
          PatternSyntaxException.class,
          () -> java.util.regex.Pattern.compile(c.regex(), c.flags()),
          c.toString());
    } else {
      var matcher = java.util.regex.Pattern.compile(c.regex(), c.flags()).matcher(c.text());
      check(c, matcher.replaceAll(MARKED), matcher.reset().results(), c.toString());
    }
  }

  private static void check(Case c, String marked, Stream<MatchResult> matches, String where) {
    List<String> actual =
        c.outcome().size() == 1
            ? List.of(marked)
            : List.of(marked, groups(matches.findFirst().orElseThrow()));
    assertEquals(c.outcome(), actual, where);
  }

  private static String groups(MatchResult match) {
    return IntStream.rangeClosed(1, match.groupCount())
        .mapToObj(group -> match.group(group) == null ? "-" : "«" + match.group(group) + "»")
        .collect(Collectors.joining(" "));
  }
}
