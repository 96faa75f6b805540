package dev.kleene.cli.command;

import java.io.IOException;

/** One thing that {@code kleene} can do. {@link Runner} parses for it and reports its failures. */
public interface Command {
  int YES = 0;
  int NO = 1;
  int TROUBLE = 2;

  Usage usage();

  /**
   * Returns the exit status.
   *
   * @throws CommandException to end with a message and {@link #TROUBLE}
   */
  int run(Arguments arguments, Environment environment) throws IOException;
}
