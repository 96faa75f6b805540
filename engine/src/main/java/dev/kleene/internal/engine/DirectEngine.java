package dev.kleene.internal.engine;

import org.jspecify.annotations.Nullable;

/**
 * A way to match that needs no set-up: it is shared by threads, keeps nothing between calls, and
 * takes its question as arguments. Most calls on short texts would spend longer on making an {@link
 * Engine} than on matching.
 *
 * <p>It finds the leftmost-first match, with its groups, in a region with opaque and anchoring
 * bounds that splits no surrogate pair. It gives up on any call that wastes more than a constant
 * beyond a multiple of the distance that it settles, so a loop that ends at the first such call is
 * linear.
 *
 * @param <T> {@code String}, or {@code byte[]} for UTF-8
 */
public abstract class DirectEngine<T> {
  /** In place of a last start: the match must start at {@code at} and end at {@code to}. */
  public static final int WHOLE = -1;

  /** In place of slots, by identity. */
  @SuppressWarnings("MutablePublicArray") // It has no elements.
  public static final int[] GAVE_UP = new int[0];

  /**
   * The work left before a faster engine has been earned, in about nanoseconds. Only an interpreter
   * lowers it; threads race to, which merely shifts that moment.
   */
  public int credit = Integer.MAX_VALUE;

  /**
   * The slots of the first match that starts from {@code at} to {@code lastStart}, null if there is
   * none, or {@link #GAVE_UP}.
   *
   * @param reusable slots from an earlier call for the same pattern, which it may overwrite
   */
  public abstract int @Nullable [] run(
      T text, int from, int to, int at, int lastStart, int @Nullable [] reusable);

  /** Takes work from the credit, unless no faster engine is to come. */
  public final void charge(int work) {
    if (credit != Integer.MAX_VALUE) {
      credit = Math.max(-1, credit - Math.min(work, 1 << 29));
    }
  }
}
