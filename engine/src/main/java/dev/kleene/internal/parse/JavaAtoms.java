package dev.kleene.internal.parse;

import dev.kleene.internal.ast.Node;
import dev.kleene.internal.ast.Node.Anchor;
import dev.kleene.internal.text.CodePointSet;
import dev.kleene.internal.unicode.Ascii;
import dev.kleene.internal.unicode.Categories;
import dev.kleene.internal.unicode.Property;
import java.util.List;

/** The atoms of Java's syntax whose meaning depends only on the flags and the running JDK. */
final class JavaAtoms {
  private static final Node ANY = new Node.Chars(CodePointSet.ALL);
  private static final Node DOT = new Node.Chars(CodePointSet.TERMINATORS.complement());
  private static final Node UNIX_DOT = new Node.Chars(CodePointSet.of('\n').complement());

  private JavaAtoms() {}

  static Node dot(int flags) {
    return (flags & Flags.DOTALL) != 0 ? ANY : isUnix(flags) ? UNIX_DOT : DOT;
  }

  static Node caret(int flags) {
    if ((flags & Flags.MULTILINE) == 0) {
      return Anchor.TEXT_START;
    }
    return isUnix(flags) ? Anchor.UNIX_LINE_START : Anchor.LINE_START;
  }

  static Node dollar(int flags) {
    if ((flags & Flags.MULTILINE) == 0) {
      return isUnix(flags) ? Anchor.UNIX_LAST_LINE_END : Anchor.LAST_LINE_END;
    }
    return isUnix(flags) ? Anchor.UNIX_LINE_END : Anchor.LINE_END;
  }

  private static boolean isUnix(int flags) {
    return (flags & Flags.UNIX_LINES) != 0;
  }

  static Node lineBreak() {
    return new Node.Union(
        List.of(new Node.Literal("\r\n"), new Node.Chars(JavaEscapes.VERTICAL_SPACE)));
  }

  static Node wordBoundary(int flags, boolean negated) {
    if ((flags & Flags.UNICODE_CLASSES) != 0) {
      return new Node.WordBoundary(Property.WORD.set(), CodePointSet.EMPTY, negated);
    }
    boolean asciiWords = Runtime.version().feature() >= 19;
    CodePointSet word = asciiWords ? Ascii.WORD : Property.LETTER_DIGIT_OR_UNDERSCORE.set();
    return new Node.WordBoundary(word, Categories.of("Mn"), negated);
  }
}
