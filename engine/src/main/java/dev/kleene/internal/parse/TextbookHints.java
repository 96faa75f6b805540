package dev.kleene.internal.parse;

import dev.kleene.internal.parse.TextbookLexer.Token;
import dev.kleene.internal.unicode.Ascii;
import java.text.Normalizer;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * Finds what is legal in a valid textbook expression but probably not meant. Each kind is reported
 * once, and never for what is quoted, escaped or in a class.
 */
final class TextbookHints {
  private static final String SUPERSCRIPT_DIGITS = "⁰¹²³⁴⁵⁶⁷⁸⁹";

  /** Characters that look like an operator, what they probably mean, and how that is spelled. */
  private static final String[][] LOOKALIKES = {
    {"⁺", "one or more", "r^+"},
    {"⋆✱★☆﹡＊⁎٭", "the star", "r*"},
    {"ᴿʳ", "reversal", "r^R"},
    {"ⁿᵐᵏⁱʲ", "any number of repeats", "r*"},
    {"⋅•∙∘◦○・", "concatenation", "· or nothing"},
    {"ɛƐℇєЄ𝜀𝜖𝛆𝛜𝜺𝝐𝜆𝛌∊∈", "the empty word", "ε"},
    {"∑Ʃ⅀𝛴𝚺", "any symbol", "Σ"},
    {"Φ⌀ɸ⊘𝜙𝜑", "the empty language", "∅"},
    {"∣｜¦│ǀ⋃∨＋", "union", "+"},
    {"⋂∧＆", "intersection", "&"},
    {"∖⧵–—－", "difference", "r - s"},
    {"∼˜～¯‾ᶜ\u0304\u0305", "complement", "~r"},
    {"（）", "a bracket", "( or )"},
    {"“”", "a quotation mark", "\""},
    {"…⋯", "and so on", "a star or a class such as [a-z]"},
  };

  /** An open bracket; {@code start} is the index after it. */
  private record Bracket(boolean isSet, int start) {}

  private final String pattern;
  private final TextbookLexer in;
  private final Map<String, String> hints = new LinkedHashMap<>();
  private final Deque<Bracket> open = new ArrayDeque<>();
  private Token previous = Token.END;
  private boolean hasEscapedBrace;

  private TextbookHints(String pattern, TextbookLexer in) {
    this.pattern = pattern;
    this.in = in;
  }

  /** Reads the tokens of a new lexer to their end. */
  static List<String> of(String pattern, TextbookLexer in) {
    TextbookHints finder = new TextbookHints(pattern, in);
    for (Token token = in.next(); token != Token.END; token = in.next()) {
      finder.check(token);
      finder.previous = token;
    }
    if (pattern.isBlank() && !pattern.isEmpty()) {
      finder.space();
    }
    if (!in.isLatex && TextbookLatex.isInBrackets(pattern) && pattern.contains("^")) {
      finder.hint("The escaped brackets at the ends are symbols: put LaTeX between dollar signs");
    }
    return List.copyOf(finder.hints.values());
  }

  private void check(Token token) {
    switch (token) {
      case OPEN, OPEN_SET -> {
        open.push(new Bracket(token == Token.OPEN_SET, in.end()));
        if (in.source().equals("\\{")) {
          hint("This is LaTeX, so \\{ \\} is read as a set: write \"{\" for a brace");
        } else if (token == Token.OPEN_SET && followsOperand() && !in.spaced) {
          count();
        }
      }
      case CLOSE, CLOSE_SET -> open.poll();
      case UNION -> {
        if (inSet() && !"+∪\\cup".contains(in.source()) && startsWithWordVariable()) {
          setBuilder();
        }
      }
      case POWER -> {
        if (in.isLatex && Ascii.DIGIT.contains(charAt(in.end())) && !in.source().endsWith("}")) {
          hint("This is LaTeX, so an exponent is one digit: write r^{12} for more");
        }
      }
      case DOT -> {
        if (pattern.startsWith("\\cdots", in.start)) {
          hint("\\cdots is read as · and then s: for \"and so on\", write a star or a class");
        }
      }
      case SYMBOL -> {
        if (previous == Token.SYMBOL && in.spaced && !in.isLatex && !isListComma()) {
          space();
        }
        if (pattern.charAt(in.start) == '\\') {
          escape();
        } else {
          symbol(in.value);
        }
      }
      default -> {}
    }
  }

  /** Whether this symbol, or the one before its space, is the comma of a set. */
  private boolean isListComma() {
    return inSet() && (in.value == ',' || before(in.start) == ',');
  }

  private void escape() {
    if (in.value == '{') {
      hasEscapedBrace = true;
    } else if (in.value == '}' && hasEscapedBrace) {
      hint(
          "\\{ and \\} are read as symbols: for a set, write {0, 1} or put the LaTeX between"
              + " dollar signs; for a brace, write \"{\"");
    }
    String name = TextbookLatex.name(pattern, in.start + 1);
    if (TextbookLatex.character(name) >= 0 || List.of("to", "rightarrow", "times").contains(name)) {
      hints.putIfAbsent(
          "command",
          ("\\" + name + " is read as " + in.source() + " and then symbols: ")
              + (name.equals("neg")
                  ? "for complement, write ~r"
                  : "put LaTeX between dollar signs"));
    }
  }

