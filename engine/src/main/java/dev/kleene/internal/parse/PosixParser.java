package dev.kleene.internal.parse;

import dev.kleene.internal.ast.Expression;
import dev.kleene.internal.ast.Node;
import dev.kleene.internal.ast.Node.Anchor;
import dev.kleene.internal.ast.Node.Backreference;
import dev.kleene.internal.ast.Node.Repeat;
import dev.kleene.internal.text.CodePointSet;
import dev.kleene.internal.unicode.Ascii;
import dev.kleene.internal.unicode.CaseFolding;
import dev.kleene.internal.unicode.PosixClasses;
import dev.kleene.internal.unicode.Property;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.PatternSyntaxException;
import org.jspecify.annotations.Nullable;

/** Reads POSIX basic or extended syntax as GNU grep 3.8 does in a UTF-8 locale. */
final class PosixParser implements Parser {
  private static final int MAX_COUNT = 32_767;
  private static final int ABSENT = -1;

  /** What came last in the current choice, which decides what an operator means. */
  private enum Last {
    NOTHING,
    /** Only {@code ^} or {@code $}. */
    LEADING_ANCHOR,
    WORD_ANCHOR,
    OPERAND
  }

  /** An open group. Its finished choices, then the parts of the current one, are on the stack. */
  private static final class Level {
    final @Nullable Level outer;
    final int depth;
    final int start;
    final int group;
    final int firstChoice;
    int firstPart;

    /** A bit for each group closed before this one, and for each closed in its earlier choices. */
    final int closedBefore;

    int closedWithin;

    Level(@Nullable Level outer, int start, int group, int base, int closedBefore) {
      this.outer = outer;
      this.depth = outer == null ? 0 : outer.depth + 1;
      this.start = start;
      this.group = group;
      this.firstChoice = base;
      this.firstPart = base;
      this.closedBefore = closedBefore;
    }
  }

  private final String pattern;
  private final int flags;
  private final boolean extended;
  private final CaseFolding folding;
  private final Operands operands = new Operands();
  private final SetBudget budget = new SetBudget();
  private final Set<String> hints = new LinkedHashSet<>();

  private Level level = new Level(null, 0, 0, 0, 0);
  private Last last = Last.NOTHING;
  private int at;
  private int start;
  private int groupCount;

  /** The end of the last anchor, or of the operators directly after it or after nothing. */
  private int bareEnd = ABSENT;

  /** The end of the last operator in extended syntax that had no operand. */
  private int idleEnd = ABSENT;

  /** A bit for each group that a backreference may name here. */
  private int closed;

  PosixParser(String pattern, int flags, boolean extended) {
    this.pattern = pattern;
    this.flags = flags;
    this.extended = extended;
    this.folding = Flags.posixFolding(flags);
  }

  @Override
  public Expression parse() {
    while (at < pattern.length()) {
      start = at;
      int c = next();
      boolean escaped = c == '\\';
      if (escaped) {
        if (at == pattern.length()) {
          throw error("Trailing backslash: write \\\\ to match one", start);
        }
        c = next();
      }
      if ("(){|+?".indexOf(c) >= 0 && escaped != extended) {
        operator(c);
      } else if (escaped && c == 'n' && acrossLines()) {
        literal('\n');
      } else if (escaped) {
        escape(c);
      } else {
        plain(c);
      }
    }
    if (level.outer != null) {
      throw error(
          "Unclosed group: add "
              + operatorText(')')
              + ", or write "
              + literalText('(')
              + " for a parenthesis",
          level.start);
    }
    return new Expression(body(), groupCount, Map.of(), true, false, flags);
  }

  @Override
  public List<String> hints() {
    return List.copyOf(hints);
  }

  private int next() {
    int c = pattern.codePointAt(at);
    at += Character.charCount(c);
    return c;
  }

  private String operatorText(int c) {
    return (extended ? "" : "\\") + (char) c;
  }

  private String literalText(int c) {
    return (extended ? "\\" : "") + (char) c;
  }

  private Node body() {
    operands.join(level.firstPart);
    return operands.popUnion(level.firstChoice);
  }

  private void operator(int c) {
    switch (c) {
      case '(' -> {
        level = new Level(level, start, ++groupCount, operands.size(), closed);
        last = Last.NOTHING;
        if (level.depth > MAX_DEPTH) {
          throw error(TOO_DEEP, start);
        }
      }
      case ')' -> close();
      case '|' -> {
        level.firstPart = operands.join(level.firstPart);
        level.closedWithin |= closed;
        closed = level.closedBefore;
        last = Last.NOTHING;
      }
      case '{' -> interval();
      default -> repeat(c, c == '+' ? 1 : 0, c == '+' ? Repeat.UNBOUNDED : 1);
    }
  }

  private void close() {
    Level inner = level;
    if (inner.outer != null) {
      if (start == idleEnd) {
        String operator = pattern.substring(start - 1, start);
        throw error(
            "Nothing to repeat: write \\" + operator + " to match that character", start - 1);
      }
      operand(new Node.Group(body(), inner.group));
      closed |= inner.closedWithin | (inner.group <= 9 ? 1 << inner.group : 0);
      level = inner.outer;
    } else if (extended) {
      literal(')');
    } else {
      throw error("Unmatched \\): remove it, or write ) for a parenthesis", start);
    }
  }

