package dev.kleene.internal.parse;

import dev.kleene.internal.ast.Node;
import dev.kleene.internal.text.CodePointSet;
import dev.kleene.internal.unicode.Ascii;
import org.jspecify.annotations.Nullable;

/**
 * A short cut for the commonest classes of Java's syntax, such as {@code [^a-f\d_]}: flat lists of
 * ASCII, gathered in two words. A class that a pattern repeats usually gets the same node again.
 */
final class AsciiClasses {
  private static final int NEEDS_CARE =
      Flags.COMMENTS | Flags.CANON_EQ | Flags.UNICODE_CASE | Flags.UNICODE_CLASSES;
  private static final long UPPER_CASE = 0x7FFFFFE;
  private static final int RECENT = 16;

  private final Node.Chars[] recent = new Node.Chars[RECENT];
  private long below64;
  private long below128;

  /** Reads a class from just past its bracket, or nothing if it is not of this kind. */
  @Nullable Node read(JavaReader in) {
    if (in.has(NEEDS_CARE)) {
      return null;
    }
    boolean anyCase = in.has(Flags.CASE_INSENSITIVE);
    boolean negated = in.tokenAt(in.at) == '^';
    boolean wide = negated;
    int at = negated ? in.at + 1 : in.at;
    below64 = 0;
    below128 = 0;
    do {
      int first = in.tokenAt(at++);
      if (first == '\\') {
        first = in.tokenAt(at++);
        if (first == 'd' || first == 's' || first == 'w') {
          CodePointSet set = JavaEscapes.shorthand(first, 0).set();
          below64 |= set.asciiBits(0);
          below128 |= set.asciiBits(1);
          continue;
        } else if (Ascii.ALPHANUMERIC.contains(first) || !Ascii.ALL.contains(first)) {
          return null;
        }
      } else if (!isPlain(first)) {
        return null;
      }
      int last = first;
      if (in.tokenAt(at) == '-' && in.tokenAt(at + 1) != ']') {
        last = in.tokenAt(at + 1);
        if (last < first || !isPlain(last)) {
          return null;
        }
        wide |= anyCase;
        at += 2;
      }
      below64 |= below(last + 1) & ~below(first);
      below128 |= below(last + 1 - 64) & ~below(first - 64);
    } while (in.tokenAt(at) != ']');
    if (anyCase) {
      long letters = (below128 | below128 >>> 32) & UPPER_CASE;
      below128 |= letters | letters << 32;
    }
    in.at = at + 1;
    in.wide |= wide;
    return negated ? node(~below64, ~below128, true) : node(below64, below128, false);
  }

  private static boolean isPlain(int token) {
    return token >>> 7 == 0 && token != '[' && token != '&' && token != '\\';
  }

  /** A word with the bits below this one set. */
  private static long below(int bit) {
    return bit <= 0 ? 0 : bit >= 64 ? -1 : (1L << bit) - 1;
  }

  private Node node(long low, long high, boolean beyond) {
    int slot = (int) (((low + 31 * high) * 0x9E3779B97F4A7C15L) >>> 32) & (RECENT - 1);
    Node.Chars node = recent[slot];
    if (node == null
        || node.set().asciiBits(0) != low
        || node.set().asciiBits(1) != high
        || node.set().contains(128) != beyond) {
      node = new Node.Chars(CodePointSet.ofAscii(low, high, beyond));
      recent[slot] = node;
    }
    return node;
  }
}
