package dev.kleene.cli.grammar;

import dev.kleene.cli.command.Usage;
import dev.kleene.cli.command.Usage.Example;
import dev.kleene.cli.workbench.Destination;
import dev.kleene.cli.workbench.Operand;
import dev.kleene.cli.workbench.Request;
import dev.kleene.cli.workbench.Session;
import dev.kleene.cli.workbench.WorkbenchCommand;
import dev.kleene.cli.workbench.WorkbenchFlags;
import dev.kleene.grammar.Grammar;
import java.util.List;

/** {@code grammar X} */
public final class GrammarCommand extends WorkbenchCommand {
  private static final String FROM_PDA =
      """
      <[p,X,q]> derives the words that take state p to q and remove X from the stack.
      1. ⊥ goes under Z, and a new state, end, removes it once the automaton accepts.
      2. A move from p to r that reads a, pops X and pushes YW gives, for all s and q,
         <[p,X,q]> -> a <[r,Y,s]> <[s,W,q]>.
      3. Useless variables are left out.
      """;

  private static final String FROM_AUTOMATON =
      """
      A state's variable derives the words accepted from that state.
      1. A move from P to Q that reads a gives P -> aQ.
      2. An accepting state P gives P -> ε.
      3. Unreachable and trap states are left out.
      """;

  public GrammarCommand(Session session) {
    super("grammar", session);
  }

  @Override
  public Usage usage() {
    return describe(
        "X",
        """
        Prints a grammar for X: a right-linear one for a finite automaton or an expression. A grammar
        that is given is printed as it is, to convert between text and JFLAP's XML.\
        """,
        List.of(
            WorkbenchFlags.STEPS,
            GrammarOperand.FORMAT,
            WorkbenchFlags.OUTPUT,
            WorkbenchFlags.EMPTY_STACK),
        new Example("@m.jff", "Convert a finite or pushdown automaton."),
        new Example("@g.cfg -o g.jff", "Export a grammar to JFLAP."));
  }

  @Override
  protected int answer(Request request) {
    Destination output = new Destination(request, GrammarOperand.FORMAT);
    Operand operand = request.operand(0);
    Grammar grammar = ContextFreeOperand.grammarOf(operand, request);
    if (!(operand instanceof GrammarOperand)) {
      output.steps(out -> out.append(operand instanceof PdaOperand ? FROM_PDA : FROM_AUTOMATON));
    }
    GrammarOperand.print(grammar, output);
    return YES;
  }
}
