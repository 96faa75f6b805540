package dev.kleene.cli.search;

import dev.kleene.Syntax;
import dev.kleene.cli.command.SystemText;
import java.util.List;

/** What can be told from the characters that patterns spell out, leaving their notation aside. */
final class PatternText {
  static final String TEXTBOOK_NOTATION = "εϵλΛ∅ØøϕφΣ∪∩−·¬∗";

  private PatternText() {}

  static boolean isPerlLike(Syntax syntax) {
    return syntax == Syntax.PERL || syntax == Syntax.JAVA;
  }

  /** A quick test that spares most searches a look for bytes. */
  static boolean mayNameByte(List<String> patterns) {
    for (String pattern : patterns) {
      if (pattern.indexOf('\\') >= 0 || !SystemText.isAscii(pattern)) {
        return true;
      }
    }
    return false;
  }

  static boolean hasCapital(List<String> patterns, Syntax syntax) {
    for (String pattern : patterns) {
      String text = spelledOut(pattern, syntax);
      for (int at = 0; at < text.length(); at++) {
        if (Character.isUpperCase(text.codePointAt(at))) {
          return true;
        }
      }
    }
    return false;
  }

  /** Whether there is a character beyond ASCII. A raw byte shows that the user knows better. */
  static boolean needsUtf8(List<String> patterns, Syntax syntax) {
    for (String pattern : patterns) {
      String text = SystemText.isAscii(pattern) ? "" : spelledOut(pattern, syntax);
      for (int at = 0; at < text.length(); at++) {
        if (text.charAt(at) >= 0x80 && !SystemText.isRawByte(text, at)) {
          return true;
        }
      }
    }
    return false;
  }

  private static String spelledOut(String pattern, Syntax syntax) {
    if (syntax == Syntax.LITERAL) {
      return pattern;
    }
    StringBuilder text = new StringBuilder();
    String closingQuote = null;
    int at = 0;
    while (at < pattern.length()) {
      if (closingQuote != null && pattern.startsWith(closingQuote, at)) {
        at += closingQuote.length();
        closingQuote = null;
      } else if (closingQuote == null && isPerlLike(syntax) && pattern.startsWith("\\Q", at)) {
        closingQuote = "\\E";
        at += 2;
      } else if (closingQuote == null && syntax == Syntax.TEXTBOOK && pattern.charAt(at) == '"') {
        closingQuote = "\"";
        at++;
      } else {
        int end = closingQuote == null ? afterNotation(pattern, at, syntax) : at;
        if (end == at) {
          // An escaped character stands for itself, and cannot start anything.
          end =
              Math.min(
                  pattern.length(),
                  at + (closingQuote == null && pattern.charAt(at) == '\\' ? 2 : 1));
          text.append(pattern, at, end);
        }
        at = end;
      }
    }
    return text.toString();
  }

  /** The end of the notation that starts here and might be taken for letters, or {@code at}. */
  private static int afterNotation(String pattern, int at, Syntax syntax) {
    if (pattern.charAt(at) == '\\'
        && at + 1 < pattern.length()
        && isAsciiLetter(pattern.charAt(at + 1))) {
      char letter = pattern.charAt(at + 1);
      if (syntax == Syntax.POSIX_BASIC || syntax == Syntax.POSIX_EXTENDED) {
        return at + 2;
      }
      if (pattern.startsWith("{", at + 2) || (letter == 'k' && pattern.startsWith("<", at + 2))) {
        return afterAny(pattern, at, "}>");
      }
      return at + 2 + (letter == 'u' ? 4 : letter == 'x' ? 2 : "pPc".indexOf(letter) >= 0 ? 1 : 0);
    }
    if (syntax == Syntax.TEXTBOOK) {
      return at
          + (pattern.startsWith("^R", at)
              ? 2
              : TEXTBOOK_NOTATION.indexOf(pattern.charAt(at)) >= 0 ? 1 : 0);
    }
    if (!isPerlLike(syntax)) {
      return at;
    }
    if (pattern.startsWith("(*", at) || pattern.startsWith("(?P=", at)) {
      return afterAny(pattern, at, ":)");
    }
    if (pattern.startsWith("(?'", at)) {
      return afterAny(pattern, at + 3, "'");
    }
    return pattern.startsWith("(?", at) ? afterAny(pattern, at, ":=!>)|") : at;
  }

  private static int afterAny(String pattern, int from, String closers) {
    int at = from;
    while (at < pattern.length() && closers.indexOf(pattern.charAt(at)) < 0) {
      at++;
    }
    return at + 1;
  }

  private static boolean isAsciiLetter(char c) {
    return c < 0x80 && Character.isLetter(c);
  }
}
