package dev.kleene.spark.internal.row;

import org.apache.spark.unsafe.types.UTF8String;

/** A pattern's matches in one row. Positions are opaque: they count bytes or chars. */
sealed interface RowMatcher permits ByteRowMatcher, CharRowMatcher {
  boolean find();

  /** Where a group of the current match starts, or -1 if it took no part. */
  int start(int group);

  int end(int group);

  int textStart();

  int textEnd();

  /** A copy, since Spark reuses a row's bytes. */
  UTF8String slice(int from, int to);

  int codePointsBefore(int position);

  /**
   * The text with each match replaced. Matching sees nothing of the code points that are skipped,
   * which must leave some text unless they are none.
   */
  UTF8String replaceAll(ReplacementText replacement, int skipped);

  /** The text of a group; empty if it took no part. */
  default UTF8String group(int group) {
    int start = start(group);
    return start < 0 ? UTF8String.EMPTY_UTF8 : slice(start, end(group));
  }
}
