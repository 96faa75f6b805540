package dev.kleene;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.PatternSyntaxException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class OptionsTest {
  private static final String LONG = "ab".repeat(500_000);

  /** Each kind of call, on work of a million steps at least. */
  private static List<Executable> longCalls(Options options) {
    Pattern pattern = Pattern.compile("[ab]*[cd]", options);
    Pattern letter = Pattern.compile("a", options);
    byte[] bytes = LONG.getBytes(UTF_8);
    LinePattern lines = LinePattern.builder(Syntax.JAVA).add("[cd]").options(options).build();
    return List.of(
        () -> pattern.matcher(LONG).find(),
        () -> pattern.matcher(LONG).matches(),
        () -> pattern.matcher(LONG).lookingAt(),
        () -> pattern.utf8Matcher(bytes).find(),
        () -> Pattern.compile("needle", options).matcher(LONG).find(),
        () -> letter.matcher(LONG).replaceAll("b"),
        () -> letter.utf8Matcher(bytes).replaceAll("b"),
        () -> letter.split(LONG),
        () -> PatternSet.compile(List.of("c", "[ab]d"), Syntax.JAVA, 0, options).find(LONG),
        () -> lines.cursor().reset(bytes, 0, bytes.length).count(),
        () -> lines.reader(new ByteArrayInputStream(bytes)).next());
  }

  private static void assertAllStop(Class<? extends RegexLimitException> type, Options options) {
    List<Executable> calls = longCalls(options);
    for (int i = 0; i < calls.size(); i++) {
      assertThrows(type, calls.get(i), "call " + i);
    }
  }

  @Test
  void eachLimitStopsEveryKindOfCallWithItsOwnException() {
    assertAllStop(WorkBudgetException.class, Options.DEFAULT.withWorkBudget(100_000));
    assertAllStop(MatchTimeoutException.class, Options.DEFAULT.withTimeout(Duration.ofNanos(1)));
    assertAllStop(MatchTimeoutException.class, Options.DEFAULT.withDeadline(Instant.EPOCH));
    assertAllStop(MatchCancelledException.class, Options.DEFAULT.withCancellation(() -> true));
  }

  @Test
  void generousLimitsStopNothing() throws Throwable {
    Options options =
        Options.DEFAULT
            .withWorkBudget(1_000_000_000)
            .withTimeout(Duration.ofSeconds(Long.MAX_VALUE))
            .withDeadline(Instant.MAX)
            .withCancellation(() -> false);
    assertEquals(500_001, Pattern.compile("a", options).split(LONG).length);
  }

  static List<EngineChoice> engines() {
    return EngineChoice.ALL;
  }

  @ParameterizedTest
  @MethodSource("engines")
  void aMatchCancelledHalfWayLeavesTheMatcherUsable(EngineChoice engine) {
    AtomicInteger checksLeft = new AtomicInteger(3);
    Options options = Options.DEFAULT.withCancellation(() -> checksLeft.decrementAndGet() == 0);

    Matcher matcher =
        Pattern.compile("(a|b)*(c)", Syntax.JAVA, 0, options, engine.config())
            .matcher("ab".repeat(150_000) + "c");
    assertThrows(MatchCancelledException.class, matcher::find);
    assertFalse(matcher.hasMatch());
    assertTrue(matcher.find());
    assertEquals(List.of(0, 299_999), List.of(matcher.start(), matcher.start(1)));
  }

  @Test
  void theBudgetIsForEachCall() {
    Matcher matcher = Pattern.compile("a", Options.DEFAULT.withWorkBudget(100_000)).matcher(LONG);
    assertEquals(500_000, matcher.results().count());
  }

  @Test
  void refusesBackreferencesUnlessAskedFor() {
    List<Executable> compilations =
        List.of(
            () -> Pattern.compile("(a)\\1"),
            () -> PatternSet.compile("b", "(a)\\1"),
            () -> LinePattern.builder(Syntax.POSIX_EXTENDED).add("b").add("(a)\\1").build());
    for (Executable compilation : compilations) {
      PatternSyntaxException refusal = assertThrows(PatternSyntaxException.class, compilation);
      assertEquals("(a)\\1", refusal.getPattern());
      assertTrue(refusal.getMessage().contains("linear time"));
      assertTrue(refusal.getMessage().contains("withBackreferences()"));
    }
    Pattern twice = Pattern.compile("(a)\\1", Options.DEFAULT.withBackreferences());
    assertTrue(twice.matcher("aa").matches());
    assertFalse(twice.isLinear());
    assertTrue(Pattern.compile("(?=a)(?>a)").isLinear());
    assertThrows(PatternSyntaxException.class, () -> twice.withOptions(Options.DEFAULT));
  }

  @Test
  void backreferencesRunUnderTheirBudget() {
    Pattern pattern = Pattern.compile("(a*)*\\1b", Options.DEFAULT.withBackreferences(100_000));
    assertThrows(WorkBudgetException.class, () -> pattern.matcher("a".repeat(60) + "cb").matches());
    assertTrue(pattern.matcher("aab").matches());
  }

  @Test
  void otherLimitsOnWorkShareTheAutomata() {
    Pattern pattern = Pattern.compile("a");
    Pattern late = pattern.withOptions(pattern.options().withDeadline(Instant.EPOCH));
    assertSame(pattern.compiled.strategy, late.compiled.strategy);
    assertThrows(MatchTimeoutException.class, () -> late.matcher("a").find());
    assertTrue(pattern.matcher("a").find());
  }

  @Test
  void refusesLimitsThatAreNotPositive() {
    assertThrows(IllegalArgumentException.class, () -> Options.DEFAULT.withBackreferences(0));
    assertThrows(IllegalArgumentException.class, () -> Options.DEFAULT.withMemoryLimit(-1));
    assertThrows(IllegalArgumentException.class, () -> Options.DEFAULT.withWorkBudget(0));
    assertThrows(IllegalArgumentException.class, () -> Options.DEFAULT.withTimeout(Duration.ZERO));
  }
}
