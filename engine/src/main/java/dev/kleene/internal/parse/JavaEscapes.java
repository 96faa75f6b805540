package dev.kleene.internal.parse;

import dev.kleene.internal.ast.Node;
import dev.kleene.internal.text.CodePointSet;
import dev.kleene.internal.unicode.Ascii;
import dev.kleene.internal.unicode.JavaProperties;
import java.util.Objects;
import java.util.regex.PatternSyntaxException;

/**
 * The escapes of Java's syntax that mean the same inside and outside a class. Each reader starts
 * just past the backslash and the token after it.
 */
final class JavaEscapes {
  /** What {@link #character} returns for an escape that stands for something else. */
  static final int NOT_A_CHARACTER = -1;

  static final CodePointSet VERTICAL_SPACE =
      CodePointSet.TERMINATORS.union(CodePointSet.range('\n', '\r'));

  private static final String SHORTHANDS = "dswhvDSWHV";

  /** Each shorthand's node without, then with, Unicode classes. Racing threads store equal ones. */
  private static final Node.Chars[] NODES = new Node.Chars[2 * SHORTHANDS.length()];

  private JavaEscapes() {}

  static boolean isShorthand(int letter) {
    return SHORTHANDS.indexOf(letter) >= 0;
  }

  /** The class {@code \d}, {@code \S} or the like. */
  static Node.Chars shorthand(int letter, int flags) {
    boolean unicode = (flags & Flags.UNICODE_CLASSES) != 0;
    int slot = 2 * SHORTHANDS.indexOf(letter) + (unicode ? 1 : 0);
    Node.Chars node = NODES[slot];
    if (node == null) {
      CodePointSet set =
          switch (Character.toLowerCase(letter)) {
            case 'd' -> unicode ? unicode("IsDigit") : Ascii.DIGIT;
            case 's' -> unicode ? unicode("IsSpace") : Ascii.SPACE;
            case 'w' -> unicode ? unicode("IsWord") : Ascii.WORD;
            case 'v' -> VERTICAL_SPACE;
            default ->
                CodePointSet.anyOf("\t \u00A0\u1680\u180E\u202F\u205F\u3000")
                    .union(CodePointSet.range(0x2000, 0x200A));
          };
      node = new Node.Chars(letter < 'a' ? set.complement() : set);
      NODES[slot] = node;
    }
    return node;
  }

  /** Whether a shorthand makes a pattern {@linkplain JavaReader#wide wide}. */
  static boolean isWide(int letter, int flags) {
    return letter < 'a' || ((flags & Flags.UNICODE_CLASSES) != 0 && letter != 'h' && letter != 'v');
  }

  private static CodePointSet unicode(String name) {
    return Objects.requireNonNull(JavaProperties.named(name, false, true));
  }

  /** The set after {@code \p} or {@code \P}. */
  static CodePointSet property(JavaReader in, int letter) {
    int start = in.at - 2;
    boolean braced = in.take('{');
    in.peek();
    int nameStart = in.at;
    for (int token = in.next(); braced && token != '}'; token = in.next()) {
      if (token == JavaReader.END) {
        throw in.error("Unclosed property: add }", start);
      }
    }
    String name = in.text(nameStart, braced ? in.at - 1 : in.at);
    CodePointSet set =
        JavaProperties.named(name, in.has(Flags.CASE_INSENSITIVE), in.has(Flags.UNICODE_CLASSES));
    if (set == null) {
      throw in.error(
          "Unknown property {"
              + name
              + "}: write a category as \\p{Lu}, a script as \\p{IsGreek}, a block as"
              + " \\p{InArrows} or a POSIX class as \\p{Alpha}",
          start);
    }
    if (letter == 'P') {
      in.wide = true;
      return in.paid(set).complement();
    }
    in.wide |= !JavaProperties.isAsciiClass(name, set);
    return set;
  }

