package dev.kleene.cli.workbench;

import static java.util.stream.Collectors.joining;

import dev.kleene.automata.Automaton;
import dev.kleene.automata.Dfa;
import dev.kleene.automata.Nfa;
import dev.kleene.automata.SymbolSet;
import dev.kleene.automata.TableFilling;
import dev.kleene.cli.command.Usage;
import dev.kleene.cli.command.Usage.Example;
import dev.kleene.cli.workbench.Operand.Regular;
import java.util.ArrayList;
import java.util.List;

/** {@code min X} */
public final class MinCommand extends WorkbenchCommand {
  /** A larger table is drawn once, at the end: n rounds of it would be cubic in size. */
  private static final int MAX_REDRAWN_STATES = 30;

  public MinCommand(Session session) {
    super("min", session);
  }

  @Override
  public Usage usage() {
    return describe(
        "X",
        """
        Prints the minimal complete DFA for X. Where X is a DFA, merged states keep their names, as
        [A,F]. The steps are the table of marked pairs, round by round.\
        """,
        List.of(
            WorkbenchFlags.STEPS,
            WorkbenchFlags.TRIM,
            WorkbenchFlags.WHOLE,
            WorkbenchFlags.FORMAT,
            WorkbenchFlags.OUTPUT),
        new Example("'(a+b)*abb' -o abb.svg", "Draw the minimal DFA."),
        new Example("@m.fa --steps", "See which states merge, and why the others do not."));
  }

  @Override
  protected int answer(Request request) {
    Destination output = new Destination(request, WorkbenchFlags.FORMAT);
    Regular operand = request.regular(0);
    SymbolSet alphabet = request.alphabet(operand);
    Nfa nfa = request.nfa(operand, alphabet);
    boolean keepsNames = operand.language() instanceof Automaton && nfa.isDeterministic();
    Automaton source = request.wantsSteps() && !keepsNames ? nfa.determinize().renumbered() : nfa;
    output.steps(out -> explain(source, keepsNames, out));
    output.remark(Request.dependence(alphabet, operand));
    Dfa minimal = source.minimize();
    output.automaton(keepsNames || request.wantsSteps() ? minimal : minimal.renumbered());
    return YES;
  }

  private static void explain(Automaton source, boolean wasGiven, AnswerPrinter out) {
    Dfa dfa = source.determinize();
    TableFilling filling = TableFilling.of(dfa);
    if (!wasGiven) {
      StepTables.table("The DFA from the subset construction, renumbered:", dfa, out);
    }
    if (!source.unreachableStates().isEmpty()) {
      out.line("Drop what is unreachable: " + Wording.names(source, source.unreachableStates()));
      out.line("");
    }
    if (dfa.stateCount() > source.stateCount() - source.unreachableStates().size()) {
      StepTables.table("Send the missing moves to a trap state:", dfa, out);
    }
    boolean redraws = dfa.stateCount() <= MAX_REDRAWN_STATES;
    int round = 0;
    for (List<TableFilling.Mark> marks : filling.rounds()) {
      if (marks.isEmpty()) {
        break;
      }
      out.line(
          round == 0
              ? "Round 0 marks each pair of which just one state accepts. A mark is its round."
              : "Round " + round + " marks each pair that a symbol takes to a marked pair.");
      if (round > 0) {
        out.rows("  ", marks.stream().map(mark -> reason(dfa, mark)).toList()).line("");
      }
      if (redraws) {
        triangle(dfa, filling, round, out);
      }
      round++;
    }
    if (!redraws) {
      triangle(dfa, filling, round, out);
    }
    out.line("Round " + round + " marks nothing, so the pairs left unmarked are equivalent.");
    out.line(
        "Classes: "
            + filling.classes().stream()
                .map(states -> Wording.states(dfa, states))
                .collect(joining(" ")));
  }

  private static List<String> reason(Dfa dfa, TableFilling.Mark mark) {
    List<Integer> next =
        List.of(dfa.next(mark.p(), mark.symbol()), dfa.next(mark.q(), mark.symbol()));
    return List.of(
        Wording.states(dfa, List.of(mark.p(), mark.q())),
        "on " + Wording.symbol(mark.symbol()) + " goes to " + Wording.states(dfa, next));
  }

  /** The table after a round; a cell holds the round that marked it. */
  private static void triangle(Dfa dfa, TableFilling filling, int round, AnswerPrinter out) {
    List<List<String>> rows = new ArrayList<>();
    List<String> footer = new ArrayList<>(List.of(""));
    for (int q = 1; q < dfa.stateCount(); q++) {
      List<String> row = new ArrayList<>(List.of(Wording.name(dfa, q)));
      for (int p = 0; p < q; p++) {
        int marked = filling.round(p, q);
        row.add(marked >= 0 && marked <= round ? String.valueOf(marked) : "·");
      }
      rows.add(row);
      footer.add(Wording.name(dfa, q - 1));
    }
    rows.add(footer);
    out.rows("  ", rows).line("");
  }
}