  private void symbol(int c) {
    if (c >= 0x80) {
      lookalike(c);
    }
    if (c == '\'' || c == '′' || c == '’') {
      if (followsOperand() && !endsProse()) {
        misread("complement", "~r");
      }
    } else if (c == '!' && !endsProse() && charAt(in.end()) != '=') {
      misread("the empty word", "ε (for complement, ~r)");
    } else if (c == 'U' && followsOperand() && standsApart() && after(in.end()) >= 0) {
      misread("union", "+ or ∪");
    } else if (c == '_' && in.isLatex) {
      hint("_ is read as a symbol, not as a subscript: each symbol is one character");
    } else if (c == '=' && in.start <= 8 && namesLanguage(pattern.substring(0, in.start).strip())) {
      hint("= and the name before it are read as symbols: write only the expression");
    } else if (c == ',' && !open.isEmpty() && !inSet() && in.start == open.element().start + 1) {
      misread("a choice", "a + b or {a, b}");
    } else if (inSet() && ":∣∈∉≥≤≠=<>".indexOf(c) >= 0 && isInsideMember()) {
      if (c > 0x7F || startsWithWordVariable() || (c == ':' && in.spaced)) {
        setBuilder();
      }
    } else if (!followsOperand()) {
      String word = TextbookLatex.name(pattern, in.start);
      if (List.of("eps", "epsilon", "lambda").contains(word.toLowerCase(Locale.ROOT))
          && !word.equals(pattern)) {
        hint(word + " is read as " + word.length() + " symbols: for the empty word, write ε");
      }
    }
  }

  private void lookalike(int c) {
    if (SUPERSCRIPT_DIGITS.indexOf(c) >= 0) {
      misread("a power", "r^" + SUPERSCRIPT_DIGITS.indexOf(c));
      return;
    }
    for (String[] row : LOOKALIKES) {
      if (row[0].indexOf(c) >= 0) {
        if ((c != '∈' && c != '∣') || !inSet() || !startsWithWordVariable()) {
          misread(row[1], row[2]);
        }
        return;
      }
    }
    if (c >= 0x1D400 && c <= 0x1D7FF) {
      misread("the plain character", Normalizer.normalize(in.source(), Normalizer.Form.NFKC));
    } else if (c == 0x200B || c == 0xFEFF || (c >= 0x2060 && c <= 0x2064)) {
      hint("The invisible character U+%04X is read as a symbol: delete it".formatted(c));
    }
  }

  private void misread(String meaning, String spelling) {
    String symbol = Character.getType(in.value) == Character.NON_SPACING_MARK ? "◌" : "";
    hints.putIfAbsent(
        meaning,
        symbol + in.source() + " is read as a symbol: for " + meaning + ", write " + spelling);
  }

  private void hint(String hint) {
    hints.put(hint, hint);
  }

  private void space() {
    hint(
        "Textbook syntax ignores spaces: to match one, put the text in double quotes or write"
            + " \"\\ \", or use -F or -E");
  }

  private void setBuilder() {
    hint(
        "A set's condition, as in {w : …}, is read as symbols: write an expression for the words,"
            + " such as Σ*01 for those that end in 01");
  }

  /** {@code 1{0,1}} is common in textbooks; {@code a{2,3}} is more likely meant as a count. */
  private void count() {
    boolean binary = true;
    for (int end = in.end(); end < pattern.length() && pattern.charAt(end) != '}'; end++) {
      char c = pattern.charAt(end);
      if (c != ',' && !Ascii.DIGIT.contains(c)) {
        return;
      }
      binary &= c <= '1';
    }
    if (!binary) {
      hint("Braces make a set in textbook syntax: write r^3 to repeat r, or use -E");
    }
  }

  private boolean followsOperand() {
    return switch (previous) {
      case END, UNION, INTERSECTION, DIFFERENCE, DOT, COMPLEMENT, OVERLINE, OPEN, OPEN_SET -> false;
      default -> true;
    };
  }

  private boolean inSet() {
    return !open.isEmpty() && open.element().isSet;
  }

  /** Whether this symbol is more than a member of its own, as the colon of {:, ;} is. */
  private boolean isInsideMember() {
    return followsOperand() && before(in.start) != ',';
  }

  /** Whether the set starts with one of the letters that textbooks keep for words. */
  private boolean startsWithWordVariable() {
    int start = open.element().start;
    return "suvwxyz".indexOf(charAt(charAt(start) == ' ' ? start + 1 : start)) >= 0;
  }

  private static boolean namesLanguage(String text) {
    String name = text.startsWith("$") ? text.substring(1) : text;
    return name.equals("r") || (!name.isEmpty() && name.length() <= 3 && name.charAt(0) == 'L');
  }

  private boolean standsApart() {
    return (in.spaced && charAt(in.end()) == ' ')
        || (previous != Token.SYMBOL && "({".indexOf(charAt(in.end())) >= 0);
  }

  /** Whether this symbol is punctuation after a word, as in {@code hello!} and {@code it's}. */
  private boolean endsProse() {
    int from = in.start;
    while (from > 0 && in.start - from < 8 && Character.isLetter(pattern.charAt(from - 1))) {
      from--;
    }
    long letters = pattern.substring(from, in.start).chars().distinct().count();
    return letters >= 3 || (letters == 2 && charAt(in.end()) > 'c');
  }

  private int charAt(int index) {
    return index >= 0 && index < pattern.length() ? pattern.charAt(index) : -1;
  }

  /** The nearest character before an index that is no space, or -1. */
  private int before(int index) {
    int at = index - 1;
    while (charAt(at) == ' ') {
      at--;
    }
    return charAt(at);
  }

  private int after(int index) {
    int at = index;
    while (charAt(at) == ' ') {
      at++;
    }
    return charAt(at);
  }
}
