package dev.kleene.cli.search.match;

import dev.kleene.Replacement;
import java.io.IOException;
import java.io.OutputStream;

/**
 * Finds the matching lines of a buffer, or the matches in one line. Positions are indexes into the
 * caller's array. For one thread and one of the two jobs at a time.
 */
public interface LineMatcher {
  /** Another matcher for the same patterns. Any thread may ask for one. */
  LineMatcher copy();

  int groupCount();

  /** Checks a template in the syntax of {@link dev.kleene.Matcher}, for {@link #expand}. */
  Replacement replacement(String template);

  /** Moves to before the first of some whole lines, each with its terminator. */
  void resetLines(byte[] bytes, int from, int to);

  boolean nextLine();

  /** Moves past the matching lines that remain, and counts them. */
  long countLines();

  int lineStart();

  /** The index of the line's terminator. */
  int lineEnd();

  /** Moves to before the first match in one line, given without its terminator. */
  void reset(byte[] bytes, int from, int to);

  boolean find();

  /** Finds the first match from an index on. */
  boolean find(int start);

  int start();

  int end();

  void expand(Replacement replacement, OutputStream out) throws IOException;
}
