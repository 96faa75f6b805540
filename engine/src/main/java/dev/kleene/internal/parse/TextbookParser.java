package dev.kleene.internal.parse;

import dev.kleene.internal.ast.Expression;
import dev.kleene.internal.ast.Node;
import dev.kleene.internal.ast.Node.Repeat;
import dev.kleene.internal.parse.TextbookLexer.Token;
import dev.kleene.internal.text.CodePointSet;
import dev.kleene.internal.unicode.CaseFolding;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.PatternSyntaxException;
import org.jspecify.annotations.Nullable;

/**
 * Reads the notation of textbooks. From loosest to tightest: union; intersection and difference,
 * from the left; concatenation; complement; superscripts. The tree is as written, save that
 * neighbouring symbols make one {@link Node.Literal}. Parentheses capture nothing.
 */
public final class TextbookParser implements Parser {
  private static final Node EMPTY_LANGUAGE = new Node.Chars(CodePointSet.EMPTY);

  /** An open bracket. On the stack lie its choices, then its terms, then the current factors. */
  private static final class Level {
    final @Nullable Level outer;
    final int depth;
    final int start;
    final boolean isSet;
    final int firstChoice;
    int firstTerm;
    int firstFactor;

    /** Whether the current factors are to be taken from the terms rather than met with them. */
    boolean subtracting;

    /** How many complements wait for the current factor. */
    int complements;

    /** Whether this is the argument of LaTeX's overline, a complement that binds tightest. */
    boolean overlined;

    Level(@Nullable Level outer, int start, boolean isSet, int base) {
      this.outer = outer;
      this.depth = outer == null ? 0 : outer.depth + 1;
      this.start = start;
      this.isSet = isSet;
      this.firstChoice = base;
      this.firstTerm = base;
      this.firstFactor = base;
    }
  }

  private final String pattern;
  private final int flags;
  private final CaseFolding folding;
  private final @Nullable Function<String, @Nullable Node> names;
  private final TextbookLexer in;
  private final Operands operands = new Operands();

  private Level level = new Level(null, 0, false, 0);
  private Token token = Token.END;
  private Token previous = Token.END;
  private int previousStart;

  TextbookParser(String pattern, int flags, @Nullable Function<String, @Nullable Node> names) {
    this.pattern = pattern;
    this.flags = flags;
    this.folding = Flags.posixFolding(flags);
    this.names = names;
    this.in = new TextbookLexer(pattern, folding, names != null);
  }

  /** Parses an expression in which {@code $A} stands for the operand named {@code A}. */
  public static Expression parse(
      String pattern, int flags, Function<String, @Nullable Node> names) {
    return new TextbookParser(pattern, flags, names).parse();
  }

  @Override
  public Expression parse() {
    advance();
    Node root = Operands.EMPTY;
    if (token != Token.END) {
      do {
        operand();
      } while (operators());
      root = body();
    }
    return new Expression(root, 0, Map.of(), true, false, flags);
  }

  @Override
  public List<String> hints() {
    return TextbookHints.of(pattern, new TextbookLexer(pattern, folding, names != null));
  }

  private void advance() {
    previous = token;
    previousStart = in.start;
    token = in.next();
    if (token == Token.SYMBOL && in.source().equals(",") && level.isSet) {
      token = Token.UNION;
    }
  }

  /** Reads complements and opening brackets up to an atom, and that atom. */
  private void operand() {
    while (token == Token.COMPLEMENT
        || token == Token.OVERLINE
        || token == Token.OPEN
        || token == Token.OPEN_SET) {
      if (previous == Token.OVERLINE && token != Token.OPEN_SET) {
        throw in.error("\\overline takes its operand in braces, as in \\overline{a+b}", in.start);
      } else if (token == Token.COMPLEMENT) {
        level.complements++;
      } else if (token != Token.OVERLINE) {
        level = new Level(level, in.start, token == Token.OPEN_SET, operands.size());
        level.overlined = previous == Token.OVERLINE;
        if (level.depth > MAX_DEPTH) {
          throw in.error(TOO_DEEP, in.start);
        }
      }
      advance();
    }
    if (previous == Token.OPEN && token == Token.CLOSE) {
      operands.push(Operands.EMPTY);
    } else if (previous == Token.OPEN_SET && token == Token.CLOSE_SET) {
      // LaTeX's bare braces only group.
      operands.push(in.isLatex && in.source().equals("}") ? Operands.EMPTY : EMPTY_LANGUAGE);
    } else {
      atom();
      if (previous == Token.OVERLINE) {
        operands.push(new Node.Complement(operands.pop()));
      }
      advance();
    }
  }

  private void atom() {
    switch (token) {
      case SYMBOL -> operands.pushCharacter(in.value, folding);
      case TEXT -> operands.push(text(in.text));
      case CLASS -> operands.push(new Node.Chars(in.set));
      case NAME -> operands.push(named(in.text));
      case EMPTY_WORD -> operands.push(Operands.EMPTY);
      case EMPTY_LANGUAGE -> operands.push(EMPTY_LANGUAGE);
      case ANY_SYMBOL -> operands.push(new Node.Chars(CodePointSet.ALL));
      default -> throw missingOperand();
    }
  }

