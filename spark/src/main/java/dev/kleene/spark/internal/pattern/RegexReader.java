package dev.kleene.spark.internal.pattern;

/** Reads a Java pattern char by char, with quoted text escaped and any comments passed over. */
final class RegexReader {
  static final int END = -1;

  private final String regex;
  private int at;

  /** Whether {@code (?x)} is in force. */
  boolean comments;

  RegexReader(String regex) {
    this.regex = unquote(regex);
  }

  private static String unquote(String regex) {
    StringBuilder plain = new StringBuilder(regex.length());
    boolean quoted = false;
    for (int i = 0; i < regex.length(); i++) {
      char c = regex.charAt(i);
      if (regex.startsWith(quoted ? "\\E" : "\\Q", i)) {
        quoted = !quoted;
        i++;
      } else if (quoted) {
        plain.append(c < 0x80 && !Character.isLetterOrDigit(c) ? "\\" : "").append(c);
      } else {
        plain.append(c);
        if (c == '\\' && i + 1 < regex.length()) {
          plain.append(regex.charAt(++i));
        }
      }
    }
    return plain.toString();
  }

  int peek() {
    boolean inComment = false;
    for (; comments && at < regex.length(); at++) {
      char c = regex.charAt(at);
      inComment = c == '#' || (inComment && c != '\n');
      if (!inComment && c != ' ' && (c < '\t' || c > '\r')) {
        break;
      }
    }
    return at < regex.length() ? regex.codePointAt(at) : END;
  }

  int next() {
    peek();
    return nextVerbatim();
  }

  /** The next code point, even if it is white space or opens a comment. */
  int nextVerbatim() {
    if (at == regex.length()) {
      return END;
    }
    int c = regex.codePointAt(at);
    at += Character.charCount(c);
    return c;
  }

  boolean take(char c) {
    return peek() == c && takeVerbatim(String.valueOf(c));
  }

  boolean takeVerbatim(String text) {
    boolean found = regex.startsWith(text, at);
    at += found ? text.length() : 0;
    return found;
  }

  void skipPast(char close) {
    int c;
    do {
      c = next();
    } while (c != close && c != END);
  }

  /** The value of up to so many digits, at most {@link Integer#MAX_VALUE}; -1 if there are none. */
  int number(int radix, int maxDigits) {
    long value = -1;
    for (int i = 0; i < maxDigits && peek() < 0x80 && Character.digit(peek(), radix) >= 0; i++) {
      value = Math.max(value, 0) * radix + Character.digit(next(), radix);
      value = Math.min(value, Integer.MAX_VALUE);
    }
    return (int) value;
  }

  /**
   * Whether a line ends in other than LF or CR LF, so that {@code (?d)} decides a comment's end.
   */
  boolean hasOddLineEnd() {
    return regex
        .replace("\r\n", "")
        .chars()
        .anyMatch(c -> "\0\r\u0085\u2028\u2029".indexOf(c) >= 0);
  }
}
