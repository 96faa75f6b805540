package dev.kleene.cli.workbench;

import dev.kleene.automata.SymbolSet;
import dev.kleene.cli.command.Usage;
import dev.kleene.cli.command.Usage.Example;
import dev.kleene.cli.workbench.Operand.Regular;
import java.util.List;
import java.util.Optional;

/** {@code subset X Y} */
public final class SubsetCommand extends WorkbenchCommand {
  public SubsetCommand(Session session) {
    super("subset", session);
  }

  @Override
  public Usage usage() {
    return describe(
        "X Y",
        "Says whether every word of X is in Y, or gives the shortest that is not.",
        List.of(WorkbenchFlags.STEPS),
        new Example("'a*b' '(a+b)*b'", "Check an inclusion."),
        new Example("-E '[0-9]+' '0|[1-9][0-9]*'", "Find what a stricter pattern would lose."));
  }

  @Override
  protected int answer(Request request) {
    Regular x = request.regular(0);
    Regular y = request.regular(1);
    SymbolSet alphabet = request.alphabet(x, y);
    Optional<String> outside = request.nfa(x, alphabet).shortestWordNotIn(request.nfa(y, alphabet));
    if (request.wantsSteps()) {
      ProductSteps.of(request, alphabet, x, y).printSearch((a, b) -> a && !b, request.out());
    }
    String answer =
        outside.isEmpty()
            ? "%s: every word of %s is in %s"
                .formatted(request.verdict(true, "yes"), x.name(), y.name())
            : "%s: %s is in %s and not in %s"
                .formatted(
                    request.verdict(false, "no"),
                    Wording.quoted(outside.get()),
                    x.name(),
                    y.name());
    request.out().line(answer + Request.over(alphabet, x, y));
    return outside.isEmpty() ? YES : NO;
  }
}
