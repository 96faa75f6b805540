package dev.kleene.cli.grammar;

import static dev.kleene.cli.command.Command.NO;
import static dev.kleene.cli.command.Command.YES;
import static dev.kleene.cli.workbench.InfoCommand.fact;

import dev.kleene.automata.SymbolSet;
import dev.kleene.cli.picture.Lettering;
import dev.kleene.cli.workbench.AnswerPrinter;
import dev.kleene.cli.workbench.MatchCommand;
import dev.kleene.cli.workbench.Operand;
import dev.kleene.cli.workbench.Rejections;
import dev.kleene.cli.workbench.Request;
import dev.kleene.cli.workbench.Wording;
import dev.kleene.cli.workbench.WorkbenchFlags;
import dev.kleene.grammar.Grammar;
import dev.kleene.grammar.Pda;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** A pushdown automaton from a file, which does not say how it accepts: a flag does. */
record PdaOperand(String name, Pda pda) implements ContextFreeOperand {
  @Override
  public Operand named(String name) {
    return new PdaOperand(name, pda);
  }

  @Override
  public String kind() {
    return "pushdown automaton";
  }

  private Pda.Acceptance acceptance(Request request) {
    if (request.arguments().has(WorkbenchFlags.EMPTY_STACK)) {
      return Pda.Acceptance.EMPTY_STACK;
    }
    if (pda.states().stream().noneMatch(Pda.State::accepting)) {
      request.note(name + " has no final state; if it accepts by empty stack, add --empty-stack");
    }
    return Pda.Acceptance.FINAL_STATE;
  }

  @Override
  public Grammar grammar(Request request) {
    return pda.toGrammar(acceptance(request));
  }

  @Override
  public Grammar grammar() {
    return pda.toGrammar(Pda.Acceptance.FINAL_STATE);
  }

  @Override
  public boolean accepts(String word) {
    return pda.accepts(word, Pda.Acceptance.FINAL_STATE);
  }

  private SymbolSet alphabet() {
    return SymbolSet.of(pda.moves().stream().map(Pda.Move::read).collect(Collectors.joining()));
  }

  @Override
  public int match(List<String> words, Request request) {
    Pda.Acceptance acceptance = acceptance(request);
    SymbolSet alphabet = alphabet();
    boolean all = true;
    for (String typed : words) {
      String word = Request.word(typed, alphabet);
      all &=
          MatchCommand.report(
              request,
              word,
              pda.accepts(word, acceptance),
              alphabet,
              Rejections.of(pda.toGrammar(acceptance)));
      if (request.wantsSteps()) {
        print(pda.run(word, acceptance), acceptance, request.out());
      }
    }
    return all ? YES : NO;
  }

  private void print(Pda.Run run, Pda.Acceptance acceptance, AnswerPrinter out) {
    List<List<String>> rows = new ArrayList<>(List.of(List.of("state", "input", "stack")));
    for (Pda.Configuration now : run.configurations()) {
      rows.add(
          List.of(
              Lettering.visible(pda.states().get(now.state()).name()),
              SymbolSet.spell(now.remaining()),
              Pda.spell(now.stack())));
    }
    out.rows("  ", rows);
    if (!run.accepted()) {
      boolean readAll =
          run.configurations().get(run.configurations().size() - 1).remaining().isEmpty();
      String goal =
          acceptance == Pda.Acceptance.EMPTY_STACK ? "with an empty stack" : "in a final state";
      out.line(
          readAll
              ? "  No run that reads the whole word ends " + goal + "."
              : "  No run reads more of the word.");
    }
  }

  @Override
  public int info(Request request) {
    AnswerPrinter out = request.out();
    Grammar grammar = grammar(request);
    fact(out, "alphabet", Wording.set(alphabet()));
    ContextFreeOperand.describeLanguage(grammar, out);
    fact(
        out,
        "as given",
        kind()
            + ", "
            + Wording.count(pda.states().size(), "state")
            + ", "
            + Wording.count(pda.moves().size(), "move"));
    fact(
        out,
        "accepts by",
        request.arguments().has(WorkbenchFlags.EMPTY_STACK) ? "empty stack" : "final state");
    return YES;
  }
}
