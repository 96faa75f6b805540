package dev.kleene;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.kleene.Twins.Compilation;
import dev.kleene.internal.strategy.EngineKind;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Random patterns, texts and calls, beside {@code java.util.regex}. See {@link Trials}. */
class JdkAgreementTest {
  @Test
  void everyMatchInShortTexts() {
    Trials.run(3000, random -> compare(random, 6, 10, Twins::compareWhole));
  }

  /** Calls on a string go straight to generated code or to its interpreter. */
  @Test
  void everyMatchOfHotPatterns() {
    Trials.run(
        2000,
        random -> {
          RandomJava source = new RandomJava(random);
          Compilation pattern =
              Compilation.of(
                  source.pattern(),
                  source.flags(),
                  random.nextBoolean() ? EngineChoice.HOT : EngineChoice.USUAL);
          for (int i = 0; i < 6 && pattern != null && pattern.ours().isLinear(); i++) {
            // Explaining a pattern warms it up.
            assertTrue(pattern.ours().explain().contains("strategy"));
            String text = source.text(10);
            try {
              for (int round = 0; round < 2; round++) {
                new Twins(pattern, text, true).compareWhole(random);
                new Twins(pattern, text, true).compareCalls(random, pattern);
              }
            } catch (AssertionError e) {
              throw new AssertionError(
                  "/"
                      + pattern.regex()
                      + "/ flags "
                      + pattern.flags()
                      + " on "
                      + text
                      + ": "
                      + e.getMessage(),
                  e);
            }
          }
        });
  }

  @Test
  void everyMatchInLongTexts() {
    Trials.run(120, random -> compare(random, 4, 3000, Twins::compareWhole));
  }

  /** Large counts, {@code \G} and possessives, on texts that repeat. */
  @Test
  void everyMatchInRepetitiveTexts() {
    Trials.run(
        600,
        random -> {
          GrowthSweep source = new GrowthSweep(random);
          EngineChoice engine =
              random.nextInt(3) == 0
                  ? EngineChoice.only(EngineKind.MEMO_BACKTRACKER)
                  : EngineChoice.any(random);
          Compilation pattern = Compilation.of(source.regex, 0, engine);
          try {
            new Twins(pattern, source.text(random.nextInt(5) == 0 ? 700 : 40), true)
                .compareWhole(random);
          } catch (AssertionError e) {
            throw new AssertionError(source + " " + engine + ": " + e.getMessage(), e);
          }
        });
  }

  /** The JDK's stack overflows on these, so the memo is the judge of a stack that is compacted. */
  @Test
  void longLoopsKeepTheirGroups() {
    Trials.run(
        60,
        random -> {
          GrowthSweep source = new GrowthSweep(random);
          String loop = "(?:" + source.regex + "|([^;]))*" + (random.nextBoolean() ? "+" : "");
          String regex =
              loop + List.of("", "$", "(b)", "(?=a)(.);?", ",\\s").get(random.nextInt(5));
          String text = source.text(3000);
          List<List<Integer>> answers = new ArrayList<>();
          for (EngineKind kind :
              List.of(EngineKind.BOUNDED_BACKTRACKER, EngineKind.MEMO_BACKTRACKER)) {
            Matcher matcher = EngineChoice.only(kind).compile(regex, Syntax.JAVA, 0).matcher(text);
            List<Integer> slots = new ArrayList<>();
            for (int call = 0; call < 2; call++) {
              if (call == 0 ? matcher.matches() : matcher.reset().lookingAt()) {
                addGroups(matcher, slots);
              }
            }
            answers.add(slots);
          }
          assertEquals(answers.get(1), answers.get(0), regex + " " + source);
        });
  }

  /**
   * The JDK keeps groups from failed paths, so agreeing with it would excuse an engine that did.
   */
  @Test
  void everyEngineGivesTheSameGroups() {
    List<String> regexes = List.of("(-)?+\\w+\\s\\w", "(?>(a)|b)\\w\\w\\b", "(?<=(a)|b)\\w\\w");
    for (String regex : regexes) {
      assertSameGroups(regex, 0, EngineChoice.HOT, List.of("-x, 12 a axxx bcd ac bc1"));
    }
    Trials.run(
        2000,
        random -> {
          RandomJava source = new RandomJava(random);
          EngineChoice engine = EngineChoice.any(random);
          Compilation pattern = Compilation.of(source.pattern(), source.flags(), engine);
          if (pattern != null
              && pattern.ours().isLinear()
              && pattern.ours().matcher("").groupCount() > 0) {
            assertSameGroups(
                pattern.regex(),
                pattern.flags(),
                engine,
                Stream.generate(() -> source.text(12)).limit(8).toList());
          }
        });
  }

