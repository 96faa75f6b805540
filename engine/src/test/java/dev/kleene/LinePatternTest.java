package dev.kleene;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

class LinePatternTest {
  private static LinePattern.Builder patterns(Syntax syntax, String... patterns) {
    return LinePattern.builder(syntax).addAll(List.of(patterns));
  }

  private static List<String> lines(LinePattern.Builder builder, String text) {
    byte[] bytes = text.getBytes(UTF_8);
    List<String> lines = new ArrayList<>();
    LineCursor cursor = builder.build().cursor().reset(bytes, 0, bytes.length);
    while (cursor.next()) {
      lines.add(
          new String(bytes, cursor.lineStart(), cursor.lineEnd() - cursor.lineStart(), UTF_8));
    }
    assertEquals(lines.size(), cursor.reset(bytes, 0, bytes.length).count());
    return lines;
  }

  @Test
  void matchesEachLineAsAWholeText() {
    assertEquals(List.of("ab", "b"), lines(patterns(Syntax.JAVA, "\\Aa", "b\\z"), "ab\nba\nb"));
    assertEquals(List.of(), lines(patterns(Syntax.JAVA, "a\\sb"), "a\nb\n"));
    assertEquals(List.of("", "a"), lines(patterns(Syntax.LITERAL, ""), "\na\n"));
    assertEquals(List.of(), lines(patterns(Syntax.LITERAL), "\na\n"));
    assertEquals(
        List.of("a\nb"), lines(patterns(Syntax.JAVA, "a\\sb").terminator((byte) 0), "a\nb\0b"));
    assertEquals(List.of("b"), lines(patterns(Syntax.TEXTBOOK, "(a+b) - a"), "a\nb\n"));
  }

  @Test
  void findsWholeWordsAndWholeLines() {
    String text = "cat\ncats\na cat.\nécat\ncats cat\n";
    LinePattern.Builder cat = patterns(Syntax.LITERAL, "ca", "cat").wholeWords(true);
    assertEquals(List.of("cat", "a cat.", "cats cat"), lines(cat, text));
    assertEquals(List.of("cat"), lines(cat.wholeLines(true), text));
  }

  @Test
  void endsALineBeforeItsCarriageReturn() {
    String text = "a\r\na\na \r\nb\r\nb\n";
    assertEquals(List.of("a"), lines(patterns(Syntax.POSIX_BASIC, "a$"), text));
    assertEquals(List.of("a\r", "a"), lines(patterns(Syntax.POSIX_BASIC, "a$").crlf(true), text));
    assertEquals(List.of("a \r"), lines(patterns(Syntax.JAVA, ".\\s$").crlf(true), text));
    for (String mention : List.of("b\r", "b\\r", "b\\x0d", "b[\\t-\\r]", "b\\R")) {
      LinePattern.Builder both = patterns(Syntax.JAVA, "a", mention).crlf(true).wholeLines(true);
      assertEquals(List.of("a\r", "a", "b\r"), lines(both, text), mention);
    }
  }

  @Test
  void letsTheDotMatchAnInvalidByteUnlessToldNotTo() {
    byte[] bytes = "café!".getBytes(ISO_8859_1);
    Map<Syntax, String> wild =
        Map.of(Syntax.JAVA, "f.!", Syntax.POSIX_BASIC, "f[^a]!", Syntax.TEXTBOOK, "f(Σ&~a)!");
    wild.forEach(
        (syntax, regex) -> {
          LinePattern.Builder builder = patterns(syntax, regex);
          assertEquals(1, builder.build().cursor().reset(bytes, 0, 5).count(), regex);
          builder.matchInvalidBytes(false);
          assertEquals(0, builder.build().cursor().reset(bytes, 0, 5).count(), regex);
        });
  }

