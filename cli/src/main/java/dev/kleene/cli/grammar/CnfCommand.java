package dev.kleene.cli.grammar;

import dev.kleene.cli.command.Usage;
import dev.kleene.cli.command.Usage.Example;
import dev.kleene.cli.workbench.AnswerPrinter;
import dev.kleene.cli.workbench.Destination;
import dev.kleene.cli.workbench.Request;
import dev.kleene.cli.workbench.Session;
import dev.kleene.cli.workbench.WorkbenchCommand;
import dev.kleene.cli.workbench.WorkbenchFlags;
import dev.kleene.grammar.NormalForm;
import java.util.List;

/** {@code cnf X} */
public final class CnfCommand extends WorkbenchCommand {
  public CnfCommand(Session session) {
    super("cnf", session);
  }

  @Override
  public Usage usage() {
    return describe(
        "X",
        """
        Prints a grammar in Chomsky normal form for X: each rule is A -> B C or A -> a, and only the
        start variable may have an ε-rule.\
        """,
        List.of(
            WorkbenchFlags.STEPS,
            GrammarOperand.FORMAT,
            WorkbenchFlags.OUTPUT,
            WorkbenchFlags.EMPTY_STACK),
        new Example("--steps @g.cfg", "Show the grammar after each stage."));
  }

  @Override
  protected int answer(Request request) {
    Destination output = new Destination(request, GrammarOperand.FORMAT);
    NormalForm form = NormalForm.of(ContextFreeOperand.grammarOf(request.operand(0), request));
    output.steps(out -> form.steps().forEach(step -> print(step, out)));
    GrammarOperand.print(form.result(), output);
    return YES;
  }

  private static void print(NormalForm.Step step, AnswerPrinter out) {
    String heading =
        switch (step.stage()) {
          case NEW_START -> "1. Add a new start variable";
          case SPLIT_LONG_RULES -> "2. Split long rules, with new variables";
          case REMOVE_EPSILON_RULES -> "3. Remove ε-rules; nullable variables";
          case REMOVE_UNIT_RULES -> "4. Remove unit rules; variables with one";
          case REMOVE_USELESS -> "5. Remove useless variables";
          case NAME_TERMINALS -> "6. Replace terminals in rules of two, with new variables";
        };
    out.line(heading + ": " + GrammarOperand.list(step.variables()));
    if (!step.variables().isEmpty()) {
      step.result().toString().lines().forEach(line -> out.line("   " + line));
    }
  }
}