  private static void assertSameGroups(
      String regex, int flags, EngineChoice engine, List<String> texts) {
    Pattern judge =
        EngineChoice.only(EngineKind.MEMO_BACKTRACKER).compile(regex, Syntax.JAVA, flags);
    Pattern tried = engine.compile(regex, Syntax.JAVA, flags);
    for (String text : texts) {
      assertEquals(
          allGroups(judge, text),
          allGroups(tried, text),
          "/" + regex + "/ flags " + flags + " " + engine + " on " + text);
    }
  }

  private static List<Integer> allGroups(Pattern pattern, String text) {
    List<Integer> slots = new ArrayList<>();
    Matcher matcher = pattern.matcher(text);
    if (matcher.matches()) {
      addGroups(matcher, slots);
    }
    for (matcher.reset(); matcher.find(); ) {
      addGroups(matcher, slots);
    }
    return slots;
  }

  private static void addGroups(Matcher matcher, List<Integer> slots) {
    for (int group = 0; group <= matcher.groupCount(); group++) {
      slots.addAll(List.of(matcher.start(group), matcher.end(group)));
    }
  }

  @Test
  void sequencesOfCalls() {
    Trials.run(
        2000,
        random -> {
          Compilation other =
              Compilation.of(random.nextBoolean() ? "(.)\\b|$" : "a*", 0, EngineChoice.any(random));
          compare(random, 6, 12, (twins, script) -> twins.compareCalls(script, other));
        });
  }

  @Test
  void bytesMatchAsCharactersDo() {
    Trials.run(
        1500,
        random -> {
          RandomJava source = new RandomJava(random);
          EngineChoice engine = EngineChoice.any(random);
          // A search of bytes cannot start inside a character; the last class stops the other too.
          String regex = "(?:" + source.pattern() + ")|(?!)[^a]";
          Compilation pattern = Compilation.of(regex, source.flags() & ~Pattern.LITERAL, engine);
          for (int i = 0; i < 4 && pattern != null && !pattern.tree().startsInsidePairs(); i++) {
            String text = new String(source.text(i < 3 ? 10 : 300).getBytes(UTF_8), UTF_8);
            // Backreferences may take exponential time.
            if (i < 3 || pattern.ours().isLinear()) {
              compareEncodings(pattern.ours(), text, engine);
            }
          }
        });
  }

  @Test
  void moreInputChangesOnlyWhatHitTheEnd() {
    Trials.run(
        1000,
        random -> {
          RandomJava source = new RandomJava(random);
          EngineChoice engine = EngineChoice.any(random);
          Compilation pattern = Compilation.of(source.pattern(), source.flags(), engine);
          for (int i = 0; i < 8 && pattern != null; i++) {
            String text = new String(source.text(6).getBytes(UTF_8), UTF_8);
            String more = source.text(3);
            Matcher before = pattern.ours().matcher(text);
            Matcher after = pattern.ours().matcher(text + more);
            String where =
                "/"
                    + pattern.regex()
                    + "/ flags "
                    + pattern.flags()
                    + " "
                    + engine
                    + " on "
                    + text
                    + " then "
                    + more;
            if (before.lookingAt() != after.lookingAt()
                || (before.hasMatch() && before.end() != after.end())) {
              assertTrue(before.hitEnd(), where);
            }
          }
        });
  }

  @Test
  void threadsShareOnePattern() {
    ExecutorService pool = Executors.newFixedThreadPool(8);
    try {
      Trials.run(
          30,
          random -> {
            RandomJava source = new RandomJava(random);
            Compilation pattern =
                Compilation.of(source.pattern(), source.flags(), EngineChoice.any(random));
            List<CompletableFuture<Void>> runs = new ArrayList<>();
            for (int i = 0; i < 16 && pattern != null; i++) {
              Twins twins = new Twins(pattern, source.text(300), true);
              runs.add(CompletableFuture.runAsync(() -> compareWithinBudget(twins), pool));
            }
            runs.forEach(CompletableFuture::join);
          });
    } finally {
      pool.shutdownNow();
    }
  }

