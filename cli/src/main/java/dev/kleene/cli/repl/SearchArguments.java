package dev.kleene.cli.repl;

import dev.kleene.Pattern;
import dev.kleene.Syntax;
import dev.kleene.cli.command.Arguments;
import dev.kleene.cli.command.CommandException;
import dev.kleene.cli.command.Dialects;
import dev.kleene.cli.command.Environment;
import dev.kleene.cli.command.Usage;
import dev.kleene.cli.file.Wildcards;
import java.io.OutputStream;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;

/** Gives {@code search} what only the REPL knows: the dialect, the names and the pattern in use. */
final class SearchArguments {
  private SearchArguments() {}

  static List<String> words(
      CommandLine line, Usage usage, Interpreter interpreter, Environment environment) {
    Arguments arguments = line.arguments(usage);
    if (arguments.last(Usage.HELP, Usage.VERSION) != null) {
      return line.words();
    }
    List<String> flags = new ArrayList<>(line.flags());
    List<String> operands = new ArrayList<>(line.operands());
    Syntax syntax = Dialects.chosen(arguments, interpreter.session().syntax(), Syntax.PERL);
    if (!hasLetter(arguments, "ef")) {
      PatternInUse chosen = interpreter.inUse();
      if (chosen == null || !areFiles(operands, environment)) {
        if (operands.isEmpty()) {
          throw new CommandException("write search PATTERN FILE..., or search FILE... after use");
        }
        chosen =
            PatternInUse.of(
                interpreter.session().operand(operands.remove(0), syntax, quiet(environment)));
      }
      Pattern pattern = chosen.requirePattern();
      flags.addAll(List.of("-e", pattern.pattern()));
      syntax = pattern.syntax();
    }
    if (operands.isEmpty() && !hasLetter(arguments, "rR")) {
      throw new CommandException("search needs a file to search");
    }
    // A name, or the pattern in use, has a syntax of its own, which -P must not contradict.
    if (syntax == Syntax.JAVA) {
      flags.remove("-P");
    }
    flags.add(SyntaxName.of(syntax).flag);
    List<String> files = new ArrayList<>();
    operands.forEach(name -> files.addAll(Wildcards.expand(name, environment)));
    return new CommandLine(flags, files, syntax).words();
  }

  /** The search gives its own hints. */
  private static Environment quiet(Environment environment) {
    return environment.withStreams(
        environment.in(), environment.out(), OutputStream.nullOutputStream());
  }

  static boolean hasLetter(Arguments arguments, String letters) {
    return arguments.options().stream()
        .anyMatch(option -> option.flag().letters().chars().anyMatch(c -> letters.indexOf(c) >= 0));
  }

  /** Whether the operands start with no pattern. A first one with a star is taken for a pattern. */
  private static boolean areFiles(List<String> operands, Environment environment) {
    return operands.size() <= 1 || Files.exists(environment.path(operands.get(0)));
  }
}
