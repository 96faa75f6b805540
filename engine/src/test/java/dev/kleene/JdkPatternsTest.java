package dev.kleene;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.regex.PatternSyntaxException;
import org.junit.jupiter.api.Test;

class JdkPatternsTest {
  @Test
  void flagsAreThoseThatWereGiven() {
    Pattern late = Pattern.from(java.util.regex.Pattern.compile("a(?i)b.", Pattern.DOTALL));
    assertTrue(late.matcher("aB\n").matches());
    assertFalse(late.matcher("AB\n").matches());
    assertFalse(late.toJavaPattern().matcher("AB\n").matches());
    assertTrue(late.toJavaPattern().matcher("aB\n").matches());

    Pattern early =
        Pattern.from(java.util.regex.Pattern.compile("a(?-i)b", Pattern.CASE_INSENSITIVE));
    assertTrue(early.matcher("Ab").matches());
    assertEquals(early.flags(), early.toJavaPattern().flags());
  }

  @Test
  void backreferencesNeedTheirOption() {
    java.util.regex.Pattern doubled = java.util.regex.Pattern.compile("(a)\\1");
    assertThrows(PatternSyntaxException.class, () -> Pattern.from(doubled));
    assertTrue(Pattern.from(doubled, Options.DEFAULT.withBackreferences()).matcher("aa").matches());
  }

  @Test
  void onlySyntaxesThatTheJdkReadsGoBack() {
    assertTrue(Pattern.compile("a+", Syntax.LITERAL).toJavaPattern().matcher("a+").matches());
    assertThrows(
        UnsupportedOperationException.class,
        Pattern.compile("a+b", Syntax.TEXTBOOK)::toJavaPattern);
  }
}
