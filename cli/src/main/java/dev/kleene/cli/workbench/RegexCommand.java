package dev.kleene.cli.workbench;

import dev.kleene.Syntax;
import dev.kleene.automata.Automaton;
import dev.kleene.automata.Elimination;
import dev.kleene.automata.Induction;
import dev.kleene.automata.Regex;
import dev.kleene.automata.SymbolSet;
import dev.kleene.cli.command.Arguments;
import dev.kleene.cli.command.CommandException;
import dev.kleene.cli.command.Flag;
import dev.kleene.cli.command.Usage;
import dev.kleene.cli.command.Usage.Example;
import dev.kleene.cli.command.UsageException;
import dev.kleene.cli.picture.Lettering;
import dev.kleene.cli.workbench.Operand.Regular;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** {@code regex X} */
public final class RegexCommand extends WorkbenchCommand {
  private static final Flag METHOD =
      Flag.of(
          "--method=NAME",
          "State elimination (the default) or the L(p, q, k) induction",
          "elimination",
          "kleene");
  private static final Flag ORDER =
      Flag.of("--order=STATES", "Eliminate these states first, as in --order B,C,A");
  private static final Flag TO =
      Flag.of("--to=DIALECT", "Write the expression in", "textbook", "java", "posix");

  public RegexCommand(Session session) {
    super("regex", session);
  }

  @Override
  public Usage usage() {
    return describe(
        "X",
        """
        Prints a simplified expression for X, with no intersection or complement in it. With
        --method, --order or --steps, an expression first becomes its minimal DFA.\
        """,
        List.of(METHOD, ORDER, TO, WorkbenchFlags.STEPS),
        new Example("@m.fa --order B,C --steps", "Eliminate B, then C, then the rest."),
        new Example(
            "'[a-z]* & ~(Σ*cat Σ*)' --to java", "Get a Java pattern for words without cat."));
  }

  @Override
  protected int answer(Request request) {
    Arguments arguments = request.arguments();
    Syntax to =
        switch (arguments.choice(TO, "textbook")) {
          case "java" -> Syntax.JAVA;
          case "posix" -> Syntax.POSIX_EXTENDED;
          default -> Syntax.TEXTBOOK;
        };
    boolean inducts = arguments.choice(METHOD, "elimination").equals("kleene");
    if (inducts && arguments.has(ORDER)) {
      throw new UsageException("--order is for state elimination, not for --method kleene");
    }
    Regular operand = request.regular(0);
    SymbolSet alphabet = request.alphabet(operand);
    Regex result;
    if (arguments.last(METHOD, ORDER, WorkbenchFlags.STEPS) == null) {
      result = operand.language().toRegex(alphabet, request.stateLimit());
    } else {
      Automaton automaton = request.nfa(operand, alphabet);
      if (operand.language() instanceof Regex) {
        automaton = automaton.minimize().renumbered().trim();
        if (request.wantsSteps()) {
          StepTables.table("The minimal DFA, without any trap state:", automaton, request.out());
        }
      }
      result = inducts ? induct(automaton, request) : eliminate(automaton, request);
    }
    String text = result.format(to);
    request.noteDependence(alphabet, operand);
    request.out().line(text);
    return YES;
  }

  private static Regex eliminate(Automaton automaton, Request request) {
    Elimination elimination =
        Elimination.of(automaton, order(automaton, request.arguments().value(ORDER, "")));
    if (request.wantsSteps()) {
      AnswerPrinter out = request.out();
      out.line("With a new start state and a new final state, the edges are:");
      out.rows(
          "  ",
          elimination.initial().stream()
              .map(arc -> List.of(arrow(arc.from(), arc.to()), arc.label().toString()))
              .toList());
      for (Elimination.Step step : elimination.steps()) {
        out.line("").line("Eliminate " + Lettering.visible(step.state()) + ":");
        out.rows("  ", step.changes().stream().map(change -> detour(step, change)).toList());
        if (step.changes().isEmpty()) {
          out.line("  no path leads through it");
        }
      }
      out.line("");
    }
    return elimination.result();
  }

  private static List<String> detour(Elimination.Step step, Elimination.Change change) {
    return List.of(
        arrow(change.from(), change.to()),
        formula(change.before(), change.in(), step.loop(), change.out()),
        "=",
        change.after().toString());
  }

  /** The recurrence that both methods use, with the parts filled in and not yet simplified. */
  private static String formula(Regex direct, Regex in, Regex loop, Regex out) {
    return direct + " + " + factor(in) + " " + factor(loop) + "* " + factor(out);
  }

  private static String factor(Regex regex) {
    String text = regex.toString();
    return text.codePointCount(0, text.length()) == 1 ? text : "(" + text + ")";
  }

  private static String arrow(String from, String to) {
    return Lettering.visible(from + " → " + to);
  }

  /** Reads names between commas or spaces. A name may hold commas itself, as [A,B] does. */
  private static List<Integer> order(Automaton automaton, String text) {
    Map<String, Integer> states = new HashMap<>();
    IntStream.range(0, automaton.stateCount()).forEach(q -> states.put(automaton.name(q), q));
    List<Integer> order = new ArrayList<>();
    String name = "";
    for (String piece : text.strip().split("[,\\s]+", -1)) {
      name += name.isEmpty() ? piece : "," + piece;
      Integer state = states.get(name);
      if (state != null) {
        if (order.contains(state)) {
          throw new CommandException("--order names " + name + " twice");
        }
        order.add(state);
        name = "";
      }
    }
    if (!name.isEmpty()) {
      List<Integer> some = IntStream.range(0, automaton.stateCount()).limit(20).boxed().toList();
      throw new CommandException(
          "--order: no state is named %s; the states are %s%s"
              .formatted(
                  name.split(",", -1)[0],
                  Wording.names(automaton, some),
                  some.size() < automaton.stateCount() ? ", …" : ""));
    }
    return order;
  }

  private static Regex induct(Automaton automaton, Request request) {
    Induction induction = Induction.of(automaton);
    if (!request.wantsSteps()) {
      return induction.result();
    }
    AnswerPrinter out = request.out();
    int n = automaton.stateCount();
    out.line("L(p, q, k) is the words that lead from p to q through the first k states only.");
    out.line(
        "L(p, q, k) = L(p, q, k-1) + L(p, r, k-1) L(r, r, k-1)* L(r, q, k-1), r the k-th state.");
    for (int k = 0; k <= n; k++) {
      out.line("");
      out.line(k == 0 ? "k = 0:" : "k = " + k + ", r = " + Wording.name(automaton, k - 1) + ":");
      List<List<String>> rows = new ArrayList<>();
      for (int p = 0; p < n; p++) {
        for (int q = 0; q < n; q++) {
          rows.add(List.of(term(automaton, p, q, k), "= " + induction.entry(p, q, k)));
        }
      }
      out.rows("  ", rows);
    }
    List<String> terms = new ArrayList<>();
    for (int start : automaton.starts()) {
      IntStream.range(0, n)
          .filter(automaton::isAccepting)
          .forEach(q -> terms.add(term(automaton, start, q, n)));
    }
    out.line("")
        .line("The language is " + (terms.isEmpty() ? "empty" : String.join(" + ", terms)) + ":");
    return induction.result();
  }

  private static String term(Automaton automaton, int p, int q, int k) {
    return "L(" + Wording.names(automaton, List.of(p, q)) + ", " + k + ")";
  }
}
