package dev.kleene.cli.repl;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;

/** Pairs the brackets of an expression that may be unfinished, skipping escapes and classes. */
final class Brackets {
  static final int NOT_A_BRACKET = -1;
  static final int UNMATCHED = -2;

  private static final String OPENING = "([{";
  private static final String CLOSING = ")]}";

  private Brackets() {}

  /** For each character, the index of its partner or one of the two constants. */
  static int[] partners(String text, boolean textbook) {
    int[] partners = new int[text.length()];
    Arrays.fill(partners, NOT_A_BRACKET);
    Deque<Integer> open = new ArrayDeque<>();
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      char innermost = open.isEmpty() ? ' ' : text.charAt(open.element());
      if (c == '\\') {
        i++;
      } else if (innermost == '[' && c != ']') {
        int end = text.startsWith("[:", i) ? text.indexOf(":]", i) : -1;
        i = end < 0 ? i : end + 1;
      } else if (c == '"' && textbook) {
        i = Math.max(i, text.indexOf('"', i + 1));
      } else if (OPENING.indexOf(c) >= 0) {
        partners[i] = UNMATCHED;
        open.push(i);
      } else if (CLOSING.indexOf(c) >= 0) {
        partners[i] = CLOSING.indexOf(c) == OPENING.indexOf(innermost) ? open.pop() : UNMATCHED;
        if (partners[i] >= 0) {
          partners[partners[i]] = i;
        }
      }
    }
    return partners;
  }

  static boolean areOpen(String text, boolean textbook) {
    int[] partners = partners(text, textbook);
    for (int i = 0; i < partners.length; i++) {
      if (partners[i] == UNMATCHED && OPENING.indexOf(text.charAt(i)) >= 0) {
        return true;
      }
    }
    return false;
  }
}
