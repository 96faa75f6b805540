package dev.kleene;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.kleene.internal.backtrack.Program;
import dev.kleene.internal.backtrack.StringBacktracker;
import dev.kleene.internal.codegen.CodeGenerator;
import dev.kleene.internal.engine.Allowance;
import dev.kleene.internal.engine.DirectEngine;
import dev.kleene.internal.parse.Dialect;
import dev.kleene.internal.text.Meter;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.IntToLongFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Counts work in two ways: as the engines report it, and as reads of the input, which they cannot
 * hide. Eight times the input may take sixteen times the work; a quadratic would take sixty-four.
 */
class LinearityTest {
  private static final int SMALL = 2000;
  private static final int FACTOR = 8;

  /** Work that does not grow with the input, or that stops growing once a fallback takes over. */
  private static final long ALLOWANCE = 500_000;

  /** A pattern, and a unit that is repeated to make its input. */
  static List<Arguments> hazards() {
    return List.of(
        arguments(".*a|b", "b"),
        arguments("(.*a)|(b)", "b"),
        arguments(".*[^A-Z]|[A-Z]", "A"),
        arguments("b(?:b*c)?", "b"),
        arguments("(a+)+b", "a"),
        arguments("(a|aa)*b", "a"),
        arguments("(a*)*(b)?", "a"),
        arguments("\\s*,", " "),
        arguments("\\s+$", " ".repeat(3) + "\t"),
        arguments("\\w+@\\w+\\.com", "a@"),
        arguments("[a-z]+ing\\d", "ing"),
        arguments(".*.*=.*;", "x="),
        arguments("(?=.*z)a", "a"),
        arguments("a(?!.*z)", "a"),
        arguments("a(?=.*$)", "a"),
        arguments("(?=(?:a(?=a*$))*$)a", "a"),
        arguments("(?:(?!b).)*c", "a"),
        arguments("(?<=a{1,20})a(?<!b)", "a"),
        arguments("(?<=^.*)a", "a"),
        arguments(",(?=(?:[^\"]*\"[^\"]*\")*[^\"]*$)", "\"a\","),
        arguments("(?>a*)b|a", "a"),
        arguments("(?>(?>a+)b?)+c", "aab"),
        arguments("a*+b|(a)", "a"),
        arguments("\\Ga|a*b", "a"),
        arguments("\\G\\w+,(?!.*;)", "abc,"),
        arguments("(?:\\Ga|b)*(?=.*;)|a", "a"),
        arguments("(?<=\\G.{3})(?!.*;)", "ab"),
        arguments("a".repeat(40) + "ba", "a"),
        arguments("\\b\\w+\\b!|\\B", "a"),
        arguments("\\b", "\u0301"),
        arguments("\\X!|.", "\u0301"),
        arguments("[ab]*a[ab]{20}c|b", "abbabaaabbbbaabab"));
  }

  private static final class Work extends ObservedText implements Meter {
    private long steps;

    Work(String text) {
      super(text);
    }

    @Override
    public void spend(long count) {
      steps += count;
    }

    @Override
    void onRead(int index) {
      steps++;
    }
  }

  private static void assertLinear(IntToLongFunction work) {
    long small = work.applyAsLong(SMALL);
    long large = work.applyAsLong(FACTOR * SMALL);
    assertTrue(small > 0, "no work was counted");
    assertTrue(large <= 2 * FACTOR * small + ALLOWANCE, small + " steps grew to " + large);
  }

  private static void assertLinearInReads(
      String regex, String unit, BiConsumer<Pattern, Work> job) {
    assertLinear(
        size -> {
          Work work = new Work(unit.repeat(size / unit.length()));
          job.accept(Pattern.compile(regex), work);
          return work.steps;
        });
  }

  private static void findAll(AbstractMatcher matcher) {
    while (matcher.find()) {
      assertTrue(matcher.start(matcher.groupCount()) <= matcher.end());
    }
  }

  @Test
  void randomPatternsGrowNoFasterThanTheirTexts() {
    Trials.run(150, random -> assertEquals(Optional.empty(), new GrowthSweep(random).growth(1000)));
  }

  @ParameterizedTest
  @MethodSource("hazards")
  void aFindLoopIsLinear(String regex, String unit) {
    assertLinearInReads(regex, unit, (pattern, text) -> findAll(pattern.matcher(text)));
    for (boolean utf8 : List.of(false, true)) {
      assertLinear(
          size -> {
            String text = unit.repeat(size / unit.length());
            Pattern pattern = Pattern.compile(regex);
            AbstractMatcher matcher =
                utf8 ? pattern.utf8Matcher(text.getBytes(UTF_8)) : pattern.matcher(text);
            Work work = new Work("");
            matcher.searcher().text.meter = work;
            matcher.direct = false;
            findAll(matcher);
            return work.steps;
          });
    }
  }

  @ParameterizedTest
  @MethodSource("hazards")
  void replacingSplittingAndMatchingAreLinear(String regex, String unit) {
    assertLinearInReads(regex, unit, (pattern, text) -> pattern.matcher(text).replaceAll("-"));
    assertLinearInReads(regex, unit, Pattern::split);
    assertLinearInReads(
        regex,
        unit,
        (pattern, text) -> {
          text.spend(1);
          Matcher matcher = pattern.matcher(text);
          matcher.matches();
          matcher.hitEnd();
        });
  }

  /** Their work is not counted, so a loop of calls is linear only if they keep this promise. */
  @ParameterizedTest
  @ValueSource(
      strings = {"={3,}(?=\\s\\w)", "=++\\w", "(?==*)=\\w", "(?>=+)\\w|=", ".*?\\w", "=(?!.*x)"})
  void aDirectEngineThatReadsFarInVainGivesUp(String regex) {
    Program program = Program.guided(Dialect.JAVA.parse(regex, 0));
    Allowance allowance = new Allowance(100, 8);
    String text = "=".repeat(10_000);
    for (DirectEngine<String> engine :
        List.of(
            StringBacktracker.of(program, allowance),
            CodeGenerator.generate(program, String.class, allowance))) {
      assertSame(DirectEngine.GAVE_UP, engine.run(text, 0, text.length(), 0, 0, null));
    }
  }
}
