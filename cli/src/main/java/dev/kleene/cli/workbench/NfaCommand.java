package dev.kleene.cli.workbench;

import dev.kleene.automata.Nfa;
import dev.kleene.automata.SymbolSet;
import dev.kleene.cli.command.Flag;
import dev.kleene.cli.command.Usage;
import dev.kleene.cli.command.Usage.Example;
import dev.kleene.cli.workbench.Operand.Regular;
import java.util.List;

/** {@code nfa X} */
public final class NfaCommand extends WorkbenchCommand {
  private static final Flag NO_EPSILON = Flag.of("--no-epsilon", "Remove the ε-moves");

  public NfaCommand(Session session) {
    super("nfa", session);
  }

  @Override
  public Usage usage() {
    return describe(
        "X",
        """
        Prints Thompson's NFA for an expression. An automaton is printed as it is, so this also
        draws a file or converts it to another format. The steps are the ε-closures.\
        """,
        List.of(
            NO_EPSILON,
            WorkbenchFlags.STEPS,
            WorkbenchFlags.TRIM,
            WorkbenchFlags.WHOLE,
            WorkbenchFlags.FORMAT,
            WorkbenchFlags.OUTPUT),
        new Example("'a*b' --no-epsilon --steps", "Find the ε-closures, then remove the ε-moves."),
        new Example("@m.jff -o m.svg", "Draw a JFLAP file."));
  }

  @Override
  protected int answer(Request request) {
    Destination output = new Destination(request, WorkbenchFlags.FORMAT);
    Regular operand = request.regular(0);
    SymbolSet alphabet = request.alphabet(operand);
    Nfa nfa = request.nfa(operand, alphabet);
    boolean removes = request.arguments().has(NO_EPSILON);
    output.steps(
        out -> {
          if (removes) {
            StepTables.table("Before the ε-moves are removed:", nfa, out);
          }
          StepTables.closures(nfa, out);
          if (removes) {
            out.line("").line("Each state now moves and accepts as its closure did.");
          }
        });
    output.remark(Request.dependence(alphabet, operand));
    output.automaton(removes ? nfa.withoutEpsilon() : nfa);
    return YES;
  }
}
