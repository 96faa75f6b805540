package dev.kleene;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.kleene.internal.strategy.EngineKind;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.MatchResult;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What matching keeps, reads and remembers, where the JDK is frugal. */
class FootprintTest {
  /**
   * A pattern, a text's head, repeated unit and tail, and how many chars follow the last group's
   * first.
   */
  static List<Arguments> loops() {
    return List.of(
        arguments("\"([^\"\\\\]|\\\\.)*+\"", "\"", "a", "\"", 1),
        arguments("(?s)^((?!secret).)*$", "", "so\n", "", 0),
        arguments("(?s)^(?:(?!secret).)*()$", "", "so\n", "", -1),
        arguments("((?!secret).)*end", "", "sen ", "end", 3),
        arguments("(?:(a)|(b))++", "", "ab", "", 0),
        arguments("(?>(\\w),)*+x", "", "a,", "x", 2));
  }

  /** A stack with a frame for each iteration would pass the limit many times over. */
  @ParameterizedTest
  @MethodSource("loops")
  void aLoopKeepsOnlyWhatItCanReturnTo(
      String regex, String head, String unit, String tail, int afterGroup) {
    String text = head + unit.repeat(150_000) + tail;
    Matcher matcher =
        Pattern.compile(regex, Options.DEFAULT.withMemoryLimit(256 << 10)).matcher(text);

    assertTrue(matcher.matches());
    assertEquals(text.length() - afterGroup - 1, matcher.start(matcher.groupCount()));
    assertTrue(matcher.reset().find());
    assertEquals(text.length(), matcher.end());
  }

  @Test
  void dfaCachesShareOneBudget() throws Exception {
    assertEquals("40 patterns agree", Jvm.runWithHeap(32, ManyCaches.class));
  }

  /** Each pattern's DFA would take over a megabyte. */
  static final class ManyCaches {
    public static void main(String[] arguments) {
      Random random = new Random(1);
      String text =
          IntStream.range(0, 12_000)
              .mapToObj(i -> random.nextBoolean() ? "a" : "b")
              .collect(Collectors.joining());
      EngineChoice dfa = EngineChoice.only(EngineKind.LAZY_DFA, EngineKind.PIKE_VM);
      List<Pattern> kept = new ArrayList<>();
      int agreed = 0;
      for (int i = 0; i < 40; i++) {
        kept.add(dfa.compile("[ab]*a[ab]{" + (20 + i) + "}", Syntax.JAVA, 0));
        agreed +=
            kept.get(i).matcher(text).matches() == (text.charAt(text.length() - 21 - i) == 'a')
                ? 1
                : 0;
      }
      System.out.println(agreed + " patterns agree");
    }
  }

  @Test
  void aSavedMatchLetsGoOfALargeInput() throws InterruptedException {
    String input = " ".repeat(100_000) + "key=value";
    WeakReference<String> weak = new WeakReference<>(input);
    MatchResult match =
        Pattern.compile("(\\w+)=(\\w+)").matcher(input).results().findFirst().orElseThrow();
    input = null;
    awaitCollection(weak);
    assertEquals(
        List.of("key", "value", 100_004), List.of(match.group(1), match.group(2), match.start(2)));
  }

  static void awaitCollection(WeakReference<?> reference) throws InterruptedException {
    for (int tries = 0; tries < 50 && !reference.refersTo(null); tries++) {
      System.gc();
      Thread.sleep(10);
    }
    assertTrue(reference.refersTo(null));
  }

  @ParameterizedTest
  @ValueSource(strings = {"\\w+$", "\\w+\\b", "a", "abc(?!d)", "\\w\\b|b"})
  void requireEndDescribesTheTextAtTheMatch(String regex) {
    for (String before : List.of("abc", "abc     xyz")) {
      for (String after : List.of("", "abcd", "ab-", "-".repeat(11))) {
        StringBuilder text = new StringBuilder(before);
        java.util.regex.Matcher theirs = java.util.regex.Pattern.compile(regex).matcher(text);
        Matcher ours = Pattern.compile(regex).matcher(text);
        assertTrue(theirs.find() && ours.find());
        text.replace(0, text.length(), after);
        assertEquals(theirs.requireEnd(), ours.requireEnd(), before + " became " + after);
      }
    }
  }