  private Node text(String text) {
    int base = operands.size();
    for (int i = 0; i < text.length(); i = text.offsetByCodePoints(i, 1)) {
      operands.pushCharacter(text.codePointAt(i), folding);
    }
    return operands.popConcat(base);
  }

  private Node named(String name) {
    Node node = names == null ? null : names.apply(name);
    if (node == null) {
      throw in.error(
          "Nothing is named "
              + name
              + ": define it with let "
              + name
              + " = ..., or write \\$ for a"
              + " dollar sign",
          in.start);
    }
    return node;
  }

  /** Reads what follows an atom, and says whether another operand must come. */
  private boolean operators() {
    while (true) {
      superscripts();
      for (; level.complements > 0; level.complements--) {
        operands.push(new Node.Complement(operands.pop()));
      }
      if (token != Token.CLOSE && token != Token.CLOSE_SET) {
        return infix();
      }
      close();
      advance();
    }
  }

  private void superscripts() {
    for (; ; advance()) {
      switch (token) {
        case STAR -> repeat(0, Repeat.UNBOUNDED);
        case PLUS -> repeat(1, Repeat.UNBOUNDED);
        case POWER -> repeat(in.value, in.value);
        case REVERSAL -> operands.push(new Node.Reversal(operands.pop()));
        default -> {
          return;
        }
      }
    }
  }

  private void repeat(int min, int max) {
    operands.push(new Repeat(operands.pop(), min, max, true));
  }

  private boolean infix() {
    switch (token) {
      case END -> {
        if (level.outer != null) {
          throw unclosed();
        }
        return false;
      }
      case UNION -> {
        endChoice();
        advance();
      }
      case INTERSECTION, DIFFERENCE -> {
        endTerm();
        level.subtracting = token == Token.DIFFERENCE;
        boolean hyphen = previous == Token.SYMBOL && !in.spaced && in.source().equals("-");
        advance();
        if (hyphen && token == Token.SYMBOL && !in.spaced) {
          throw in.error(
              "A - between two symbols is ambiguous: write a - b for a difference, \\- for a hyphen"
                  + " or [a-z] for a range, or use -E for regex syntax or -F for plain text",
              previousStart);
        }
      }
      case DOT -> advance();
      default -> {}
    }
    return true;
  }

  private void endTerm() {
    Node term = operands.popConcat(level.firstFactor);
    operands.push(level.subtracting ? new Node.Difference(popTerms(), term) : term);
    level.subtracting = false;
    level.firstFactor = operands.size();
  }

  private Node popTerms() {
    boolean one = operands.size() == level.firstTerm + 1;
    return one ? operands.pop() : new Node.Intersection(operands.popAll(level.firstTerm));
  }

  private void endChoice() {
    endTerm();
    operands.push(popTerms());
    level.firstTerm = operands.size();
    level.firstFactor = level.firstTerm;
  }

  private Node body() {
    endChoice();
    return operands.popUnion(level.firstChoice);
  }

  private void close() {
    Level outer = level.outer;
    if (outer == null || level.isSet != (token == Token.CLOSE_SET)) {
      throw unmatched();
    }
    operands.push(level.overlined ? new Node.Complement(body()) : body());
    level = outer;
  }

  private PatternSyntaxException unclosed() {
    String open = level.isSet ? "{" : "(";
    String close = level.isSet ? "}" : ")";
    return in.error(
        "Unclosed " + open + ": add " + close + ", or write \\" + open + " to match it",
        level.start);
  }

  private PatternSyntaxException unmatched() {
    String close = in.source();
    return in.error(
        "Unmatched " + close + ": remove it, or write \\" + close + " to match it", in.start);
  }

  private PatternSyntaxException missingOperand() {
    String operator = pattern.substring(previousStart, in.start).strip();
    if (previous == Token.UNION && operator.equals("+")) {
      return in.error(
          "+ is union in textbook syntax, and needs an expression after it: write a^+ for one or"
              + " more of a or \\+ for a plus sign, or use -E for regex syntax",
          previousStart);
    }
    if (in.source().startsWith("^")) {
      return in.misplacedCaret();
    }
    boolean first = previous == Token.END || previous == Token.OPEN || previous == Token.OPEN_SET;
    if (!first) {
      return lacking(operator, "after", previousStart);
    }
    if (token == Token.END) {
      return unclosed();
    }
    boolean closing = token == Token.CLOSE || token == Token.CLOSE_SET;
    return closing ? unmatched() : lacking(in.source(), "before", in.start);
  }

  private PatternSyntaxException lacking(String operator, String side, int index) {
    String literal = operator.length() == 1 ? ", or \\" + operator + " to match " + operator : "";
    return in.error(
        operator + " needs an expression " + side + " it: write ε for the empty word" + literal,
        index);
  }
}
