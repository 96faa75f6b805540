package dev.kleene.internal.prefilter;

import dev.kleene.internal.text.Text;

/** Finds needles in a text. It may report a place that has none, but never passes one by. */
abstract class NeedleScanner {
  /**
   * The first position from {@code from} on and before {@code to} where a needle may start, or -1.
   * The needle may run on to the region's end.
   */
  abstract int find(Text text, int from, int to);

  /** Drops what it holds of the text, which may have changed. */
  void reset() {}
}