  private void plain(int c) {
    boolean lines = (flags & Flags.MULTILINE) != 0;
    if (c == '.') {
      operand(
          new Node.Chars(acrossLines() ? CodePointSet.of('\n').complement() : CodePointSet.ALL));
    } else if (c == '[') {
      PosixBracket bracket = new PosixBracket(pattern, start, folding, acrossLines(), budget);
      operand(new Node.Chars(bracket.parse()));
      at = bracket.end();
    } else if (c == '*') {
      repeat(c, 0, Repeat.UNBOUNDED);
    } else if (c == '^' && (extended || last == Last.NOTHING)) {
      anchor(lines ? Anchor.UNIX_LINE_START : Anchor.TEXT_START);
    } else if (c == '$' && (extended || endsChoice())) {
      anchor(lines ? Anchor.UNIX_LINE_END : Anchor.TEXT_END);
    } else {
      literal(c);
    }
  }

  private boolean acrossLines() {
    return (flags & Flags.ACROSS_LINES) != 0;
  }

  private boolean endsChoice() {
    return at == pattern.length() || pattern.startsWith("\\)", at) || pattern.startsWith("\\|", at);
  }

  private void escape(int c) {
    switch (c) {
      case '`' -> anchor(Anchor.TEXT_START);
      case '\'' -> anchor(Anchor.TEXT_END);
      case '<', '>', 'b', 'B' -> {
        operands.push(wordAnchor(c));
        last = Last.WORD_ANCHOR;
        bareEnd = at;
      }
      case 'w', 'W', 's', 'S' -> {
        CodePointSet set = c == 'w' || c == 'W' ? Property.POSIX_WORD.set() : PosixClasses.SPACE;
        if (c < 'a' && !budget.pay(set)) {
          throw error(SetBudget.EXCEEDED, start);
        }
        operand(new Node.Chars(c < 'a' ? set.complement() : set));
      }
      case '1', '2', '3', '4', '5', '6', '7', '8', '9' -> backreference(c - '0');
      default -> {
        if (Ascii.ALPHANUMERIC.contains(c)) {
          String advice = c == 'd' ? "write [0-9] for a digit, or use -P" : "-P has more escapes";
          hints.add("\\" + (char) c + " matches a plain " + (char) c + " here: " + advice);
        }
        literal(c);
      }
    }
  }

  private static Node wordAnchor(int c) {
    CodePointSet word = Property.POSIX_WORD.set();
    if (c == 'b' || c == 'B') {
      return new Node.WordBoundary(word, CodePointSet.EMPTY, c == 'B');
    }
    Node letter = new Node.Chars(word);
    return new Node.Concat(
        List.of(new Node.Look(letter, true, c == '<'), new Node.Look(letter, false, c == '>')));
  }

  private void backreference(int group) {
    if ((closed >> group & 1) == 0) {
      throw error(
          "\\" + group + " needs group " + group + " to close before it, in the same alternative",
          start);
    }
    boolean exact = folding == CaseFolding.NONE;
    operand(
        new Backreference(
            group, exact ? Backreference.Folding.NONE : Backreference.Folding.UNICODE));
  }

  private void literal(int c) {
    operands.pushCharacter(c, folding);
    last = Last.OPERAND;
  }

  private void operand(Node node) {
    operands.push(node);
    last = Last.OPERAND;
  }

  private void anchor(Node anchor) {
    operands.push(anchor);
    last = last == Last.NOTHING ? Last.LEADING_ANCHOR : last;
    bareEnd = at;
  }

  /** Whether the operator just read follows no operand; extended syntax then forgives much. */
  private boolean isBare() {
    return extended && (last == Last.NOTHING || start == bareEnd);
  }

  private void noteIfBare() {
    if (isBare() && at == start + 1) {
      bareEnd = at;
      idleEnd = at;
    }
  }

  /** With nothing to repeat, an operator is literal in basic syntax and idle in extended. */
  private void repeat(int operator, int min, int max) {
    if (last != Last.OPERAND && !extended) {
      literal(operator);
      return;
    }
    noteIfBare();
    if (last == Last.NOTHING || last == Last.LEADING_ANCHOR) {
      hints.add(
          (char) operator
              + " has nothing to repeat here: write \\"
              + (char) operator
              + " to match that character");
    }
    if (last == Last.OPERAND || last == Last.LEADING_ANCHOR) {
      operands.push(new Repeat(operands.pop(), min, max, true));
    }
  }

  /** In extended syntax, a brace that starts nothing like a count is literal. */
  private void interval() {
    if (last != Last.OPERAND && !extended) {
      literal('{');
      return;
    }
    int open = at;
    int min = count();
    boolean range = pattern.startsWith(",", at);
    at += range ? 1 : 0;
    int max = range ? count() : min;
    boolean ends = pattern.startsWith(operatorText('}'), at);
    boolean valid = ends && (range || min != ABSENT) && (max == ABSENT || min <= max);
    if (valid) {
      if (Math.max(min, max) > MAX_COUNT) {
        throw error("The count is above 32,767: nest two repeats", start);
      }
      at += operatorText('}').length();
      repeat('{', Math.max(min, 0), max == ABSENT ? Repeat.UNBOUNDED : max);
    } else if (!extended || (!isBare() && (ends || pattern.startsWith(",", at)))) {
      String left = operatorText('{');
      String right = operatorText('}');
      throw error(
          "Malformed count: write "
              + left
              + "2"
              + right
              + ", "
              + left
              + "2,"
              + right
              + " or "
              + left
              + "2,5"
              + right
              + ", or "
              + literalText('{')
              + " for a brace",
          start);
    } else {
      at = open;
      noteIfBare();
      literal('{');
    }
  }

  private int count() {
    int count = ABSENT;
    while (at < pattern.length() && Ascii.DIGIT.contains(pattern.charAt(at))) {
      count = Math.min(MAX_COUNT + 1, 10 * Math.max(count, 0) + next() - '0');
    }
    return count;
  }

  private PatternSyntaxException error(String description, int index) {
    return new PatternSyntaxException(description, pattern, index);
  }
}
