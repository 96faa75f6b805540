package dev.kleene.internal.nfa;

import dev.kleene.internal.text.CodePointSet;
import dev.kleene.internal.text.Text;

/**
 * All that an {@link Assertion} may read on one side of a position, packed in an int: the code
 * point there, and flags.
 */
public final class Neighbour {
  /** In place of a code point, at either end of the input. */
  public static final int NONE = Character.MAX_CODE_POINT + 1;

  /** Anchors take the text to end on this side. */
  public static final int ANCHOR_EDGE = 1 << 21;

  /** Lookaround and word boundaries take the text to end on this side. */
  public static final int LOOK_EDGE = 1 << 22;

  public static final int EDGES = ANCHOR_EDGE | LOOK_EDGE;

  /** The code point is, or starts, the terminator that ends the text. */
  public static final int LAST_TERMINATOR = 1 << 23;

  /** Stands for a code point past opaque bounds that no assertion of the pattern tells apart. */
  private static final int UNREAD = ' ';

  private Neighbour() {}

  public static int codePoint(int neighbour) {
    return neighbour & (ANCHOR_EDGE - 1);
  }

  /** What precedes a position in a region that starts at {@code from}. */
  public static int before(Text text, int at, int from) {
    if (at > from) {
      return text.codePointBefore(at, text.transparent ? 0 : from);
    }
    if (at == 0 || text.utf8) {
      return NONE | EDGES;
    }
    // Past opaque bounds only a line anchor reads; past anchoring ones too, only to see a CRLF.
    boolean read =
        text.transparent
            || (text.hasLineAnchors
                && (!text.anchoring || (at < text.to && text.unit(at) == '\n')));
    return (read ? text.codePointBefore(at, 0) : text.anchoring ? NONE : UNREAD) | edges(text);
  }

  /** What follows a position in a region that ends at {@code to}. */
  public static int after(Text text, int at, int to) {
    if (at >= to && (at == text.length() || edges(text) == EDGES)) {
      return NONE | EDGES;
    } else if (at >= to && !text.transparent && !text.hasLineAnchors) {
      return UNREAD | edges(text);
    }
    int codePoint = text.codePointAt(at);
    int flags = at >= to ? edges(text) : 0;
    int rest = (text.anchoring ? to : text.length()) - at;
    if (rest > 0 && rest <= 3 && CodePointSet.TERMINATORS.contains(codePoint)) {
      boolean crlf = rest == 2 && codePoint == '\r' && text.unit(at + 1) == '\n';
      flags |= crlf || rest == text.width(codePoint) ? LAST_TERMINATOR : 0;
    }
    return codePoint | flags;
  }

  private static int edges(Text text) {
    return (text.anchoring ? ANCHOR_EDGE : 0) | (text.transparent ? 0 : LOOK_EDGE);
  }
}
