package dev.kleene.internal.format;

import dev.kleene.internal.text.Spelling;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** The parts of a row: its marks, names in quotes, and fields between spaces or commas. */
public final class Fields {
  /** The cells that mean no move, unless a row has that name. */
  public static final Set<String> NO_STATES = Set.of("-", "−", "–", "—", "∅", "Ø", "ø", "ϕ", "φ");

  private static final List<String> MARKS = List.of("->", "-->", "→", "⟶", "*", "∗");

  /** What follows any start and accepting marks. */
  public record Marked(boolean start, boolean accepting, String rest) {
    public static Marked of(String text) {
      boolean start = false;
      boolean accepting = false;
      int at = skipSpace(text, 0);
      for (; markLength(text, at) > 0; at = skipSpace(text, at + markLength(text, at))) {
        boolean star = text.charAt(at) == '*' || text.charAt(at) == '∗';
        accepting |= star;
        start |= !star;
      }
      return new Marked(start, accepting, text.substring(at));
    }

    public boolean isMarked() {
      return start || accepting;
    }

    public String marks() {
      return (start ? "→" : "") + (accepting ? "*" : "");
    }
  }

  private Fields() {}

  /** The length of the start or accepting mark at an index, or 0. */
  public static int markLength(String text, int at) {
    for (String mark : MARKS) {
      if (text.startsWith(mark, at)) {
        return mark.length();
      }
    }
    return 0;
  }

  /** Such a name needs quotes, since its author may have meant the accepting mark. */
  public static boolean endsInStar(String name) {
    return name.endsWith("*") || name.endsWith("∗");
  }

  /** Splits at spaces that do not touch a comma. A comment is the last field. */
  static List<String> atSpaces(String text) {
    return split(text, false);
  }

  public static List<String> atCommas(String text) {
    return split(text, true);
  }

  /**
   * Nothing is split inside brackets or quotes. The pieces lose their unquoted spaces, but one that
   * parts two members of a set in braces becomes a comma.
   */
  private static List<String> split(String text, boolean atCommas) {
    List<String> pieces = new ArrayList<>();
    StringBuilder piece = new StringBuilder();
    StringBuilder open = new StringBuilder();
    int depth = 0;
    for (int at = skipSpace(text, 0); at < text.length(); ) {
      char c = text.charAt(at);
      int end = isSpace(c) ? skipSpace(text, at) : c == '"' ? endOfQuote(text, at) : at + 1;
      if ("{[(".indexOf(c) >= 0) {
        depth++;
        open.append(c);
      } else if ("}])".indexOf(c) >= 0) {
        depth--;
        open.setLength(Math.max(0, open.length() - 1));
      }
      boolean isGap = isSpace(c) && text.charAt(at - 1) != ',' && !text.startsWith(",", end);
      if (c == '#' && piece.isEmpty() && !atCommas) {
        pieces.add(text.substring(at));
        return pieces;
      } else if ((atCommas ? c == ',' : isGap) && depth == 0) {
        pieces.add(piece.toString());
        piece.setLength(0);
      } else if (!isSpace(c)) {
        piece.append(text, at, end);
      } else if (isGap && !open.isEmpty() && open.charAt(open.length() - 1) == '{') {
        piece.append(text.charAt(at - 1) == '{' || text.startsWith("}", end) ? "" : ",");
      }
      at = end;
    }
    if (depth != 0) {
      throw new IllegalArgumentException(
          "unbalanced brackets in " + Spelling.quoted(piece.toString()));
    }
    if (!piece.isEmpty()) {
      pieces.add(piece.toString());
    }
    return pieces;
  }

  /** Splits at every space, whatever else the text holds. */
  public static List<String> words(String text) {
    List<String> words = new ArrayList<>();
    for (int at = skipSpace(text, 0); at < text.length(); at = skipSpace(text, at)) {
      int start = at;
      while (at < text.length() && !isSpace(text.charAt(at))) {
        at++;
      }
      words.add(text.substring(start, at));
    }
    return words;
  }

  /** Like {@link #atSpaces}, for text that may be prose, with unbalanced brackets or quotes. */
  static List<String> atSpacesOrWords(String text) {
    try {
      return atSpaces(text);
    } catch (IllegalArgumentException e) {
      return words(text);
    }
  }

  /** The members of a set: {@code A}, {@code A,B} or <code>{A,B}</code>. */
  public static List<String> members(String set) {
    boolean braced = set.startsWith("{") && set.endsWith("}");
    List<String> names = atCommas(braced ? set.substring(1, set.length() - 1) : set);
    if (names.contains("")) {
      throw new IllegalArgumentException("a state is missing before a comma in " + set);
    }
    return names;
  }

  /** Whether a cell is one of the many ways to write that there is no move. */
  public static boolean isNoState(String cell) {
    return NO_STATES.contains(cell) || List.of("", "{}", "--", "---", "Φ", "⌀").contains(cell);
  }

  /** What the spellings of one name have in common: {@code q0}, {@code q_0} and {@code q₀}. */
  public static String loose(String name) {
    StringBuilder key = new StringBuilder();
    for (int i = 0; i < name.length(); i++) {
      char c = name.charAt(i);
      if (c != '_' && !isSpace(c)) {
        key.append(c >= '₀' && c <= '₉' ? (char) (c - '₀' + '0') : c);
      }
    }
    return key.toString();
  }

  private static int endOfQuote(String text, int open) {
    for (int at = open + 1; at < text.length(); at += text.charAt(at) == '\\' ? 2 : 1) {
      if (text.charAt(at) == '"') {
        return at + 1;
      }
    }
    throw new IllegalArgumentException("a quoted name has no closing quote");
  }

  static String unquote(String name) {
    boolean quoted = name.startsWith("\"") && endOfQuote(name, 0) == name.length();
    return quoted ? Spelling.unescape(name.substring(1, name.length() - 1)) : name;
  }

  /** Unlike {@link String#strip}, this takes off no-break spaces too. */
  public static String strip(String text) {
    int start = skipSpace(text, 0);
    int end = text.length();
    while (end > start && isSpace(text.charAt(end - 1))) {
      end--;
    }
    return text.substring(start, end);
  }

  public static boolean isSpace(char c) {
    return Character.isWhitespace(c) || Character.isSpaceChar(c);
  }

  public static int skipSpace(String text, int from) {
    int at = from;
    while (at < text.length() && isSpace(text.charAt(at))) {
      at++;
    }
    return at;
  }
}
