package dev.kleene.internal.prefilter;

import dev.kleene.internal.text.Text;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A rare char of each needle, to look for with {@link String#indexOf(int, int)}, which the JVM
 * vectorises. That cannot be told where to stop, so every use must be able to afford a look at the
 * whole rest of the string.
 */
final class RareCharScanner {
  private static final int MAX_CHARS = 6;
  private static final double MAX_ODDS = 0.03;

  private final ShiftOrScanner shiftOr;
  private final int[] chars;
  private final int[] offsets;

  /** The char that {@link #admits} tests first, or -1. */
  private final int witness;

  private final int witnessOffset;

  /** Of meeting one of the chars at a position. */
  final double odds;

  private RareCharScanner(
      ShiftOrScanner shiftOr, int[] chars, int[] offsets, Needle common, double odds) {
    this.odds = odds;
    int best = 0;
    double bestOdds = 1;
    for (int offset = 0; offset < common.length(); offset++) {
      double here = rarity(common, offset) * (Math.abs(offset - offsets[0]) == 1 ? 4 : 1);
      if (offset != offsets[0] && here < bestOdds) {
        best = offset;
        bestOdds = here;
      }
    }
    this.witness = bestOdds < 1 ? common.units(best).single() : -1;
    this.witnessOffset = best;
    this.shiftOr = shiftOr;
    this.chars = chars;
    this.offsets = offsets;
  }

  /** Null unless a few rare chars cover all the needles. */
  static @Nullable RareCharScanner of(List<Needle> needles, ShiftOrScanner shiftOr) {
    Needle common = Needle.merge(needles);
    boolean shareOne = rarity(common, rarestOffset(common)) < MAX_ODDS / 3;
    int[] chars = new int[MAX_CHARS];
    int[] offsets = new int[MAX_CHARS];
    int count = 0;
    double odds = 0;
    for (Needle needle : shareOne ? List.of(common) : needles) {
      int offset = rarestOffset(needle);
      odds += rarity(needle, offset);
      if (count == MAX_CHARS || odds > MAX_ODDS) {
        return null;
      }
      chars[count] = needle.units(offset).single();
      offsets[count++] = offset;
    }
    return new RareCharScanner(shiftOr, Arrays.copyOf(chars, count), offsets, common, odds);
  }

  private static int rarestOffset(Needle needle) {
    int rarest = 0;
    for (int offset = 1; offset < needle.length(); offset++) {
      rarest = rarity(needle, offset) < rarity(needle, rarest) ? offset : rarest;
    }
    return rarest;
  }

  private static double rarity(Needle needle, int offset) {
    int unit = needle.units(offset).single();
    return unit < 0 ? 1 : UnitFrequency.of(unit, false);
  }

  int count() {
    return chars.length;
  }

  /** The first needle from {@code from} on in a region that ends at {@code to}, or -1. */
  int find(String string, int from, int to) {
    int first = firstFor(0, string, from, to, to);
    for (int i = 1; i < chars.length; i++) {
      first = firstFor(i, string, from, first, to);
    }
    return first < to ? first : -1;
  }

  private int firstFor(int which, String string, int from, int limit, int to) {
    int at = from - 1;
    do {
      at = next(string, which, at + 1);
    } while (at < limit && !admits(string, at, to));
    return Math.min(at, limit);
  }

  /**
   * One more char that all needles share settles most hits, and on a branch that is predictable.
   */
  private boolean admits(String string, int at, int to) {
    return (witness < 0
            || (witnessOffset < to - at && string.charAt(at + witnessOffset) == witness))
        && shiftOr.admits(string, at, to);
  }

  private int next(String string, int which, int from) {
    int found = string.indexOf(chars[which], from + offsets[which]);
    return found < 0 ? Integer.MAX_VALUE : found - offsets[which];
  }

  /** A scanner for one long string, which turns to another if the chars prove common there. */
  NeedleScanner inBulk(NeedleScanner fallback) {
    return new Bulk(fallback, fallback instanceof PackedPairScanner ? 200 : 50);
  }

  private final class Bulk extends NeedleScanner {
    private final NeedleScanner fallback;

    /** For each char, the first start from {@link #soughtFrom} on that it allows; -1 if unknown. */
    private final int[] starts = new int[chars.length];

    private int soughtFrom = Integer.MAX_VALUE;
    private long credit;

    /** With wrong hits closer together than this, the fallback does better. */
    private final int unitsPerWrongHit;

    Bulk(NeedleScanner fallback, int unitsPerWrongHit) {
      this.fallback = fallback;
      this.unitsPerWrongHit = unitsPerWrongHit;
      this.credit = 64L * unitsPerWrongHit;
    }

    @Override
    int find(Text text, int from, int to) {
      String string = (String) text.chars;
      if (from < soughtFrom) {
        Arrays.fill(starts, -1);
      }
      for (int at = from; credit >= 0; ) {
        soughtFrom = at;
        int first = Integer.MAX_VALUE;
        for (int i = 0; i < starts.length; i++) {
          starts[i] = starts[i] < at ? next(string, i, at) : starts[i];
          first = Math.min(first, starts[i]);
        }
        credit += Math.min(first, to) - at;
        if (first >= to || admits(string, first, text.to)) {
          return first < to ? first : -1;
        }
        credit -= unitsPerWrongHit;
        at = first + 1;
      }
      return fallback.find(text, from, to);
    }

    @Override
    void reset() {
      fallback.reset();
    }
  }
}
