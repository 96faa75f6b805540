package dev.kleene.internal.backtrack;

import dev.kleene.internal.ast.Node.Backreference.Folding;
import dev.kleene.internal.text.CodePointSet;
import dev.kleene.internal.text.Text;

/**
 * What the steps that consume text take from a position. Each method returns the position reached,
 * or, on failure, the complement ({@code ~}) of the position where it failed.
 */
final class Consumption {
  /** Fewer members than this are taken one at a time. */
  private static final int FEWEST_SKIPPED = 4;

  private Consumption() {}

  static int member(Text text, CodePointSet set, int at, int to) {
    if (at >= to) {
      return ~at;
    }
    int codePoint = text.codePointAt(at);
    int after = at + text.width(codePoint);
    return after > to ? ~to : set.contains(codePoint) ? after : ~at;
  }

  static int literal(Text text, String literal, int at, int to) {
    for (int i = 0; i < literal.length(); ) {
      int codePoint = literal.codePointAt(i);
      if (at >= to || text.codePointAt(at) != codePoint) {
        return ~at;
      }
      i += Character.charCount(codePoint);
      at += text.width(codePoint);
    }
    return at > to ? ~to : at;
  }

  static int exactly(Text text, CodePointSet set, int count, int at, int to) {
    while (count > 0 && at >= 0) {
      int end =
          count < FEWEST_SKIPPED ? at : text.skipMembers(set, at, at + Math.min(count, to - at));
      count -= end == at ? 1 : taken(text, set, at, end);
      at = end == at ? member(text, set, at, to) : end;
    }
    return at;
  }

  /** As many members as there are, up to {@code most}; never fails. */
  static int atMost(Text text, CodePointSet set, int most, int at, int to) {
    while (most < to - at && most > 0) {
      int end = text.skipMembers(set, at, at + most);
      int next = end > at ? end : member(text, set, at, to);
      if (next < 0) {
        return at;
      }
      most -= end > at ? taken(text, set, at, end) : 1;
      at = next;
    }
    return most == 0 ? at : text.skipMembers(set, at, to);
  }

  private static int taken(Text text, CodePointSet set, int start, int end) {
    return set.isAscii() ? end - start : text.codePointCount(start, end);
  }

  /** The same text as lies between {@code from} and {@code end}. */
  static int copy(Text text, int from, int end, Folding folding, int at, int to) {
    while (from < end) {
      if (at >= to) {
        return ~at;
      }
      int wanted = text.codePointAt(from);
      int seen = text.codePointAt(at);
      if (wanted != seen && fold(wanted, folding) != fold(seen, folding)) {
        return ~at;
      }
      from += text.width(wanted);
      at += text.width(seen);
    }
    return at > to ? ~to : at;
  }

  private static int fold(int codePoint, Folding folding) {
    boolean folds = folding == Folding.UNICODE || (folding == Folding.ASCII && codePoint < 128);
    return folds ? Character.toLowerCase(Character.toUpperCase(codePoint)) : codePoint;
  }
}
