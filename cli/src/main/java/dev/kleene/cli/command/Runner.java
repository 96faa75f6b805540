package dev.kleene.cli.command;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileSystemException;
import java.util.List;
import java.util.regex.PatternSyntaxException;

/** Runs a command so that whatever goes wrong becomes a message and a status. */
public final class Runner {
  /** What a shell reports for a program whose reader has gone away. */
  public static final int CLOSED_PIPE = 141;

  private Runner() {}

  /**
   * Parses the words, answers {@code --help} and {@code --version}, or runs the command.
   *
   * @param name what the help calls the command, such as {@code kleene min}
   */
  public static int run(String name, Command command, List<String> words, Environment environment) {
    try {
      Usage usage = command.usage();
      Arguments arguments = parse(usage, words, environment);
      if (arguments.has(Usage.VERSION)) {
        environment.print(Version.line(environment.program()));
      } else if (arguments.has(Usage.HELP)) {
        environment.print(Help.of(name, usage));
      } else {
        return command.run(arguments, environment);
      }
      return Command.YES;
    } catch (UsageException e) {
      environment.warn(describe(e));
      environment.printError(
          "Usage: " + command.usage().synopsis(name) + "\nSee '" + name + " --help'.\n");
      return Command.TROUBLE;
    } catch (IOException | RuntimeException | Error e) {
      return report(e, environment);
    }
  }

  /** Parses as GNU programs do: with POSIXLY_CORRECT set, the first operand ends the options. */
  public static Arguments parse(Usage usage, List<String> words, Environment environment) {
    boolean strict = environment.variables().containsKey("POSIXLY_CORRECT");
    return new ArgumentParser(usage.flags(), words, strict).parse();
  }

  /** Tells the user of a failure and returns the exit status for it. */
  public static int report(Throwable failure, Environment environment) {
    if (failure instanceof OutputException output && output.isClosedPipe()) {
      return CLOSED_PIPE;
    }
    environment.warn(describe(failure));
    return Command.TROUBLE;
  }

  /** A failure in the user's terms. */
  public static String describe(Throwable failure) {
    if (failure instanceof PatternSyntaxException syntax) {
      return SyntaxErrors.render(syntax);
    }
    if (failure instanceof UncheckedIOException unchecked && unchecked.getCause() != null) {
      return describe(unchecked.getCause());
    }
    if (failure instanceof IOException io) {
      String file = io instanceof FileSystemException named ? named.getFile() + ": " : "";
      return file + CommandException.reason(io);
    }
    if (failure instanceof OutOfMemoryError) {
      long megabytes = Runtime.getRuntime().maxMemory() >> 20;
      return "out of memory at " + megabytes + " MB; allow more with KLEENE_JAVA_OPTS=-Xmx8g";
    }
    // Kleene's own exceptions, such as its limits, are worded for users.
    boolean worded = failure.getClass().getName().startsWith("dev.kleene.");
    return worded ? String.valueOf(failure.getMessage()) : "internal error: " + failure;
  }
}
