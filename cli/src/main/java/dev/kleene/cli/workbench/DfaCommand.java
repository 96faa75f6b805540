package dev.kleene.cli.workbench;

import dev.kleene.automata.Dfa;
import dev.kleene.automata.Nfa;
import dev.kleene.automata.Regex;
import dev.kleene.automata.SymbolSet;
import dev.kleene.cli.command.Usage;
import dev.kleene.cli.command.Usage.Example;
import dev.kleene.cli.picture.Lettering;
import dev.kleene.cli.workbench.Operand.Regular;
import java.util.ArrayList;
import java.util.List;

/** {@code dfa X} */
public final class DfaCommand extends WorkbenchCommand {
  public DfaCommand(Session session) {
    super("dfa", session);
  }

  @Override
  public Usage usage() {
    return describe(
        "X",
        """
        Prints the reachable, complete DFA that the subset construction makes of X. A state is
        named after the NFA states in it, as [A,B]; the trap state is [].\
        """,
        List.of(
            WorkbenchFlags.STEPS,
            WorkbenchFlags.TRIM,
            WorkbenchFlags.WHOLE,
            WorkbenchFlags.FORMAT,
            WorkbenchFlags.OUTPUT),
        new Example("@m.fa --steps", "Follow the construction, one subset at a time."),
        new Example("'(0+1)*110' --format tikz", "Make a picture for LaTeX."));
  }

  @Override
  protected int answer(Request request) {
    Destination output = new Destination(request, WorkbenchFlags.FORMAT);
    Regular operand = request.regular(0);
    SymbolSet alphabet = request.alphabet(operand);
    Nfa nfa = request.nfa(operand, alphabet);
    Dfa dfa = nfa.determinize();
    output.steps(
        out -> {
          if (operand.language() instanceof Regex) {
            StepTables.table("The NFA:", nfa, out);
          }
          subsets(nfa, dfa, out);
        });
    output.remark(Request.dependence(alphabet, operand));
    output.automaton(dfa);
    return YES;
  }

  private static void subsets(Nfa nfa, Dfa dfa, AnswerPrinter out) {
    boolean closes = nfa.hasEpsilonMoves();
    String start = Wording.states(nfa, nfa.starts());
    out.line(
        "Start in %s%s."
            .formatted(
                Wording.name(dfa, dfa.start()), closes ? ", the ε-closure of " + start : ""));
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("from", "on", "reaches", closes ? "ε-closure" : "state"));
    for (Nfa.SubsetStep step : nfa.subsetSteps()) {
      rows.add(
          List.of(
              Lettering.visible(step.from()),
              Wording.list(step.symbols()),
              Wording.states(nfa, step.moved()),
              Lettering.visible(step.to()),
              step.discovered() ? "new" : ""));
    }
    out.rows("  ", rows).line("A subset accepts if one of its members does.");
  }
}
