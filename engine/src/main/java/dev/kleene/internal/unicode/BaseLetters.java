package dev.kleene.internal.unicode;

import dev.kleene.internal.text.CodePointSet;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.Map;

/** POSIX's equivalence classes: the letters that differ only in accents, width and case. */
public final class BaseLetters {
  /** Letters whose stroke Unicode does not decompose, each followed by its base. */
  private static final String STROKED = "øođdłlħhŧt";

  /** No letter with an accent or another case lies beyond this. */
  private static final int LAST = 0x1FFFF;

  private static final Map<Integer, CodePointSet> BY_BASE = byBase();

  private BaseLetters() {}

  /** What {@code [[=c=]]} matches. */
  public static CodePointSet equivalents(int c) {
    return BY_BASE.getOrDefault(base(c), CodePointSet.of(c));
  }

  private static Map<Integer, CodePointSet> byBase() {
    Map<Integer, CodePointSet> classes = new HashMap<>();
    for (int c = 0; c <= LAST; c++) {
      int base = base(c);
      if (base != c) {
        classes.put(
            base, classes.getOrDefault(base, CodePointSet.of(base)).union(CodePointSet.of(c)));
      }
    }
    return classes;
  }

  private static int base(int c) {
    if (!Character.isLowerCase(c) && !Character.isUpperCase(c)) {
      return c;
    }
    String parts = Normalizer.normalize(Character.toString(c), Normalizer.Form.NFKD);
    int first = parts.codePointAt(0);
    for (int at = Character.charCount(first); at < parts.length(); at++) {
      if (Character.getType(parts.charAt(at)) != Character.NON_SPACING_MARK) {
        return Character.toLowerCase(c);
      }
    }
    int lower = Character.isLetter(first) ? Character.toLowerCase(first) : c;
    int stroked = lower < 0x80 ? -1 : STROKED.indexOf(lower);
    return stroked < 0 ? lower : STROKED.charAt(stroked + 1);
  }
}
