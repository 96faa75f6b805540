package dev.kleene.cli.repl;

import dev.kleene.Syntax;
import dev.kleene.cli.command.Arguments;
import dev.kleene.cli.command.Dialects;
import dev.kleene.cli.command.Flag;
import dev.kleene.cli.command.Usage;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What follows a command's name, divided as the shell would have divided it had it been quoted.
 *
 * <p>Backslashes and double quotes belong to expressions, so they are kept there. A lone operand
 * takes the whole line. Among several, a space parts two unless it is within brackets or beside a
 * textbook operator; a semicolon between spaces overrides that.
 */
record CommandLine(List<String> flags, List<String> operands, Syntax syntax) {
  private static final String INFIX = "+|∪&∩-−·";
  private static final String PREFIX = "~¬";
  private static final String POSTFIX = "*∗^";
  private static final List<String> INFIX_COMMANDS =
      List.of("\\cup", "\\cap", "\\cdot", "\\mid", "\\setminus", "\\circ");

  /** Text between spaces, and the spaces before it. */
  record Token(String gap, String text) {}

  static CommandLine parse(String text, Usage usage, Syntax fallback) {
    List<String> flags = new ArrayList<>();
    List<Token> rest = new ArrayList<>();
    List<Token> tokens = tokens(text);
    for (int i = 0; i < tokens.size(); i++) {
      String word = tokens.get(i).text;
      if (word.equals("--")) {
        rest.addAll(tokens.subList(i + 1, tokens.size()));
        break;
      }
      if (!isFlag(word, usage)) {
        rest.add(tokens.get(i));
        continue;
      }
      int value = word.indexOf('=') + 1;
      flags.add(word.substring(0, value) + unquote(word.substring(value)));
      if (awaitsValue(word, usage) && i + 1 < tokens.size()) {
        flags.add(unquote(tokens.get(++i).text));
      }
    }
    Syntax syntax = Dialects.chosen(Arguments.parse(usage, flags), fallback);
    return new CommandLine(flags, operands(rest, usage, syntax == Syntax.TEXTBOOK), syntax);
  }

  Arguments arguments(Usage usage) {
    return Arguments.parse(usage, flags);
  }

  /** The arguments for the command. */
  List<String> words() {
    List<String> words = new ArrayList<>(flags);
    words.add("--");
    words.addAll(operands);
    return words;
  }

  static List<Token> tokens(String text) {
    List<Token> tokens = new ArrayList<>();
    int at = 0;
    while (at < text.length()) {
      int gap = at;
      while (at < text.length() && Character.isWhitespace(text.charAt(at))) {
        at++;
      }
      int start = at;
      while (at < text.length() && !Character.isWhitespace(text.charAt(at))) {
        char c = text.charAt(at);
        boolean mayQuote = at == start || "@=".indexOf(text.charAt(at - 1)) >= 0;
        int close = mayQuote && (c == '\'' || c == '"') ? text.indexOf(c, at + 1) : -1;
        at = close >= 0 ? close + 1 : Math.min(text.length(), at + (c == '\\' ? 2 : 1));
      }
      if (at > start) {
        tokens.add(new Token(text.substring(gap, start), text.substring(start, at)));
      }
    }
    return tokens;
  }

  /** Only what looks like one of the command's flags is one, so {@code -?\d+} needs no quotes. */
  static boolean isFlag(String word, Usage usage) {
    if (word.matches("(?s)--[a-z][a-z-]*+(=.*+)?")) {
      return true;
    }
    if (word.length() < 2 || word.charAt(0) != '-') {
      return false;
    }
    for (char letter : word.substring(1).toCharArray()) {
      Flag flag = lettered(letter, usage);
      if (flag == null || flag.takesValue()) {
        return flag != null || word.equals("-h");
      }
    }
    return true;
  }

  private static boolean awaitsValue(String word, Usage usage) {
    Flag flag = awaiting(word, usage);
    return flag != null && !flag.isNumber() && !flag.valueIsOptional();
  }

  /** The flag whose value would be the word after this one, if any. */
  static @Nullable Flag awaiting(String word, Usage usage) {
    if (word.startsWith("--")) {
      Flag abbreviated = null;
      for (Flag flag : usage.flags()) {
        if (flag.names().contains(word.substring(2))) {
          return flag.takesValue() ? flag : null;
        }
        if (flag.names().stream().anyMatch(name -> ("--" + name).startsWith(word))
            && (abbreviated == null || abbreviated.yields())) {
          abbreviated = flag;
        }
      }
      return abbreviated != null && abbreviated.takesValue() ? abbreviated : null;
    }
    for (int i = 1; word.startsWith("-") && i < word.length(); i++) {
      Flag flag = lettered(word.charAt(i), usage);
      if (flag == null || flag.takesValue()) {
        return i == word.length() - 1 ? flag : null;
      }
    }
    return null;
  }

