package dev.kleene.cli.workbench;

import dev.kleene.cli.command.Usage;
import dev.kleene.cli.command.Usage.Example;

/** {@code subset X Y} */
public final class SubsetCommand extends ComparisonCommand {
  public SubsetCommand(Session session) {
    super("subset", session);
  }

  @Override
  public Usage usage() {
    return describe(
        "X Y...",
        """
        Says whether every word of X is in Y, or gives the shortest that is not. Either side may be
        @FOLDER or have wildcards, for a line about each file.

        This is decided if Y is regular. Otherwise the words of up to --max-length symbols are
        tried; finding none outside Y proves nothing, and the exit status is 2.\
        """,
        FLAGS,
        new Example("'a*b' '(a+b)*b'", "Check an inclusion."),
        new Example("-E '[0-9]+' '0|[1-9][0-9]*'", "Find what a stricter pattern would lose."),
        new Example("@submissions 'a*b*'", "Check the shape of each grammar's words."));
  }

  @Override
  boolean takesManyFirst() {
    return true;
  }

  @Override
  int compare(Request request, Side x, Side y) {
    Comparison comparison = Comparison.of(request, x, y, false);
    String answer;
    if (comparison.word() != null) {
      answer =
          "%s: %s is in %s and not in %s"
              .formatted(
                  request.verdict(false, "no"),
                  Wording.quoted(comparison.word()),
                  x.name(),
                  y.name());
    } else if (comparison.status() == YES) {
      answer =
          "%s: every word of %s is in %s"
              .formatted(request.verdict(true, "yes"), x.name(), y.name());
    } else {
      answer = "undecided: %s is within %s %s".formatted(x.name(), y.name(), comparison.extent());
    }
    request.out().line(answer + comparison.over());
    return comparison.status();
  }
}
