package dev.kleene.cli.workbench;

import dev.kleene.automata.SymbolSet;
import dev.kleene.cli.command.Usage;
import dev.kleene.cli.command.Usage.Example;
import dev.kleene.cli.picture.Lettering;

/** {@code equiv X Y...} */
public final class EquivCommand extends ComparisonCommand {
  public EquivCommand(Session session) {
    super("equiv", session);
  }

  @Override
  public Usage usage() {
    return describe(
        "X Y...",
        """
        Prints a line for each Y: that it is equivalent to X, or the shortest word on which they
        differ and which of them accepts it.

        A Y may be @FOLDER or have wildcards, as in @hw1/*.jff. One that cannot be read costs only
        its own line. The exit status is 0 if all are equivalent, 1 if some differ, and 2 if some
        could not be compared or decided.

        With a grammar or a pushdown automaton, the words of up to --max-length symbols are
        compared; finding no difference proves nothing. Patterns that match the same whole texts,
        yet find different things in a search, get a note.\
        """,
        FLAGS,
        new Example("'(ab)*a' 'a(ba)*'", "Check an identity."),
        new Example("-P '\\d+(\\.\\d+)?' '\\d+\\.?\\d*'", "Check a rewrite of a Java pattern."),
        new Example("@answer.jff @submissions", "Grade every file in a folder."));
  }

  @Override
  int compare(Request request, Side x, Side y) {
    Comparison comparison = Comparison.of(request, x, y, true);
    String answer;
    if (comparison.word() != null) {
      answer =
          "%s on %s, which only %s accepts"
              .formatted(
                  request.verdict(false, "differs"),
                  Wording.quoted(comparison.word()),
                  (comparison.inFirst() ? x : y).name());
    } else if (comparison.status() == YES) {
      answer = request.verdict(true, "equivalent") + " to " + x.name();
    } else {
      answer = "no difference from " + x.name() + " " + comparison.extent();
    }
    request.out().line(Lettering.visible(y.name()) + ": " + answer + comparison.over());
    if (comparison.status() == YES && x.regular() != null && y.regular() != null) {
      SymbolSet alphabet =
          request.arguments().has(WorkbenchFlags.ALPHABET) ? request.alphabet() : SymbolSet.ALL;
      SearchDifference.note(x.regular(), y.regular(), alphabet).ifPresent(request::note);
    }
    return comparison.status();
  }
}
