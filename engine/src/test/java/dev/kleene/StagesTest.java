package dev.kleene;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.kleene.internal.strategy.EngineKind;
import dev.kleene.internal.strategy.Stage;
import java.lang.management.ManagementFactory;
import java.nio.CharBuffer;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A pattern's life: what it earns, and that tests can force or forbid each engine. */
class StagesTest {
  private static String planOf(EngineChoice engine, String regex) {
    return engine.compile(regex, Syntax.JAVA, 0).explain();
  }

  @ParameterizedTest
  @CsvSource({
    "GENERATED_CODE, (a|b)+c, strategy: generated code",
    "STRING_BACKTRACKER, (a|b)+c, strategy: backtracking over the string",
    "LAZY_DFA, (a|b)+c, strategy: lazy DFA",
    "BOUNDED_BACKTRACKER, (a|b)+c, strategy: backtracking on an allowance",
    "PIKE_VM, (a|b)+c, strategy: NFA simulation",
    "MEMO_BACKTRACKER, (a|b)+c, strategy: backtracking with a memo",
    "LITERAL, abc, strategy: string comparison",
    "INDEX_OF, abc, short strings: String.indexOf"
  })
  void anEngineCanBeForcedByName(EngineKind kind, String regex, String line) {
    String forced = planOf(EngineChoice.only(kind), regex);
    assertTrue(forced.contains(line), forced);
  }

  /** Or the tests of agreement would say nothing of generated code. */
  @Test
  void mostRandomPatternsGetGeneratedCode() {
    int generated = 0;
    for (int seed = 0; seed < 200; seed++) {
      RandomJava source = new RandomJava(new Random(seed));
      Twins.Compilation pattern =
          Twins.Compilation.of(source.pattern(), source.flags(), EngineChoice.HOT);
      generated += pattern != null && pattern.ours().explain().contains("generated code") ? 1 : 0;
    }
    assertTrue(generated > 120, generated + " of 200");
  }

  @Test
  void heavyUseEarnsGeneratedCodeUnlessItIsTurnedOff() throws Exception {
    String path = System.getProperty("java.class.path");
    assertEquals("1000000 true, unloaded", Jvm.run(List.of("-cp", path, HeavyUse.class.getName())));
    assertEquals(
        "1000000 false, kept",
        Jvm.run(List.of("-Dkleene.codegen=false", "-cp", path, HeavyUse.class.getName())));
  }

  static final class HeavyUse {
    public static void main(String[] arguments) throws InterruptedException {
      Pattern pattern = Pattern.compile("(\\w+)=(\\d+)(?!x)");
      int found = 0;
      for (int i = 0; i < 1_000_000; i++) {
        found += pattern.matcher("the port=8080").find() ? 1 : 0;
      }
      System.gc();
      long before = ManagementFactory.getClassLoadingMXBean().getUnloadedClassCount();
      boolean generated = pattern.explain().contains("generated code");
      pattern = null;
      boolean unloaded = false;
      // A class stays while the JIT compiler is at work on it.
      for (int tries = 0; tries < (generated ? 600 : 1) && !unloaded; tries++) {
        Thread.sleep(50);
        System.gc();
        unloaded = ManagementFactory.getClassLoadingMXBean().getUnloadedClassCount() > before;
      }
      System.out.println(found + " " + generated + (unloaded ? ", unloaded" : ", kept"));
    }
  }

  @Test
  void aFirstMatchLoadsNoAutomata() throws Exception {
    String loaded =
        Jvm.run(
            List.of(
                "-verbose:class",
                "-cp",
                System.getProperty("java.class.path"),
                FirstUse.class.getName()));
    assertTrue(loaded.contains("StringBacktracker"));
    for (String heavy :
        List.of(
            ".dfa.", ".prefilter.", ".codegen.", "Searcher", "Analysis", "DualPivotQuicksort")) {
      assertFalse(loaded.contains(heavy), heavy);
    }
  }

  static final class FirstUse {
    public static void main(String[] arguments) {
      Matcher matcher = Pattern.compile("\\b([\\p{L}_]+)=(\\d+|none)$").matcher("the port=8080");
      System.exit(matcher.find() && matcher.group(2).equals("8080") ? 0 : 1);
    }
  }

  @Test
  void aPatternTooLargeToGenerateIsInterpreted() {
    for (int parts = 10; parts <= 100; parts += 10) {
      Pattern pattern =
          EngineChoice.HOT.compile("(?:(\\p{L}+),|(\\d*;))?".repeat(parts), Syntax.JAVA, 0);
      assertTrue(pattern.matcher("é,1;").matches());
      assertTrue(pattern.utf8Matcher("é,1;".getBytes(UTF_8)).matches());
    }
    String word = "x".repeat(40_000);
    assertTrue(
        EngineChoice.HOT.compile("\\d" + word, Syntax.JAVA, 0).matcher("1" + word).matches());
  }

  @Test
  void generatedCodeHonoursABudget() {
    Options options = Options.DEFAULT.withWorkBudget(1000);
    Pattern pattern =
        Pattern.compile("(?:a|b)+", Syntax.JAVA, 0, options, EngineChoice.HOT.config());
    assertTrue(pattern.matcher("ab".repeat(100)).matches());
    for (int pairs : List.of(900, 90_000)) {
      assertThrows(WorkBudgetException.class, pattern.matcher("ab".repeat(pairs))::matches);
    }
  }

  @Test
  void literalsThatOverlapThemselvesAreFound() {
    Trials.run(
        400,
        random -> {
          List<String> letters = List.of("a", "a", "a", random.nextBoolean() ? "b" : "я");
          String word =
              IntStream.range(0, 2 + random.nextInt(40))
                  .mapToObj(i -> letters.get(random.nextInt(4)))
                  .collect(Collectors.joining());
          String text =
              IntStream.range(0, 300)
                  .mapToObj(i -> word.substring(0, random.nextInt(word.length() + 1)))
                  .collect(Collectors.joining());
          Pattern pattern =
              EngineChoice.from(random.nextBoolean() ? Stage.NEW : Stage.WARM)
                  .compile(word, Syntax.JAVA, 0);
          String expected = text.replace(word, "-");
          assertEquals(expected, pattern.matcher(text).replaceAll("-"));
          assertEquals(expected, pattern.matcher(CharBuffer.wrap(text)).replaceAll("-"));
          assertEquals(
              expected,
              new String(pattern.utf8Matcher(text.getBytes(UTF_8)).replaceAll("-"), UTF_8));
        });
  }
}
