package dev.kleene.cli.repl;

import dev.kleene.Pattern;
import dev.kleene.cli.command.Arguments;
import dev.kleene.cli.command.Environment;
import dev.kleene.cli.command.Usage;
import dev.kleene.cli.file.Wildcards;
import dev.kleene.cli.workbench.Session;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Gives the pattern in use to a command that is short of its first operand. The command's usage
 * says how: one with {@code -e} takes the pattern's text there, and any other takes it as its X.
 */
final class ImpliedOperand {
  private ImpliedOperand() {}

  /** Whether the line lacks just the operand that the pattern in use can be. */
  static boolean isMissing(CommandLine line, Usage usage) {
    if (takesText(usage)) {
      return line.operands().isEmpty() && !SearchArguments.hasLetter(line.arguments(usage), "ef");
    }
    return line.operands().size() == usage.operands().split(" ", -1).length - 1;
  }

  /** The arguments for the command. */
  static List<String> words(
      CommandLine line, Usage usage, @Nullable PatternInUse inUse, Environment environment) {
    List<String> flags = new ArrayList<>(line.flags());
    List<String> operands = new ArrayList<>(line.operands());
    Arguments arguments = line.arguments(usage);
    if (inUse != null
        && isMissing(line, usage)
        && arguments.last(Usage.HELP, Usage.VERSION) == null) {
      if (takesText(usage)) {
        Pattern pattern = inUse.requirePattern();
        flags.addAll(List.of(SyntaxName.of(pattern.syntax()).flag, "-e", pattern.pattern()));
      } else {
        operands.add(0, Session.IN_USE);
      }
    } else if (takesText(usage) && operands.size() == 1) {
      String text = operands.remove(0);
      List<String> paths = paths(text, environment);
      if (SearchArguments.hasLetter(arguments, "ef")
          || Files.exists(environment.path(paths.get(0)))) {
        operands.addAll(paths);
      } else {
        flags.addAll(List.of("-e", text));
      }
    }
    return new CommandLine(flags, operands, line.syntax()).words();
  }

  private static List<String> paths(String text, Environment environment) {
    List<String> paths = new ArrayList<>();
    for (CommandLine.Token token : CommandLine.tokens(text)) {
      String name = CommandLine.unquote(token.text());
      // A star with no folder or extension beside it is more likely a pattern's.
      boolean isGlob = name.contains("/") || name.matches(".*\\.\\p{Alpha}++");
      paths.addAll(isGlob ? Wildcards.expand(name, environment) : List.of(name));
    }
    return paths.isEmpty() ? List.of(text) : paths;
  }

  private static boolean takesText(Usage usage) {
    return usage.flags().stream()
        .anyMatch(flag -> flag.letters().contains("e") && flag.takesValue());
  }
}
