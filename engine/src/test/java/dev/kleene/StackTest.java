package dev.kleene;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.concurrent.FutureTask;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Nothing recurses with the size of a pattern or an input. */
class StackTest {
  private static void onSmallStack(Runnable check) throws Exception {
    FutureTask<Void> task = new FutureTask<>(check, null);
    new Thread(null, task, "small stack", 256 << 10).start();
    task.get();
  }

  @Test
  void aLoopOverTenMegabytes() throws Exception {
    onSmallStack(
        () -> {
          String text = "ab".repeat(5_000_000);
          Matcher matcher = Pattern.compile("(a|b)*").matcher(text);
          assertTrue(matcher.matches());
          assertEquals(text.length() - 1, matcher.start(1));
        });
  }

  @Test
  void lookaroundAndAtomicGroupsInALongLoop() throws Exception {
    String text = "ab".repeat(250_000);
    onSmallStack(() -> assertTrue(Pattern.matches("(?:(?=.*b)(?>a|b)(?<!c))*", text)));
  }

  @Test
  void fiftyThousandAlternatives() throws Exception {
    String regex =
        IntStream.range(0, 50_000).mapToObj(i -> i + "x+").collect(Collectors.joining("|"));
    onSmallStack(
        () -> {
          Matcher matcher = Pattern.compile(regex).matcher("-".repeat(100_000) + "49999xx");
          assertTrue(matcher.find());
          assertEquals("49999xx", matcher.group());
        });
  }

  @ParameterizedTest
  @CsvSource({
    "JAVA, (, ), a",
    "JAVA, (?:b|, ), a",
    "JAVA, (?:, )?, a",
    "JAVA, (?>, ), a",
    "JAVA, (?=, ), ''",
    "JAVA, [, ], a",
    "POSIX_EXTENDED, (, ), a",
    "TEXTBOOK, (b+, ), a",
    "TEXTBOOK, ~(, ), a",
    "TEXTBOOK, (, )^R, a"
  })
  void deepNesting(Syntax syntax, String open, String close, String match) throws Exception {
    String regex = open.repeat(5000) + "a" + close.repeat(5000);
    onSmallStack(
        () -> {
          Pattern pattern = Pattern.compile(regex, syntax);
          Matcher matcher = pattern.matcher("a");
          assertTrue(matcher.find());
          assertEquals(match, matcher.group(matcher.groupCount()));
          assertFalse(pattern.explain().isEmpty());
          byte[] line = "a".getBytes(UTF_8);
          LinePattern lines = LinePattern.builder(syntax).add(regex).crlf(true).build();
          assertEquals(1, lines.cursor().reset(line, 0, 1).count());
        });
  }
}
