package dev.kleene.internal.prefilter;

import dev.kleene.internal.text.Text;

/**
 * A search for a {@link Prefilter}'s needles through one long text. It sets up the fastest scanner
 * once it has read enough to repay that. Not thread-safe.
 */
public final class NeedleSearch {
  private static final int UNITS_BEFORE_SET_UP = 512;

  /** A vectorised look at the whole input is cheap beside a scan of this fraction of it. */
  private static final int AFFORDABLE_FRACTION = 64;

  private final Prefilter prefilter;
  private NeedleScanner scanner;
  private long read;
  private long nextUpgrade = UNITS_BEFORE_SET_UP;

  public NeedleSearch(Prefilter prefilter) {
    this.prefilter = prefilter;
    this.scanner = prefilter.sharedScanner();
  }

  /** Forgets the text, which may have changed. */
  public void reset() {
    scanner.reset();
  }

  /** The first needle from {@code at} on, or -1. */
  public int find(Text text, int at) {
    while (at < text.to) {
      if (read >= nextUpgrade) {
        long affordableFrom = text.utf8 ? 0 : text.length() / AFFORDABLE_FRACTION;
        scanner = prefilter.bulkScanner(text, read >= affordableFrom);
        nextUpgrade = read >= affordableFrom ? Long.MAX_VALUE : affordableFrom;
      }
      int stop = text.meterStop(at, at + (int) Math.min(nextUpgrade - read, text.to - at));
      int found = scanner.find(text, at, stop);
      int distance = (found < 0 ? stop : found + 1) - at;
      read += distance;
      text.spend(distance);
      if (found >= 0) {
        return found;
      }
      at = stop;
    }
    return -1;
  }
}
