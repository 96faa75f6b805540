package dev.kleene;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The library's limits in docs/limits.md, from just under and just over. */
class LimitsTest {
  @ParameterizedTest
  @CsvSource({
    "JAVA, (, )",
    "JAVA, [, ]",
    "POSIX_BASIC, \\(, \\)",
    "POSIX_EXTENDED, (, )",
    "TEXTBOOK, (, )"
  })
  void nesting(Syntax syntax, String open, String close) {
    String deepest = open.repeat(10_000) + "a" + close.repeat(10_000);
    assertTrue(Pattern.compile(deepest, syntax).matcher("a").matches());
    assertThrows(
        PatternSyntaxException.class, () -> Pattern.compile(open + deepest + close, syntax));
  }

  @Test
  void posixCounts() {
    Pattern most = Pattern.compile("a{32767}", Syntax.POSIX_EXTENDED);
    assertTrue(most.matcher("a".repeat(32_767)).matches());
    assertThrows(
        PatternSyntaxException.class, () -> Pattern.compile("a{32768}", Syntax.POSIX_EXTENDED));
  }

  @Test
  void rangesInClasses() {
    // A letter is 600 to 700 ranges, by the version of Unicode.
    assertTrue(Pattern.compile("[\\p{L}0]".repeat(4000)).matcher("é0".repeat(2000)).matches());
    assertThrows(PatternSyntaxException.class, () -> Pattern.compile("[\\p{L}0]".repeat(17_000)));
  }

  @Test
  void canonicalClusters() {
    String longest = "x" + "\u0301".repeat(31);
    assertTrue(Pattern.compile(longest, Pattern.CANON_EQ).matcher(longest).matches());
    assertThrows(
        PatternSyntaxException.class, () -> Pattern.compile(longest + "\u0301", Pattern.CANON_EQ));

    // Marks of different combining classes commute: six make 720 spellings, and seven 5,040.
    String six = "x\u0334\u0327\u031b\u0316\u0301\u0315";
    assertTrue(Pattern.compile(six, Pattern.CANON_EQ).matcher(six).matches());
    assertThrows(
        PatternSyntaxException.class, () -> Pattern.compile(six + "\u035c", Pattern.CANON_EQ));
  }

  @Test
  void theDefaultMemoryLimitHoldsAboutFourMillionStates() {
    assertFalse(Pattern.compile("(?:ab){1390000}").matcher("ab").matches());
    assertThrows(MemoryLimitException.class, () -> Pattern.compile("(?:ab){1400000}"));
  }

  @Test
  void aCountOnAClassCostsNothing() {
    Pattern atMost = Pattern.compile("(?s).{0,3000000}", Options.DEFAULT.withMemoryLimit(1 << 16));
    assertTrue(atMost.matcher("é".repeat(3_000_000)).matches());
    assertFalse(atMost.matcher("é".repeat(3_000_001)).matches());
    assertTrue(atMost.matcher("😀".repeat(3_000_000)).matches());
    assertFalse(atMost.utf8Matcher("😀".repeat(3_000_001).getBytes(UTF_8)).matches());
    assertFalse(Pattern.compile("a{2147483647}").matcher("aa").find());
  }

  @Test
  void theLastResortDropsCountsThatItsTextCannotReach() {
    Pattern pattern = Pattern.compile("(a+)+[^b]{0,30000000}(?:b|c{30000000})");
    assertFalse(pattern.matcher("a".repeat(60)).matches());
  }

  @Test
  void aStateCountsAs64Bytes() {
    Options options = Options.DEFAULT.withMemoryLimit(64 * 30_000);
    assertTrue(Pattern.compile("(?:ab){9990}", options).matcher("ab".repeat(9990)).matches());
    assertThrows(MemoryLimitException.class, () -> Pattern.compile("(?:ab){10001}", options));
    List<String> halves = List.of("(?:ab){6000}", "(?:bc){6000}");
    assertThrows(
        MemoryLimitException.class, () -> PatternSet.compile(halves, Syntax.JAVA, 0, options));

    LinePattern.Builder lines = LinePattern.builder(Syntax.JAVA).addAll(halves).options(options);
    assertThrows(MemoryLimitException.class, lines::build);
  }

  @Test
  void largePatternsWork() {
    assertEquals(3, Pattern.compile(".{0,5000}").matcher("a".repeat(10_000)).results().count());
    String words =
        IntStream.range(0, 100_000)
            .mapToObj(i -> Integer.toString(2_000_000 + 17 * i, 36))
            .collect(Collectors.joining("|"));
    assertEquals("-" + "|-".repeat(99_999), Pattern.compile(words).matcher(words).replaceAll("-"));
  }

  @Test
  void explosionsAreRefusedInASmallHeap() throws Exception {
    assertEquals("5 refused", Jvm.runWithHeap(64, Explosions.class));
  }

  static final class Explosions {
    public static void main(String[] arguments) {
      List<Runnable> compilations =
          List.of(
              () -> Pattern.compile("((a{1000}){1000}){1000}"),
              () -> Pattern.compile("((?:a|b{2,}){2147483647}){2147483647}"),
              () -> Pattern.compile("~((a+b)*a(a+b)^30)", Syntax.TEXTBOOK),
              () -> Pattern.compile("~(((a^1000)^1000)^1000)", Syntax.TEXTBOOK),
              () -> Pattern.compile("~(Σ*a(Σ+ε)^3000bΣ^20)", Syntax.TEXTBOOK));
      int refused = 0;
      for (Runnable compilation : compilations) {
        try {
          compilation.run();
        } catch (MemoryLimitException expected) {
          refused++;
        }
      }
      System.out.println(refused + " refused");
    }
  }
}
