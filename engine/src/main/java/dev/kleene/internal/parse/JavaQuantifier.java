package dev.kleene.internal.parse;

import dev.kleene.internal.ast.Node.Repeat;
import dev.kleene.internal.unicode.Ascii;

/** A quantifier of Java's syntax, read from where one is known to start. */
final class JavaQuantifier {
  private static final String USAGE =
      "Malformed count: write {2}, {2,} or {2,5}, or \\{ for a brace";

  final int min;
  final int max;
  final boolean lazy;
  final boolean possessive;

  /** Whether no maximum is written. */
  private final boolean open;

  JavaQuantifier(JavaReader in) {
    int start = in.at;
    int token = in.next();
    if (token == '{') {
      if (!Ascii.DIGIT.contains(in.tokenAt(in.at))) {
        throw in.error(USAGE, start);
      }
      min = number(in);
      boolean range = in.take(',');
      open = range && in.peek() == '}';
      max = open ? Repeat.UNBOUNDED : range ? number(in) : min;
      if (!in.take('}')) {
        throw in.error(USAGE, in.at);
      }
      if (max < min) {
        throw in.error("The count runs backward: write {" + max + "," + min + "}", start);
      }
    } else {
      min = token == '+' ? 1 : 0;
      open = token != '?';
      max = open ? Repeat.UNBOUNDED : 1;
    }
    lazy = in.take('?');
    possessive = !lazy && in.take('+');
  }

  boolean isOpenAndGreedy() {
    return open && !lazy && !possessive;
  }

  private static int number(JavaReader in) {
    int start = in.at;
    long value = 0;
    while (Ascii.DIGIT.contains(in.peek())) {
      value = 10 * value + in.next() - '0';
      if (value > Integer.MAX_VALUE) {
        throw in.error("The count is above 2,147,483,647: use * or + for no limit", start);
      }
    }
    return (int) value;
  }
}
