package dev.kleene.internal.parse;

import dev.kleene.internal.text.CodePointSet;
import dev.kleene.internal.unicode.Ascii;
import dev.kleene.internal.unicode.CaseFolding;
import java.util.regex.PatternSyntaxException;

/** Splits a textbook expression into tokens, and refuses what only other dialects mean. */
final class TextbookLexer {
  enum Token {
    SYMBOL,
    TEXT,
    CLASS,
    NAME,
    EMPTY_WORD,
    EMPTY_LANGUAGE,
    ANY_SYMBOL,
    UNION,
    INTERSECTION,
    DIFFERENCE,
    DOT,
    COMPLEMENT,
    OVERLINE,
    STAR,
    PLUS,
    POWER,
    REVERSAL,
    OPEN,
    CLOSE,
    OPEN_SET,
    CLOSE_SET,
    END
  }

  private final String pattern;
  private final CaseFolding folding;
  private final boolean hasNames;
  private final SetBudget budget = new SetBudget();
  private final boolean inDollars;

  /** Whether escaped braces make a set, and LaTeX's spacing and fonts are skipped. */
  final boolean isLatex;

  /** Where the expression ends: before any bracket that closes LaTeX's mathematics. */
  private final int limit;

  private int at;

  /** Where the last token starts, and whether a space came before it. */
  int start;

  boolean spaced;

  /** The code point of a symbol, or the exponent of a power. */
  int value;

  /** The content of a text, or a name. */
  String text = "";

  CodePointSet set = CodePointSet.EMPTY;

  TextbookLexer(String pattern, CaseFolding folding, boolean hasNames) {
    this.pattern = pattern;
    this.folding = folding;
    this.hasNames = hasNames;
    inDollars = TextbookLatex.isInDollars(pattern);
    isLatex = inDollars || TextbookLatex.hasCommand(pattern);
    boolean bracketed = isLatex && TextbookLatex.isInBrackets(pattern);
    at = bracketed ? pattern.indexOf('\\') + 2 : 0;
    limit = bracketed ? pattern.lastIndexOf('\\') : pattern.length();
  }

  Token next() {
    int end = at;
    skipSpaces();
    spaced = at > end;
    start = at;
    if (at >= limit) {
      return Token.END;
    }
    value = read();
    return switch (value) {
      case '\\' -> escape();
      case '"' -> quotation();
      case '[' -> characterClass();
      case '^' -> superscript();
      case '$' -> dollar();
      case '.' ->
          throw error(
              "A bare . means nothing in textbook syntax: write Σ or \\Sigma for any symbol, \\."
                  + " for a dot or · to concatenate, or use -E for regex syntax or -F for plain"
                  + " text",
              start);
      case '?' ->
          throw error(
              "A bare ? means nothing in textbook syntax: write (r+ε) for an optional r or \\? for"
                  + " a question mark, or use -E for regex syntax or -F for plain text",
              start);
      case ']' -> throw error("Unmatched ]: remove it, or write \\] for a bracket", start);
      default -> meaning(value);
    };
  }

  /** The source of the last token. */
  String source() {
    return pattern.substring(start, at);
  }

  /** The index after the last token. */
  int end() {
    return at;
  }

  private static Token meaning(int c) {
    return switch (c) {
      case '+', '|', '∪' -> Token.UNION;
      case '&', '∩' -> Token.INTERSECTION;
      case '-', '−' -> Token.DIFFERENCE;
      case '·' -> Token.DOT;
      case '~', '¬' -> Token.COMPLEMENT;
      case '*', '∗' -> Token.STAR;
      case 'ε', 'ϵ', 'λ', 'Λ' -> Token.EMPTY_WORD;
      case '∅', 'Ø', 'ø', 'ϕ', 'φ' -> Token.EMPTY_LANGUAGE;
      case 'Σ' -> Token.ANY_SYMBOL;
      case '(' -> Token.OPEN;
      case ')' -> Token.CLOSE;
      case '{' -> Token.OPEN_SET;
      case '}' -> Token.CLOSE_SET;
      default -> Token.SYMBOL;
    };
  }

