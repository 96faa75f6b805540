package dev.kleene.cli;

import dev.kleene.cli.command.Help;
import dev.kleene.cli.command.Usage.Example;
import java.util.List;

/** What {@code kleene --help} and the main man page say. */
final class Overview {
  static final String SUMMARY = "Search with regular expressions, and work with automata";
  static final String SYNOPSIS = "kleene COMMAND [OPTION]... [OPERAND]...";
  static final String DESCRIPTION =
      """
      Each command has its own --help, and --version names the release. With no command, on a
      terminal, kleene starts the REPL. The exit status is 0 for yes, 1 for no and 2 for trouble.
      """;
  static final List<Example> EXAMPLES =
      List.of(
          new Example("search '(0+1)*110' words.txt", "Search with a textbook expression."),
          new Example("grep -rn TODO src", "Search a tree, as grep does."),
          new Example("min '(a+b)*abb'", "Print the minimal DFA."),
          new Example("equiv '(ab)*a' 'a(ba)*'", "Ask whether two expressions mean the same."));

  private Overview() {}

  static String help() {
    StringBuilder text = new StringBuilder("Usage: " + SYNOPSIS + "\n\n" + SUMMARY + ".\n");
    for (Commands.Section section : Commands.sections()) {
      text.append('\n').append(section.heading()).append(":\n");
      for (Commands.Entry entry : section.entries()) {
        text.append(Help.row("  " + entry.name(), 14, entry.summary()));
      }
    }
    text.append('\n').append(Help.row("", 0, DESCRIPTION));
    return text.append(Help.examples("kleene", EXAMPLES)).toString();
  }
}
