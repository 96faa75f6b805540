package dev.kleene.internal.parse;

import dev.kleene.internal.ast.Expression;
import dev.kleene.internal.unicode.CaseFolding;
import java.util.Map;

/** Takes every character for itself, folding case as Java's syntax or as the others do. */
final class LiteralParser implements Parser {
  private final String pattern;
  private final int flags;
  private final boolean java;

  LiteralParser(String pattern, int flags, boolean java) {
    this.pattern = pattern;
    this.flags = Flags.complete(flags);
    this.java = java;
  }

  @Override
  public Expression parse() {
    CaseFolding folding = java ? Flags.javaFolding(flags) : Flags.posixFolding(flags);
    Operands operands = new Operands();
    boolean wide = false;
    for (int at = 0, c; at < pattern.length(); at += Character.charCount(c)) {
      c = pattern.codePointAt(at);
      wide |= JavaReader.isWide(c);
      operands.pushCharacter(c, folding);
    }
    return new Expression(operands.popConcat(0), 0, Map.of(), !java, java && !wide, flags);
  }
}