  private static final class Fenced extends ObservedText {
    private final int from;
    private final int to;

    Fenced(String text, int from, int to) {
      super(text);
      this.from = from;
      this.to = to;
    }

    @Override
    void onRead(int index) {
      assertTrue(index >= from && index < to, "read at " + index);
    }

    /** Not the text, or a copy of it would get round the fence. */
    @Override
    public String toString() {
      return "fenced from " + from + " to " + to;
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "\\w+",
        "\\b(\\w+)\\b",
        "(?m)^\\w+$",
        "(?<=a )b|(?<!\\w)c(?!\\w)",
        "kingfisher",
        "(?i)zebra|kingfisher|afternoon",
        "\\s*$",
        ""
      })
  void nothingIsReadPastOpaqueBounds(String regex) {
    for (EngineChoice engine : EngineChoice.ALL) {
      for (int copies : List.of(0, 1, 300)) {
        String inside = "a b c kingfisher\n".repeat(copies);
        String text = "x".repeat(500) + inside + "x".repeat(500);
        Pattern pattern = engine.compile(regex, Syntax.JAVA, 0);
        Matcher fenced = pattern.matcher(new Fenced(text, 500, 500 + inside.length()));
        assertEquals(
            pattern.matcher(inside).matches(), fenced.region(500, 500 + inside.length()).matches());
        assertEquals(
            pattern.matcher(inside).results().count(),
            fenced.region(500, 500 + inside.length()).results().count());
      }
    }
  }

  @Test
  void aStoppedCallEarnsTheAutomata() {
    Random random = new Random(1);
    String words =
        IntStream.range(0, 10_000)
            .mapToObj(i -> Long.toString(random.nextLong() >>> 20, 36))
            .collect(Collectors.joining("|"));
    Pattern pattern = Pattern.compile(words, Options.DEFAULT.withWorkBudget(1_000_000));
    String text = "the quick brown fox ".repeat(500);
    for (int call = 0; call < 6; call++) {
      try {
        assertFalse(pattern.matcher(text).find());
      } catch (WorkBudgetException stopped) {
        assertTrue(call < 2, "call " + call + " was stopped");
      }
    }
  }

  /** A timeout is consulted wherever a cancellation is, and this needs no clock. */
  @ParameterizedTest
  @ValueSource(strings = {"(?s).*\\d", ".*\\d", "\\w*?\\d", "(?=.*x)", "[ab]{3000000}"})
  void aLongScanKeepsConsultingItsLimits(String regex) {
    AtomicInteger asked = new AtomicInteger();
    Options options = Options.DEFAULT.withCancellation(() -> asked.incrementAndGet() < 0);
    Pattern.compile(regex, options).matcher("a".repeat(3_000_000)).lookingAt();
    assertTrue(asked.get() >= 3_000_000 / (2 << 16), "asked " + asked + " times");
  }

  @Test
  void anAutomatonThatIsStoppedHalfBuiltIsFinishedLater() {
    AtomicInteger asked = new AtomicInteger();
    Options options = Options.DEFAULT.withCancellation(() -> asked.incrementAndGet() % 10 == 0);
    Pattern pattern =
        Pattern.compile(
            "(".repeat(300) + "a" + ")*".repeat(300),
            Syntax.JAVA,
            0,
            options,
            EngineChoice.only(EngineKind.PIKE_VM).config());
    int stops = 0;
    for (boolean finished = false; !finished; ) {
      try {
        assertTrue(pattern.matcher("").matches());
        finished = true;
      } catch (MatchCancelledException stopped) {
        assertTrue(++stops < 100);
      }
    }
    assertTrue(stops > 1);
  }
}
