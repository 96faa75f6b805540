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

  /** LaTeX's commands, each followed by the character that it stands for. */
  private static final String[] COMMANDS = {
    "cup",
    "∪",
    "cap",
    "∩",
    "cdot",
    "·",
    "epsilon",
    "ε",
    "varepsilon",
    "ε",
    "lambda",
    "ε",
    "emptyset",
    "∅",
    "varnothing",
    "∅",
    "Sigma",
    "Σ"
  };

  private final String pattern;
  private final CaseFolding folding;
  private final boolean hasNames;
  private final SetBudget budget = new SetBudget();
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
  }

  Token next() {
    int end = at;
    skipSpaces();
    spaced = at > end;
    start = at;
    if (at == pattern.length()) {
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

  private void skipSpaces() {
    while (Character.isWhitespace(peek()) || Character.isSpaceChar(peek())) {
      at++;
    }
  }

  private Token escape() {
    for (int i = 0; i < COMMANDS.length; i += 2) {
      if (pattern.startsWith(COMMANDS[i], at)) {
        at += COMMANDS[i].length();
        return meaning(COMMANDS[i + 1].charAt(0));
      }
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
    if (take('*') || take('∗')) {
      token = Token.STAR;
    } else if (take('+')) {
      token = Token.PLUS;
    } else if (take('R')) {
      token = Token.REVERSAL;
    } else if (Ascii.DIGIT.contains(peek())) {
      token = Token.POWER;
      value = exponent();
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
