package dev.kleene.internal.parse;

import dev.kleene.internal.ast.Expression;
import dev.kleene.internal.text.CodePointSet;
import dev.kleene.internal.unicode.Property;
import java.util.List;
import java.util.regex.PatternSyntaxException;

/** The ways to read a pattern. Flags have the values of {@code java.util.regex.Pattern}'s. */
public enum Dialect {
  TEXTBOOK,
  JAVA,
  POSIX_BASIC,
  POSIX_EXTENDED,
  LITERAL,
  PERL;

  /**
   * Parses in time linear in the pattern. The flag {@code LITERAL} turns off any dialect's
   * operators; other flags that mean nothing to a dialect are ignored.
   *
   * @throws PatternSyntaxException if the pattern is malformed or passes a limit
   */
  public Expression parse(String pattern, int flags) {
    return parser(pattern, flags).parse();
  }

  /** The flags, with those for a search in which a match may span lines. */
  public static int acrossLines(int flags) {
    return flags | Flags.MULTILINE | Flags.ACROSS_LINES;
  }

  /** What is legal in a valid pattern but probably not meant, a sentence each. */
  public List<String> hints(String pattern, int flags) {
    Parser parser = parser(pattern, flags);
    parser.parse();
    return parser.hints();
  }

  /**
   * What words are made of: {@code \w}, which is GNU grep's in every dialect but Java's and Perl's.
   */
  public CodePointSet wordCharacters(int flags) {
    return this == JAVA || this == PERL
        ? JavaEscapes.shorthand('w', flags).set()
        : Property.POSIX_WORD.set();
  }

  private Parser parser(String pattern, int flags) {
    if (this == PERL) {
      return PerlParser.of(pattern, flags);
    }
    if (this == LITERAL || (flags & Flags.LITERAL) != 0) {
      boolean java = this == LITERAL || this == JAVA;
      return new LiteralParser(pattern, flags, java);
    }
    if (this == JAVA) {
      return new JavaParser(pattern, flags);
    }
    return this == TEXTBOOK
        ? new TextbookParser(pattern, flags, null)
        : new PosixParser(pattern, flags, this == POSIX_EXTENDED);
  }
}
