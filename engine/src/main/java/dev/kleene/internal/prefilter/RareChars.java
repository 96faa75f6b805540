package dev.kleene.internal.prefilter;

import dev.kleene.internal.text.Text;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Looks for a rare char of each needle with {@link String#indexOf(int, int)}, which the JVM
 * vectorises. That cannot be told where to stop, so this is for the short rest of a string.
 */
final class RareChars extends Scanner {
  private static final int MAX_CHARS = 3;
  private static final double MAX_ODDS = 0.03;

  private final Sieve sieve;
  private final int[] chars;
  private final int[] offsets;

  private RareChars(Sieve sieve, int[] chars, int[] offsets) {
    this.sieve = sieve;
    this.chars = chars;
    this.offsets = offsets;
  }

  /** Null unless a few rare chars cover all the needles. */
  static @Nullable RareChars of(List<Needle> needles, Sieve sieve) {
    int[] chars = new int[MAX_CHARS];
    int[] offsets = new int[MAX_CHARS];
    int count = 0;
    double odds = 0;
    Needle common = Needle.merge(needles);
    for (Needle needle :
        rarity(common, rarestOffset(common)) < MAX_ODDS / 3 ? List.of(common) : needles) {
      int offset = rarestOffset(needle);
      odds += rarity(needle, offset);
      if (count == MAX_CHARS || odds > MAX_ODDS) {
        return null;
      }
      chars[count] = needle.units(offset).single();
      offsets[count++] = offset;
    }
    return new RareChars(sieve, Arrays.copyOf(chars, count), offsets);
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
    return unit < 0 ? 1 : Frequency.of(unit, false);
  }

  @Override
  int find(Text text, int from, int to) {
    String string = (String) text.chars;
    int first = to;
    for (int i = 0; i < chars.length; i++) {
      int offset = offsets[i];
      int at = string.indexOf(chars[i], from + offset) - offset;
      while (at >= from && at < first && !sieve.admits(text, at)) {
        at = string.indexOf(chars[i], at + offset + 1) - offset;
      }
      first = at >= from && at < first ? at : first;
    }
    return first < to ? first : -1;
  }
}
