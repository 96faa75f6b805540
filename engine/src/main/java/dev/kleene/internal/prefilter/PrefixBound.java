package dev.kleene.internal.prefilter;

import static dev.kleene.internal.ast.Node.Repeat.UNBOUNDED;

import dev.kleene.internal.ast.Facts;
import dev.kleene.internal.text.CodePointSet;
import dev.kleene.internal.text.Text;
import java.util.ArrayList;
import java.util.List;

/**
 * How far before its needle a match can start: stretches, nearest first, each of at most so many
 * members of a set. Going back as far as each allows is monotonic in the position, so the bound
 * from the first needle in a text holds for the matches of all later needles too.
 */
final class PrefixBound {
  static final PrefixBound NONE = new PrefixBound(List.of());

  private static final int MAX_STRETCHES = 8;

  private record Stretch(CodePointSet set, int most) {}

  private final Stretch[] stretches;

  private PrefixBound(List<Stretch> stretches) {
    this.stretches = stretches.toArray(new Stretch[0]);
  }

  boolean isNone() {
    return stretches.length == 0;
  }

  /** This bound, and before it a match of another expression. */
  PrefixBound after(Facts earlier) {
    if (earlier.maxLength() == 0) {
      return this;
    }
    List<Stretch> longer = new ArrayList<>(List.of(stretches));
    longer.add(new Stretch(earlier.consumed(), earlier.maxLength()));
    if (longer.size() > MAX_STRETCHES) {
      List<Stretch> last = longer.subList(MAX_STRETCHES - 1, longer.size());
      Stretch merged = merge(last);
      last.clear();
      longer.add(merged);
    }
    return new PrefixBound(longer);
  }

  /** A bound that covers both. */
  PrefixBound or(PrefixBound other) {
    if (isNone() || other.isNone()) {
      return isNone() ? other : this;
    }
    Stretch ours = merge(List.of(stretches));
    Stretch theirs = merge(List.of(other.stretches));
    return new PrefixBound(
        List.of(new Stretch(ours.set.union(theirs.set), Math.max(ours.most, theirs.most))));
  }

  private static Stretch merge(List<Stretch> stretches) {
    CodePointSet set = CodePointSet.EMPTY;
    long most = 0;
    for (Stretch stretch : stretches) {
      set = set.union(stretch.set);
      most += stretch.most;
    }
    return new Stretch(set, (int) Math.min(most, UNBOUNDED));
  }

  /** About how many units it goes back in a usual text. */
  double expectedLength(boolean utf8) {
    double length = 0;
    for (Stretch stretch : stretches) {
      double odds = stretch.set.contains('\n') && stretch.set.contains('e') ? 0.999 : 0.98;
      odds = stretch.set.size() > 1000 ? odds : Math.min(odds, UnitFrequency.of(stretch.set, utf8));
      length += Math.min(stretch.most, 1 / (1 - odds));
    }
    return length;
  }

  /** The same bound for a string, or a lower one next to surrogates. */
  int earliestStart(String string, int needleAt, int floor) {
    int at = needleAt;
    for (Stretch stretch : stretches) {
      for (int most = stretch.most; at > floor; most--, at--) {
        char unit = string.charAt(at - 1);
        if (Character.isSurrogate(unit)) {
          return floor;
        } else if (most == 0 || !stretch.set.contains(unit)) {
          break;
        }
      }
    }
    return at;
  }

  /** The same for UTF-8, or a lower one next to anything but ASCII. */
  int earliestStart(byte[] bytes, int needleAt, int floor) {
    int at = needleAt;
    for (Stretch stretch : stretches) {
      for (int most = stretch.most; at > floor; most--, at--) {
        if (bytes[at - 1] < 0 && !stretch.set.isAscii()) {
          return floor;
        } else if (most == 0 || !stretch.set.contains(bytes[at - 1])) {
          break;
        }
      }
    }
    return at;
  }

  int earliestStart(Text text, int needleAt, int floor) {
    int at = text.alignBack(needleAt, floor);
    for (Stretch stretch : stretches) {
      at = text.skipMembersBack(stretch.set, at, floor, stretch.most);
    }
    return at;
  }
}
