package dev.kleene;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.ConcurrentModificationException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.regex.MatchResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledForJreRange;
import org.junit.jupiter.api.condition.JRE;

/** The methods that the JDK has too. */
class MatcherTest {
  private static Matcher matcher(String regex, CharSequence input) {
    return Pattern.compile(regex).matcher(input);
  }

  /** A result, or the class of the exception that came instead. */
  private static Object outcome(Callable<Object> call) {
    try {
      return call.call();
    } catch (Exception e) {
      return e.getClass();
    }
  }

  @Test
  void aPathThatFailedAtThePreviousEndIsNotRevivedWhenThatMoves() {
    for (EngineChoice engine : EngineChoice.ALL) {
      Matcher matcher = engine.compile("ab\\G|a|ab", Syntax.JAVA, 0).matcher("ab");
      assertTrue(matcher.find());
      assertTrue(matcher.matches());
      assertFalse(matcher.find(), engine.toString());
    }
  }

  @Test
  void hasEveryPublicMemberOfTheRunningJdk() throws ReflectiveOperationException {
    Map<Class<?>, Class<?>> ours =
        Map.of(
            java.util.regex.Pattern.class, Pattern.class,
            java.util.regex.Matcher.class, Matcher.class);
    for (Class<?> theirs : ours.keySet()) {
      for (Method method : theirs.getMethods()) {
        Class<?>[] parameters =
            Arrays.stream(method.getParameterTypes())
                .map(type -> ours.getOrDefault(type, type))
                .toArray(Class<?>[]::new);
        Method own = ours.get(theirs).getMethod(method.getName(), parameters);
        Class<?> result = method.getReturnType();
        assertEquals(ours.getOrDefault(result, result), own.getReturnType(), method.toString());
        assertEquals(
            Modifier.isStatic(method.getModifiers()), Modifier.isStatic(own.getModifiers()));
        assertTrue(Modifier.isPublic(own.getDeclaringClass().getModifiers()), method.toString());
      }
      for (Field field : theirs.getFields()) {
        assertEquals(field.get(null), ours.get(theirs).getField(field.getName()).get(null));
      }
    }
  }

  @Test
  void replacesAsTheJdkDoesWithEveryShortTemplate() {
    String regex = "(?<n>a)(x)?()()()()()()()(b)";
    List<String> pieces = List.of("", "$", "\\", "{", "}", "n", "0", "1", "2", "${", "é");
    Pattern ours = Pattern.compile(regex);
    java.util.regex.Pattern theirs = java.util.regex.Pattern.compile(regex);
    for (int code = 0; code < 11 * 11 * 11 * 11; code++) {
      StringBuilder built = new StringBuilder();
      for (int rest = code; rest > 0; rest /= 11) {
        built.append(pieces.get(rest % 11));
      }
      String template = built.toString();
      assertEquals(
          outcome(() -> theirs.matcher("-ab-ab").replaceAll(template)),
          outcome(() -> ours.matcher("-ab-ab").replaceAll(template)),
          template);
    }
  }

  @Test
  void looksAtAReplacementOnlyOnceThereIsAMatch() {
    assertEquals("b", matcher("a", "b").replaceAll("$"));
    assertThrows(IndexOutOfBoundsException.class, () -> matcher("a", "a").replaceFirst("$1"));
    assertThrows(NullPointerException.class, () -> matcher("a", "b").replaceFirst((String) null));
  }

  @Test
  void splitsASurrogatePairOnlyInJavasSyntax() {
    assertEquals("😀".replaceAll("a*", "-"), matcher("a*", "😀").replaceAll("-"));
    assertEquals("-😀-", Pattern.compile("a*", Syntax.TEXTBOOK).matcher("😀").replaceAll("-"));
  }

  @Test
  @SuppressWarnings("JdkObsolete") // The overloads for StringBuffer are under test.
  void appendsPieceByPiece() {
    Matcher matcher = matcher("(\\d)", "a1b2c");
    StringBuffer out = new StringBuffer();
    assertThrows(IllegalStateException.class, () -> matcher.appendReplacement(out, ""));
    while (matcher.find()) {
      assertThrows(IllegalArgumentException.class, () -> matcher.appendReplacement(out, "x$"));
      matcher.appendReplacement(out, "$1" + Matcher.quoteReplacement("$\\"));
    }
    assertEquals("a1$\\b2$\\c", matcher.appendTail(out).toString());
  }

