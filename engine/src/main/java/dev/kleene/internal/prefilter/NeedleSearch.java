package dev.kleene.internal.prefilter;

import dev.kleene.internal.text.Meter;
import dev.kleene.internal.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * A search for a {@link Prefilter}'s needles through one long text. It sets up the fastest scanner
 * once it has read enough to repay that. Not thread-safe.
 */
public final class NeedleSearch {
  private static final int UNITS_BEFORE_SET_UP = 512;

  private final Prefilter prefilter;
  private @Nullable Scanner bulk;
  private int untilSetUp = UNITS_BEFORE_SET_UP;

  public NeedleSearch(Prefilter prefilter) {
    this.prefilter = prefilter;
  }

  /** Forgets the text, which may have changed. */
  public void reset() {
    if (bulk != null) {
      bulk.reset();
    }
  }

  /** The first needle from {@code at} on, or -1. */
  public int find(Text text, int at) {
    while (at < text.to) {
      if (bulk == null && untilSetUp <= 0) {
        bulk = prefilter.bulkScanner(text);
      }
      int stretch = bulk == null ? untilSetUp : text.meter != null ? Meter.INTERVAL : text.to;
      int stop = at + Math.min(stretch, text.to - at);
      int found = (bulk != null ? bulk : prefilter.sharedScanner()).find(text, at, stop);
      int read = (found < 0 ? stop : found + 1) - at;
      untilSetUp -= Math.min(untilSetUp, read);
      text.spend(read);
      if (found >= 0) {
        return found;
      }
      at = stop;
    }
    return -1;
  }
}
