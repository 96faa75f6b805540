package dev.kleene.internal.parse;

import dev.kleene.internal.ast.Node;
import dev.kleene.internal.ast.Node.Anchor;
import dev.kleene.internal.text.CodePointSet;
import dev.kleene.internal.unicode.Ascii;
import dev.kleene.internal.unicode.CaseFolding;
import java.util.List;

/** The atoms of Perl's syntax that mean something else than {@link JavaAtoms}. */
final class PerlAtoms {
  /** What {@code (?x)} ignores. */
  static final CodePointSet PATTERN_SPACE =
      Ascii.SPACE.union(CodePointSet.anyOf("\u0085\u200E\u200F\u2028\u2029"));

  /** The JDK pairs these with i and I; Unicode's simple case folding pairs them with nothing. */
  private static final CodePointSet TURKISH_I = CodePointSet.anyOf("İı");

  private PerlAtoms() {}

  /** Unlike Java's, it also holds in an empty text. */
  static Node caret(int flags) {
    Node java = JavaAtoms.caret(flags);
    return java == Anchor.TEXT_START ? java : Node.union(List.of(java, Anchor.TEXT_START));
  }

  /** It never gives back the second half of CRLF. */
  static Node lineBreak() {
    Node noNewline = new Node.Look(new Node.Literal("\n"), false, true);
    return Node.union(
        List.of(
            new Node.Literal("\r\n"),
            Node.concat(List.of(new Node.Literal("\r"), noNewline)),
            new Node.Chars(JavaEscapes.VERTICAL_SPACE.minus(CodePointSet.of('\r')))));
  }

  static CodePointSet shorthand(int letter, int flags) {
    int kind = "dsw".indexOf(Character.toLowerCase(letter));
    if ((flags & PerlFlags.UNICODE_PROPERTIES) == 0 || kind < 0) {
      return JavaEscapes.shorthand(letter, flags).set();
    }
    CodePointSet set = PerlProperties.unicodeShorthand(Character.toLowerCase(letter));
    return letter < 'a' ? set.complement() : set;
  }

  static Node boundary(int flags, boolean negated) {
    return new Node.WordBoundary(shorthand('w', flags), CodePointSet.EMPTY, negated);
  }

  /** {@code [[:<:]]}, or {@code [[:>:]]} for the end of a word. */
  static Node wordEdge(int flags, boolean end) {
    Node word = new Node.Chars(shorthand('w', flags));
    return Node.concat(List.of(boundary(flags, false), new Node.Look(word, end, false)));
  }

  /** The folding that gives one character the variants that it has in PCRE2. */
  static CaseFolding folding(int c, CaseFolding folding) {
    boolean special = c == 'i' || c == 'I' || TURKISH_I.contains(c);
    return folding == CaseFolding.UNICODE && special ? CaseFolding.ASCII : folding;
  }

  static CodePointSet withVariants(CodePointSet set, CaseFolding folding) {
    return folding == CaseFolding.NONE
        ? set
        : folding.closure(set.minus(TURKISH_I)).minus(TURKISH_I).union(set);
  }
}
