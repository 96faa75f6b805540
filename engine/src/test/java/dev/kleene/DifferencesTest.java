package dev.kleene;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.regex.MatchResult;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The examples of docs/differences.md. The JDK's side is checked on the versions that it names. */
class DifferencesTest {
  private static final int JDK = Runtime.version().feature();

  private static void assumeDocumentedJdk() {
    assumeTrue(JDK == 17 || JDK == 25);
  }

  private static String first(Stream<MatchResult> matches) {
    return matches
        .findFirst()
        .map(m -> m.start() + "-" + m.end() + (m.groupCount() > 0 ? " " + m.group(1) : ""))
        .orElse("none");
  }

  private static Matcher kleene(String regex, int flags, String text) {
    return Pattern.compile(regex, Syntax.JAVA, flags, Options.DEFAULT.withBackreferences())
        .matcher(text);
  }

  private static java.util.regex.Matcher jdk(String regex, int flags, String text) {
    return java.util.regex.Pattern.compile(regex, flags).matcher(text);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          (?:(a))*$;      0;   ab;        2-2 a;  2-2 null
          (?!(a))|a;      0;   a;         0-1 a;  0-1 null
          (?:(\\w)+,)+;   0;   ab,cd,;    0-6 b;  0-6 d
          (?>(a))x|a\\1;  0;   aa;        0-2 a;  none
          (?<=a*b*)c;     0;   abc;       none;   2-3
          (?<=a.)c;       0;   a😀c;      none;   3-4
          (?<=\\X)c;      0;   ac;        none;   1-2
          ..\\b{g};       0;   ae\u0301;  0-2;    1-3
          \\b$;           0;   𐐨\u0301;   none;   3-3
          \\uDE00a;       0;   😀a;       1-3;    none
          \\Qé\\E;        128; é;         none;   0-1
          (?x)[a& b];     0;   &;         none;   0-1
          \\c\\Q*\\E;     0;   j;         0-0;    0-1
          """)
  void theFirstMatchDiffers(String regex, int flags, String text, String theirs, String ours) {
    assertEquals(ours, first(kleene(regex, flags, text).results()));
    assumeDocumentedJdk();
    assertEquals(theirs, first(jdk(regex, flags, text).results()));
  }

  @Test
  void aSupplementaryBackreferenceFolds() {
    assertTrue(kleene("(?iu)(..)\\1", 0, "𐐨𐐨𐐀𐐀").matches());
    assumeTrue(JDK == 17);
    assertThrows(IndexOutOfBoundsException.class, jdk("(?iu)(..)\\1", 0, "𐐨𐐨𐐀𐐀")::matches);
  }

  @Test
  void aRegionHidesHalfAPair() {
    assertFalse(kleene("(?U)\\b", 0, "𐐀").region(1, 2).find());
    assertFalse(kleene(".*", 0, "𐐀").region(0, 1).matches());
    assumeDocumentedJdk();
    assertTrue(jdk(".*", 0, "𐐀").region(0, 1).matches());
    assertTrue(jdk("(?U)\\b", 0, "𐐀").region(1, 2).find());
  }

  @Test
  void anIntersectionThatCannotRunIsRefused() {
    assertThrows(PatternSyntaxException.class, () -> Pattern.compile("[a-bc&&]"));
    assumeDocumentedJdk();
    Class<? extends Exception> fault =
        JDK == 17 ? NullPointerException.class : PatternSyntaxException.class;
    assertThrows(fault, () -> jdk("[a-bc&&]", 0, "a").find());
  }

  @Test
  void aFailureDoesNotMoveTheMatcher() {
    Matcher ours = kleene("a?b", 0, "abc");
    assertTrue(!ours.matches() && ours.find());
    assertEquals("ab", ours.group());
    assumeDocumentedJdk();
    var theirs = jdk("a?b", 0, "abc");
    assertTrue(!theirs.matches() && theirs.find());
    assertEquals("b", theirs.group());
  }

  @Test
  void theEndIsNotHitInVain() {
    Matcher ours = kleene("(?c)\\PL", 0, "a");
    assertFalse(ours.matches() || ours.hitEnd());
    assumeTrue(JDK == 17);
    var theirs = jdk("(?c)\\PL", 0, "a");
    assertTrue(!theirs.matches() && theirs.hitEnd());
  }
}
