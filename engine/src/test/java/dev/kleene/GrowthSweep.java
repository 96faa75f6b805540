package dev.kleene;

import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;

/**
 * Runs random patterns on long repetitive texts at two sizes, and reports any whose counted work or
 * memory grows faster than the text. Run as a program, with a first seed and a number of patterns,
 * it also reports any that takes over five times as long as the JDK.
 */
final class GrowthSweep {
  private static final int FACTOR = 8;

  /** What does not grow with the text, or stops growing once a fallback takes over. */
  private static final long FIXED_STEPS = 1_500_000;

  private static final long FIXED_BYTES = 24 << 20;
  private static final List<String> ATOMS =
      List.of("a", "b", ",", "ab", ".", "\\w", "[ab]", "[^,]", "\\s", "(?s:.)");
  private static final List<String> TESTS =
      List.of("\\G", "\\G", "^", "$", "\\b", "(?<=a)", "(?<=\\G.{7})", "(?<![ab]{2,30})");
  private static final List<String> COUNTS =
      List.of("*", "*", "+", "+", "?", "{2}", "{0,40}", "{300}", "{0,500}");
  private static final List<String> GROUPS = List.of("(", "(?:", "(?:", "(?>", "(?=", "(?!");

  private record Cost(long steps, long bytes) {}

  final String regex;
  private final String unit;
  private final String tail;

  GrowthSweep(Random random) {
    regex = sequence(random, 2) + (random.nextInt(3) == 0 ? "|" + sequence(random, 1) : "");
    StringBuilder text = new StringBuilder();
    for (int left = 1 + random.nextInt(4); left > 0; left--) {
      text.append(
          pick(random, List.of("a", "a", "b", "ab", ",", " ", "\n", "é"))
              .repeat(1 + random.nextInt(3)));
    }
    unit = text.toString();
    tail = pick(random, List.of("", ";", "b", "\n"));
  }

  private static String sequence(Random random, int depth) {
    StringBuilder out = new StringBuilder();
    for (int left = 1 + random.nextInt(3); left > 0; left--) {
      int kind = random.nextInt(depth > 0 ? 10 : 7);
      if (kind == 0) {
        out.append(pick(random, TESTS));
      } else if (kind < 7) {
        out.append(pick(random, ATOMS)).append(random.nextBoolean() ? "" : count(random, COUNTS));
      } else {
        String open = pick(random, GROUPS);
        out.append(open).append(sequence(random, depth - 1));
        out.append(random.nextInt(3) == 0 ? "|" + sequence(random, depth - 1) : "").append(')');
        boolean looks = open.equals("(?=") || open.equals("(?!");
        out.append(looks || random.nextBoolean() ? "" : count(random, COUNTS.subList(0, 6)));
      }
    }
    return out.append(random.nextInt(5) == 0 ? ";" : "").toString();
  }

  private static String count(Random random, List<String> counts) {
    return pick(random, counts) + pick(random, List.of("", "", "?", "+"));
  }

  private static String pick(Random random, List<String> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  String text(int length) {
    return unit.repeat(length / unit.length()) + tail;
  }

  /** What is wrong, if anything, with the costs at a length and at several times that. */
  Optional<String> growth(int length) {
    Cost small = cost(length);
    Cost large = cost(FACTOR * length);
    if (!growsFaster(small, large)) {
      return Optional.empty();
    }
    // A slower linear engine may have taken over between the two, but not between two more.
    Cost larger = cost(FACTOR * FACTOR * length);
    return growsFaster(large, larger)
        ? Optional.of(this + ": " + large + " grew to " + larger)
        : Optional.empty();
  }

  private static boolean growsFaster(Cost small, Cost large) {
    return large.steps > 2 * FACTOR * small.steps + FIXED_STEPS
        || large.bytes > 3 * FACTOR * small.bytes + FIXED_BYTES;
  }

  private Cost cost(int length) {
    Matcher matcher = Pattern.compile(regex).matcher(text(length));
    long[] steps = new long[1];
    matcher.searcher().text.meter = count -> steps[0] += count;
    matcher.reset();
    long before = allocated();
    while (matcher.find()) {
      steps[0]++;
    }
    matcher.matches();
    return new Cost(steps[0], allocated() - before);
  }

  private static long allocated() {
    return ((com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean())
        .getCurrentThreadAllocatedBytes();
  }

  /**
   * Compares the best of a few runs, where the JDK takes long enough to time and does not blow up.
   */
  private Optional<String> slowness(int length) {
    String text = text(length);
    java.util.regex.Pattern theirs = java.util.regex.Pattern.compile(regex);
    Pattern ours = Pattern.compile(regex);
    try {
      theirs.matcher(new Twins.Rationed(text, 400 * length)).results().forEach(match -> {});
    } catch (Reference.GaveUp | StackOverflowError tooHard) {
      return Optional.empty();
    }
    long jdk = Long.MAX_VALUE;
    long kleene = Long.MAX_VALUE;
    for (int round = 0; round < 12 && (round == 0 || kleene > 5 * jdk + 200_000); round++) {
      long start = System.nanoTime();
      for (java.util.regex.Matcher matcher = theirs.matcher(text); matcher.find(); ) {}
      long middle = System.nanoTime();
      for (Matcher matcher = ours.matcher(text); matcher.find(); ) {}
      jdk = Math.min(jdk, middle - start);
      kleene = Math.min(kleene, System.nanoTime() - middle);
    }
    return kleene > 5 * jdk + 200_000
        ? Optional.of(this + ": " + kleene / 1000 + " µs, and the JDK " + jdk / 1000)
        : Optional.empty();
  }

  @Override
  public String toString() {
    return Trials.visible("/" + regex + "/ on (" + unit + ")* " + tail);
  }

  public static void main(String[] arguments) {
    long first = Long.parseLong(arguments[0]);
    int count = Integer.parseInt(arguments[1]);
    int faults = 0;
    for (long seed = first; seed < first + count; seed++) {
      GrowthSweep sweep = new GrowthSweep(new Random(new SplittableRandom(seed).nextLong()));
      Optional<String> fault = sweep.growth(2000).or(() -> sweep.slowness(100_000));
      if (fault.isPresent()) {
        faults++;
        System.out.println("seed " + seed + ": " + fault.get());
      }
    }
    System.out.println(faults + " of " + count + " patterns grew too fast or were too slow");
    System.exit(faults == 0 ? 0 : 1);
  }
}
