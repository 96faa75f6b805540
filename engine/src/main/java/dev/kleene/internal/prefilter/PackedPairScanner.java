package dev.kleene.internal.prefilter;

import dev.kleene.internal.text.Bytes;
import dev.kleene.internal.text.Text;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Tests the two or three rarest units of a needle over a block of text at a time. It holds the
 * block's marks, so each search has its own.
 */
final class PackedPairScanner extends NeedleScanner {
  /** Past these odds of all its probes passing, another scanner does better. */
  private static final double MAX_ODDS = 0.012;

  /** Past these odds of two probes passing, a third saves more than it costs. */
  private static final double THIRD_PROBE_ODDS = 0.0008;

  /** Includes an allowance for neighbours not being independent. */
  private static final double NANOS_PER_MARK = 50;

  /** With wrong marks closer together than this, other probes are worth a try. */
  private static final int UNITS_PER_WRONG_MARK = 400;

  private static final int FIRST_BALANCE = 32 * UNITS_PER_WRONG_MARK;

  private final ShiftOrScanner shiftOr;
  private final Needle needle;
  private MaskedUnit[] probes;

  /** The units passed, less the cost of the marks that proved wrong. */
  private long balance = FIRST_BALANCE;

  /** What the balance starts from after the next change of probes; it doubles with each. */
  private long patience = FIRST_BALANCE;

  private @Nullable BlockFilter filter;
  private int blockStart;
  private int blockEnd;

  /** The needle is one that is found wherever any of those that shift-or knows is. */
  PackedPairScanner(Needle needle, MaskedUnit[] probes, ShiftOrScanner shiftOr) {
    this.needle = needle;
    this.shiftOr = shiftOr;
    this.probes = probes;
  }

  /** The probes to use for a needle, or null if they would pass too often. */
  static MaskedUnit @Nullable [] choose(Needle needle, boolean utf8) {
    MaskedUnit[] all = new MaskedUnit[needle.length()];
    double[] odds = new double[all.length];
    for (int offset = 0; offset < all.length; offset++) {
      all[offset] = MaskedUnit.of(needle, offset);
      odds[offset] = all[offset].odds(utf8);
    }
    MaskedUnit[] chosen = new MaskedUnit[3];
    double together = 1;
    int count = 0;
    while (count < 2 || (count < Math.min(3, all.length) && together > THIRD_PROBE_ODDS)) {
      int rarest = 0;
      for (int offset = 1; offset < all.length; offset++) {
        rarest = odds[offset] < odds[rarest] ? offset : rarest;
      }
      chosen[count++] = all[rarest];
      together *= Math.min(1, odds[rarest]);
      odds[rarest] = Double.POSITIVE_INFINITY;
      for (int neighbour = rarest - 1; neighbour <= rarest + 1; neighbour += 2) {
        if (neighbour >= 0 && neighbour < all.length) {
          odds[neighbour] *= 2;
        }
      }
    }
    return together > MAX_ODDS ? null : Arrays.copyOf(chosen, count);
  }

  /** In nanoseconds a unit. */
  static double cost(MaskedUnit[] probes, boolean utf8) {
    double odds = 1;
    for (MaskedUnit probe : probes) {
      odds *= probe.odds(utf8);
    }
    return (utf8 ? 0.025 : 0.06) * probes.length + NANOS_PER_MARK * odds;
  }

  /**
   * The first needle in a short slice, by the two rarest probes at eight positions a word; or -1.
   */
  static int findInShortText(
      MaskedUnit[] probes, ShiftOrScanner shiftOr, byte[] bytes, int from, int to) {
    MaskedUnit one = probes[0];
    MaskedUnit other = probes[1];
    int last = to - Math.max(one.offset(), other.offset()) - Long.BYTES;
    if (last < from) {
      return shiftOr.findInShortText(bytes, from, to);
    }
    // The last word overlaps the one before it.
    for (int next = from; next < last + Long.BYTES; next += Long.BYTES) {
      int at = Math.min(next, last);
      long wrong = one.mismatches(bytes, at) | other.mismatches(bytes, at);
      for (long hits = (wrong - Bytes.ONES) & ~wrong & (Bytes.ONES << 7);
          hits != 0;
          hits &= hits - 1) {
        int start = at + Long.numberOfTrailingZeros(hits) / Byte.SIZE;
        if (shiftOr.admits(bytes, start, to)) {
          return start;
        }
      }
    }
    return -1;
  }

  @Override
  int find(Text text, int from, int to) {
    if (filter == null) {
      filter = BlockFilter.of(text.utf8);
    }
    int limit = text.to - needle.length() + 1;
    for (int at = from; at < Math.min(to, limit); ) {
      if (at < blockStart || at >= blockEnd) {
        blockStart = at;
        blockEnd = at + Math.min(BlockFilter.BLOCK, limit - at);
        filter.mark(text, at, blockEnd - at, probes);
        balance += blockEnd - at;
      }
      at = blockStart + filter.next(at - blockStart, blockEnd - blockStart);
      if (at < blockEnd) {
        if (shiftOr.admits(text, at)) {
          return at < to ? at : -1;
        } else if ((balance -= UNITS_PER_WRONG_MARK) < 0) {
          learnFrom(text, at);
        }
        at++;
      }
    }
    return -1;
  }

  /**
   * What is rare in most texts is common in this one, so probes a unit that differs at a wrong
   * mark.
   */
  private void learnFrom(Text text, int wrongMark) {
    patience *= 2;
    balance = patience;
    for (int offset = needle.length() - 1; offset >= 0; offset--) {
      MaskedUnit probe = MaskedUnit.of(needle, offset);
      if (!probe.passes(text.peek(wrongMark + offset))) {
        probes = new MaskedUnit[] {probe, probes[0], probes[1]};
        blockEnd = 0;
        return;
      }
    }
  }

  @Override
  void reset() {
    blockEnd = 0;
  }
}
