package dev.kleene.cli.repl;

import dev.kleene.Syntax;
import dev.kleene.cli.command.Usage;
import dev.kleene.cli.repl.CommandLine.Token;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Colours a command as it is typed, and shows the partner of the bracket at the cursor. */
final class Colouring {
  private static final String TEXTBOOK_OPERATORS = "+|∪&∩-−·~¬*∗^;";
  private static final String TEXTBOOK_CONSTANTS = "εϵλΛ∅ØøϕφΣ";
  private static final String REGEX_OPERATORS = "|*+?.^$";
  private static final Pattern PIECE =
      Pattern.compile(
          "(?<name>\\$[\\p{L}\\p{Nd}_]++)|(?<command>\\\\\\p{Alpha}++)|\\\\?.", Pattern.DOTALL);

  private Colouring() {}

  static Ink[] of(String line, int cursor, Interpreter interpreter) {
    Ink[] inks = Ink.blank(line);
    Usage usage = interpreter.usage(Interpreter.firstWord(line));
    if (usage == null) {
      Arrays.fill(inks, line.stripLeading().startsWith("#") ? Ink.FAINT : Ink.PLAIN);
      return inks;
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
        Ink ink = isFirst ? Ink.COMMAND : isFlag || isValue ? Ink.FLAG : Ink.NAME;
        Arrays.fill(inks, start, end, ink);
      } else if (syntax != Syntax.LITERAL) {
        expression(text, syntax == Syntax.TEXTBOOK, interpreter, inks, start);
      }
      for (Dialect dialect : Dialect.values()) {
        syntax = dialect.flag.equals(text) ? dialect.syntax : syntax;
      }
      isValue = isFlag && CommandLine.awaiting(text, usage) != null;
    }
    if (syntax != Syntax.LITERAL) {
      brackets(Brackets.partners(line, syntax == Syntax.TEXTBOOK), cursor, inks);
    }
    return inks;
  }

  private static void expression(
      String text, boolean textbook, Interpreter interpreter, Ink[] inks, int offset) {
    Matcher piece = PIECE.matcher(text);
    while (piece.find()) {
      String found = piece.group();
      int end = piece.end();
      Ink ink = Ink.PLAIN;
      if (piece.group("name") != null) {
        boolean isDefined = interpreter.session().names().containsKey(found.substring(1));
        ink = isDefined ? Ink.NAME : textbook ? Ink.NO : Ink.PLAIN;
      } else if (piece.group("command") != null) {
        ink = Ink.CONSTANT;
        end = textbook ? end : piece.start() + 2;
      } else if (textbook && TEXTBOOK_CONSTANTS.contains(found)) {
        ink = Ink.CONSTANT;
      } else if ((textbook ? TEXTBOOK_OPERATORS : REGEX_OPERATORS).contains(found)) {
        ink = Ink.OPERATOR;
      }
      Arrays.fill(inks, offset + piece.start(), offset + end, ink);
    }
  }

  /** The bracket just typed counts before the one under the cursor. */
  private static void brackets(int[] partners, int cursor, Ink[] inks) {
    for (int i = 0; i < partners.length; i++) {
      if (partners[i] != Brackets.NOT_A_BRACKET) {
        inks[i] = partners[i] == Brackets.UNMATCHED ? Ink.NO : Ink.OPERATOR;
      }
    }
    for (int at : new int[] {cursor - 1, cursor}) {
      if (at >= 0 && at < partners.length && partners[at] >= 0) {
        inks[partners[at]] = Ink.PARTNER;
        return;
      }
    }
  }
}
