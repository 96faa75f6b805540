package dev.kleene.internal.unicode;

import dev.kleene.internal.text.CodePointSet;
import org.jspecify.annotations.Nullable;

/** Properties of code points, each worked out from the running JDK when first asked for. */
public enum Property {
  ALPHABETIC,
  ALPHANUMERIC,
  LOWERCASE,
  UPPERCASE,
  CASED,
  IDEOGRAPHIC,
  MIRRORED,
  JAVA_IDENTIFIER_START,
  JAVA_IDENTIFIER_PART,
  UNICODE_IDENTIFIER_START,
  UNICODE_IDENTIFIER_PART,
  IDENTIFIER_IGNORABLE,
  JAVA_WHITESPACE,
  HAS_OTHER_CASE,
  /** {@code \w} as Unicode defines it. */
  WORD,
  /** {@code \w} as the C library defines it. */
  POSIX_WORD,
  /** What {@code \b} took for a word character before Java 19. */
  LETTER_DIGIT_OR_UNDERSCORE;

  @SuppressWarnings("ImmutableEnumChecker") // A cache; racing threads store equal, immutable sets.
  private @Nullable CodePointSet set;

  public CodePointSet set() {
    CodePointSet known = set;
    if (known == null) {
      known =
          new PropertyScan() {
            @Override
            protected boolean test(int codePoint) {
              return holds(codePoint);
            }
          }.set();
      set = known;
    }
    return known;
  }

  boolean holds(int c) {
    return switch (this) {
      case ALPHABETIC -> Character.isAlphabetic(c);
      case ALPHANUMERIC -> Character.isAlphabetic(c) || Character.isDigit(c);
      case LOWERCASE -> Character.isLowerCase(c);
      case UPPERCASE -> Character.isUpperCase(c);
      case CASED ->
          Character.isLowerCase(c) || Character.isUpperCase(c) || Character.isTitleCase(c);
      case IDEOGRAPHIC -> Character.isIdeographic(c);
      case MIRRORED -> Character.isMirrored(c);
      case JAVA_IDENTIFIER_START -> Character.isJavaIdentifierStart(c);
      case JAVA_IDENTIFIER_PART -> Character.isJavaIdentifierPart(c);
      case UNICODE_IDENTIFIER_START -> Character.isUnicodeIdentifierStart(c);
      case UNICODE_IDENTIFIER_PART -> Character.isUnicodeIdentifierPart(c);
      case IDENTIFIER_IGNORABLE -> Character.isIdentifierIgnorable(c);
      case JAVA_WHITESPACE -> Character.isWhitespace(c);
      case HAS_OTHER_CASE -> Character.toUpperCase(c) != c || Character.toLowerCase(c) != c;
      case WORD -> Character.isAlphabetic(c) || Character.isDigit(c) || continuesWord(c);
      case POSIX_WORD -> Character.isAlphabetic(c) || Character.isDigit(c) || c == '_';
      case LETTER_DIGIT_OR_UNDERSCORE -> Character.isLetterOrDigit(c) || c == '_';
    };
  }

  private static boolean continuesWord(int c) {
    return switch (Character.getType(c)) {
      case Character.NON_SPACING_MARK,
          Character.ENCLOSING_MARK,
          Character.COMBINING_SPACING_MARK,
          Character.CONNECTOR_PUNCTUATION ->
          true;
      default -> c == 0x200C || c == 0x200D;
    };
  }
}
