package dev.kleene.cli.search;

import dev.kleene.Syntax;
import dev.kleene.cli.command.SystemText;
import dev.kleene.cli.search.match.ByteAlphabet;
import java.util.List;

/** Patterns under {@code --bytes}: when they ask for it, and how they are written for it. */
final class BytePatterns {
  private BytePatterns() {}

  /**
   * Whether some pattern names a byte above 0x7F, by an escape or as a byte that is not UTF-8, and
   * none names a character that no byte is.
   */
  static boolean nameHighByte(List<String> patterns, Syntax syntax) {
    int highest = 0;
    boolean hasRawByte = false;
    boolean isAscii = true;
    for (String pattern : patterns) {
      isAscii &= SystemText.isAscii(pattern);
      for (int at = 0; at < pattern.length(); at++) {
        hasRawByte |= SystemText.isRawByte(pattern, at);
        if (pattern.startsWith("\\Q", at) && PatternText.isPerlLike(syntax)) {
          int end = pattern.indexOf("\\E", at);
          at = end < 0 ? pattern.length() : end + 1;
        } else if (pattern.charAt(at) == '\\' && PatternText.isPerlLike(syntax)) {
          highest = Math.max(highest, escaped(pattern, ++at));
        }
      }
    }
    return highest <= 0xFF && (hasRawByte || (isAscii && highest > 0x7F));
  }

  /** The value of the numeric escape whose letter is here, or 0. */
  private static int escaped(String pattern, int at) {
    if (pattern.startsWith("x{", at) || pattern.startsWith("o{", at)) {
      return number(pattern, at + 2, 6, pattern.charAt(at) == 'x' ? 16 : 8);
    }
    if (pattern.startsWith("u", at) || pattern.startsWith("N{U+", at)) {
      return Character.MAX_CODE_POINT;
    }
    return pattern.startsWith("x", at)
        ? number(pattern, at + 1, 2, 16)
        : number(pattern, at, pattern.startsWith("0", at) ? 4 : 3, 8);
  }

  private static int number(String pattern, int from, int digits, int radix) {
    int value = 0;
    int end = Math.min(pattern.length(), from + digits);
    for (int at = from; at < end && Character.digit(pattern.charAt(at), radix) >= 0; at++) {
      value = radix * value + Character.digit(pattern.charAt(at), radix);
    }
    return value;
  }

  static ByteAlphabet alphabet(Syntax syntax) {
    return PatternText.isPerlLike(syntax) ? ByteAlphabet.LATIN_1 : ByteAlphabet.UNASSIGNED;
  }

  /** The pattern with a character of the alphabet for each byte, and cases for ASCII alone. */
  static String recode(String pattern, Syntax syntax) {
    ByteAlphabet alphabet = alphabet(syntax);
    if (syntax != Syntax.TEXTBOOK) {
      return (syntax == Syntax.PERL ? "(?-u)" : "") + alphabet.recode(pattern);
    }
    StringBuilder recoded = new StringBuilder();
    for (int at = 0, end; at < pattern.length(); at = end) {
      end = pattern.offsetByCodePoints(at, 1);
      int escape = pattern.startsWith("\\x{", at) ? escaped(pattern, at + 1) : 0;
      if (escape > 0x7F && escape <= 0xFF && pattern.indexOf('}', at) > 0) {
        recoded.appendCodePoint(alphabet.codePoint(escape));
        end = pattern.indexOf('}', at) + 1;
      } else {
        end += pattern.startsWith("\\\\", at) ? 1 : 0;
        String symbol = pattern.substring(at, end);
        recoded.append(
            PatternText.TEXTBOOK_NOTATION.contains(symbol) ? symbol : alphabet.recode(symbol));
      }
    }
    return recoded.toString();
  }
}
