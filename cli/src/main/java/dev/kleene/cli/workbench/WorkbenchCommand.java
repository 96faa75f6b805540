package dev.kleene.cli.workbench;

import dev.kleene.automata.TooLargeException;
import dev.kleene.cli.command.Arguments;
import dev.kleene.cli.command.Command;
import dev.kleene.cli.command.CommandException;
import dev.kleene.cli.command.Dialects;
import dev.kleene.cli.command.Environment;
import dev.kleene.cli.command.Flag;
import dev.kleene.cli.command.FlagGroup;
import dev.kleene.cli.command.Usage;
import dev.kleene.cli.command.UsageException;
import java.util.List;
import java.util.concurrent.CancellationException;

/** A command over operands. It gets as many as its synopsis, such as {@code X Y...}, asks for. */
public abstract class WorkbenchCommand implements Command {
  private final String name;
  private final Session session;

  protected WorkbenchCommand(String name, Session session) {
    this.name = name;
    this.session = session;
  }

  /** Prints the answer and returns the exit status. */
  protected abstract int answer(Request request);

  /** A usage with the command's own flags first, then those that every operand obeys. */
  protected static Usage describe(
      String operands, String description, List<Flag> flags, Usage.Example... examples) {
    FlagGroup own = new FlagGroup("Options", flags.toArray(Flag[]::new));
    return new Usage(
        operands,
        description,
        List.of(own, WorkbenchFlags.OPERANDS, Dialects.FLAGS),
        List.of(examples));
  }

  @Override
  public final int run(Arguments arguments, Environment environment) {
    String[] expected = usage().operands().split(" ", -1);
    int given = arguments.operands().size();
    if (given < expected.length) {
      throw new UsageException(name + " is missing " + expected[given].replace("...", ""));
    }
    if (given > expected.length && !usage().operands().endsWith("...")) {
      throw new UsageException(
          "'%s' is one operand too many; quote an expression that has spaces"
              .formatted(arguments.operands().get(expected.length)));
    }
    Request request = new Request(name, arguments, environment, session);
    try {
      return answer(request);
    } catch (TooLargeException e) {
      throw new CommandException(explain(e));
    } catch (CancellationException e) {
      throw new CommandException("interrupted");
    } finally {
      request.out().flush();
    }
  }

  static String explain(TooLargeException e) {
    return e.getMessage() + (e.isStateLimit() ? "; --max-states raises the limit" : "");
  }
}
