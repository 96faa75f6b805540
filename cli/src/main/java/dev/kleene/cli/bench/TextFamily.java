package dev.kleene.cli.bench;

import dev.kleene.cli.chart.GrowthChart.Sample;
import dev.kleene.cli.chart.GrowthChart.Series;
import dev.kleene.cli.jdk.PumpedInput;
import java.util.List;

/** Texts that grow with a number n, and the values of n at which to time them. */
sealed interface TextFamily {
  int LONGEST = 1 << 20;

  String text(int n);

  int first();

  /** The n after this one, given the JDK's times so far, or 0 to stop. */
  int next(int n, Series jdk);

  /**
   * A text cut or repeated to n chars, which double up to its length or a million. Its last
   * character stays last: that one is often what makes a backtracker fail, and so try everything.
   */
  record Stretched(String original) implements TextFamily {
    @Override
    public String text(int length) {
      String whole = withoutLastTerminator(original);
      int last = whole.offsetByCodePoints(whole.length(), -1);
      String body = last == 0 ? whole : whole.substring(0, last);
      int room = length - (whole.length() - last);
      return body.repeat(room / body.length())
          + body.substring(0, room % body.length())
          + whole.substring(last);
    }

    private static String withoutLastTerminator(String text) {
      int end = text.length() - (text.endsWith("\r\n") ? 2 : text.endsWith("\n") ? 1 : 0);
      return end == 0 ? text : text.substring(0, end);
    }

    @Override
    public int first() {
      return 16;
    }

    @Override
    public int next(int n, Series jdk) {
      return 2 * n <= Math.max(LONGEST, original.length()) ? 2 * n : 0;
    }
  }

  /** An input with n pumps, in steps that shrink as the JDK's curve steepens. */
  record Pumped(PumpedInput input) implements TextFamily {
    /** About how much longer each of the JDK's runs takes than the one before, at most. */
    private static final double STEP = 3;

    /** Kleene goes on to texts this many times as long as the one that stopped the JDK. */
    private static final int BEYOND = 64;

    @Override
    public String text(int pumps) {
      return input.text(pumps);
    }

    @Override
    public int first() {
      return 1;
    }

    @Override
    public int next(int n, Series jdk) {
      Sample failure = jdk.failure();
      double longest = failure == null ? 8.0 * LONGEST : Math.min(LONGEST, BEYOND * failure.size());
      double factor = jdk.ending().isEmpty() ? Math.min(2, Math.pow(STEP, 1 / slope(n, jdk))) : 2;
      int next = Math.max(n + 1, (int) (n * factor));
      return (double) next * input.pump().length() <= longest ? next : 0;
    }

    /** The power of n that the last three times grew as, and at least 1. */
    private double slope(int n, Series jdk) {
      List<Sample> points = jdk.points();
      if (points.size() < 2) {
        return 1;
      }
      Sample last = points.get(points.size() - 1);
      Sample before = points.get(Math.max(0, points.size() - 3));
      double earlier = n - (last.size() - before.size()) / input.pump().length();
      return Math.max(1, Math.log(last.nanos() / before.nanos()) / Math.log(n / earlier));
    }
  }
}
