package dev.kleene.internal.text;

import java.util.Locale;

/** How symbols, sets and words are written in tables, grammars and messages, and read back. */
public final class Spelling {
  public static final String EPSILONS = "εϵλΛ";

  private static final String CONTROLS = "\n\r\t";
  private static final String CONTROL_LETTERS = "nrt";

  private final String text;
  private int at;

  private Spelling(String text) {
    this.text = text;
  }

  /** Whether a symbol shows up as itself, standing alone. */
  public static boolean isVisible(int symbol) {
    return switch (Character.getType(symbol)) {
      case Character.CONTROL,
          Character.FORMAT,
          Character.SURROGATE,
          Character.PRIVATE_USE,
          Character.UNASSIGNED,
          Character.SPACE_SEPARATOR,
          Character.LINE_SEPARATOR,
          Character.PARAGRAPH_SEPARATOR,
          Character.NON_SPACING_MARK,
          Character.ENCLOSING_MARK ->
          false;
      default -> symbol != 0xFFFD;
    };
  }

  /** The symbol, after a backslash if it is one of {@code special}, or an escape if invisible. */
  public static String symbol(int symbol, String special) {
    if (special.indexOf(symbol) >= 0) {
      return "\\" + Character.toString(symbol);
    }
    if (isVisible(symbol)) {
      return Character.toString(symbol);
    }
    int control = CONTROLS.indexOf(symbol);
    return control >= 0
        ? "\\" + CONTROL_LETTERS.charAt(control)
        : "\\x{" + Integer.toHexString(symbol).toUpperCase(Locale.ROOT) + "}";
  }

  /** Like {@link #symbol} for each symbol, but spaces stay as they are. */
  public static String text(String text, String special) {
    StringBuilder out = new StringBuilder();
    text.codePoints().forEach(c -> out.append(c == ' ' ? " " : symbol(c, special)));
    return out.toString();
  }

  public static String quoted(String text) {
    return '"' + text(text, "\\\"") + '"';
  }

  public static String word(String word) {
    if (word.isEmpty()) {
      return "ε";
    }
    boolean misleading =
        word.startsWith(" ") || word.endsWith(" ") || word.startsWith("\"") || word.equals("ε");
    return misleading || !text(word, "").equals(word) ? quoted(word) : word;
  }

  public static String set(CodePointSet set) {
    return set.single() >= 0 ? symbol(set.single(), "\\[" + EPSILONS) : bracketed(set, "\\[]^-");
  }

  /** Whether a set is better described by what it leaves out. */
  public static boolean isVast(CodePointSet set) {
    return set.size() > Character.MAX_CODE_POINT / 2;
  }

  public static String bracketed(CodePointSet set, String special) {
    boolean negated = isVast(set) && !set.equals(CodePointSet.ALL);
    CodePointSet listed = negated ? set.complement() : set;
    StringBuilder out = new StringBuilder(negated ? "[^" : "[");
    for (int range = 0; range < listed.rangeCount(); range++) {
      int first = listed.first(range);
      int last = listed.last(range);
      out.append(symbol(first, special));
      if (last > first) {
        out.append(last > first + 1 ? "-" : "").append(symbol(last, special));
      }
    }
    return out.append(']').toString();
  }

  public static CodePointSet parseSet(String text) {
    Spelling reader = new Spelling(text);
    CodePointSet.Builder set = new CodePointSet.Builder();
    while (reader.at < text.length()) {
      if (reader.at + 1 < text.length() && reader.take('[')) {
        set.add(reader.readClass());
      } else {
        set.add(reader.readSymbol());
      }
    }
    return set.build();
  }

  /** The text with its escapes replaced. */
  public static String unescape(String text) {
    Spelling reader = new Spelling(text);
    StringBuilder out = new StringBuilder();
    while (reader.at < text.length()) {
      out.appendCodePoint(reader.readSymbol());
    }
    return out.toString();
  }

  private CodePointSet readClass() {
    boolean negated = take('^');
    CodePointSet.Builder set = new CodePointSet.Builder();
    while (!take(']')) {
      if (at == text.length()) {
        throw new IllegalArgumentException("the class in " + text + " has no closing ]");
      }
      int first = readSymbol();
      boolean isRange = at + 1 < text.length() && text.charAt(at + 1) != ']' && take('-');
      int last = isRange ? readSymbol() : first;
      if (last < first) {
        throw new IllegalArgumentException("a range in " + text + " runs backward");
      }
      set.add(first, last);
    }
    return negated ? set.build().complement() : set.build();
  }

  private int readSymbol() {
    boolean escaped = at + 1 < text.length() && take('\\');
    int symbol = text.codePointAt(at);
    at += Character.charCount(symbol);
    if (!escaped || symbol > 'z' || !Character.isLetterOrDigit(symbol)) {
      return symbol;
    }
    if (CONTROL_LETTERS.indexOf(symbol) >= 0) {
      return CONTROLS.charAt(CONTROL_LETTERS.indexOf(symbol));
    }
    if (symbol == 'x' && take('{')) {
      int start = at;
      int value = 0;
      while (at < text.length() && at < start + 6 && Character.digit(text.charAt(at), 16) >= 0) {
        value = 16 * value + Character.digit(text.charAt(at++), 16);
      }
      if (at > start && take('}') && value <= Character.MAX_CODE_POINT) {
        return value;
      }
    }
    throw new IllegalArgumentException(
        "unknown escape in " + text + "; write \\n, \\r, \\t, \\x{20}, or \\\\ for a backslash");
  }

  private boolean take(char expected) {
    boolean found = at < text.length() && text.charAt(at) == expected;
    at += found ? 1 : 0;
    return found;
  }
}
