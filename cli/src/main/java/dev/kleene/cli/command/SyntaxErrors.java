package dev.kleene.cli.command;

import java.util.regex.PatternSyntaxException;

/** Shows a syntax error as its cause, the pattern, a caret, and then any advice. */
public final class SyntaxErrors {
  /** How many characters of a long pattern are shown on each side of the fault. */
  private static final int REACH = 60;

  private SyntaxErrors() {}

  /** A description is the cause, then perhaps a colon and advice. No newline ends the text. */
  public static String render(PatternSyntaxException error) {
    String[] description = error.getDescription().split(": ", 2);
    StringBuilder text = new StringBuilder(description[0]);
    String pattern = error.getPattern();
    if (pattern != null && !pattern.isEmpty()) {
      int index = Math.max(0, Math.min(error.getIndex(), pattern.length()));
      int lineStart = pattern.lastIndexOf('\n', index - 1) + 1;
      int newline = pattern.indexOf('\n', index);
      int lineEnd = newline < 0 ? pattern.length() : newline;
      int from = boundary(pattern, Math.max(lineStart, index - REACH));
      int to = boundary(pattern, Math.min(lineEnd, index + REACH));
      index = boundary(pattern, index);
      String before = (from > lineStart ? "…" : "") + visible(pattern.substring(from, index));
      text.append("\n  ").append(before).append(visible(pattern.substring(index, to)));
      text.append(to < lineEnd ? "…" : "");
      if (error.getIndex() >= 0) {
        text.append("\n  ").append(" ".repeat(columns(before))).append('^');
      }
    }
    if (description.length > 1) {
      text.append("\n  ").append(description[1]);
    }
    return text.toString();
  }

  /** Backs out of the middle of a surrogate pair. */
  private static int boundary(String text, int index) {
    return index > 0 && Character.isSupplementaryCodePoint(text.codePointAt(index - 1))
        ? index - 1
        : index;
  }

  /** Replaces control characters with their pictures, which take one column each. */
  private static String visible(String text) {
    StringBuilder shown = new StringBuilder(text);
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) < ' ') {
        shown.setCharAt(i, (char) ('␀' + text.charAt(i)));
      }
    }
    return shown.toString();
  }

  private static int columns(String text) {
    return text.codePoints().map(SyntaxErrors::columns).sum();
  }

  private static int columns(int c) {
    int type = Character.getType(c);
    if (type == Character.NON_SPACING_MARK
        || type == Character.ENCLOSING_MARK
        || type == Character.FORMAT) {
      return 0;
    }
    boolean wide =
        (c >= 0x1100 && c <= 0x115F) // Hangul Jamo
            || (c >= 0x2E80 && c <= 0xA4CF) // Chinese and Japanese
            || (c >= 0xAC00 && c <= 0xD7A3) // Hangul
            || (c >= 0xF900 && c <= 0xFAFF) // compatibility ideographs
            || (c >= 0xFF01 && c <= 0xFF60) // full-width forms
            || (c >= 0x1F300 && c <= 0x1FAFF) // emoji
            || (c >= 0x20000 && c <= 0x3FFFD); // further ideographs
    return wide ? 2 : 1;
  }
}