  /** The character that an escape stands for, or {@link #NOT_A_CHARACTER}. */
  static int character(JavaReader in, int token) {
    int start = in.at - 2;
    return switch (token) {
      case JavaReader.END -> throw in.error("Trailing backslash: write \\\\ to match one", start);
      case 'a' -> 7;
      case 'e' -> 0x1B;
      case 'f' -> '\f';
      case 'n' -> '\n';
      case 'r' -> '\r';
      case 't' -> '\t';
      case '0' -> octal(in, start);
      case 'c' -> control(in, start);
      case 'x' -> hexadecimal(in, start);
      case 'u' -> utf16(in, start);
      case 'N' -> named(in, start);
      default -> Ascii.ALPHANUMERIC.contains(token) ? NOT_A_CHARACTER : JavaReader.character(token);
    };
  }

  /** The error for the escape just read, a letter or digit with no meaning where it stands. */
  static PatternSyntaxException unknown(JavaReader in, String where) {
    String letter = in.text(in.at - 1, in.at);
    return in.error(
        "\\"
            + letter
            + " means nothing "
            + where
            + ": write "
            + letter
            + " for that character, or"
            + " \\\\ for a backslash",
        in.at - 1);
  }

  private static int octal(JavaReader in, int start) {
    int value = digit(in.next(), 8);
    if (value < 0) {
      throw in.error("\\0 takes one to three octal digits: write \\00 for NUL", start);
    }
    for (int count = 1; count < 3 && value < 32 && digit(in.peek(), 8) >= 0; count++) {
      value = 8 * value + digit(in.next(), 8);
    }
    return value;
  }

  private static int control(JavaReader in, int start) {
    int token = in.next();
    if (token == JavaReader.END) {
      throw in.error("\\c takes a letter, as in \\cA", start);
    }
    return JavaReader.character(token) ^ 64;
  }

  private static int hexadecimal(JavaReader in, int start) {
    String usage = "\\x takes two hexadecimal digits, or up to 10FFFF in braces: \\x41, \\x{1F600}";
    if (!in.take('{')) {
      return hexDigits(in, 2, usage, start);
    }
    int value = 0;
    do {
      value = 16 * value + hexDigits(in, 1, usage, start);
      if (value > Character.MAX_CODE_POINT) {
        throw in.error(usage, start);
      }
    } while (!in.take('}'));
    return value;
  }

  /** Two such escapes in a row may spell a surrogate pair. */
  private static int utf16(JavaReader in, int start) {
    String usage = "\\u takes four hexadecimal digits, as in \\u00E9";
    char unit = (char) hexDigits(in, 4, usage, start);
    int end = in.at;
    if (Character.isHighSurrogate(unit) && in.take('\\') && in.take('u')) {
      char low = (char) hexDigits(in, 4, usage, end);
      if (Character.isLowSurrogate(low)) {
        return Character.toCodePoint(unit, low);
      }
    }
    in.at = end;
    return unit;
  }

  private static int named(JavaReader in, int start) {
    String usage = "\\N takes a Unicode name in braces, as in \\N{EM DASH}";
    if (!in.take('{')) {
      throw in.error(usage, start);
    }
    int nameStart = in.at;
    while (!in.take('}')) {
      if (in.next() == JavaReader.END) {
        throw in.error(usage, start);
      }
    }
    String name = in.text(nameStart, in.at - 1);
    try {
      return Character.codePointOf(name);
    } catch (IllegalArgumentException unknown) {
      throw in.error("No character is named {" + name + "}: " + usage, start);
    }
  }

  private static int hexDigits(JavaReader in, int count, String usage, int start) {
    int value = 0;
    for (int i = 0; i < count; i++) {
      int digit = digit(in.next(), 16);
      if (digit < 0) {
        throw in.error(usage, start);
      }
      value = 16 * value + digit;
    }
    return value;
  }

  /** The value of an ASCII digit, or -1. */
  static int digit(int token, int radix) {
    return Ascii.HEX_DIGIT.contains(token) ? Character.digit(token, radix) : -1;
  }
}
