package dev.kleene;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Random textbook and POSIX expressions, beside the definitions of their languages. */
class LanguageTest {
  @ParameterizedTest
  @EnumSource(names = {"TEXTBOOK", "POSIX_BASIC", "POSIX_EXTENDED"})
  void matchesAreTheLeftmostLongestWordsOfTheLanguage(Syntax syntax) {
    Trials.run(400, random -> trial(random, syntax));
  }

  private static void trial(Random random, Syntax syntax) {
    RandomLanguage source = new RandomLanguage(random, syntax);
    RandomLanguage.Term term = source.term(1 + random.nextInt(4));
    List<Pattern> patterns =
        EngineChoice.ALL.stream().map(engine -> engine.compile(term.source(), syntax, 0)).toList();
    for (int i = 0; i < 6; i++) {
      int[] word = source.word(i < 5 ? 8 : 40);
      String text = new String(word, 0, word.length);
      BitSet[] spans = term.meaning().apply(word);
      List<String> expected = leftmostLongest(word, spans);
      for (int e = 0; e < patterns.size(); e++) {
        Pattern pattern = patterns.get(e);
        String where = "/" + pattern + "/ " + EngineChoice.ALL.get(e) + " on " + text;
        assertEquals(spans[0].get(word.length), pattern.matcher(text).matches(), where);
        assertEquals(!spans[0].isEmpty(), pattern.matcher(text).lookingAt(), where);
        assertEquals(expected, found(pattern, text), where);
        assertEquals(expected, found(pattern, text.getBytes(UTF_8)), where);
      }
    }
  }

  /** Each match as the text before it and its own. */
  private static List<String> leftmostLongest(int[] word, BitSet[] spans) {
    List<String> matches = new ArrayList<>();
    for (int start = 0; start <= word.length; ) {
      int end = spans[start].length() - 1;
      if (end >= 0) {
        matches.add(new String(word, 0, start) + "|" + new String(word, start, end - start));
      }
      start = Math.max(start + 1, end);
    }
    return matches;
  }

  private static List<String> found(Pattern pattern, String text) {
    return pattern
        .matcher(text)
        .results()
        .map(match -> text.substring(0, match.start()) + "|" + match.group())
        .collect(Collectors.toList());
  }

  private static List<String> found(Pattern pattern, byte[] text) {
    List<String> matches = new ArrayList<>();
    for (Utf8Matcher match = pattern.utf8Matcher(text); match.find(); ) {
      matches.add(
          new String(text, 0, match.start(), UTF_8) + "|" + new String(match.group(), UTF_8));
    }
    return matches;
  }
}
