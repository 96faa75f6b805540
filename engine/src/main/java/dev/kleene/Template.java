package dev.kleene;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;

/** A parsed replacement: a sequence of pieces, each a stretch of its own text or a group. */
final class Template {
  private static final int GROUP = -1;

  private final String text;

  /** Two numbers a piece: where it starts and ends in the text, or {@link #GROUP} and a number. */
  private int[] pieces = new int[6];

  private int size;

  /**
   * Parses a replacement for a pattern.
   *
   * @throws IllegalArgumentException if it is malformed, or names no group
   * @throws IndexOutOfBoundsException if it has the number of no group
   */
  Template(String text, Compiled pattern) {
    this.text = text;
    int literal = 0;
    for (int at = 0; at < text.length(); ) {
      char c = text.charAt(at++);
      if (c == '\\') {
        if (at == text.length()) {
          throw new IllegalArgumentException(
              "the replacement ends in a backslash; write \\\\ for a backslash itself");
        }
        addLiteral(literal, at - 1);
        literal = at++;
      } else if (c == '$') {
        addLiteral(literal, at - 1);
        at = charAt(at) == '{' ? addNamed(at + 1, pattern) : addNumbered(at, pattern);
        literal = at;
      }
    }
    addLiteral(literal, text.length());
  }

  /** Takes the first digit, and each further one that still makes the number of a group. */
  private int addNumbered(int from, Compiled pattern) {
    if (!isDigit(charAt(from))) {
      throw new IllegalArgumentException(
          "a $ in the replacement needs a group's number or {name}; write \\$ for a dollar sign");
    }
    int group = charAt(from) - '0';
    int at = from + 1;
    while (isDigit(charAt(at)) && 10L * group + charAt(at) - '0' <= pattern.groupCount) {
      group = 10 * group + charAt(at++) - '0';
    }
    add(GROUP, pattern.checkGroup(group));
    return at;
  }

  private int addNamed(int from, Compiled pattern) {
    int at = from;
    while (startsName(charAt(at)) || (at > from && isDigit(charAt(at)))) {
      at++;
    }
    if (at == from || charAt(at) != '}') {
      throw new IllegalArgumentException(
          "a ${ in the replacement needs a group's name (a letter, then letters or digits) and }");
    }
    add(GROUP, pattern.groupNamed(text.substring(from, at)));
    return at + 1;
  }

  private int charAt(int at) {
    return at < text.length() ? text.charAt(at) : -1;
  }

  private static boolean isDigit(int c) {
    return c >= '0' && c <= '9';
  }

  private static boolean startsName(int c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '_' || c > 0x7F;
  }

  private void addLiteral(int from, int to) {
    if (from < to) {
      add(from, to);
    }
  }

  private void add(int left, int right) {
    if (size == pieces.length) {
      pieces = Arrays.copyOf(pieces, 2 * size);
    }
    pieces[size++] = left;
    pieces[size++] = right;
  }

  void expand(Matcher match, StringBuilder out) {
    for (int i = 0; i < size; i += 2) {
      if (pieces[i] != GROUP) {
        copy(text, pieces[i], pieces[i + 1], out);
      } else {
        int slot = 2 * pieces[i + 1];
        copy(match.input, match.slot(slot), match.slot(slot + 1), out);
      }
    }
  }

  /** Expands a template whose text has a char for each of the bytes in {@code encoded}. */
  void expand(Utf8Matcher match, byte[] encoded, OutputStream out) throws IOException {
    for (int i = 0; i < size; i += 2) {
      if (pieces[i] != GROUP) {
        out.write(encoded, pieces[i], pieces[i + 1] - pieces[i]);
      } else if (match.start(pieces[i + 1]) >= 0) {
        int start = match.start(pieces[i + 1]);
        out.write(match.input, start, match.end(pieces[i + 1]) - start);
      }
    }
  }

  /** Appends a stretch; that of an unset group, from -1 to -1, is empty. */
  static void copy(CharSequence source, int from, int to, StringBuilder out) {
    if (to - from == 1) {
      out.append(source.charAt(from));
    } else if (from != to) {
      out.append(source, from, to);
    }
  }
}