  private static void compareWithinBudget(Twins twins) {
    try {
      twins.compareWhole(new Random(0));
    } catch (WorkBudgetException e) {
      // The documented end of a search that backreferences make exponential.
      assertTrue(e.getMessage().contains("backreferences"), e.getMessage());
    }
  }

  /** One pattern, reused on several texts; a failure is reported in its smallest form. */
  private static void compare(
      Random random, int count, int length, BiConsumer<Twins, Random> script) {
    RandomJava source = new RandomJava(random);
    String regex = source.pattern();
    int flags = source.flags();
    EngineChoice engine = EngineChoice.any(random);
    List<String> texts = Stream.generate(() -> source.text(length)).limit(count).toList();
    long seed = random.nextLong();
    Function<List<String>, String> failure =
        parts -> {
          try {
            Compilation pattern = Compilation.of(parts.get(0), flags, engine);
            for (int i = 1; i < parts.size() && pattern != null; i++) {
              script.accept(
                  new Twins(pattern, parts.get(i), (seed + i) % 4 != 0),
                  new Random(seed + 7919L * i));
            }
            return "";
          } catch (WorkBudgetException backreferencesTookTooLong) {
            return "";
          } catch (AssertionError e) {
            return e.getMessage();
          } catch (RuntimeException e) {
            return e + " at " + Stream.of(e.getStackTrace()).limit(3).toList();
          }
        };
    List<String> parts = new ArrayList<>(List.of(regex));
    parts.addAll(texts);
    if (!failure.apply(parts).isEmpty()) {
      shrink(parts, smaller -> !failure.apply(smaller).isEmpty());
      String shown = parts.stream().skip(1).filter(text -> !text.isEmpty()).toList().toString();
      throw new AssertionError(
          "/"
              + parts.get(0)
              + "/ flags "
              + flags
              + " "
              + engine
              + " on "
              + shown
              + ": "
              + failure.apply(parts));
    }
  }

  private static void shrink(List<String> parts, Predicate<List<String>> fails) {
    int tries = 0;
    for (int round = 0; round < 3; round++) {
      for (int part = parts.size() - 1; part >= 0; part--) {
        for (int cut = parts.get(part).length(); cut > 0; cut = cut > 8 ? cut / 2 : cut - 1) {
          for (int at = 0; at + cut <= parts.get(part).length() && tries++ < 3000; ) {
            String whole =
                parts.set(part, new StringBuilder(parts.get(part)).delete(at, at + cut).toString());
            if (!fails.test(parts)) {
              parts.set(part, whole);
              at += cut > 8 ? cut : 1;
            }
          }
        }
      }
    }
  }

  private static void compareEncodings(Pattern pattern, String text, EngineChoice engine) {
    IntUnaryOperator offset = at -> at < 0 ? at : text.substring(0, at).getBytes(UTF_8).length;
    Matcher chars = pattern.matcher(text);
    Utf8Matcher bytes = pattern.utf8Matcher(text.getBytes(UTF_8));
    String where = "/" + pattern + "/ flags " + pattern.flags() + " " + engine + " on " + text;
    assertEquals(chars.matches(), bytes.matches(), where);
    chars.reset();
    bytes.reset();
    for (boolean found = true; found; ) {
      found = chars.find();
      assertEquals(found, bytes.find(), where);
      for (int group = 0; found && group <= chars.groupCount(); group++) {
        assertEquals(offset.applyAsInt(chars.start(group)), bytes.start(group), where);
        assertEquals(offset.applyAsInt(chars.end(group)), bytes.end(group), where);
      }
      // After an empty match, Java's next search starts one char on, even inside a pair.
      found = found && !(chars.group().isEmpty() && startsPair(text, chars.end()));
    }
  }

  private static boolean startsPair(String text, int at) {
    return at < text.length() && Character.isHighSurrogate(text.charAt(at));
  }
}
