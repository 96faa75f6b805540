package dev.kleene.internal.engine;

import org.jspecify.annotations.Nullable;

/** A question to an {@link Engine}, and its answer. One object serves all of a matcher's calls. */
public final class SearchCall {
  /** For {@link #exactEnd}: the match may end anywhere. */
  public static final int ANY_END = -1;

  /** No match starts before this position. An engine that gives up may move it on. */
  public int origin;

  /** Whether the match must start at the origin. */
  public boolean anchored;

  /** Where an anchored match must end, or {@link #ANY_END}. */
  public int exactEnd;

  /** Whether the answer must have {@link #slots}; if so, the match is one found before. */
  public boolean needsGroups;

  public int start;
  public int end;

  /**
   * Group g starts at slot {@code 2g} and ends at the next; null if the engine did not find out.
   * Its next call may overwrite them.
   */
  public int @Nullable [] slots;

  /** The steps taken that generated code would have taken faster. */
  public long interpreted;

  public Verdict found(int start, int end, int @Nullable [] slots) {
    this.start = start;
    this.end = end;
    this.slots = slots;
    return Verdict.MATCH;
  }
}