  private int peek() {
    return at < pattern.length() ? pattern.codePointAt(at) : -1;
  }

  private int read() {
    int c = pattern.codePointAt(at);
    at += Character.charCount(c);
    return c;
  }

  private boolean take(int c) {
    boolean found = peek() == c;
    at += found ? 1 : 0;
    return found;
  }

  private boolean take(String text) {
    boolean found = pattern.startsWith(text, at);
    at += found ? text.length() : 0;
    return found;
  }

  private void skipSpaces() {
    for (int length = spaceLength(); length > 0; length = spaceLength()) {
      at += length;
    }
  }

  /** The length of the space here, which in LaTeX may be a command; 0 if there is none. */
  private int spaceLength() {
    int c = peek();
    if (Character.isWhitespace(c) || Character.isSpaceChar(c) || (inDollars && c == '$')) {
      return 1;
    }
    if (!isLatex || c != '\\' || at + 1 == pattern.length()) {
      return 0;
    }
    if (" ,;:!".indexOf(pattern.charAt(at + 1)) >= 0) {
      return 2;
    }
    String name = TextbookLatex.name(pattern, at + 1);
    return TextbookLatex.character(name) == TextbookLatex.LAYOUT ? 1 + name.length() : 0;
  }

  private Token escape() {
    String plain = TextbookLatex.plainCommand(pattern, at);
    if (plain != null) {
      at += plain.length() - 1;
      return meaning(plain.charAt(plain.length() - 1));
    }
    if (isLatex && (peek() == '{' || peek() == '}')) {
      return meaning(read());
    }
    String name = isLatex ? TextbookLatex.name(pattern, at) : "";
    int character = TextbookLatex.character(name);
    if (character >= 0) {
      at += name.length();
      return character == TextbookLatex.OVERLINE ? Token.OVERLINE : meaning(character);
    }
    if (name.length() > 1) {
      throw error(
          "LaTeX's \\"
              + name
              + " means nothing in an expression: write the words with \\cup, \\cap, \\setminus,"
              + " \\overline and ^*",
          start);
    }
    value = escaped();
    return Token.SYMBOL;
  }

  /** The character after a backslash. */
  private int escaped() {
    int backslash = at - 1;
    if (at == pattern.length()) {
      throw error("Trailing backslash: write \\\\ to match one", backslash);
    }
    int c = read();
    if (!Ascii.ALPHANUMERIC.contains(c)) {
      return c;
    }
    if ("nrt".indexOf(c) >= 0) {
      return c == 'n' ? '\n' : c == 'r' ? '\r' : '\t';
    }
    if (c == 'x') {
      return codePoint(backslash);
    }
    String advice =
        switch (c) {
          case 'd' -> "write [0-9], which -E takes too, or use -P for Java's syntax";
          case 'D' -> "write [^0-9], which -E takes too, or use -P for Java's syntax";
          case 'w' -> "write [A-Za-z0-9_], or use -E for regex syntax";
          case 'W' -> "write [^A-Za-z0-9_], or use -E for regex syntax";
          case 's' -> "write \"\\ \" for a space, or use -E for regex syntax";
          case 'S' -> "write [^ ], or use -E for regex syntax";
          default -> "write \\\\ for a backslash, or use -E or -P for regex syntax";
        };
    throw error(
        "\\" + (char) c + " means nothing in textbook syntax: " + advice + " or -F for plain text",
        backslash);
  }

  private int codePoint(int backslash) {
    int codePoint = 0;
    boolean valid = take('{');
    do {
      valid &= Ascii.HEX_DIGIT.contains(peek());
      codePoint = valid ? 16 * codePoint + Character.digit(read(), 16) : -1;
      if (!Character.isValidCodePoint(codePoint)) {
        throw error(
            "\\x takes a code point in braces, as in \\x{41}; -P has more escapes", backslash);
      }
    } while (!take('}'));
    return codePoint;
  }

