package dev.kleene.cli.search;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.kleene.cli.Run;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.io.input.CircularInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MultilineTest {
  private static final String TEXT = "x\nfoo\nbar foo\nbar\ny\nfoo\nbar\nfoo\nbar\n\nz";

  private static Run grep(InputStream in, String... words) {
    return Run.in(
        Path.of("."),
        in,
        Stream.concat(Stream.of("grep", "--multiline"), Stream.of(words)).toList());
  }

  private static InputStream pipe(String text, int bytesPerRead) {
    return new ByteArrayInputStream(text.getBytes(UTF_8)) {
      @Override
      public synchronized int read(byte[] buffer, int from, int length) {
        return super.read(buffer, from, Math.min(length, bytesPerRead));
      }
    };
  }

  /** But for -v, whose lines are here all those that no match touches, ripgrep 15 prints these. */
  @ParameterizedTest
  @CsvSource({
    "-n foo\\nbar, 2:foo|3:bar foo|4:bar|6:foo|7:bar|8:foo|9:bar|",
    "-no o\\nb, 2:o|3:b|3:o|4:b|6:o|7:b|8:o|9:b|",
    "-no -B1 y\\nf, 4-bar|5:y|6:f|",
    "-n r\\n\\|^$, 4:bar|7:bar|9:bar|10:|",
    "-c foo\\nbar, 4|",
    "-cE foo|bar, 7|",
    "-m1 -n foo\\nbar, 2:foo|3:bar foo|",
    "-n -C1 y\\nf, 4-bar|5:y|6:foo|7-bar|",
    "-n -A1 --replace=X foo\\nbar, 2:X X|5-y|6:X|7:X|10-|",
    "-no --replace=<$0> y\\nf, 5:<y|6:f>|",
    "-nv foo\\nbar, 1:x|5:y|10:|11:z|",
    "-nx bar\\ny, 4:bar|5:y|",
    "-nP ^$\\n.\\z, 10:|11:z|"
  })
  void printsEveryLineThatAMatchTouches(String words, String expected) {
    assertEquals(
        new Run(0, expected.replace('|', '\n'), ""), grep(pipe(TEXT, 1000), words.split(" ", -1)));
  }

  @Test
  void jsonHasOneMessageForLinesThatMatchesShare() {
    String message =
        "\"lines\":{\"text\":\"foo\\nbar foo\\nbar\\n\"},\"line_number\":2,\"absolute_offset\":2,"
            + "\"submatches\":[{\"match\":{\"text\":\"foo\\nbar\"},\"start\":0,\"end\":7},"
            + "{\"match\":{\"text\":\"foo\\nbar\"},\"start\":8,\"end\":15}]";
    assertTrue(grep(pipe(TEXT, 1), "--json", "foo\\nbar").out().contains(message));
  }

  @Test
  void worksWithBytesAndCrlf() {
    assertEquals("2:\uDCA9\n4:\uDCC3\n", grep(pipe("aé\né\n", 1), "--bytes", "-ob", ".\\n.").out());
    assertEquals("1:a\r\n2:b\r\n", grep(pipe("a\r\nb\r\nc\r\n", 1), "-nP", "a\\s+b$").out());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a\\nb",
        "c\\s+a",
        "(?s)ccca.*?bbbbbb",
        "(?<=a\\n)b+",
        "b(?=\\n+c)",
        "^$\\n",
        "[^c]{40,}"
      })
  void blocksOfAnySizeGiveTheAnswerForTheWholeText(String regex) {
    Random random = new Random(1);
    StringBuilder text = new StringBuilder();
    while (text.length() < 400_000) {
      text.append("aaabbbc \n\n".charAt(random.nextInt(10)));
    }
    text.append('\n');
    BitSet touched = new BitSet();
    int count = 0;
    for (Matcher match = Pattern.compile(regex, Pattern.MULTILINE).matcher(text);
        match.find();
        count++) {
      touched.set(match.start(), match.end());
    }
    StringBuilder expected = new StringBuilder();
    for (int at = 0, end, number = 1; at < text.length(); at = end, number++) {
      end = text.indexOf("\n", at) + 1;
      expected.append(touched.get(at, end).isEmpty() ? "" : number + ":" + text.substring(at, end));
    }
    assertTrue(count > 0);
    for (int bytesPerRead : List.of(77, 1 << 20)) {
      assertEquals(
          expected.toString(), grep(pipe(text.toString(), bytesPerRead), "-nP", regex).out());
      assertEquals(count + "\n", grep(pipe(text.toString(), bytesPerRead), "-cP", regex).out());
    }
  }

  @Test
  void anEndlessInputIsNotGathered() {
    InputStream endless = new CircularInputStream("BEGIN\n\nEND\n".getBytes(UTF_8), -1);
    assertEquals("BEGIN\n\nEND\n", grep(endless, "-m1", "-P", "(?s)BEGIN.*?END").out());
  }
}
