package dev.kleene.internal.parse;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.kleene.internal.ast.Node;
import java.util.List;
import java.util.Map;
import java.util.concurrent.FutureTask;
import java.util.regex.PatternSyntaxException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the case files cannot show: limits, hints, names and the shape of the tree. */
class DialectTest {
  private static Node onSmallStack(Dialect dialect, String pattern) throws Exception {
    FutureTask<Node> parse = new FutureTask<>(() -> dialect.parse(pattern, 0).root());
    new Thread(null, parse, "parser", 256 << 10).start();
    return parse.get();
  }

  private static String refusal(Dialect dialect, String pattern, int flags) {
    return assertThrows(PatternSyntaxException.class, () -> dialect.parse(pattern, flags))
        .getDescription();
  }

  @ParameterizedTest
  @CsvSource({
    "JAVA,(,)",
    "JAVA,(?<=,)",
    "JAVA,[,]",
    "TEXTBOOK,(,)",
    "TEXTBOOK,~{,}*",
    "POSIX_BASIC,\\(,\\)",
    "POSIX_EXTENDED,(,)+"
  })
  void nestingStopsAtItsLimit(Dialect dialect, String open, String close) throws Exception {
    String deepest = open.repeat(10_000) + "a" + close.repeat(10_000);
    onSmallStack(dialect, deepest);
    assertEquals(Parser.TOO_DEEP, refusal(dialect, open + deepest + close, 0));
  }

  @ParameterizedTest
  @CsvSource({"JAVA,|", "TEXTBOOK,+", "POSIX_BASIC,\\|", "POSIX_EXTENDED,|"})
  void alternativesNeedNoStack(Dialect dialect, String or) throws Exception {
    assertEquals(50_000, onSmallStack(dialect, ("ab" + or).repeat(49_999) + "c").children().size());
  }

  @Test
  void aHugeClassIsRead() throws Exception {
    StringBuilder members = new StringBuilder();
    for (int i = 0; i < 200_000; i++) {
      members.appendCodePoint(0x10FFFF - 2 * i);
    }
    for (Dialect dialect : List.of(Dialect.JAVA, Dialect.POSIX_BASIC, Dialect.TEXTBOOK)) {
      assertEquals(200_000, ((Node.Chars) onSmallStack(dialect, "[" + members + "]")).set().size());
    }
    String narrowed = "[" + members + "&&[^a]".repeat(1_000) + "]";
    assertEquals(SetBudget.EXCEEDED, refusal(Dialect.JAVA, narrowed, 0));
  }

  @Test
  void copiesOfLargeSetsAreCapped() {
    assertEquals(SetBudget.EXCEEDED, refusal(Dialect.JAVA, "[\\pL]".repeat(20_000), 0));
    assertEquals(SetBudget.EXCEEDED, refusal(Dialect.POSIX_BASIC, "[[:alpha:]]".repeat(20_000), 0));
  }

  @Test
  void aHeapOfMarksIsRefusedUnderCanonicalEquivalence() {
    String distinctClasses = "a\u0334\u0321\u031B\u0323\u0301\u0315\u035C\u035D";
    assertTrue(refusal(Dialect.JAVA, distinctClasses, Flags.CANON_EQ).contains("marks"));
    assertTrue(refusal(Dialect.JAVA, "a" + "\u0301".repeat(32), Flags.CANON_EQ).contains("marks"));
  }

  @Test
  void aRunOfCharactersIsOneLiteral() {
    for (Dialect dialect : Dialect.values()) {
      assertEquals(new Node.Literal("aé😀"), dialect.parse("aé😀", 0).root());
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "TEXTBOOK;hello big world;ignores spaces",
        "TEXTBOOK;' ';ignores spaces",
        "TEXTBOOK;[0-9]{3};r^3",
        "TEXTBOOK;a + b (c) \"d e\" 1{0,1};",
        "POSIX_EXTENDED;*.txt;nothing to repeat",
        "POSIX_BASIC;*.txt;",
        "POSIX_BASIC;\\d\\d;[0-9]",
        "JAVA;a b;"
      })
  void suspectPatternsGetOneHint(Dialect dialect, String pattern, String words) {
    List<String> hints = dialect.hints(pattern, 0);
    assertEquals(words == null ? 0 : 1, hints.size(), hints.toString());
    assertTrue(hints.stream().allMatch(hint -> hint.contains(words)), hints.toString());
  }

  @Test
  void aNameStandsForItsOperand() {
    Node operand = new Node.Literal("x");
    Map<String, Node> names = Map.of("A_1", operand);
    Node root = TextbookParser.parse("$A_1 & ~$A_1", 0, names::get).root();
    assertSame(operand, root.children().get(0));
    assertSame(operand, ((Node.Complement) root.children().get(1)).body());
    var error =
        assertThrows(
            PatternSyntaxException.class, () -> TextbookParser.parse("a$B", 0, names::get));
    assertEquals(1, error.getIndex());
  }

  @Test
  void wordCharactersFollowTheDialect() {
    assertFalse(Dialect.JAVA.wordCharacters(0).contains('é'));
    assertTrue(Dialect.JAVA.wordCharacters(Flags.UNICODE_CLASSES).contains('é'));
    assertTrue(Dialect.POSIX_BASIC.wordCharacters(0).contains('é'));
  }
}
