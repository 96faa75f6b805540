package dev.kleene.internal.nfa;

import static dev.kleene.internal.nfa.Neighbour.ANCHOR_EDGE;
import static dev.kleene.internal.nfa.Neighbour.LAST_TERMINATOR;
import static dev.kleene.internal.nfa.Neighbour.LOOK_EDGE;
import static dev.kleene.internal.text.CodePointSet.TERMINATORS;

import dev.kleene.internal.ast.Node;
import dev.kleene.internal.ast.Node.Anchor;
import dev.kleene.internal.text.CodePointSet;
import dev.kleene.internal.text.Text;
import dev.kleene.internal.text.Utf8;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A test of a position that its two {@link Neighbour}s decide: an anchor, a word boundary, or
 * lookaround at one code point. A DFA can keep these in its states. Immutable.
 */
public final class Assertion {
  /** Verdicts of the tests that have no {@link Text} to consult. */
  public static final int FAILS = 0;

  public static final int HOLDS = 1;
  public static final int UNDECIDED = -1;

  private static final int EDGE = Neighbour.NONE | Neighbour.EDGES;

  /** Null for a word boundary or lookaround. */
  public final @Nullable Anchor anchor;

  /** The word characters of a boundary, or what lookaround looks for. */
  public final CodePointSet set;

  /** Lookaround reads one side, and a word boundary both. */
  public final boolean looksBehind;

  public final boolean looksAhead;
  public final boolean negated;

  /** The code points next to which it needs more than its neighbours. */
  public final CodePointSet undecidable;

  private Assertion(
      @Nullable Anchor anchor,
      CodePointSet set,
      boolean looksBehind,
      boolean looksAhead,
      boolean negated,
      CodePointSet undecidable) {
    this.anchor = anchor;
    this.set = set;
    this.looksBehind = looksBehind;
    this.looksAhead = looksAhead;
    this.negated = negated;
    this.undecidable = undecidable;
  }

  /** The assertion that a node amounts to, if any. */
  public static @Nullable Assertion of(Node node) {
    CodePointSet none = CodePointSet.EMPTY;
    if (node instanceof Anchor anchor) {
      return new Assertion(anchor, none, false, false, false, none);
    } else if (node instanceof Node.WordBoundary boundary) {
      return new Assertion(null, boundary.word(), true, true, boundary.negated(), boundary.marks());
    } else if (node instanceof Node.Look look) {
      CodePointSet set = look.body().asSet();
      return set == null
          ? null
          : new Assertion(null, set, look.behind(), !look.behind(), look.negated(), none);
    }
    return null;
  }

  public boolean isWordBoundary() {
    return looksBehind && looksAhead;
  }

  public boolean isTextStart() {
    return anchor == Anchor.TEXT_START;
  }

  /** Whether it is an anchor that looks for line terminators. */
  public boolean isLineAnchor() {
    return anchor != null
        && anchor != Anchor.TEXT_START
        && anchor != Anchor.TEXT_END
        && anchor != Anchor.PREVIOUS_MATCH_END;
  }

  /** The verdict between two neighbours, neither of them {@link #undecidable}. */
  public boolean holds(int before, int after) {
    if (anchor != null) {
      return anchorHolds(anchor, before, after);
    }
    return (looksBehind && sees(before)) ^ (looksAhead && sees(after)) ^ negated;
  }

  private boolean sees(int neighbour) {
    return (neighbour & LOOK_EDGE) == 0 && set.contains(Neighbour.codePoint(neighbour));
  }

  private static boolean anchorHolds(Anchor anchor, int before, int after) {
    boolean start = (before & ANCHOR_EDGE) != 0;
    boolean end = (after & ANCHOR_EDGE) != 0;
    boolean last = (after & LAST_TERMINATOR) != 0;
    int previous = Neighbour.codePoint(before);
    int next = Neighbour.codePoint(after);
    boolean inCrlf = previous == '\r' && next == '\n';
    return switch (anchor) {
      case TEXT_START -> start;
      case TEXT_END -> end;
      case LAST_LINE_END -> end || (last && !inCrlf);
      case UNIX_LAST_LINE_END -> end || (last && next == '\n');
      case LINE_START -> !end && (start || (TERMINATORS.contains(previous) && !inCrlf));
      case UNIX_LINE_START -> !end && (start || previous == '\n');
      case LINE_END -> end || (TERMINATORS.contains(next) && !inCrlf);
      case UNIX_LINE_END -> end || next == '\n';
      case END_BEFORE_CR -> end ? start || previous != '\r' : last && next == '\r';
      case PREVIOUS_MATCH_END -> throw new IllegalStateException("neighbours do not decide \\G");
    };
  }

