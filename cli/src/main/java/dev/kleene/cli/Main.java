package dev.kleene.cli;

import dev.kleene.cli.command.Command;
import dev.kleene.cli.command.Environment;
import dev.kleene.cli.command.Runner;
import dev.kleene.cli.command.Signals;
import dev.kleene.cli.command.Version;
import java.util.List;

/** {@code kleene COMMAND [ARGUMENT]...} */
public final class Main {
  private Main() {}

  public static void main(String[] arguments) {
    boolean searches = arguments.length > 0 && List.of("grep", "search").contains(arguments[0]);
    // An uncaught error, as in a heap too small for its message, would exit 1, which means "no".
    int status = Command.TROUBLE;
    try {
      if (searches) {
        Signals.restoreDefaults();
      }
      status = run(ThisProcess.arguments(arguments), ThisProcess.environment());
    } finally {
      if (searches) {
        // A search leaves nothing to clean up, and an orderly exit first looks for a logger in
        // every jar, which takes longer than a small search does.
        Signals.halt(status);
      }
      System.exit(status);
    }
  }

  /** Runs a command line and returns its exit status. It throws nothing. */
  public static int run(List<String> words, Environment environment) {
    try {
      return dispatch(words, environment);
    } catch (RuntimeException | Error e) {
      return Runner.report(e, environment);
    }
  }

  private static int dispatch(List<String> words, Environment environment) {
    if (words.isEmpty()) {
      if (environment.inIsTerminal() && environment.outIsTerminal()) {
        return dispatch(List.of("repl"), environment);
      }
      environment.printError(Overview.help());
      return Command.TROUBLE;
    }
    String name = words.get(0);
    List<String> rest = words.subList(1, words.size());
    switch (name) {
      case "help", "--help", "-h" -> {
        if (!rest.isEmpty() && !rest.get(0).startsWith("-")) {
          return dispatch(List.of(rest.get(0), "--help"), environment);
        }
        environment.print(Overview.help());
        return Command.YES;
      }
      case "--version", "-V" -> {
        environment.print(Version.line("kleene"));
        return Command.YES;
      }
      default -> {}
    }
    Command command = Commands.create(name);
    if (command == null) {
      environment.warn("'" + name + "' is not a command; see 'kleene --help'");
      return Command.TROUBLE;
    }
    return name.equals("grep")
        ? Runner.run("kgrep", command, rest, environment.withProgram("kgrep"))
        : Runner.run("kleene " + name, command, rest, environment);
  }
}
