package dev.kleene.internal.parse;

/** The modes of Perl's syntax. Those that Java's lacks take the bits above {@link Flags}. */
final class PerlFlags {
  /** Stands in for {@link Flags#COMMENTS}, under which the reader would skip spaces everywhere. */
  static final int EXTENDED = 1 << 16;

  /** {@code (?xx)}: spaces in classes are ignored too. */
  static final int EXTENDED_CLASSES = 1 << 17;

  static final int NO_AUTO_CAPTURE = 1 << 18;
  static final int DUPLICATE_NAMES = 1 << 19;

  /** {@code (*UCP)}. */
  static final int UNICODE_PROPERTIES = 1 << 20;

  private static final int CLEARED_BY_CARET =
      Flags.CASE_INSENSITIVE
          | Flags.MULTILINE
          | Flags.DOTALL
          | EXTENDED
          | EXTENDED_CLASSES
          | NO_AUTO_CAPTURE;

  private PerlFlags() {}

  static int initial(int flags) {
    int extended = (flags & Flags.COMMENTS) != 0 ? EXTENDED : 0;
    return (flags & ~Flags.COMMENTS) | extended | Flags.UNIX_LINES | Flags.UNICODE_CASE;
  }

  /** Those that {@code Pattern.flags()} can report. */
  static int visible(int flags) {
    return (flags & (EXTENDED - 1)) | ((flags & EXTENDED) != 0 ? Flags.COMMENTS : 0);
  }

  /** Reads the letters of {@code (?i-s)} up to the colon or parenthesis, and gives the result. */
  static int read(JavaReader in) {
    int flags = in.take('^') ? in.flags & ~CLEARED_BY_CARET : in.flags;
    boolean clearing = false;
    while (in.peek() != ':' && in.peek() != ')') {
      int letter = in.next();
      int flag =
          switch (letter) {
            case 'x' -> clearing || in.take('x') ? EXTENDED | EXTENDED_CLASSES : EXTENDED;
            case 'n' -> NO_AUTO_CAPTURE;
            case 'J' -> DUPLICATE_NAMES;
            case 'U' -> Flags.UNICODE_CLASSES;
            default -> Flags.ofLetter(letter);
          };
      if (flag != 0) {
        flags &= letter == 'x' ? ~EXTENDED_CLASSES : ~0;
        flags = clearing ? flags & ~flag : flags | flag;
      } else if (letter == '-' && !clearing) {
        clearing = true;
      } else {
        throw in.error(
            "Unknown kind of group: after (? write :, =, !, <=, <!, >, |, #, <name>, or flags from"
                + " imnsxJU",
            in.at - 1);
      }
    }
    return flags;
  }
}
