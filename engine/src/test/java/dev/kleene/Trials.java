package dev.kleene;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeSet;
import java.util.function.Consumer;

/**
 * Runs seeded trials. {@code -Dkleene.seed} picks the first seed, and {@code -Dkleene.scale}
 * multiplies their number.
 */
final class Trials {
  private static final long SEED = Long.getLong("kleene.seed", 0);
  private static final int SCALE = Integer.getInteger("kleene.scale", 1);
  private static final int MAX_FAILURES = 25;

  private Trials() {}

  /** Fails after several trials have, each with the seed that repeats it first. */
  static void run(int count, Consumer<Random> trial) {
    Set<String> failures = new TreeSet<>();
    for (long seed = SEED; seed < SEED + (long) count * SCALE; seed++) {
      try {
        trial.accept(new Random(new SplittableRandom(seed).nextLong()));
      } catch (AssertionError | RuntimeException e) {
        String where = e instanceof AssertionError ? "" : " at " + e.getStackTrace()[0];
        failures.add(visible(e + where) + " (seed " + seed + ")");
      }
      if (failures.size() == MAX_FAILURES) {
        break;
      }
    }
    assertEquals(0, failures.size(), () -> "\n" + String.join("\n", failures) + "\n");
  }

  /** In the notation of the case files. */
  static String visible(String text) {
    StringBuilder out = new StringBuilder();
    text.codePoints()
        .forEach(c -> out.append(c < ' ' || c > '~' ? String.format("%%{%X}", c) : (char) c));
    return out.toString();
  }
}
