package dev.kleene.internal.nfa;

import static dev.kleene.internal.nfa.Neighbour.ANCHOR_EDGE;
import static dev.kleene.internal.nfa.Neighbour.LAST_TERMINATOR;
import static dev.kleene.internal.nfa.Neighbour.LOOK_EDGE;

import dev.kleene.internal.ast.Analysis;
import dev.kleene.internal.ast.Node;
import dev.kleene.internal.ast.Node.Anchor;
import dev.kleene.internal.text.CodePointSet;
import dev.kleene.internal.text.Text;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A test of a position that its two {@link Neighbour}s decide: an anchor, a word boundary, or
 * lookaround at one code point. A DFA can keep these in its states.
 */
public abstract class Assertion {
  private Assertion() {}

  /** The assertion that a node amounts to, if any. */
  public static @Nullable Assertion of(Node node) {
    if (node instanceof Anchor anchor) {
      return new AtAnchor(anchor);
    }
    if (node instanceof Node.WordBoundary boundary) {
      return new AtBoundary(boundary.word(), boundary.marks(), boundary.negated());
    }
    if (node instanceof Node.Look look) {
      CodePointSet set = look.body().asSet();
      return set == null ? null : new Peek(set, look.behind(), look.negated());
    }
    return null;
  }

  /** The verdict between two neighbours, neither of them {@link #undecidable}. */
  public abstract boolean holds(int before, int after);

  /** The verdict at a position, taking the region to be {@code from} to {@code to}. */
  public abstract boolean holds(Text text, int at, int from, int to);

  /** The sets whose members it tells from other code points on one side. */
  public abstract List<CodePointSet> reads(boolean before);

  /** The code points next to which it needs more than its neighbours. */
  public CodePointSet undecidable() {
    return CodePointSet.EMPTY;
  }

  public boolean isTextStart() {
    return this instanceof AtAnchor test && test.anchor == Anchor.TEXT_START;
  }

  /** Whether it reads {@link Neighbour#LAST_TERMINATOR}. */
  public boolean readsLastTerminator() {
    return false;
  }

  /** Whether more input could change a verdict, given what followed its position. */
  public abstract boolean hitsEnd(int after, boolean verdict);

  /** Whether the JDK counts it toward {@code requireEnd} when it hits the end. */
  public abstract boolean requiresEnd();

  private static boolean sees(int neighbour, CodePointSet set) {
    return (neighbour & LOOK_EDGE) == 0 && set.contains(Neighbour.codePoint(neighbour));
  }

  private static int visibleBefore(Text text, int at, int from) {
    int floor = text.transparent ? 0 : from;
    return at > floor ? text.codePointBefore(at, floor) : Neighbour.NONE;
  }

  private static int visibleAfter(Text text, int at, int to) {
    return at < to || at < text.lookTo() ? text.codePointAt(at) : Neighbour.NONE;
  }

  private static final class AtAnchor extends Assertion {
    private final Anchor anchor;

    AtAnchor(Anchor anchor) {
      this.anchor = anchor;
    }

    @Override
    public boolean holds(Text text, int at, int from, int to) {
      if (anchor == Anchor.TEXT_START) {
        return at == (text.anchoring ? from : 0);
      }
      if (anchor == Anchor.PREVIOUS_MATCH_END) {
        return at == text.previousEnd;
      }
      return holds(Neighbour.before(text, at, from), Neighbour.after(text, at, to));
    }

    @Override
    public boolean holds(int before, int after) {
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
        case LINE_START -> !end && (start || (Analysis.TERMINATORS.contains(previous) && !inCrlf));
        case UNIX_LINE_START -> !end && (start || previous == '\n');
        case LINE_END -> end || (Analysis.TERMINATORS.contains(next) && !inCrlf);
        case UNIX_LINE_END -> end || next == '\n';
        case END_BEFORE_CR -> end ? start || previous != '\r' : last && next == '\r';
        case PREVIOUS_MATCH_END -> throw new IllegalStateException("neighbours do not decide \\G");
      };
    }

    @Override
    public List<CodePointSet> reads(boolean before) {
      if (anchor == Anchor.TEXT_START || anchor == Anchor.TEXT_END) {
        return List.of();
      }
      CodePointSet cr = CodePointSet.of('\r');
      return before && anchor.endsLine()
          ? List.of(cr)
          : List.of(cr, CodePointSet.of('\n'), Analysis.TERMINATORS);
    }

    @Override
    public boolean readsLastTerminator() {
      return anchor.endsLastLine();
    }

    @Override
    public boolean hitsEnd(int after, boolean verdict) {
      if (anchor == Anchor.TEXT_START || anchor == Anchor.PREVIOUS_MATCH_END) {
        return false;
      }
      return (after & ANCHOR_EDGE) != 0 || (verdict && anchor.endsLastLine());
    }

    @Override
    public boolean requiresEnd() {
      return anchor.endsLine();
    }
  }

  private static final class AtBoundary extends Assertion {
    private final CodePointSet word;
    private final CodePointSet marks;
    private final boolean negated;

    AtBoundary(CodePointSet word, CodePointSet marks, boolean negated) {
      this.word = word;
      this.marks = marks;
      this.negated = negated;
    }

    @Override
    public boolean holds(Text text, int at, int from, int to) {
      boolean left = isWord(visibleBefore(text, at, from), text, at, from);
      return left ^ isWord(visibleAfter(text, at, to), text, at, from) ^ negated;
    }

    private boolean isWord(int codePoint, Text text, int at, int from) {
      return word.contains(codePoint)
          || (marks.contains(codePoint)
              && text.followsLetterOrDigit(at, text.transparent ? 0 : from));
    }

    @Override
    public boolean holds(int before, int after) {
      return sees(before, word) ^ sees(after, word) ^ negated;
    }

    @Override
    public List<CodePointSet> reads(boolean before) {
      return List.of(word);
    }

    @Override
    public CodePointSet undecidable() {
      return marks;
    }

    @Override
    public boolean hitsEnd(int after, boolean verdict) {
      return (after & LOOK_EDGE) != 0;
    }

    @Override
    public boolean requiresEnd() {
      return true;
    }
  }

  private static final class Peek extends Assertion {
    private final CodePointSet set;
    private final boolean behind;
    private final boolean negated;

    Peek(CodePointSet set, boolean behind, boolean negated) {
      this.set = set;
      this.behind = behind;
      this.negated = negated;
    }

    @Override
    public boolean holds(Text text, int at, int from, int to) {
      int seen = behind ? visibleBefore(text, at, from) : visibleAfter(text, at, to);
      boolean whole =
          seen < Character.MIN_SURROGATE
              || (behind ? !text.splitsPair(at) : at + text.width(seen) <= text.lookTo());
      return (whole && set.contains(seen)) != negated;
    }

    @Override
    public boolean holds(int before, int after) {
      return sees(behind ? before : after, set) != negated;
    }

    @Override
    public List<CodePointSet> reads(boolean before) {
      return before == behind ? List.of(set) : List.of();
    }

    @Override
    public boolean hitsEnd(int after, boolean verdict) {
      return !behind && (after & LOOK_EDGE) != 0;
    }

    @Override
    public boolean requiresEnd() {
      return negated;
    }
  }
}