  private Token quotation() {
    StringBuilder content = new StringBuilder();
    while (!take('"')) {
      if (at == pattern.length()) {
        throw error("Unclosed quotation: add \", or write \\\" for a quotation mark", start);
      }
      int c = read();
      content.appendCodePoint(c == '\\' && (peek() == '"' || peek() == '\\') ? read() : c);
    }
    text = content.toString();
    return Token.TEXT;
  }

  private Token characterClass() {
    boolean negated = take('^');
    if (peek() == ']') {
      throw error("Empty class: write ∅ for the empty language, or \\] for a bracket", start);
    }
    CodePointSet.Builder members = new CodePointSet.Builder();
    while (!take(']')) {
      int from = at;
      if (pattern.startsWith("[:", at)) {
        throw error(
            "Textbook syntax has no named classes: write ranges as in [a-z], or use -E", from);
      }
      int first = member();
      int last = !pattern.startsWith("-]", at) && take('-') ? member() : first;
      if (last < first) {
        throw error("The range runs backward: swap its ends, or write \\- for a hyphen", from);
      }
      members.add(first, last);
    }
    set = folding.closure(members.build());
    if (!budget.pay(set)) {
      throw error(SetBudget.EXCEEDED, start);
    }
    set = negated ? set.complement() : set;
    return Token.CLASS;
  }

  private int member() {
    if (at == pattern.length()) {
      throw error("Unclosed class: add ], or write \\[ for a bracket", start);
    }
    return take('\\') ? escaped() : read();
  }

  private Token superscript() {
    skipSpaces();
    boolean braced = take('{');
    skipSpaces();
    Token token;
    if (take('*') || take('∗') || take("\\ast") || take("\\star")) {
      token = Token.STAR;
    } else if (take('+')) {
      token = Token.PLUS;
    } else if (take('R') || (isLatex && take("{R}"))) {
      token = Token.REVERSAL;
    } else if (Ascii.DIGIT.contains(peek())) {
      token = Token.POWER;
      value = isLatex && !braced ? read() - '0' : exponent();
    } else {
      throw misplacedCaret();
    }
    if (braced) {
      skipSpaces();
      if (!take('}')) {
        throw error("Unclosed exponent: write one number, *, + or R, as in r^{3}", at);
      }
    }
    return token;
  }

  private int exponent() {
    long exponent = 0;
    while (Ascii.DIGIT.contains(peek())) {
      exponent = 10 * exponent + read() - '0';
      if (exponent >= Integer.MAX_VALUE) {
        throw error("The exponent is too large: write r* for any number of r", start);
      }
    }
    return (int) exponent;
  }

  PatternSyntaxException misplacedCaret() {
    return error(
        "^ is no anchor in textbook syntax, and takes only r^3, r^*, r^+ or r^R: write \\^ for a"
            + " caret, or use -x to match whole lines, -E for regex syntax or -F for plain text",
        start);
  }

  /** A dollar sign is a symbol unless it starts a name or stands where an anchor would. */
  private Token dollar() {
    int end = at;
    while (hasNames && (Character.isLetterOrDigit(peek()) || peek() == '_')) {
      read();
    }
    if (at > end) {
      text = pattern.substring(end, at);
      return Token.NAME;
    }
    skipSpaces();
    if (at == pattern.length() || peek() == ')' || meaning(peek()) == Token.UNION) {
      throw error(
          "$ is no anchor in textbook syntax: write \\$ for a dollar sign, or use -x to match"
              + " whole lines, -E for regex syntax or -F for plain text",
          start);
    }
    at = end;
    return Token.SYMBOL;
  }

  PatternSyntaxException error(String description, int index) {
    return new PatternSyntaxException(description, pattern, index);
  }
}
