package dev.kleene;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Release 0.1.0 compiled each pattern that must compile here, within the same limits. */
class LargeOperandsTest {
  private static final List<String> CJK = words(6000, 0x4E00, 20_000, 3);
  private static final List<String> LATIN = words(10_000, 'a', 26, 7);
  private static final String SCATTERED = "[" + joined(300, "", i -> symbol(2 * i)) + "]";

  private static List<String> words(int count, int first, int symbols, int length) {
    Random random = new Random(1);
    return Stream.generate(() -> random.ints(length, first, first + symbols).toArray())
        .map(word -> new String(word, 0, length))
        .limit(count)
        .toList();
  }

  private static String union(List<String> words) {
    return "(" + String.join("+", words) + ")";
  }

  private static String symbol(int index) {
    return Character.toString(0x20000 + index);
  }

  private static String joined(int count, String separator, IntFunction<String> part) {
    return IntStream.range(0, count).mapToObj(part).collect(Collectors.joining(separator));
  }

  private static Predicate<String> compile(String pattern) {
    return Pattern.compile(pattern, Syntax.TEXTBOOK).asMatchPredicate();
  }

  private static void assertSeparates(String pattern, String accepted, String rejected) {
    Predicate<String> compiled = compile(pattern);
    assertTrue(compiled.test(accepted));
    assertFalse(compiled.test(rejected));
  }

  private static void assertOperatorsOn(List<String> words) {
    int quarter = words.size() / 4;
    List<String> left = words.subList(0, 2 * quarter);
    List<String> right = words.subList(quarter, 3 * quarter);
    Predicate<String> not = compile("~" + union(left));
    Predicate<String> both = compile(union(left) + " & " + union(right));
    Predicate<String> minus = compile(union(left) + " - " + union(right));
    Predicate<String> neither = compile("~" + union(left) + " & ~" + union(right));
    Set<String> inLeft = new HashSet<>(left);
    Set<String> inRight = new HashSet<>(right);
    for (int i = 0; i < words.size(); i += 50) {
      String whole = words.get(i);
      for (String word : List.of(whole, whole.substring(1), whole + "x")) {
        assertEquals(!inLeft.contains(word), not.test(word), word);
        assertEquals(inLeft.contains(word) && inRight.contains(word), both.test(word), word);
        assertEquals(inLeft.contains(word) && !inRight.contains(word), minus.test(word), word);
        assertEquals(!inLeft.contains(word) && !inRight.contains(word), neither.test(word), word);
      }
    }
  }

  @Test
  void wordsOverAWideAlphabet() {
    assertOperatorsOn(CJK);
  }

  @Test
  void wordsOverANarrowAlphabet() {
    assertOperatorsOn(LATIN);
  }

  @Test
  void aLoopOverManyWords() {
    String two = LATIN.get(0) + LATIN.get(9999);
    assertSeparates("~(" + union(LATIN) + "*)", two + "x", two);
  }

  @Test
  void wideLabelsAmongManySymbols() {
    List<String> wild = CJK.stream().map(word -> word + "Σx").toList();
    assertSeparates("~" + union(wild), CJK.get(7) + "x", CJK.get(7) + "yx");
    String ranges = joined(10_000, "", i -> "[" + symbol(i) + "-" + symbol(i + 10_000) + "]");
    assertSeparates("~(" + ranges + ")", symbol(9998).repeat(10_000), symbol(9999).repeat(10_000));
  }

  @Test
  void classesOfManyRanges() {
    String run = SCATTERED + "^2800";
    assertSeparates(
        run + " & Σ^2800 & " + run, symbol(2).repeat(2800), symbol(2).repeat(2799) + symbol(3));
  }

  @Test
  void aProductPaysLittleForWhatItNeverReaches() {
    assertSeparates(
        "a^30000 & (a+bb+cc+dd+ee+ff)^30000", "a".repeat(30_000), "a".repeat(29_999) + "bb");
    assertSeparates("(ab + " + SCATTERED + "^100000) & Σb", "ab", "bb");
    assertSeparates("~(((a^100000)^100000)^0)", "a", "");
  }

  @Test
  void anyOperandOfAnIntersectionMayBoundTheOthers() {
    String bound = "(a^7)*(a^11)*b(a^5+a^13)*";
    assertSeparates(
        "(a+b)*a(a+b)^39 & (a+b)*b(a+b)^40 & " + bound, "b" + "a".repeat(40), "b" + "a".repeat(45));
  }

  @Test
  void rangesCountAgainstTheLimit() {
    assertThrows(MemoryLimitException.class, () -> compile("~(" + SCATTERED + "^50000)"));
  }
}
