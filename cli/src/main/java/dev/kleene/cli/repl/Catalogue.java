package dev.kleene.cli.repl;

import dev.kleene.cli.command.Command;
import dev.kleene.cli.workbench.Session;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The shell's commands that the REPL offers, and the session that they share. */
public interface Catalogue {
  Session session();

  /** Each command's name and summary, in the order of the help. */
  Map<String, String> summaries();

  @Nullable Command command(String name);
}
