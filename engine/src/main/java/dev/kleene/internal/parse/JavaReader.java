package dev.kleene.internal.parse;

import dev.kleene.internal.text.CodePointSet;
import dev.kleene.internal.unicode.Ascii;
import dev.kleene.internal.unicode.CaseFolding;
import java.util.regex.PatternSyntaxException;
import org.jspecify.annotations.Nullable;

/**
 * A pattern in Java's syntax as a row of tokens, with the flags now in force. A token is a code
 * point; between {@code \Q} and {@code \E}, which leave no token themselves, one that could be an
 * operator is marked so that it equals none.
 */
final class JavaReader {
  static final int END = -1;

  private static final int QUOTED = 1 << 24;
  private static final int SURELY_AFFORDABLE = 1000;
  private static final CodePointSet OPERATORS = CodePointSet.anyOf("\\()|[.^$*+?{");

  private final String pattern;
  private final int[] tokens;
  private final int length;

  /** Whether each token is the pattern's char at the same index. */
  private final boolean verbatim;

  private @Nullable SetBudget budget;

  int at;
  int flags;

  /**
   * Whether the JDK would take the pattern to reach beyond the Basic Multilingual Plane. It goes by
   * how a class is written, not by its members.
   */
  boolean wide;

  JavaReader(String pattern, int flags) {
    this.pattern = pattern;
    this.flags = flags;
    this.tokens = new int[pattern.length()];
    this.verbatim = copyPlain();
    this.length = verbatim ? tokens.length : tokenize(null);
  }

  /** Takes each char for a token, and says whether that was right, as it nearly always is. */
  private boolean copyPlain() {
    for (int i = 0; i < tokens.length; i++) {
      char c = pattern.charAt(i);
      if (Character.isSurrogate(c) || (c == 'Q' && i > 0 && tokens[i - 1] == '\\')) {
        return false;
      }
      tokens[i] = c;
    }
    return true;
  }

  /** Fills in the tokens, or else where each begins in the pattern, and returns their number. */
  private int tokenize(int @Nullable [] origins) {
    int count = 0;
    boolean quoting = false;
    boolean escaped = false;
    int quoteStart = -1;
    for (int i = 0, c; i < pattern.length(); i += Character.charCount(c)) {
      c = pattern.codePointAt(i);
      if (c == '\\' && !escaped && pattern.startsWith(quoting ? "E" : "Q", i + 1)) {
        quoting = !quoting;
        quoteStart = ++i + 1;
        continue;
      }
      escaped = c == '\\' && !escaped && !quoting;
      wide |= isWide(c);
      if (origins != null) {
        origins[count++] = i;
      } else {
        tokens[count++] = quoting && needsQuoting(c, i == quoteStart) ? c | QUOTED : c;
      }
    }
    return count;
  }

  /** A first digit must not lengthen an escape that stands before the quotation. */
  private static boolean needsQuoting(int c, boolean first) {
    return c < 128 && !(first ? Ascii.LETTER : Ascii.ALPHANUMERIC).contains(c);
  }

  static boolean isWide(int codePoint) {
    return codePoint > Character.MAX_VALUE || Operands.isSurrogate(codePoint);
  }

  /** The character that a token stands for when it is no operator. */
  static int character(int token) {
    return token & ~QUOTED;
  }

  boolean has(int flag) {
    return (flags & flag) != 0;
  }

  CaseFolding folding() {
    return Flags.javaFolding(flags);
  }

  /** The token at an index, be it a space or not. */
  int tokenAt(int index) {
    return index < length ? tokens[index] : END;
  }

  /** Replaces the tokens from the cursor to {@code end} with no more code points than that. */
  void replace(int end, String text) {
    at = end;
    for (int i = text.length(); i > 0; i -= Character.charCount(tokens[at])) {
      tokens[--at] = text.codePointBefore(i);
    }
  }

  /** The next token, past any spaces and comments that the flags allow. */
  int peek() {
    if (has(Flags.COMMENTS)) {
      skipSpaceAndComments();
    }
    return tokenAt(at);
  }

  int next() {
    int token = peek();
    at++;
    return token;
  }

  /** The next token, be it a space or not. */
  int nextRaw() {
    return tokenAt(at++);
  }

  boolean take(int token) {
    if (peek() != token) {
      return false;
    }
    at++;
    return true;
  }

  static boolean isOperator(int token) {
    return token < 128 && OPERATORS.contains(token);
  }

  static boolean startsQuantifier(int token) {
    return token == '*' || token == '+' || token == '?' || token == '{';
  }

  /**
   * Reads two or more characters that match only themselves, short of any that a quantifier takes.
   * Reads nothing if a flag, a quotation or an escape calls for more care.
   */
  @Nullable String plainRun() {
    if (!verbatim || has(Flags.COMMENTS | Flags.CASE_INSENSITIVE)) {
      return null;
    }
    int start = at;
    int end = start + 1;
    while (end < length && !isOperator(tokens[end])) {
      end++;
    }
    end -= startsQuantifier(tokenAt(end)) ? 1 : 0;
    if (end - start < 2 || tokenAt(end) == '\\') {
      return null;
    }
    at = end;
    return pattern.substring(start, end);
  }

  private void skipSpaceAndComments() {
    for (boolean inComment = false; at < length; at++) {
      if (inComment && endsComment(character(tokens[at]))) {
        tokens[at] = character(tokens[at]);
        inComment = false;
      }
      inComment |= tokens[at] == '#';
      if (!inComment && !Ascii.SPACE.contains(tokens[at])) {
        return;
      }
    }
  }

  private boolean endsComment(int c) {
    return c == 0 || (has(Flags.UNIX_LINES) ? c == '\n' : CodePointSet.TERMINATORS.contains(c));
  }

  /** The tokens in a range as they would be written outside a quotation. */
  String text(int from, int to) {
    StringBuilder text = new StringBuilder();
    for (int i = from; i < Math.min(to, length); i++) {
      text.append(tokens[i] >= QUOTED ? "\\" : "").appendCodePoint(character(tokens[i]));
    }
    return text.toString();
  }

  /** Charges the pattern for copying a set. */
  CodePointSet paid(CodePointSet set) {
    // Counting would list a deferred set, and a short pattern cannot come near the limit.
    if (length > SURELY_AFFORDABLE) {
      pay(set.rangeCount());
    }
    return set;
  }

  void pay(int ranges) {
    budget = budget != null ? budget : new SetBudget();
    if (!budget.pay(ranges)) {
      throw error(SetBudget.EXCEEDED, at - 1);
    }
  }

  /** Where each token begins in the pattern. */
  int[] origins() {
    int[] origins = new int[tokens.length];
    tokenize(origins);
    return origins;
  }

  PatternSyntaxException error(String description, int token) {
    int index = token < length ? origins()[token] : pattern.length();
    return new PatternSyntaxException(description, pattern, index);
  }
}