  @Test
  void replacesByFunction() {
    Function<MatchResult, String> bracket = match -> "[$0" + match.start() + "]";
    assertEquals("[a0]b[a2]", matcher("a", "aba").replaceAll(m -> "[a" + m.start() + "]"));
    assertEquals("b[a1]a", matcher("a", "baa").replaceFirst(bracket));
  }

  @Test
  void catchesACallbackThatChangesTheMatcher() {
    Matcher matcher = matcher("a", "aaa");
    assertThrows(
        ConcurrentModificationException.class, () -> matcher.replaceAll(m -> "" + matcher.find()));
    assertThrows(
        ConcurrentModificationException.class,
        () -> matcher.reset().results().forEach(m -> matcher.reset()));
  }

  @Test
  void streamsFromWhereItStands() {
    Matcher matcher = matcher("\\d", "1 2 3");
    assertTrue(matcher.find());
    assertEquals(List.of("2", "3"), matcher.results().map(MatchResult::group).toList());
  }

  @Test
  void splitsAsTheJdkDoes() {
    for (String regex : List.of(",", ",*", "", "(?=a)", "$", "a|,")) {
      Pattern ours = Pattern.compile(regex);
      java.util.regex.Pattern theirs = java.util.regex.Pattern.compile(regex);
      for (String input : List.of("", ",", "a", ",,a,,b,,", "a,b", ",a,".repeat(20))) {
        String label = regex + " on " + input;
        for (int limit = -1; limit < 5; limit++) {
          assertEquals(
              List.of(theirs.split(input, limit)), List.of(ours.split(input, limit)), label);
        }
        assertEquals(
            theirs.splitAsStream(input).toList(), ours.splitAsStream(input).toList(), label);
      }
    }
  }

  @Test
  void splitsWithDelimiters() {
    Pattern pattern = Pattern.compile(":+");
    assertEquals(List.of("a", "::", "b", ":"), List.of(pattern.splitWithDelimiters("a::b:", 0)));
    assertEquals(List.of("a", "::", "b:"), List.of(pattern.splitWithDelimiters("a::b:", 2)));
    assertEquals(List.of("", ":", ""), List.of(pattern.splitWithDelimiters(":", -1)));
  }

  @Test
  void throwsForMisuse() {
    Matcher matcher = matcher("(?<n>a)(b)?", "a");
    assertFalse(matcher.hasMatch());
    assertThrows(IllegalStateException.class, matcher::group);
    assertThrows(IllegalStateException.class, () -> matcher.start(9));
    assertThrows(IllegalStateException.class, () -> matcher.toMatchResult().end());
    assertThrows(IndexOutOfBoundsException.class, () -> matcher.find(2));
    assertThrows(IndexOutOfBoundsException.class, () -> matcher.region(1, 0));
    assertThrows(IllegalArgumentException.class, () -> matcher.usePattern(null));
    assertTrue(matcher.matches());
    assertNull(matcher.group(2));
    assertThrows(IndexOutOfBoundsException.class, () -> matcher.end(3));
    assertThrows(IndexOutOfBoundsException.class, () -> matcher.group(-1));
    assertThrows(IllegalArgumentException.class, () -> matcher.group("m"));
    assertThrows(NullPointerException.class, () -> matcher.group(null));
    assertThrows(UnsupportedOperationException.class, () -> matcher.namedGroups().clear());
    assertThrows(IllegalArgumentException.class, () -> Pattern.compile("a", 0x200));
    assertThrows(NullPointerException.class, () -> Pattern.compile(null));
    assertThrows(NullPointerException.class, () -> matcher("a", null));
  }

  @Test
  void keepsGroupsWhenTheInputChangesAfterAMatch() {
    StringBuilder input = new StringBuilder("key=value");
    Matcher matcher = matcher("(\\w+)=(\\w+)", input);
    assertTrue(matcher.find());
    MatchResult result = matcher.toMatchResult();
    assertTrue(matcher.find(1));
    input.replace(0, input.length(), "k=v");
    assertEquals(4, matcher.start(2));
    assertEquals("value", result.group(2));
    assertTrue(matcher.find(0));
    assertEquals("v", matcher.group(2));
  }