  /** The verdict at a position, taking the region to be {@code from} to {@code to}. */
  public boolean holds(Text text, int at, int from, int to) {
    if (anchor == Anchor.TEXT_START) {
      return at == (text.anchoring ? from : 0);
    } else if (anchor == Anchor.PREVIOUS_MATCH_END) {
      return at == text.previousEnd;
    } else if (anchor != null) {
      return holds(Neighbour.before(text, at, from), Neighbour.after(text, at, to));
    }
    int floor = text.transparent ? 0 : from;
    int before = looksBehind && at > floor ? text.codePointBefore(at, floor) : Neighbour.NONE;
    int after =
        looksAhead && (at < to || at < text.lookTo()) ? text.codePointAt(at) : Neighbour.NONE;
    if (isWordBoundary()) {
      return isWord(before, text, at, floor) ^ isWord(after, text, at, floor) ^ negated;
    }
    int seen = looksBehind ? before : after;
    boolean whole =
        seen < Character.MIN_SURROGATE
            || seen == Neighbour.NONE
            || (looksBehind ? !text.splitsPair(at) : at + text.width(seen) <= text.lookTo());
    return (whole && set.contains(seen)) != negated;
  }

  private boolean isWord(int codePoint, Text text, int at, int floor) {
    return set.contains(codePoint)
        || (undecidable.contains(codePoint) && text.followsLetterOrDigit(at, floor));
  }

  /** The verdict in a string's region, with opaque and anchoring bounds; not for {@code \G}. */
  public int test(String text, int at, int from, int to) {
    if (anchor == Anchor.TEXT_START) {
      return at == from ? HOLDS : FAILS;
    } else if (anchor != null && anchor.endsLine() && at == to) {
      return HOLDS;
    }
    int before = at > from ? text.charAt(at - 1) : EDGE;
    int after = at < to ? text.charAt(at) : EDGE;
    if (anchor == null) {
      return isSurrogate(before) || isSurrogate(after) ? UNDECIDED : decide(before, after);
    }
    before = at == from && at > 0 ? text.charAt(at - 1) | Neighbour.EDGES : before;
    boolean last = to - at == 1 || (to - at == 2 && after == '\r' && text.charAt(at + 1) == '\n');
    return decide(before, last && TERMINATORS.contains(after) ? after | LAST_TERMINATOR : after);
  }

  /** The same in a slice of UTF-8. */
  public int test(byte[] text, int at, int from, int to) {
    int before = at > from ? Utf8.codePointBefore(text, at, from) : EDGE;
    int after = at < to ? Utf8.codePointAt(text, at, to) : EDGE;
    boolean last =
        TERMINATORS.contains(after)
            && (to - at == Utf8.width(after)
                || (to - at == 2 && after == '\r' && text[at + 1] == '\n'));
    return decide(before, last ? after | LAST_TERMINATOR : after);
  }

  private static boolean isSurrogate(int neighbour) {
    return neighbour >> 11 == Character.MIN_SURROGATE >> 11;
  }

  private int decide(int before, int after) {
    if (isUndecidable(before) || isUndecidable(after)) {
      return UNDECIDED;
    }
    return holds(before, after) ? HOLDS : FAILS;
  }

  private boolean isUndecidable(int neighbour) {
    return neighbour >= 128 && undecidable.contains(neighbour);
  }

  /** The sets whose members it tells from other code points on one side. */
  public List<CodePointSet> reads(boolean before) {
    if (anchor == null) {
      return (before ? looksBehind : looksAhead) ? List.of(set) : List.of();
    } else if (anchor == Anchor.TEXT_START || anchor == Anchor.TEXT_END) {
      return List.of();
    }
    CodePointSet cr = CodePointSet.of('\r');
    return before && anchor.endsLine()
        ? List.of(cr)
        : List.of(cr, CodePointSet.of('\n'), TERMINATORS);
  }

  /** Whether it reads {@link Neighbour#LAST_TERMINATOR}. */
  public boolean readsLastTerminator() {
    return anchor != null && anchor.endsLastLine();
  }

  /** Whether more input could change a verdict, given what followed its position. */
  public boolean hitsEnd(int after, boolean verdict) {
    if (anchor == null) {
      return looksAhead && (after & LOOK_EDGE) != 0;
    } else if (anchor == Anchor.TEXT_START || anchor == Anchor.PREVIOUS_MATCH_END) {
      return false;
    }
    return (after & ANCHOR_EDGE) != 0 || (verdict && anchor.endsLastLine());
  }

  /** Whether the JDK counts it toward {@code requireEnd} when it hits the end. */
  public boolean requiresEnd() {
    return anchor != null ? anchor.endsLine() : looksAhead && (looksBehind || negated);
  }
}
