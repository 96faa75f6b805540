package dev.kleene.internal.parse;

import dev.kleene.internal.unicode.Ascii;

/** The escapes for one character in Perl's syntax, where they differ from {@link JavaEscapes}. */
final class PerlEscapes {
  private PerlEscapes() {}

  /** Passes these tokens, if they come next. */
  static boolean take(JavaReader in, String text) {
    for (int i = 0; i < text.length(); i++) {
      if (in.tokenAt(in.at + i) != text.charAt(i)) {
        return false;
      }
    }
    in.at += text.length();
    return true;
  }

  static int afterDigits(JavaReader in, int from) {
    int at = from;
    while (Ascii.DIGIT.contains(in.tokenAt(at))) {
      at++;
    }
    return at;
  }

  /** The character that an escape stands for, from just past the backslash and its letter. */
  static int character(JavaReader in, int letter, String where) {
    int start = in.at - 2;
    int character =
        switch (letter) {
          // Java's \0 takes three more digits, where PCRE2's takes two.
          case '0' -> digits(in, 8, in.peek() <= '3' ? 3 : 2, 0);
          case '1', '2', '3', '4', '5', '6', '7' -> digits(in, 8, 2, letter - '0');
          case '8', '9' -> letter;
          case 'o' -> braced(in, in.take('{'), 8, "\\o{101}", start);
          case 'x' ->
              in.take('{') ? braced(in, true, 16, "\\x{1F600}", start) : digits(in, 16, 2, 0);
          case 'c' -> control(in, start);
          default ->
              letter == 'N' && take(in, "{U+")
                  ? braced(in, true, 16, "\\N{U+1F600}", start)
                  : JavaEscapes.character(in, letter);
        };
    if (character == JavaEscapes.NOT_A_CHARACTER) {
      throw JavaEscapes.unknown(in, where);
    }
    return character;
  }

  private static int digits(JavaReader in, int radix, int most, int initial) {
    int value = initial;
    for (int count = 0; count < most && JavaEscapes.digit(in.peek(), radix) >= 0; count++) {
      value = Math.min(radix * value + JavaEscapes.digit(in.next(), radix), 1 << 24);
    }
    return value;
  }

  private static int braced(JavaReader in, boolean opened, int radix, String example, int start) {
    int first = in.at;
    int value = digits(in, radix, Integer.MAX_VALUE, 0);
    if (!opened || in.at == first || !in.take('}') || value > Character.MAX_CODE_POINT) {
      throw in.error("Malformed code point: write one up to U+10FFFF, as in " + example, start);
    }
    return value;
  }

  private static int control(JavaReader in, int start) {
    int c = JavaReader.character(in.next());
    if (c < ' ' || c > '~') {
      throw in.error("\\c takes a letter, as in \\cA", start);
    }
    return Character.toUpperCase(c) ^ 64;
  }
}
