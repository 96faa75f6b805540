package dev.kleene.cli.repl;

import dev.kleene.cli.command.Dialects;
import dev.kleene.cli.command.FlagGroup;
import dev.kleene.cli.command.Usage;
import dev.kleene.cli.command.Usage.Example;
import dev.kleene.cli.workbench.WorkbenchFlags;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The commands that only the REPL has. */
enum Builtin {
  USE("X", "Try X on each line that you type; alone, stop"),
  LET("NAME=X", "Name an operand, or a table or grammar that you type in; alone, list the names"),
  SYNTAX("NAME", "Switch to textbook, java, pcre, extended, basic or literal"),
  HELP("[COMMAND]", "Show this, or a command's flags and examples"),
  QUIT("", "Leave, as Ctrl-D does");

  private static final List<FlagGroup> OPERAND_FLAGS =
      List.of(new FlagGroup("Tables", WorkbenchFlags.START, WorkbenchFlags.ACCEPT), Dialects.FLAGS);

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
              name of a command.

              A command that is short of its first operand acts on X: min, info, words, equiv Y.\
              """,
              OPERAND_FLAGS,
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
              expression keeps the meaning that its own names have now.

              X may be a grammar's first rule; more rules can follow on the next lines. With no X,
              the lines up to an empty one are read as a file would be: a table, a list of moves, a
              grammar or a PDA.\
              """,
              OPERAND_FLAGS,
              List.of(
                  new Example("A = (a + b)* abb", "Then try: min $A & ~(a Σ*)"),
                  new Example("N = -P \\d+", "Name a pattern in another syntax."),
                  new Example("G = S -> aSb | ε", "Then try: words $G"),
                  new Example("M =", "Then type or paste a table."),
                  new Example("D = dfa @m.fa", "Name the result of a construction.")));
      case SYNTAX ->
          new Usage(
              operands,
              """
              Switches the syntax of expressions to textbook, java, pcre, extended, basic or literal;
              alone, says which it is. -P, -E, -G, -F and --textbook switch for one command.\
              """,
              List.of(),
              List.of(new Example("java", "Read expressions as java.util.regex does.")));
      case HELP, QUIT -> new Usage(operands, summary + ".", List.of(), List.of());
    };
  }
}