  @Test
  void keepsGroupsWhenTheBoundsChangeAfterAMatch() {
    Matcher matcher = matcher("(^a)|(a)", "ba").region(1, 2);
    assertTrue(matcher.find());
    assertEquals("a", matcher.useAnchoringBounds(false).group(1));
    assertTrue(matcher.region(1, 2).find());
    assertNull(matcher.group(1));
  }

  @Test
  void goesOnWithAnotherPattern() {
    Matcher matcher = matcher("\\d+", "12ab34").region(0, 4);
    assertTrue(matcher.find());
    matcher.usePattern(Pattern.compile("\\G(\\w+)"));
    assertEquals(2, matcher.end());
    assertNull(matcher.group(1));
    assertTrue(matcher.find());
    assertEquals(
        "dev.kleene.Matcher[pattern=\\G(\\w+) region=0,4 lastmatch=ab]", matcher.toString());
  }

  @Test
  void tellsWhetherMoreInputCouldMatter() {
    Matcher matcher = matcher("ab$|c", "cxab");
    assertFalse(matcher.hitEnd());
    assertTrue(matcher.find());
    assertFalse(matcher.hitEnd());
    assertTrue(matcher.find());
    assertTrue(matcher.requireEnd());
    assertTrue(matcher.reset().hitEnd());
  }

  @Test
  void looksBehindAnEmptyRegionWithoutTakingHalfAPair() {
    assertTrue(matcher("(?<!\\W)", "😀").useTransparentBounds(true).region(1, 1).find());
  }

  @Test
  void hitsTheEndOfARegionTooShortForAPatternThatContinuesThere() {
    Pattern pattern = Pattern.compile("\\Gab");
    for (int use = 0; use < 1000; use++) {
      Matcher matcher = pattern.matcher("xa").region(1, 2);
      assertFalse(matcher.lookingAt());
      assertTrue(matcher.hitEnd());
    }
    assertFalse(pattern.explain().isEmpty());
    Matcher warm = pattern.matcher("xa").region(1, 2);
    assertFalse(warm.matches());
    assertTrue(warm.hitEnd());
  }

  @Test
  @EnabledForJreRange(min = JRE.JAVA_20)
  void resultsKnowTheirGroupsByName() throws ReflectiveOperationException {
    MatchResult result = matcher("(?<n>a)", "ba").results().findFirst().orElseThrow();
    assertEquals("a", MatchResult.class.getMethod("group", String.class).invoke(result, "n"));
    assertEquals(true, MatchResult.class.getMethod("hasMatch").invoke(result));
  }

  @Test
  void quotesAndReportsAsTheJdkDoes() {
    for (String text : List.of("", "a.b", "\\E", "a\\Eb\\\\E\\Q")) {
      assertEquals(java.util.regex.Pattern.quote(text), Pattern.quote(text));
      assertTrue(Pattern.matches(Pattern.quote(text), text));
    }
    Pattern pattern = Pattern.compile("(?i)a", Pattern.DOTALL);
    assertEquals(java.util.regex.Pattern.compile("(?i)a", Pattern.DOTALL).flags(), pattern.flags());
    assertTrue(pattern.asPredicate().test("bA"));
    assertFalse(pattern.asMatchPredicate().test("bA"));
  }

  @Test
  void nothingConsumesHalfAPair() {
    for (EngineChoice engine : EngineChoice.ALL) {
      Matcher counted = engine.compile("[^a]{0,2}", Syntax.JAVA, 0).matcher("😀😀").region(0, 3);
      assertTrue(counted.find());
      assertEquals(2, counted.end(), engine.toString());
      Matcher behind = engine.compile("(?<=\\X)", Syntax.JAVA, 0).matcher("😀\u0301");
      assertTrue(behind.find());
      assertEquals(3, behind.start(), engine.toString());
    }
  }

  @Test
  void aRegionEndsAClusterUnlessItsBoundsAreInvisible() {
    Matcher matcher = Pattern.compile("[a-z]", Pattern.CANON_EQ).matcher("q\u0323");
    assertFalse(matcher.lookingAt());
    assertTrue(matcher.useTransparentBounds(true).region(0, 1).lookingAt());
    assertFalse(matcher.useAnchoringBounds(false).region(0, 1).lookingAt());
  }
}
