package dev.kleene.cli.repl;

import dev.kleene.Syntax;
import dev.kleene.cli.command.Usage;
import dev.kleene.cli.repl.CommandLine.Token;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Colours a command as it is typed, and shows the partner of the bracket at the cursor. */
final class CommandHighlighter {
  private static final String TEXTBOOK_OPERATORS = "+|∪&∩-−·~¬*∗^;";
  private static final String TEXTBOOK_CONSTANTS = "εϵλΛ∅ØøϕφΣ";
  private static final String REGEX_OPERATORS = "|*+?.^$";
  private static final Pattern PIECE =
      Pattern.compile(
          "(?<name>\\$[\\p{L}\\p{Nd}_]++)|(?<command>\\\\\\p{Alpha}++)|\\\\?.", Pattern.DOTALL);

  private CommandHighlighter() {}

  static TextStyle[] of(String line, int cursor, Interpreter interpreter) {
    TextStyle[] styles = TextStyle.blank(line);
    Usage usage = interpreter.usage(Interpreter.firstWord(line));
    Interpreter.LineKind kind = interpreter.kind(line);
    if (usage == null || kind != Interpreter.LineKind.COMMAND) {
      Arrays.fill(styles, kind == Interpreter.LineKind.COMMENT ? TextStyle.FAINT : TextStyle.PLAIN);
      return styles;
    }
    Syntax syntax = interpreter.session().syntax();
    boolean isValue = false;
    int end = 0;
    for (Token token : CommandLine.tokens(line)) {
      boolean isFirst = end == 0;
      int start = end + token.gap().length();
      String text = token.text();
      end = start + text.length();
      boolean isFlag = !isValue && CommandLine.isFlag(text, usage);
      if (isFirst || isFlag || isValue || text.startsWith("@")) {
        TextStyle style =
            isFirst ? TextStyle.COMMAND : isFlag || isValue ? TextStyle.FLAG : TextStyle.NAME;
        Arrays.fill(styles, start, end, style);
      } else if (syntax != Syntax.LITERAL) {
        expression(
            text,
            syntax == Syntax.TEXTBOOK,
            line.strip().endsWith("$"),
            interpreter,
            styles,
            start);
      }
      for (SyntaxName dialect : SyntaxName.values()) {
        syntax = dialect.isChosenBy(text) ? dialect.syntax : syntax;
      }
      isValue = isFlag && CommandLine.awaiting(text, usage) != null;
    }
    if (syntax != Syntax.LITERAL) {
      brackets(Brackets.partners(line, syntax == Syntax.TEXTBOOK), cursor, styles);
    }
    return styles;
  }

  private static void expression(
      String text,
      boolean textbook,
      boolean isLatex,
      Interpreter interpreter,
      TextStyle[] styles,
      int offset) {
    Matcher piece = PIECE.matcher(text);
    while (piece.find()) {
      String found = piece.group();
      int end = piece.end();
      TextStyle style = TextStyle.PLAIN;
      if (piece.group("name") != null) {
        boolean isDefined = interpreter.session().names().containsKey(found.substring(1));
        style = isDefined ? TextStyle.NAME : textbook && !isLatex ? TextStyle.NO : TextStyle.PLAIN;
      } else if (piece.group("command") != null) {
        style = TextStyle.CONSTANT;
        end = textbook ? end : piece.start() + 2;
      } else if (textbook && TEXTBOOK_CONSTANTS.contains(found)) {
        style = TextStyle.CONSTANT;
      } else if ((textbook ? TEXTBOOK_OPERATORS : REGEX_OPERATORS).contains(found)) {
        style = TextStyle.OPERATOR;
      }
      Arrays.fill(styles, offset + piece.start(), offset + end, style);
    }
  }

  /** The bracket just typed counts before the one under the cursor. */
  private static void brackets(int[] partners, int cursor, TextStyle[] styles) {
    for (int i = 0; i < partners.length; i++) {
      if (partners[i] != Brackets.NOT_A_BRACKET) {
        styles[i] = partners[i] == Brackets.UNMATCHED ? TextStyle.NO : TextStyle.OPERATOR;
      }
    }
    for (int at : new int[] {cursor - 1, cursor}) {
      if (at >= 0 && at < partners.length && partners[at] >= 0) {
        styles[partners[at]] = TextStyle.PARTNER;
        return;
      }
    }
  }
}
