package dev.kleene;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.kleene.Twins.Compilation;
import dev.kleene.internal.strategy.EngineConfig;
import dev.kleene.internal.strategy.EngineKind;
import dev.kleene.internal.strategy.Stage;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Patterns made of words, on prose that holds them: what shortcuts are for, and what patterns drawn
 * from the whole grammar seldom reach. The build runs this with the Vector API too.
 */
class FastPathsTest {
  private static final List<String> WORDS =
      List.of(
          ("a the Quiz quizzical Zebra zigzag kingfisher Kleene_star nevertheless ing 2024 7 @ ; ,"
                  + " = café Élan Жук журавль переулочек 鶴 千羽鶴 😀 x😀y incomprehensibilities")
              .split(" "));

  /** A # stands for a word, and a % for a list of them. */
  private static final List<String> SHAPES =
      List.of(
          ("# ## % (?i)# (?iu)% (%) \\b#\\b \\w+# \\s*#\\s* #\\s\\S+ [a-z]{9} [a-z]{5,}# \\d{4}"
                  + " \\p{L}{2}# #.{0,9}# (?m)^.*#.*$ (?s)#.*?# #[^;]*;? (?s)#.* (?s);.*@ (?s)#.*?;;?$ #$ \\S+\\s*$ (?:%)\\z ^# (?<=#)\\s"
                  + " (\\S+)$ \\s+$ #\\s(.*)$ (?s)\\b(.{2,40}?)\\Z"
                  + " (?<=#\\s)\\S+ (?<=%). (?<=#) \\S+(?=\\s#) #(?=\\s) (?=#) (?=.*#)\\w+"
                  + " (?<!#\\s)# [aeiou].{9}# [a-m][^x]{14}[iz] (#)?\\s(#) (\\S+)\\s(.*?)(#|$) ^(.*)(\\s)(.{1,4}?)\\b (?:(\\w+)|(.))(\\s*) [,;=]|#\\d")
              .split(" "));

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          kingfisher;               string comparison
          (?i)kingfisher;           vectorised probes
          \\w+@\\w+;                inner literal "@
          (?<=port )\\d+;           lookbehind and match
          \\w+(?= from );           inner literal " from "
          [a-z]{14};                shift-or
          aeroplane|kingfisher|Otherwise|threshold|elsewhere|afternoon|in the end|1000 times; hashing
          \\s+$;                    from the end
          """)
  void eachKindOfPatternGetsItsShortcut(String regex, String shortcut) {
    String plan = Pattern.compile(regex).explain();
    assertTrue(plan.contains(shortcut), plan);
  }

  @Test
  void theVectorApiIsUsedWhereItsModuleIs() {
    assertEquals(
        ModuleLayer.boot().findModule("jdk.incubator.vector").isPresent(),
        Pattern.compile("(?i)kingfisher").explain().contains("Vector API"));
  }

  @Test
  void anExplodedDfaGivesWayToTheBitParallelNfa() {
    Random random = new Random(1);
    String text =
        Stream.generate(() -> random.nextBoolean() ? "a" : "b")
            .limit(400_000)
            .collect(Collectors.joining());
    Pattern pattern = EngineChoice.from(Stage.WARM).compile("a[ab]{24}[^ab]", Syntax.JAVA, 0);
    assertEquals(
        List.of(400_000),
        pattern
            .matcher(text + "a" + "b".repeat(24) + "\u0100")
            .results()
            .map(match -> match.start())
            .toList());
    assertTrue(pattern.explain().contains("bit-parallel"), pattern.explain());
  }

  @Test
  void matchesAgreeWithTheJdk() {
    Trials.run(
        100,
        random -> {
          String regex = pattern(random);
          EngineChoice engine =
              random.nextBoolean()
                  ? EngineChoice.from(List.of(Stage.values()).get(random.nextInt(4)))
                  : EngineChoice.any(random);
          Compilation pattern = Compilation.of(regex, 0, engine);
          for (int words : List.of(2000, 0, 1, 3, 10, 10, 30, 150, 400)) {
            String text = prose(random, words);
            try {
              // The second round finds every transition known.
              for (int round = 0; round < 2; round++) {
                new Twins(pattern, text, true).compareWhole(random);
                new Twins(pattern, text, random.nextBoolean()).compareCalls(random, pattern);
              }
            } catch (AssertionError e) {
              throw new AssertionError(regex + " " + engine + " on " + words + " words", e);
            }
          }
        });
  }

  @Test
  void linesAgreeWithTheJdk() {
    Trials.run(
        150,
        random -> {
          String regex = pattern(random);
          LineCursor cursor = LinePattern.compile(regex, Syntax.JAVA).cursor();
          java.util.regex.Pattern theirs = java.util.regex.Pattern.compile(regex);
          for (int words : List.of(4000, 5, 100)) {
            String text = prose(random, words);
            byte[] bytes = text.getBytes(UTF_8);
            List<String> found = matchingLines(cursor, bytes);
            assertTrue(text.lines().filter(theirs.asPredicate()).toList().equals(found), regex);
            assertEquals(found.size(), cursor.reset(bytes, 0, bytes.length).count(), regex);
          }
        });
  }

  /** The first list fits the table that has a column for each byte; the second outgrows it. */
  @ParameterizedTest
  @ValueSource(ints = {20, 2000})
  void linesWithShortWordsAreStreamed(int count) {
    Random random = new Random(count);
    List<String> letters = List.of("abcdefghijéжю鶴".split(""));
    IntFunction<String> word =
        length ->
            Stream.generate(() -> pick(random, letters))
                .limit(length)
                .collect(Collectors.joining());
    List<String> words =
        Stream.generate(() -> word.apply(count > 100 ? 5 : 3)).limit(count).toList();
    List<String> lines = Stream.generate(() -> word.apply(random.nextInt(40))).limit(8000).toList();
    byte[] bytes = String.join("\n", lines).getBytes(UTF_8);
    EngineConfig unfiltered = EngineChoice.only(EngineKind.LAZY_DFA, EngineKind.PIKE_VM).config();

    LineCursor cursor =
        LinePattern.builder(Syntax.LITERAL).addAll(words).build(unfiltered).cursor();
    assertEquals(
        lines.stream().filter(line -> words.stream().anyMatch(line::contains)).toList(),
        matchingLines(cursor, bytes));
  }

  private static List<String> matchingLines(LineCursor cursor, byte[] bytes) {
    List<String> found = new ArrayList<>();
    for (cursor.reset(bytes, 0, bytes.length); cursor.next(); ) {
      int start = cursor.lineStart();
      found.add(new String(bytes, start, cursor.lineEnd() - start, UTF_8));
    }
    return found;
  }

  private static String pattern(Random random) {
    StringBuilder regex = new StringBuilder();
    for (char c : pick(random, SHAPES).toCharArray()) {
      int count = c == '#' ? 1 : c == '%' ? 2 + random.nextInt(5) : 0;
      List<String> from =
          random.nextBoolean() ? WORDS : WORDS.stream().filter(word -> word.length() > 6).toList();
      regex.append(
          count == 0
              ? String.valueOf(c)
              : Stream.generate(() -> pick(random, from))
                  .limit(count)
                  .collect(Collectors.joining("|")));
    }
    return regex.toString();
  }

  /** The words are rare or common, and some are cut short or change their case. */
  private static String prose(Random random, int words) {
    int rarity = 1 << random.nextInt(8);
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < words; i++) {
      String word = random.nextInt(rarity) == 0 ? pick(random, WORDS) : "some";
      int length = word.codePointCount(0, word.length());
      text.append(i == 0 ? "" : pick(random, List.of(" ", " ", " ", " ", " ", "", "\n")));
      text.append(
          switch (random.nextInt(8)) {
            case 0 -> word.toUpperCase(Locale.ROOT);
            case 1 -> word.substring(0, word.offsetByCodePoints(0, random.nextInt(length)));
            default -> word;
          });
    }
    return text.toString();
  }

  private static String pick(Random random, List<String> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
