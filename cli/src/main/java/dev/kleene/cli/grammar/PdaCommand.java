package dev.kleene.cli.grammar;

import dev.kleene.cli.command.Usage;
import dev.kleene.cli.command.Usage.Example;
import dev.kleene.cli.picture.Diagram;
import dev.kleene.cli.workbench.Destination;
import dev.kleene.cli.workbench.Operand;
import dev.kleene.cli.workbench.Request;
import dev.kleene.cli.workbench.Session;
import dev.kleene.cli.workbench.WorkbenchCommand;
import dev.kleene.cli.workbench.WorkbenchFlags;
import dev.kleene.grammar.Grammar;
import dev.kleene.grammar.Pda;
import java.util.List;

/** {@code pda X} */
public final class PdaCommand extends WorkbenchCommand {
  public PdaCommand(Session session) {
    super("pda", session);
  }

  @Override
  public Usage usage() {
    return describe(
        "X",
        """
        Prints a pushdown automaton for X. One built from a grammar accepts both by final state and
        by empty stack. One that is given is printed as it is, to draw or export it.\
        """,
        List.of(WorkbenchFlags.STEPS, WorkbenchFlags.FORMAT, WorkbenchFlags.OUTPUT),
        new Example("@g.cfg", "Convert a grammar."),
        new Example("@m.jff -o m.svg", "Draw a JFLAP file."));
  }

  @Override
  protected int answer(Request request) {
    Destination output = new Destination(request, WorkbenchFlags.FORMAT);
    Operand operand = request.operand(0);
    Pda pda =
        operand instanceof PdaOperand given
            ? given.pda()
            : convert(ContextFreeOperand.grammarOf(operand, request), output);
    output.machine(
        out -> out.append(pda.toString()),
        () -> diagram(pda),
        out -> Jflap.write(pda, diagram(pda), out));
    return YES;
  }

  private static Pda convert(Grammar grammar, Destination output) {
    output.steps(
        out -> {
          out.line("The stack holds what is left of a leftmost derivation in:");
          grammar.toString().lines().forEach(line -> out.line("  " + line));
          out.line("1. q0 pushes the start variable onto Z.");
          out.line("2. q1 has a move for each rule, which replaces its variable by its body,");
          out.line("   and a move for each terminal, which reads it and pops it.");
          out.line("3. When only Z is left, q1 pops it and goes to q2.");
        });
    return Pda.of(grammar);
  }

  private static Diagram diagram(Pda pda) {
    return new Diagram(
        pda.states().stream()
            .map(s -> new Diagram.State(s.name(), s.start(), s.accepting()))
            .toList(),
        pda.moves().stream()
            .map(m -> new Diagram.Edge(m.from(), m.to(), List.of(m.label())))
            .toList());
  }
}