  @Test
  void numbersGroupsOnFromOnePatternToTheNext() {
    LinePattern pattern =
        patterns(Syntax.JAVA, "(?<n>a)\\1", "(b)(?<n>c)\\1\\2")
            .options(Options.DEFAULT.withBackreferences())
            .build();
    assertEquals(3, pattern.groupCount());
    assertEquals(Map.of("n", 1), pattern.namedGroups());
    byte[] replaced = pattern.matcher().reset("aa bcbc bcbb".getBytes(UTF_8)).replaceAll("${n}-$2");
    assertEquals("a- c-b bcbb", new String(replaced, UTF_8));
  }

  @Test
  void prefersTheLongestLiteral() {
    Utf8Matcher matcher = patterns(Syntax.LITERAL, "a", "ab").build().matcher();
    assertTrue(matcher.reset("ab".getBytes(UTF_8)).find());
    assertEquals(2, matcher.end());
  }

  /** Blocks with no candidate are passed over whole, while that is worth trying. */
  @Test
  void findsARareLiteralAtEveryPlaceInABlock() {
    LinePattern pattern = LinePattern.compile("(?i)quiz", Syntax.JAVA);
    LineCursor cursor = pattern.cursor();
    for (int before = 0; before < 9000; before++) {
      for (int after : new int[] {0, 3, 5000}) {
        byte[] bytes = ("e".repeat(before) + "QuiZ" + "e".repeat(after)).getBytes(UTF_8);
        assertEquals(
            1, pattern.cursor().reset(bytes, 0, bytes.length).count(), before + "+" + after);
        assertEquals(0, cursor.reset(bytes, 0, before + 3).count());
      }
    }
    String sparse = ("e".repeat(20_000) + "quiz\n").repeat(40);
    byte[] mixed = (sparse + "quaz quiz\n".repeat(9000) + sparse).getBytes(UTF_8);
    assertEquals(9080, cursor.reset(mixed, 0, mixed.length).count());
  }

  @Test
  void readsAStreamHoweverItArrives() throws IOException {
    Random random = new Random(1);
    StringBuilder text = new StringBuilder();
    List<String> expected = new ArrayList<>();
    for (int number = 1; number <= 3000; number++) {
      String line = "x".repeat(random.nextInt(number % 1000 == 0 ? 300_000 : 40)) + number;
      if (number % 10 == 0) {
        expected.add(number + ":" + text.length() + ":" + line);
      }
      text.append(line).append(number < 3000 ? "\n" : "");
    }
    LinePattern pattern = LinePattern.compile("0$", Syntax.JAVA);
    for (int most : List.of(7, 5000, 1 << 20)) {
      List<String> found = new ArrayList<>();
      LineReader reader = pattern.reader(trickle(text.toString(), most));
      while (reader.next()) {
        found.add(reader.lineNumber() + ":" + reader.offset() + ":" + reader.line());
      }
      assertEquals(expected, found);
      assertFalse(reader.next());
      assertThrows(IllegalStateException.class, reader::line);
      assertEquals(300, pattern.reader(trickle(text.toString(), most)).count());
    }
  }

  private static InputStream trickle(String text, int most) {
    return new ByteArrayInputStream(text.getBytes(UTF_8)) {
      @Override
      public synchronized int read(byte[] into, int offset, int length) {
        return super.read(into, offset, Math.min(length, most));
      }
    };
  }

  @Test
  void givesALineBeforeReadingOn() throws IOException {
    InputStream closed = InputStream.nullInputStream();
    closed.close();
    InputStream in = new SequenceInputStream(trickle("a\nb", 9), closed);
    LineReader reader = LinePattern.compile("a", Syntax.JAVA).reader(in);
    assertTrue(reader.next());
    assertThrows(IOException.class, reader::next);
  }

  @Test
  void refusesALineThatNoBufferHolds() throws IOException {
    LineCursor cursor = LinePattern.compile("a", Syntax.JAVA).cursor();
    String text = "a".repeat(99) + "\n" + "a".repeat(100) + "\n";
    LineReader reader = new LineReader(trickle(text, 1000), cursor, (byte) '\n', 100);
    assertTrue(reader.next());
    assertEquals(
        "line 2 is longer than 99 bytes",
        assertThrows(IOException.class, reader::next).getMessage());
  }
}
