package dev.kleene.cli.grammar;

import static dev.kleene.cli.command.Command.NO;
import static dev.kleene.cli.command.Command.YES;
import static dev.kleene.cli.workbench.InfoCommand.fact;

import dev.kleene.automata.SymbolSet;
import dev.kleene.cli.command.CommandException;
import dev.kleene.cli.command.Flag;
import dev.kleene.cli.workbench.AnswerPrinter;
import dev.kleene.cli.workbench.Destination;
import dev.kleene.cli.workbench.MatchCommand;
import dev.kleene.cli.workbench.Operand;
import dev.kleene.cli.workbench.Rejections;
import dev.kleene.cli.workbench.Request;
import dev.kleene.cli.workbench.Wording;
import dev.kleene.grammar.Grammar;
import dev.kleene.grammar.Symbol.Variable;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A grammar from a file. */
record GrammarOperand(String name, Grammar written) implements ContextFreeOperand {
  static final Flag FORMAT = Flag.of("--format=NAME", "Print as", "text", "jff");

  private static final int MAX_NAMED_VARIABLES = 50;

  /** The first operand, for a command that is about how a grammar is written. */
  static Grammar require(Request request, String command) {
    Operand operand = request.operand(0);
    if (!(operand instanceof GrammarOperand given)) {
      throw new CommandException(
          command
              + " takes a grammar, and "
              + operand.name()
              + " is not one; the grammar command converts it");
    }
    return given.grammar(request);
  }

  static void print(Grammar grammar, Destination output) {
    output.machine(
        out -> out.append(grammar.toString()),
        () -> {
          throw new CommandException(
              "the result is a grammar, which has no picture; pda draws its pushdown automaton");
        },
        out -> Jflap.write(grammar, out));
  }

  /** The variables with commas between them, or "none". */
  static String list(List<Variable> variables) {
    String named =
        variables.stream()
            .limit(MAX_NAMED_VARIABLES)
            .map(Variable::toString)
            .collect(Collectors.joining(", "));
    int more = variables.size() - MAX_NAMED_VARIABLES;
    return variables.isEmpty() ? "none" : more > 0 ? named + " and " + more + " more" : named;
  }

  @Override
  public Operand named(String name) {
    return new GrammarOperand(name, written);
  }

  @Override
  public String kind() {
    return "grammar";
  }

  /** Warns of variables without rules, which are more often typing errors or meant as terminals. */
  @Override
  public Grammar grammar(Request request) {
    List<Variable> undefined =
        written.variables().stream()
            .skip(1)
            .filter(variable -> written.rules(variable).isEmpty())
            .toList();
    if (!undefined.isEmpty()) {
      request.note(
          name
              + ": warning: no rule replaces "
              + list(undefined)
              + "; put terminals like that in quotes");
    }
    return written;
  }

  @Override
  public Grammar grammar() {
    return written;
  }

  @Override
  public @Nullable Regular asRegular() {
    return written.toNfa().map(nfa -> new Regular(name, nfa)).orElse(null);
  }

  @Override
  public boolean accepts(String word) {
    return written.accepts(word);
  }

  @Override
  public int match(List<String> words, Request request) {
    Grammar grammar = grammar(request);
    SymbolSet terminals = grammar.terminals();
    boolean all = true;
    for (String typed : words) {
      String word = Request.word(typed, terminals);
      all &=
          MatchCommand.report(
              request, word, grammar.accepts(word), terminals, Rejections.of(grammar));
      if (request.wantsSteps()) {
        grammar
            .derive(word)
            .ifPresent(derivation -> DeriveCommand.print(grammar, derivation, "  ", request.out()));
      }
    }
    return all ? YES : NO;
  }

  @Override
  public int info(Request request) {
    Grammar grammar = grammar(request);
    AnswerPrinter out = request.out();
    fact(out, "alphabet", Wording.set(grammar.terminals()));
    ContextFreeOperand.describeLanguage(grammar, out);
    fact(
        out,
        "as given",
        "grammar, "
            + Wording.count(grammar.variables().size(), "variable")
            + ", "
            + Wording.count(grammar.rules().size(), "rule"));
    written
        .toNfa()
        .ifPresent(nfa -> fact(out, "regular", "yes: the grammar is right- or left-linear"));
    fact(out, "start", grammar.start().toString());
    fact(out, "nullable", list(grammar.nullableVariables()));
    fact(out, "useless", list(grammar.uselessVariables()));
    return YES;
  }
}
