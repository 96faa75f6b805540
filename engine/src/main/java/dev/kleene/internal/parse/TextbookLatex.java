package dev.kleene.internal.parse;

import dev.kleene.internal.unicode.Ascii;
import org.jspecify.annotations.Nullable;

/**
 * LaTeX in textbook expressions. A few commands, such as {@code \cup}, are part of the plain
 * syntax. Any other, or dollar signs around the whole, would be an error there, and so can make the
 * expression LaTeX without changing what a plain one means.
 */
final class TextbookLatex {
  /** What a command that only sets a font, a size or a space stands for. */
  static final char LAYOUT = ' ';

  static final char OVERLINE = '‾';

  /** Commands that need no space after them, each followed by the character it stands for. */
  private static final String[] PLAIN_COMMANDS = {
    "cup∪",
    "cap∩",
    "cdot·",
    "epsilonε",
    "varepsilonε",
    "lambdaε",
    "emptyset∅",
    "varnothing∅",
    "SigmaΣ"
  };

  private TextbookLatex() {}

  /** The command of the plain syntax at an index, then its character; null if there is none. */
  static @Nullable String plainCommand(String pattern, int at) {
    for (String command : PLAIN_COMMANDS) {
      if (pattern.regionMatches(at, command, 0, command.length() - 1)) {
        return command;
      }
    }
    return null;
  }

  /** The character that any other command stands for, or -1. */
  static int character(String name) {
    return switch (name) {
      case "mid", "vert", "lor", "vee", "bigcup" -> '∪';
      case "land", "wedge", "bigcap" -> '∩';
      case "setminus", "smallsetminus", "backslash" -> '−';
      case "circ", "bullet" -> '·';
      case "neg", "lnot", "sim" -> '¬';
      case "overline", "bar" -> OVERLINE;
      case "ast", "star" -> '*';
      case "Lambda" -> 'ε';
      case "phi", "varphi", "Phi", "empty", "O" -> '∅';
      case "lbrace" -> '{';
      case "rbrace" -> '}';
      case "left", "right", "big", "bigl", "bigr", "Big", "Bigl", "Bigr", "quad", "qquad" -> LAYOUT;
      case "mathtt", "mathbf", "mathrm", "mathit", "mathsf", "mathcal", "boldsymbol" -> LAYOUT;
      case "text", "texttt", "textbf", "textit", "textrm", "textsf", "tt", "bf" -> LAYOUT;
      default -> -1;
    };
  }

  /** The letters from an index on. */
  static String name(String pattern, int from) {
    int end = from;
    while (end < pattern.length()
        && Ascii.ALPHANUMERIC.contains(pattern.charAt(end))
        && pattern.charAt(end) > '9') {
      end++;
    }
    return pattern.substring(from, end);
  }

  /** Whether the pattern starts and ends with a dollar sign, and its dollar signs pair up. */
  static boolean isInDollars(String pattern) {
    String text = pattern.strip();
    int dollars = 0;
    int last = -1;
    for (int at = 0; text.startsWith("$") && at < text.length(); at = skip(text, at)) {
      if (text.charAt(at) == '$') {
        dollars++;
        last = at;
      }
    }
    return dollars > 0 && dollars % 2 == 0 && last == text.length() - 1 && last >= dollars;
  }

  /** Whether the pattern stands in LaTeX's escaped parentheses or square brackets. */
  static boolean isInBrackets(String pattern) {
    String text = pattern.strip();
    return (text.startsWith("\\(") && text.indexOf("\\)") == text.length() - 2)
        || (text.startsWith("\\[") && text.indexOf("\\]") == text.length() - 2);
  }

  /** {@code \neg} and {@code \text} do not count: they start with the escapes for controls. */
  static boolean hasCommand(String pattern) {
    for (int at = 0; at < pattern.length(); at = skip(pattern, at)) {
      String name = pattern.charAt(at) == '\\' ? name(pattern, at + 1) : "";
      if (!name.isEmpty() && "nrt".indexOf(name.charAt(0)) < 0 && character(name) >= 0) {
        return true;
      }
    }
    return false;
  }

  /** The index after the character, escape, quotation or class that starts here. */
  private static int skip(String pattern, int from) {
    char c = pattern.charAt(from);
    if (c != '"' && c != '[') {
      return from + (c == '\\' ? 2 : 1);
    }
    int at = from + 1;
    while (at < pattern.length() && pattern.charAt(at) != (c == '"' ? '"' : ']')) {
      at += pattern.charAt(at) == '\\' ? 2 : 1;
    }
    return at + 1;
  }
}
