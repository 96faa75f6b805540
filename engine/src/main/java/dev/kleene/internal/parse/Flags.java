package dev.kleene.internal.parse;

import dev.kleene.internal.unicode.CaseFolding;
import java.util.regex.Pattern;

/** The flags of a pattern. They are constants, so the JDK's engine is never loaded. */
final class Flags {
  static final int UNIX_LINES = Pattern.UNIX_LINES;
  static final int CASE_INSENSITIVE = Pattern.CASE_INSENSITIVE;
  static final int COMMENTS = Pattern.COMMENTS;
  static final int MULTILINE = Pattern.MULTILINE;
  static final int LITERAL = Pattern.LITERAL;
  static final int DOTALL = Pattern.DOTALL;
  static final int UNICODE_CASE = Pattern.UNICODE_CASE;
  static final int CANON_EQ = Pattern.CANON_EQ;
  static final int UNICODE_CLASSES = Pattern.UNICODE_CHARACTER_CLASS;

  /** In POSIX syntax, {@code \n} is a newline, in brackets too, and the dot does not match one. */
  static final int ACROSS_LINES = 1 << 15;

  private Flags() {}

  /** The flags with those that they imply. */
  static int complete(int flags) {
    return (flags & UNICODE_CLASSES) != 0 ? flags | UNICODE_CASE : flags;
  }

  /** What a letter of {@code (?i)} sets, or 0. */
  static int ofLetter(int letter) {
    return switch (letter) {
      case 'c' -> CANON_EQ;
      case 'd' -> UNIX_LINES;
      case 'i' -> CASE_INSENSITIVE;
      case 'm' -> MULTILINE;
      case 's' -> DOTALL;
      case 'u' -> UNICODE_CASE;
      case 'U' -> UNICODE_CLASSES | UNICODE_CASE;
      case 'x' -> COMMENTS;
      default -> 0;
    };
  }

  static CaseFolding javaFolding(int flags) {
    if ((flags & CASE_INSENSITIVE) == 0) {
      return CaseFolding.NONE;
    }
    return (flags & UNICODE_CASE) != 0 ? CaseFolding.UNICODE : CaseFolding.ASCII;
  }

  static CaseFolding posixFolding(int flags) {
    return (flags & CASE_INSENSITIVE) != 0 ? CaseFolding.POSIX : CaseFolding.NONE;
  }
}
