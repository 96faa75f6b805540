package dev.kleene.cli.jdk;

import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.kleene.audit.BacktrackingAnalysis;
import dev.kleene.audit.BacktrackingAnalysis.Call;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.junit.jupiter.api.Test;

/** Tries random pumped texts on the JDK, for random patterns that the analysis proves linear. */
class LinearVerdictTest {
  private static final int PATTERNS = 600 * Integer.getInteger("kleene.scale", 1);
  private static final int SEED = Integer.getInteger("kleene.seed", 0);
  private static final int TEXTS = 100;
  private static final int CAP = 300_000;

  private Random random;
  private String[] letters;
  private boolean lookaround;
  private boolean atomics;
  private boolean backreferences;

  @Test
  void noTextHurtsAPatternThatIsProvedLinear() {
    int proved = 0;
    int hurt = 0;
    for (int seed = SEED; seed < SEED + PATTERNS; seed++) {
      random = new Random(seed * 0x9E3779B97F4A7C15L);
      letters = pick("a,b", "a,b", "a,b,c", "a,b, ", "a,\n,\r", "a,😀").split(",", -1);
      lookaround = random.nextBoolean();
      atomics = random.nextBoolean();
      backreferences = oneIn(4);
      String regex = pick("", "", "^") + choices(random.nextInt(3));
      Call call = Call.valueOf(pick("FIND", "FIND_ALL", "LOOKING_AT", "MATCHES"));
      Pattern pattern;
      try {
        pattern = Pattern.compile(regex);
      } catch (PatternSyntaxException e) {
        continue;
      }
      if (BacktrackingAnalysis.of(regex, 0, call).doubt().isEmpty()) {
        proved++;
        assertNull(harmfulInput(pattern, call), "seed " + seed + ": " + call + " of " + regex);
      } else if (hurt < PATTERNS / 20 && harmfulInput(pattern, call) != null) {
        hurt++;
      }
    }
    assertTrue(proved > PATTERNS / 2, "too few proofs to test: " + proved);
    assertTrue(hurt >= PATTERNS / 20, "the texts hurt too few other patterns: " + hurt);
  }

  private PumpedInput harmfulInput(Pattern pattern, Call call) {
    for (int i = 0; i < TEXTS; i++) {
      PumpedInput input = new PumpedInput(word(0, 2), word(1, 3), word(0, 2));
      long small = new Watched(input.text(15)).run(pattern, call).reads;
      long medium = new Watched(input.text(60)).run(pattern, call).reads;
      if (medium > 6 * small && medium > 600) {
        long large = new Watched(input.text(240)).run(pattern, call).reads;
        if (large > 9 * medium
            && new Watched(input.text(960)).run(pattern, call).reads > Math.min(CAP, 9 * large)) {
          return input;
        }
      }
      if (i % 10 == 0 && medium > 60 && new Watched(input.text(600)).run(pattern, call).deep) {
        return input;
      }
    }
    return null;
  }

  private static final class Watched {
    final String text;
    long reads;
    boolean deep;
    private long base;

    Watched(String text) {
      this.text = text;
    }

    Watched run(Pattern pattern, Call call) {
      Matcher matcher = pattern.matcher(new WatchedText(text, this::read));
      base = text.length() < 600 ? -1 : depth();
      try {
        boolean found;
        do {
          found =
              call == Call.MATCHES
                  ? matcher.matches()
                  : call == Call.LOOKING_AT ? matcher.lookingAt() : matcher.find();
        } while (found && call == Call.FIND_ALL);
      } catch (StackOverflowError e) {
        deep = true;
      } catch (CancellationException | IndexOutOfBoundsException e) {
        // The counts so far stand.
      }
      return this;
    }

    private static long depth() {
      return StackWalker.getInstance().walk(frames -> frames.limit(1_000).count());
    }

    private void read() {
      if (++reads > CAP || deep) {
        throw new CancellationException();
      }
      deep = base >= 0 && reads % 590 == 0 && reads < 5_000 && depth() > base + 500;
    }
  }

  private String word(int shortest, int longest) {
    StringBuilder word = new StringBuilder();
    for (int left = random.nextInt(shortest, longest + 1); left > 0; left--) {
      word.append(oneIn(8) ? pick("!", "\n", "😀", "\u0301", " ") : pick(letters));
    }
    return word.toString();
  }

  private String choices(int depth) {
    StringBuilder regex = new StringBuilder();
    do {
      for (int left = oneIn(12) ? 0 : random.nextInt(1, 4); left > 0; left--) {
        regex.append(piece(depth));
      }
      regex.append('|');
    } while (oneIn(4));
    return regex.substring(0, regex.length() - 1);
  }

  private String piece(int depth) {
    if (oneIn(20)) {
      return pick("^", "$", "\\b", "\\B", "\\z", "\\G", "(?m:^)", "(?m:$)");
    }
    if (lookaround && depth > 0 && oneIn(7)) {
      return random.nextBoolean()
          ? pick("(?=", "(?!") + choices(depth - 1) + ")"
          : pick("(?<=", "(?<!") + pick(letters) + pick("", ".", "a", "|^", "{1,2}", "\\b") + ")";
    }
    String atom =
        oneIn(3) ? pick(".", "[^a]", "[ab]", "\\w", "\\s", "(?s:.)", "\\R") : pick(letters);
    if (backreferences && oneIn(8)) {
      atom = "\\1";
    } else if (depth > 0 && oneIn(3)) {
      atom = pick("(", "(?:", atomics ? "(?>" : "(") + choices(depth - 1) + ")";
    }
    return random.nextInt(5) < 2
        ? atom
        : atom
            + pick("*", "*", "+", "+", "?", "?", "{2}", "{1,3}", "{2,}", "{0,5}")
            + pick("", "", "", "?", atomics ? "+" : "");
  }

  private boolean oneIn(int odds) {
    return random.nextInt(odds) == 0;
  }

  private String pick(String... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
