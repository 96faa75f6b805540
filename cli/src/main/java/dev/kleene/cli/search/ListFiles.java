package dev.kleene.cli.search;

import dev.kleene.cli.command.CommandException;
import dev.kleene.cli.command.Environment;
import dev.kleene.cli.search.read.Input;
import dev.kleene.cli.search.read.ReadOptions;
import java.io.IOException;
import java.util.List;

/** Reads the files that list patterns or globs, one a line. */
final class ListFiles {
  private ListFiles() {}

  /**
   * @param name a file, or {@code -} for standard input
   * @param raw whether a byte-order mark and carriage returns are part of the entries
   */
  static List<String> read(String name, boolean raw, Environment environment) {
    ReadOptions options = new ReadOptions((byte) '\n', false, !raw, null, false);
    try (Input input =
        name.equals("-")
            ? Input.of(environment.in(), -1, options)
            : Input.of(environment.path(name), -1, options)) {
      List<String> lines = input.lines();
      for (int i = 0; i < lines.size() && !raw; i++) {
        String line = lines.get(i);
        lines.set(i, line.endsWith("\r") ? line.substring(0, line.length() - 1) : line);
      }
      if (input.suspectedEncoding() != null) {
        environment.warn(name + ": looks like UTF-16 with no byte-order mark; save it as UTF-8");
      }
      return lines;
    } catch (IOException e) {
      throw new CommandException(name, e);
    }
  }
}
