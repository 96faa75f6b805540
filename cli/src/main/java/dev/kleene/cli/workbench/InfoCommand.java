package dev.kleene.cli.workbench;

import dev.kleene.automata.Automaton;
import dev.kleene.automata.Dfa;
import dev.kleene.automata.Nfa;
import dev.kleene.automata.SymbolSet;
import dev.kleene.automata.TooLargeException;
import dev.kleene.cli.command.Usage;
import dev.kleene.cli.command.Usage.Example;
import dev.kleene.cli.workbench.Operand.NonRegular;
import dev.kleene.cli.workbench.Operand.Regular;
import java.util.List;

/** {@code info X} */
public final class InfoCommand extends WorkbenchCommand {
  private static final int MAX_NAMED_STATES = 50;

  public InfoCommand(Session session) {
    super("info", session);
  }

  @Override
  public Usage usage() {
    return describe(
        "X",
        """
        Prints X's alphabet; whether its language is empty, finite or infinite; its shortest word;
        the sizes of its automata; and its trap and unreachable states. For an expression, those
        are states of the minimal DFA.\
        """,
        List.of(WorkbenchFlags.EMPTY_STACK),
        new Example("@m.jff", "Look a file over."));
  }

  @Override
  protected int answer(Request request) {
    Operand operand = request.operand(0);
    if (operand instanceof NonRegular other) {
      return other.info(request);
    }
    Regular regular = request.regular(operand);
    SymbolSet alphabet = request.alphabet(regular);
    Nfa nfa = request.nfa(regular, alphabet);
    AnswerPrinter out = request.out();
    fact(out, "alphabet", Wording.set(alphabet));
    fact(out, "language", nfa.isEmpty() ? "empty" : nfa.isFinite() ? finite(nfa) : "infinite");
    fact(out, "shortest word", nfa.shortestWord().map(SymbolSet::spell).orElse("none"));
    boolean isGiven = regular.language() instanceof Automaton;
    String size = Wording.count(nfa.stateCount(), "state");
    fact(out, isGiven ? "as given" : "NFA", isGiven ? kind(nfa) + ", " + size : size);
    out.flush();
    Automaton subject = isGiven ? nfa : null;
    try {
      Dfa dfa = nfa.determinize();
      fact(out, "DFA", Wording.count(dfa.stateCount(), "state"));
      Dfa minimal = nfa.minimize().renumbered();
      fact(out, "minimal DFA", Wording.count(minimal.stateCount(), "state"));
      subject = isGiven ? nfa : minimal;
    } catch (TooLargeException e) {
      fact(out, "DFA", explain(e));
    }
    if (subject != null) {
      fact(out, "trap states", names(subject, subject.trapStates()));
      fact(out, "unreachable", names(subject, subject.unreachableStates()));
    }
    return YES;
  }

  /** Prints one line of the answer. */
  public static void fact(AnswerPrinter out, String name, String value) {
    out.line("%-15s%s".formatted(name, value));
  }

  private static String finite(Nfa nfa) {
    try {
      return "finite, " + Wording.count(nfa.words().total().orElseThrow(), "word");
    } catch (TooLargeException e) {
      return "finite";
    }
  }

  private static String kind(Automaton automaton) {
    if (automaton.isDeterministic()) {
      return automaton.isComplete() ? "complete DFA" : "incomplete DFA";
    }
    return automaton.hasEpsilonMoves() ? "ε-NFA" : "NFA";
  }

  private static String names(Automaton automaton, List<Integer> states) {
    int more = states.size() - MAX_NAMED_STATES;
    if (more > 0) {
      return names(automaton, states.subList(0, MAX_NAMED_STATES)) + " and " + more + " more";
    }
    return states.isEmpty() ? "none" : Wording.names(automaton, states);
  }
}
