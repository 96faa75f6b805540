package dev.kleene.cli.grammar;

import dev.kleene.cli.command.Flag;
import dev.kleene.cli.command.Usage;
import dev.kleene.cli.command.Usage.Example;
import dev.kleene.cli.workbench.AnswerPrinter;
import dev.kleene.cli.workbench.Request;
import dev.kleene.cli.workbench.Session;
import dev.kleene.cli.workbench.Wording;
import dev.kleene.cli.workbench.WordsCommand;
import dev.kleene.cli.workbench.WorkbenchCommand;
import dev.kleene.grammar.Derivation;
import dev.kleene.grammar.Grammar;
import java.util.List;

/** {@code ambiguous X} */
public final class AmbiguousCommand extends WorkbenchCommand {
  private static final int DEFAULT_LENGTH = 8;
  private static final Flag UP_TO =
      Flag.of("--max-length=N", "Try words of up to N symbols (default " + DEFAULT_LENGTH + ")");

  public AmbiguousCommand(Session session) {
    super("ambiguous", session);
  }

  @Override
  public Usage usage() {
    return describe(
        "X",
        """
        Looks for the shortest word with two leftmost derivations in the grammar X, and prints both.
        The exit status is 0 if there is one. Finding none proves nothing about longer words.\
        """,
        List.of(UP_TO),
        new Example("@g.cfg --max-length 12", "Try every word of up to 12 symbols."));
  }

  @Override
  protected int answer(Request request) {
    int maxLength = request.number(UP_TO, DEFAULT_LENGTH, WordsCommand.MAX_LENGTH);
    Grammar grammar = GrammarOperand.require(request, "ambiguous");
    Grammar.Ambiguity found = grammar.shortestAmbiguity(maxLength).orElse(null);
    AnswerPrinter out = request.out();
    if (found == null) {
      out.line(
          "no word of up to "
              + Wording.count(maxLength, "symbol")
              + " has two leftmost derivations; this proves nothing about longer words");
      return NO;
    }
    out.line("ambiguous: " + Wording.quoted(found.word()) + " has two leftmost derivations");
    for (Derivation derivation : List.of(found.first(), found.second())) {
      DeriveCommand.print(grammar, derivation, "", out.line(""));
    }
    return YES;
  }
}
