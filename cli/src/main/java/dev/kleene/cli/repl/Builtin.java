package dev.kleene.cli.repl;

import dev.kleene.cli.command.Dialects;
import dev.kleene.cli.command.Usage;
import dev.kleene.cli.command.Usage.Example;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The commands that only the REPL has. */
enum Builtin {
  USE("X", "Try X on each line that you type; alone, stop"),
  LET("NAME=X", "Name an operand, for use as $NAME; alone, list the names"),
  SYNTAX("NAME", "Switch to textbook, java, extended, basic or literal"),
  HELP("[COMMAND]", "Show this, or a command's flags and examples"),
  QUIT("", "Leave, as Ctrl-D does");

  final String operands;
  final String summary;

  Builtin(String operands, String summary) {
    this.operands = operands;
    this.summary = summary;
  }

  static @Nullable Builtin named(String name) {
    String usual = name.equals("exit") ? "quit" : name;
    return Arrays.stream(values()).filter(b -> b.word().equals(usual)).findFirst().orElse(null);
  }

  String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  Usage usage() {
    return switch (this) {
      case USE ->
          new Usage(
              operands,
              """
              Makes X the pattern in use. Each line that is not a command is then tried on it, as
              you type: whether the whole line is accepted, and where the matches and groups are.
              As in a search, Σ is every code point.

              An empty line is the empty word. Put single quotes around text that starts with the
              name of a command.\
              """,
              List.of(Dialects.FLAGS),
              List.of(
                  new Example("(0 + 1)* 110", "Then type 0110."),
                  new Example(
                      "-P (?<year>\\d{4})-(\\d\\d)", "Then type a line with dates in it.")));
      case LET ->
          new Usage(
              operands,
              """
              Names an expression, a file, or what a construction makes. $NAME is then an operand
              in any syntax, and can stand within textbook expressions. A file is read now, and an
              expression keeps the meaning that its own names have now.\
              """,
              List.of(Dialects.FLAGS),
              List.of(
                  new Example("A = (a + b)* abb", "Then try: min $A & ~(a Σ*)"),
                  new Example("N = -P \\d+", "Name a pattern in another syntax."),
                  new Example("D = dfa @m.fa", "Name the result of a construction.")));
      case SYNTAX ->
          new Usage(
              operands,
              """
              Switches the syntax of expressions to textbook, java, extended, basic or literal;
              alone, says which it is. -P, -E, -G, -F and --textbook switch for one command.\
              """,
              List.of(),
              List.of(new Example("java", "Read expressions as java.util.regex does.")));
      case HELP, QUIT -> new Usage(operands, summary + ".", List.of(), List.of());
    };
  }
}
