package dev.kleene.cli.workbench;

import dev.kleene.automata.Regex;
import dev.kleene.cli.command.CommandException;
import dev.kleene.cli.command.Usage;
import dev.kleene.cli.command.Usage.Example;
import dev.kleene.cli.workbench.Operand.Regular;
import java.util.List;

/** {@code ast X} */
public final class AstCommand extends WorkbenchCommand {
  public AstCommand(Session session) {
    super("ast", session);
  }

  @Override
  public Usage usage() {
    return describe(
        "X",
        "Prints the syntax tree of an expression, which shows what binds to what.",
        List.of(WorkbenchFlags.TREE_FORMAT, WorkbenchFlags.OUTPUT),
        new Example("'ab* + c'", "See that the star takes only the b."),
        new Example("-P '(\\d+)-\\1' -o tree.svg", "Draw the tree of a Java pattern."));
  }

  @Override
  protected int answer(Request request) {
    Destination output = new Destination(request, WorkbenchFlags.TREE_FORMAT);
    Operand given = request.operand(0);
    if (given instanceof Operand.NonRegular other) {
      throw other.refusal("ast");
    }
    Regular operand = request.regular(given);
    if (!(operand.language() instanceof Regex regex)) {
      throw new CommandException(
          operand.name() + " is an automaton and has no syntax tree; regex gives its expression");
    }
    output.tree(regex.tree());
    return YES;
  }
}
