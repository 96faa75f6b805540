package dev.kleene;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledForJreRange;
import org.junit.jupiter.api.condition.JRE;

/** Many threads and many patterns, each in a JVM of 128 MB. */
class LoadTest {
  @Test
  void sixtyFourThreadsShareAPattern() throws Exception {
    assertEquals("64 agree", Jvm.runWithHeap(128, Sharing.class, "platform", "64", "20000"));
  }

  @Test
  @EnabledForJreRange(min = JRE.JAVA_21)
  void tenThousandVirtualThreadsShareAPattern() throws Exception {
    assertEquals("10000 agree", Jvm.runWithHeap(128, Sharing.class, "virtual", "10000", "200"));
  }

  @Test
  void tenThousandLightlyUsedPatternsFit() throws Exception {
    assertEquals("10000 patterns, 200000 matches", Jvm.runWithHeap(128, Hoarding.class));
  }

  /** All threads hold a matcher in mid-search at once, on a pattern whose DFA has no end. */
  static final class Sharing {
    private static final String REGEX = "(a[ab]{15})c|\\b(?<!c )b(\\w)";

    public static void main(String[] arguments) throws Exception {
      int count = Integer.parseInt(arguments[1]);
      ExecutorService threads =
          arguments[0].equals("virtual")
              ? (ExecutorService)
                  Executors.class.getMethod("newVirtualThreadPerTaskExecutor").invoke(null)
              : Executors.newFixedThreadPool(count);
      Pattern ours = Pattern.compile(REGEX);
      java.util.regex.Pattern theirs = java.util.regex.Pattern.compile(REGEX);
      CountDownLatch allStarted = new CountDownLatch(count);
      List<Future<Boolean>> verdicts = new ArrayList<>();
      for (int seed = 0; seed < count; seed++) {
        String text = text(new Random(seed), Integer.parseInt(arguments[2]));
        verdicts.add(
            threads.submit(
                () -> {
                  Matcher matcher = ours.matcher(text);
                  boolean found;
                  try {
                    found = matcher.find();
                  } finally {
                    allStarted.countDown();
                  }
                  allStarted.await();
                  return found == theirs.matcher(text).find()
                      && matcher
                          .replaceAll("<$1,$2>")
                          .equals(theirs.matcher(text).replaceAll("<$1,$2>"));
                }));
      }
      threads.shutdown();
      int agreed = 0;
      for (Future<Boolean> verdict : verdicts) {
        agreed += verdict.get() ? 1 : 0;
      }
      System.out.println(agreed + " agree");
    }

    private static String text(Random random, int length) {
      StringBuilder text = new StringBuilder();
      for (int i = 0; i < length; i++) {
        text.append((random.nextInt(20) == 0 ? "c " : "ab").charAt(random.nextInt(2)));
      }
      return text.toString();
    }
  }

  static final class Hoarding {
    private static final List<String> SHAPES =
        List.of(
            "id#=(\\d+)",
            "(?i)\\b(?:user|ID#)=\\w{1,20}",
            "(?U)\\bid#=\\w+|[\\w.]+@#\\.org",
            "(?<=id#=)\\p{N}+(?!\\p{L})");

    public static void main(String[] arguments) {
      List<Pattern> kept = new ArrayList<>();
      int matches = 0;
      for (int i = 0; i < 10_000; i++) {
        Pattern pattern = Pattern.compile(SHAPES.get(i % 4).replace("#", Integer.toString(i)));
        kept.add(pattern);
        for (int use = 0; use < 20; use++) {
          Matcher matcher = pattern.matcher("a request with id" + i + "=" + use + " has come in");
          matches += matcher.find() && matcher.start(matcher.groupCount()) >= 0 ? 1 : 0;
        }
      }
      System.out.println(kept.size() + " patterns, " + matches + " matches");
    }
  }
}