  private static @Nullable Flag lettered(char letter, Usage usage) {
    return usage.flags().stream()
        .filter(flag -> flag.letters().indexOf(letter) >= 0)
        .findFirst()
        .orElse(null);
  }

  /** The synopsis gives the shape: one operand, several, or one and then words or files. */
  private static List<String> operands(List<Token> tokens, Usage usage, boolean textbook) {
    String[] synopsis = usage.operands().split(" ", -1);
    if (synopsis.length == 1) {
      return tokens.isEmpty() ? List.of() : List.of(expression(tokens));
    }
    boolean plainTail = !synopsis[1].startsWith("Y");
    List<Token> rest = textbook && !plainTail ? detachSemicolons(tokens) : tokens;
    boolean separated = rest.stream().skip(1).anyMatch(token -> token.text.equals(";"));
    List<String> operands = new ArrayList<>();
    for (int start = 0, end; start < rest.size(); start = separated ? end + 1 : end) {
      if (plainTail && !operands.isEmpty()) {
        rest.subList(start, rest.size()).forEach(token -> operands.add(unquote(token.text)));
        break;
      }
      end = separated ? semicolon(rest, start) : naturalEnd(rest, start, textbook);
      operands.add(expression(rest.subList(start, end)));
    }
    return operands;
  }

  /** Lets {@code a + b; b + a} mean {@code a + b ; b + a}. */
  private static List<Token> detachSemicolons(List<Token> tokens) {
    List<Token> detached = new ArrayList<>();
    for (Token token : tokens) {
      String text = token.text;
      if (text.length() > 1 && text.endsWith(";") && !text.endsWith("\\;")) {
        detached.add(new Token(token.gap, text.substring(0, text.length() - 1)));
        detached.add(new Token(" ", ";"));
      } else {
        detached.add(token);
      }
    }
    return detached;
  }

  private static int semicolon(List<Token> tokens, int start) {
    int end = start + 1;
    while (end < tokens.size() && !tokens.get(end).text.equals(";")) {
      end++;
    }
    return end;
  }

  private static int naturalEnd(List<Token> tokens, int start, boolean textbook) {
    String first = tokens.get(start).text;
    if (first.startsWith("@") || isQuoted(first, '\'')) {
      return start + 1;
    }
    int end = textbook ? endOfLatex(tokens, start) : start + 1;
    StringBuilder text = new StringBuilder();
    tokens.subList(start, end).forEach(token -> text.append(' ').append(token.text));
    while (end < tokens.size()
        && (Brackets.areOpen(text.toString(), textbook)
            || (textbook && joins(tokens.get(end - 1).text, tokens.get(end).text)))) {
      text.append(' ').append(tokens.get(end++).text);
    }
    return end;
  }

  /** The end of the LaTeX that a token opens with a dollar sign or an escaped brace, if it does. */
  private static int endOfLatex(List<Token> tokens, int start) {
    String first = tokens.get(start).text;
    boolean inDollars = first.startsWith("$") && !first.endsWith("$");
    boolean inSet = first.lastIndexOf("\\{") > first.lastIndexOf("\\}") && first.endsWith(",");
    for (int i = start + 1; (inDollars || inSet) && i < tokens.size(); i++) {
      String text = tokens.get(i).text;
      if (inDollars ? closesDollars(text) : text.contains("\\}")) {
        return i + 1;
      }
    }
    return start + 1;
  }

  private static boolean closesDollars(String text) {
    return text.endsWith("$") && !text.startsWith("$") && !text.endsWith("\\$");
  }

  /** Whether an operator on one side of a space needs what is on the other. */
  private static boolean joins(String left, String right) {
    char last = left.charAt(left.length() - 1);
    boolean guarded = left.endsWith("\\" + last) || left.endsWith("^+");
    return (!guarded && (INFIX + PREFIX).indexOf(last) >= 0)
        || INFIX_COMMANDS.stream().anyMatch(name -> left.endsWith(name) || right.startsWith(name))
        || (right.length() == 1 && (INFIX + POSTFIX).contains(right));
  }

  private static String expression(List<Token> tokens) {
    StringBuilder joined = new StringBuilder();
    tokens.forEach(token -> joined.append(joined.isEmpty() ? "" : token.gap).append(token.text));
    String text = joined.toString();
    if (text.startsWith("@")) {
      return "@" + unquote(text.substring(1));
    }
    return isQuoted(text, '\'') ? unquote(text) : text;
  }

  /** A word or a file's name, without the quotes around it or the backslashes before spaces. */
  static String unquote(String text) {
    return isQuoted(text, '\'') || isQuoted(text, '"')
        ? text.substring(1, text.length() - 1)
        : text.replace("\\ ", " ");
  }

  static boolean isQuoted(String text, char quote) {
    return text.length() >= 2
        && text.charAt(0) == quote
        && text.indexOf(quote, 1) == text.length() - 1;
  }
}
