package dev.kleene.cli.repl;

import dev.kleene.cli.command.Arguments;
import dev.kleene.cli.command.Command;
import dev.kleene.cli.command.Dialects;
import dev.kleene.cli.command.Environment;
import dev.kleene.cli.command.Usage;
import dev.kleene.cli.command.Usage.Example;
import dev.kleene.cli.command.UsageException;
import dev.kleene.cli.file.TextFile;
import dev.kleene.cli.workbench.Session;
import java.io.IOException;
import java.util.List;

/** {@code repl [FILE]} */
public final class ReplCommand implements Command {
  private final Catalogue catalogue;

  public ReplCommand(Catalogue catalogue) {
    this.catalogue = catalogue;
  }

  @Override
  public Usage usage() {
    return new Usage(
        "[FILE]",
        """
        Runs the workbench's commands one after another, with names for operands, and tries a
        pattern on text as you type it. Its own help command says more.

        Given a FILE, or standard input that is not a terminal, it runs that script, prints plain
        text, and stops with status 2 at the first error.

        History is kept in $KLEENE_HISTORY, or else in kleene/history under $XDG_STATE_HOME or
        ~/.local/state.\
        """,
        List.of(Dialects.FLAGS),
        List.of(
            new Example("-P", "Start in Java syntax."),
            new Example("< lesson.txt", "Run a script.")));
  }

  @Override
  public int run(Arguments arguments, Environment environment) throws IOException {
    List<String> files = arguments.operands();
    if (files.size() > 1) {
      throw new UsageException("repl runs one script, not " + files.size());
    }
    Session session = catalogue.session();
    session.setSyntax(Dialects.chosen(arguments, session.syntax()));
    Interpreter interpreter = new Interpreter(catalogue);
    if (!files.isEmpty() && !files.get(0).equals("-")) {
      TextFile file = TextFile.read(files.get(0), environment.path(files.get(0)));
      return new ScriptRunner(interpreter, file.name() + ": ", environment).run(file);
    }
    return environment.inIsTerminal() && environment.outIsTerminal()
        ? TerminalRepl.onThisTerminal(interpreter, environment)
        : new ScriptRunner(interpreter, "", environment).runStandardInput();
  }
}
