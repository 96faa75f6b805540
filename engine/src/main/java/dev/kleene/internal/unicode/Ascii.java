package dev.kleene.internal.unicode;

import dev.kleene.internal.text.CodePointSet;

/** The classes of ASCII. */
public final class Ascii {
  public static final CodePointSet ALL = CodePointSet.range(0, 0x7F);
  public static final CodePointSet DIGIT = CodePointSet.range('0', '9');
  public static final CodePointSet LOWER = CodePointSet.range('a', 'z');
  public static final CodePointSet UPPER = CodePointSet.range('A', 'Z');
  public static final CodePointSet LETTER = LOWER.union(UPPER);
  public static final CodePointSet ALPHANUMERIC = LETTER.union(DIGIT);
  public static final CodePointSet WORD = ALPHANUMERIC.union(CodePointSet.of('_'));
  public static final CodePointSet SPACE =
      CodePointSet.range('\t', '\r').union(CodePointSet.of(' '));
  public static final CodePointSet HEX_DIGIT =
      DIGIT.union(CodePointSet.range('A', 'F')).union(CodePointSet.range('a', 'f'));

  private Ascii() {}
}
