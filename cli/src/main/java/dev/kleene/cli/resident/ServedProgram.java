package dev.kleene.cli.resident;

import dev.kleene.cli.command.Environment;
import java.util.List;

/** What the server runs for its clients. */
public interface ServedProgram {
  /** Every part of a command line that might name a file. */
  List<String> possibleFiles(List<String> words, Environment environment);

  /** Returns the exit status, and throws nothing. */
  int run(List<String> words, Environment environment);

  /** Does a short stretch of work that has the code compiled. Returns whether there is more. */
  boolean warmUp();
}
