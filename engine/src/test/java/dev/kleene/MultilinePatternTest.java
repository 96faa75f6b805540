package dev.kleene;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class MultilinePatternTest {
  @Test
  void aLineAtATimeFindsWhatAllAtOnceDoes() {
    Trials.run(
        1500,
        random -> {
          String regex = RandomPerl.pattern(random).replace("c", random.nextBoolean() ? "\n" : "c");
          if (regex.contains("[:pun\n") || regex.contains("[a-\n")) {
            return;
          }
          StringBuilder text = new StringBuilder();
          for (int line = 0; line < 12; line++) {
            text.append(RandomPerl.line(random)).append('\n');
          }
          byte[] bytes = text.toString().getBytes(UTF_8);
          Options options = Options.DEFAULT.withBackreferences();
          List<String> expected = new ArrayList<>();
          Utf8Matcher matcher =
              Pattern.compile(regex, Syntax.PERL, Pattern.MULTILINE, options).utf8Matcher(bytes);
          while (matcher.find()) {
            expected.add(groups(matcher));
          }
          MultilinePattern pattern =
              LinePattern.builder(Syntax.PERL).add(regex).options(options).buildMultiline();
          assertEquals(expected, lineByLine(pattern, bytes), regex + " on " + text);
        });
  }

  @Test
  void everyDialectCrossesLines() {
    byte[] text = "ab\nc\nab\n\nc\n".getBytes(UTF_8);
    assertEquals(List.of("1-4"), lineByLine(compile("b\\nc", Syntax.POSIX_BASIC), text));
    assertEquals(List.of(), lineByLine(compile("b.c|b[^\\n]c", Syntax.POSIX_EXTENDED), text));
    assertEquals(List.of("5-10"), lineByLine(compile("ab\n\nc", Syntax.LITERAL), text));
    assertEquals(
        List.of("0-4", "5-10"), lineByLine(compile("aΣ*c - Σ*cΣ*c", Syntax.TEXTBOOK), text));
  }

  @Test
  void onlyAnOpenAttemptHoldsTextBack() {
    byte[] text = "x\nBEGIN\nEND\nx\nBEGIN\nx\n".getBytes(UTF_8);
    MultilinePattern.Cursor cursor = compile("(?s)BEGIN.*?END", Syntax.PERL).cursor();
    cursor.reset(text, 0, 0, text.length, false).next();
    assertEquals("2-11", groups(cursor.match()));
    assertFalse(cursor.next());
    assertEquals(14, cursor.resumption());
  }

  private static MultilinePattern compile(String regex, Syntax syntax) {
    return LinePattern.builder(syntax).add(regex).buildMultiline();
  }

  /** Keeps no more of the text than the pattern asks for. */
  private static List<String> lineByLine(MultilinePattern pattern, byte[] text) {
    List<String> matches = new ArrayList<>();
    MultilinePattern.Cursor cursor = pattern.cursor();
    int start = 0;
    for (int to = 1; to <= text.length; to++) {
      boolean isLast = to == text.length;
      if (isLast || (text[to - 1] == '\n' && pattern.linesBehind() < Integer.MAX_VALUE)) {
        int from = start;
        for (long ends = 0;
            from > 0 && (text[from - 1] != '\n' || ends++ < pattern.linesBehind()); ) {
          from--;
        }
        for (cursor.reset(text, from, start, to, isLast); cursor.next(); ) {
          matches.add(groups(cursor.match()));
        }
        start = cursor.resumption();
      }
    }
    return matches;
  }

  private static String groups(Utf8Matcher match) {
    List<String> spans = new ArrayList<>();
    for (int group = 0; group <= match.groupCount(); group++) {
      spans.add(match.start(group) + "-" + match.end(group));
    }
    return String.join(" ", spans);
  }
}
