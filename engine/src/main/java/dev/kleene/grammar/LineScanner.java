package dev.kleene.grammar;

import dev.kleene.internal.format.Fields;
import dev.kleene.internal.format.LineFault;
import dev.kleene.internal.format.NumberedLine;
import dev.kleene.internal.text.Spelling;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A line of a grammar's or a pushdown automaton's text: its quotes, escapes and angled names. */
final class LineScanner {
  static final List<String> ARROWS = List.of("-->", "->", "→", "⟶", "::=");

  /** These are ε only as a whole alternative or field. */
  static final List<String> EPSILON_WORDS = List.of("epsilon", "eps", "lambda");

  static final List<String> EPSILONS =
      List.of("ε", "ϵ", "λ", "Λ", "\\epsilon", "\\varepsilon", "\\lambda");

  final int number;
  final String text;
  int at;

  /** Starts at the line's first character that is no space. */
  LineScanner(NumberedLine line) {
    number = line.number();
    text = line.text();
    at = Fields.skipSpace(text, 0);
  }

  /** Text that reads back as itself: in quotes, if it has a character that means something. */
  static String spell(String text, String alsoSpecial) {
    String special = "\\\"<#ɛ" + Spelling.EPSILONS + alsoSpecial;
    boolean plain =
        !text.isEmpty()
            && text.codePoints().allMatch(c -> Spelling.isVisible(c) && special.indexOf(c) < 0);
    return plain ? text : Spelling.quoted(text);
  }

  static String angled(String name) {
    String escaped = Spelling.text(name, "\\<>|\"");
    return "<" + (name.strip().equals(name) ? escaped : escaped.replace(" ", "\\x{20}")) + ">";
  }

  /** Skips spaces, and says whether anything but a comment follows. */
  boolean more() {
    while (at < text.length() && isSpace(at)) {
      at++;
    }
    return at < text.length() && !(text.charAt(at) == '#' && isSpace(at - 1));
  }

  /** The line counts as having spaces around it. */
  boolean isSpace(int index) {
    return index < 0 || index >= text.length() || Fields.isSpace(text.charAt(index));
  }

  boolean take(String expected) {
    boolean found = text.startsWith(expected, at);
    at += found ? expected.length() : 0;
    return found;
  }

  boolean takeAny(List<String> choices) {
    return choices.stream().anyMatch(this::take);
  }

  /** Takes a name in angle brackets; returns null if a {@code <} here is just a symbol. */
  @Nullable String name() {
    if (!text.startsWith("<", at) || isSpace(at + 1)) {
      return null;
    }
    int end = find("<>|\"", at + 1);
    if (end == at + 1 || !text.startsWith(">", end) || isSpace(end - 1)) {
      return null;
    }
    return unescape(at + 1, end, end + 1);
  }

  /** Takes one symbol or escape, text in one of the quotes, or ε, which gives no text. */
  String symbols(String quotes) {
    char c = text.charAt(at);
    if (takeAny(EPSILONS)) {
      return "";
    }
    if (quotes.indexOf(c) >= 0) {
      int end = find(String.valueOf(c), at + 1);
      if (end >= text.length()) {
        throw fault("a " + c + " is never closed; write \\" + c + " for the symbol itself");
      }
      return unescape(at + 1, end, end + 1);
    }
    int end = text.offsetByCodePoints(at, c == '\\' && at + 1 < text.length() ? 2 : 1);
    end = text.startsWith("\\x{", at) ? Math.max(end, text.indexOf('}', at) + 1) : end;
    return unescape(at, end, end);
  }

  /** The first of some characters that is not escaped, or an index past the end. */
  private int find(String characters, int from) {
    int index = from;
    while (index < text.length() && characters.indexOf(text.charAt(index)) < 0) {
      index += text.charAt(index) == '\\' ? 2 : 1;
    }
    return index;
  }

  private String unescape(int from, int to, int next) {
    at = next;
    try {
      return Spelling.unescape(text.substring(from, to));
    } catch (IllegalArgumentException e) {
      throw fault(String.valueOf(e.getMessage()));
    }
  }

  LineFault fault(String reason) {
    return new LineFault(number, reason);
  }
}
