package dev.kleene.cli.workbench;

import dev.kleene.automata.Nfa;
import dev.kleene.automata.SymbolSet;
import dev.kleene.automata.TooLargeException;
import dev.kleene.cli.command.CommandException;
import dev.kleene.cli.command.Environment;
import dev.kleene.cli.command.OutputException;
import dev.kleene.cli.command.Runner;
import dev.kleene.cli.command.Usage;
import dev.kleene.cli.command.Usage.Example;
import dev.kleene.cli.file.FileFault;
import dev.kleene.cli.file.Wildcards;
import dev.kleene.cli.picture.Lettering;
import dev.kleene.cli.workbench.Operand.Regular;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;

/** {@code equiv X Y...} */
public final class EquivCommand extends WorkbenchCommand {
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
        could not be compared.\
        """,
        List.of(WorkbenchFlags.STEPS),
        new Example("'(ab)*a' 'a(ba)*'", "Check an identity."),
        new Example("-P '\\d+(\\.\\d+)?' '\\d+\\.?\\d*'", "Check a rewrite of a Java pattern."),
        new Example("@answer.jff @submissions", "Grade every file in a folder."));
  }

  @Override
  protected int answer(Request request) {
    Regular x = request.regular(0);
    // A fault in X or in the flags is not to be blamed on each Y in turn.
    request.nfa(x, request.alphabet().union(x.language().symbols()));
    List<String> others = new ArrayList<>();
    request.rest(1).forEach(text -> others.addAll(expand(text, request.environment())));
    if (others.size() == 1) {
      return compare(request, x, request.regular(request.operand(others.get(0)))) ? YES : NO;
    }
    boolean all = true;
    List<String> failed = new ArrayList<>();
    for (String text : others) {
      try {
        all &= compare(request, x, request.regular(request.operand(text)));
      } catch (OutputException | CancellationException e) {
        throw e;
      } catch (RuntimeException | OutOfMemoryError e) {
        String name = Lettering.visible(Session.isFile(text) ? text.substring(1) : text);
        failed.add(name);
        request.out().line(name + ": " + request.verdict(false, "error") + ": " + reason(e));
      }
      request.out().flush();
    }
    if (!failed.isEmpty()) {
      throw new CommandException("could not compare " + String.join(", ", failed));
    }
    return all ? YES : NO;
  }

  private static String reason(Throwable failure) {
    if (failure instanceof FileFault fault) {
      return fault.detail();
    }
    return failure instanceof TooLargeException large
        ? explain(large)
        : Runner.describe(failure).lines().findFirst().orElse("");
  }

  /** The files in a folder or matching a wildcard; any other operand as it is. */
  private static List<String> expand(String text, Environment environment) {
    if (!Session.isFile(text)) {
      return List.of(text);
    }
    List<String> files = new ArrayList<>();
    for (String name : Wildcards.expand(text.substring(1), environment)) {
      List<String> inside =
          Wildcards.list(name.endsWith("/") ? name : name + "/", "*", environment);
      files.addAll(inside.isEmpty() ? List.of(name) : inside);
    }
    return files.stream().map(name -> "@" + name).toList();
  }

  /** Σ is chosen for each pair, so that one submission's stray symbol changes no other's grade. */
  private static boolean compare(Request request, Regular x, Regular y) {
    SymbolSet alphabet = request.alphabet(x, y);
    Nfa left = request.nfa(x, alphabet);
    Optional<String> difference = left.shortestDifference(request.nfa(y, alphabet));
    if (request.wantsSteps()) {
      ProductSteps.of(request, alphabet, x, y).printSearch((a, b) -> a != b, request.out());
    }
    String answer =
        difference
            .map(word -> request.verdict(false, "differs") + " on " + side(word, left, x, y))
            .orElse(request.verdict(true, "equivalent") + " to " + x.name());
    request.out().line(Lettering.visible(y.name()) + ": " + answer + Request.over(alphabet, x, y));
    return difference.isEmpty();
  }

  private static String side(String word, Nfa left, Regular x, Regular y) {
    return Wording.quoted(word)
        + ", which only "
        + (left.accepts(word) ? x : y).name()
        + " accepts";
  }
}
