package dev.kleene.internal.parse;

import dev.kleene.internal.ast.Expression;
import dev.kleene.internal.ast.Node;
import dev.kleene.internal.unicode.Ascii;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The groups of a pattern in Perl's syntax, and the ways to refer to one. A reference may precede
 * its group, and hidden groups are numbered last, so a pattern with either is read twice.
 */
final class PerlGroups {
  private final JavaReader in;
  private final @Nullable PerlGroups firstReading;
  private final Map<String, Integer> names = new HashMap<>();

  /** The names that {@code (?J)} has let several groups have. */
  private final Set<String> ambiguous = new HashSet<>();

  private boolean hasReference;
  private boolean hasKeep;
  private boolean hasSkip;

  /** The number of the group opened last; at the end, how many there are. */
  int last;

  PerlGroups(JavaReader in, @Nullable PerlGroups firstReading) {
    this.in = in;
    this.firstReading = firstReading;
  }

  boolean needsSecondReading() {
    return firstReading == null && (hasReference || hasKeep || hasSkip);
  }

  Expression expression(Node root, int flags) {
    names.keySet().removeAll(ambiguous);
    int keep = hasKeep ? keepGroup() : 0;
    int skip = hasSkip ? skipGroup() : 0;
    int count = Math.max(last, Math.max(keep, skip));
    return new Expression(root, count, Map.copyOf(names), false, false, flags, keep, skip);
  }

  Node keep() {
    hasKeep = true;
    return new Node.Group(Operands.EMPTY, keepGroup());
  }

  Node skip() {
    hasSkip = true;
    return new Node.Group(Operands.EMPTY, skipGroup());
  }

  private int keepGroup() {
    return firstReading == null ? 0 : firstReading.last + 1;
  }

  private int skipGroup() {
    return firstReading == null ? 0 : keepGroup() + (firstReading.hasKeep ? 1 : 0);
  }

  /** Reads the name of the group that has just opened. */
  void declareName(char closer) {
    int start = in.at;
    String name = name(closer);
    Integer earlier = names.putIfAbsent(name, last);
    if (earlier != null && earlier != last) {
      if (!in.has(PerlFlags.DUPLICATE_NAMES)) {
        throw in.error("Two groups are named <" + name + ">: rename one", start);
      }
      ambiguous.add(name);
    }
  }

  private String name(char closer) {
    int start = in.at;
    while (in.peek() == '_'
        || Character.isLetter(in.peek())
        || (in.at > start && Character.isDigit(in.peek()))) {
      in.at++;
    }
    if (in.at == start || !in.take(closer)) {
      throw in.error(
          "A group's name is a letter or _, more of those or digits, then " + closer, in.at);
    }
    return in.text(start, in.at - 1);
  }

  /** Reads a name and its closer, in the reference that begins at {@code start}. */
  int named(char closer, int start) {
    String name = name(closer);
    hasReference = true;
    if (firstReading == null) {
      return 1;
    }
    Integer group = firstReading.names.get(name);
    if (group == null) {
      throw in.error("No group is named <" + name + ">: write (?<" + name + ">...)", start);
    }
    if (firstReading.ambiguous.contains(name)) {
      throw in.error("Several groups are named <" + name + ">: refer to one by number", start);
    }
    return group;
  }

  int afterK(int start) {
    int opener = "<'{".indexOf(in.next());
    if (opener < 0) {
      throw in.error("\\k takes a group's name, as in \\k<year>", start);
    }
    return named(">'}".charAt(opener), start);
  }

  int afterG(int start) {
    boolean braced = in.take('{');
    int sign = in.take('-') ? -1 : in.take('+') ? 1 : 0;
    if (braced && sign == 0 && !Ascii.DIGIT.contains(in.peek())) {
      return named('}', start);
    }
    int number = number();
    if (number == 0 || (braced && !in.take('}'))) {
      throw in.error("\\g takes a group's number or name, as in \\g1, \\g{-1} or \\g{year}", start);
    }
    return existing(sign == 0 ? number : sign < 0 ? last + 1 - number : last + number, start);
  }

  /** The group that a backslash and digits name; or 0, with nothing read, if they are octal. */
  int afterDigit(int start) {
    int firstDigit = in.tokenAt(--in.at);
    int number = number();
    if (number < 10 || firstDigit >= '8' || number <= last) {
      return existing(number, start);
    }
    in.at = start + 2;
    return 0;
  }

  private int number() {
    int number = 0;
    while (Ascii.DIGIT.contains(in.peek())) {
      number = Math.min(10 * number + in.next() - '0', 100_000_000);
    }
    return number;
  }

  private int existing(int group, int start) {
    hasReference = true;
    if (group < 1 || (firstReading != null && group > firstReading.last)) {
      throw in.error(
          in.text(start, in.at) + " refers to no group: put what it should repeat in parentheses",
          start);
    }
    return group;
  }
}
