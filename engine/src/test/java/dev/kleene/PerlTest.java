package dev.kleene;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Perl's syntax, beyond what testdata/cases/perl.txt can say. */
class PerlTest {
  @Test
  void randomPatternsMatchWhatGrepDoes() {
    assumeTrue(grep("\\p{Han}", List.of("a、")).equals("1:、\n"), "needs PCRE2 10.40 or later");
    assumeTrue(grep("\\w|(?i)\\p{Lu}|a{,1}", List.of("é")).isEmpty(), "needs grep 3.8's classes");
    Trials.run(
        400,
        random -> {
          // After an empty match at a character beyond ASCII, grep lets \A hold again.
          String regex = RandomPerl.pattern(random).replace("\\A", "^");
          List<String> lines = Stream.generate(() -> RandomPerl.line(random)).limit(30).toList();
          EngineChoice engine = EngineChoice.any(random);
          String expected = grep(regex, lines);
          // PCRE2 refuses two names for one number, which does no harm.
          if (!expected.contains("different names")) {
            String found = onlyMatching(engine.compile(regex, Syntax.PERL, 0), lines);
            assertEquals(expected, found, regex + " " + engine + " " + lines);
          }
        });
  }

  /** PCRE2's optimisations are off, since they change where a (*SKIP) is tried. */
  private static String grep(String regex, List<String> lines) {
    String script =
        "IFS= read -r p; exec grep -noP -e \"(*NO_START_OPT)(*NO_AUTO_POSSESS)(*NO_JIT)$p\"";
    ProcessBuilder builder = new ProcessBuilder("sh", "-c", script).redirectErrorStream(true);
    builder.environment().put("LC_ALL", "C.UTF-8");
    try {
      Process grep = builder.start();
      try (OutputStream in = grep.getOutputStream()) {
        in.write((regex + "\n" + String.join("\n", lines) + "\n").getBytes(UTF_8));
      }
      return new String(grep.getInputStream().readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** As {@code grep -no}, which moves on by a character from any empty match. */
  private static String onlyMatching(Pattern pattern, List<String> lines) {
    StringBuilder out = new StringBuilder();
    for (int i = 0; i < lines.size(); i++) {
      Matcher matcher = pattern.matcher(lines.get(i));
      for (int at = 0; at < lines.get(i).length() && matcher.find(at); ) {
        at = Math.max(matcher.end(), matcher.start() + 1);
        out.append(matcher.group().isEmpty() ? "" : i + 1 + ":" + matcher.group() + "\n");
      }
    }
    return out.toString();
  }

  @Test
  void hiddenGroupsStayHidden() {
    Pattern pattern = Pattern.compile("x(*SKIP)(*F)|(?<the_key>\\w)=\\K(\\d)", Syntax.PERL);
    Matcher matcher = pattern.matcher("a=1");
    assertTrue(matcher.matches());
    assertEquals("1", matcher.toMatchResult().group());
    assertEquals(2, matcher.groupCount());
    assertEquals(Map.of("the_key", 1), pattern.namedGroups());
    assertThrows(IndexOutOfBoundsException.class, () -> matcher.group(3));
    assertEquals("a=a", matcher.replaceAll("${the_key}"));
    assertFalse(pattern.matcher("x").matches());
    assertFalse(pattern.matcher("x=1").lookingAt());
    assertEquals(List.of("a=", ",b="), List.of(pattern.split("a=1,b=2")));
  }

  @Test
  void linesAndSetsDropSkippedMatches() {
    String regex = "\"[^\"]*\"(*SKIP)(*F)|b";
    byte[] text = "\"b\"\n\"a\"b\n\"b\"c\nab\nk=v\n".getBytes(UTF_8);
    LinePattern.Builder builder = LinePattern.builder(Syntax.PERL).add(regex).add("(k)=\\K(v)");
    assertEquals(3, builder.build().cursor().reset(text, 0, text.length).count());
    LinePattern words = builder.wholeWords(true).build();
    assertEquals(2, words.cursor().reset(text, 0, text.length).count());
    assertEquals(
        "k=kv", new String(words.matcher().reset("k=v".getBytes(UTF_8)).replaceAll("$1$2"), UTF_8));

    PatternSet set = PatternSet.compile(List.of(regex, "b"), Syntax.PERL, 0, Options.DEFAULT);
    assertEquals("{1}", set.find("\"b\"").toString());
    assertEquals("{0, 1}", set.find("\"a\"b".getBytes(UTF_8)).toString());
    assertEquals("{}", set.matches("\"b\"").toString());
  }

  @Test
  void keepAndSkipTakeLinearWork() {
    int length = 100_000;
    String text = "a".repeat(length);
    Options budget = Options.DEFAULT.withWorkBudget(400L * length);
    for (String regex : List.of("(?:a+\\K)+b|a\\K", "a*b(*SKIP)(*F)|a(*SKIP)(*F)|c")) {
      assertEquals(
          text, Pattern.compile(regex, Syntax.PERL, 0, budget).matcher(text).replaceAll(""));
    }
  }
}
