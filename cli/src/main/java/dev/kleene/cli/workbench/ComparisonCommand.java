package dev.kleene.cli.workbench;

import dev.kleene.automata.TooLargeException;
import dev.kleene.cli.command.CommandException;
import dev.kleene.cli.command.Environment;
import dev.kleene.cli.command.Flag;
import dev.kleene.cli.command.OutputException;
import dev.kleene.cli.command.Runner;
import dev.kleene.cli.file.FileFault;
import dev.kleene.cli.file.Wildcards;
import dev.kleene.cli.picture.Lettering;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;

/** A command that holds one operand against each of many, such as a folder of submissions. */
abstract class ComparisonCommand extends WorkbenchCommand {
  static final List<Flag> FLAGS =
      List.of(Comparison.MAX_LENGTH, WorkbenchFlags.STEPS, WorkbenchFlags.EMPTY_STACK);

  ComparisonCommand(String name, Session session) {
    super(name, session);
  }

  /** Prints one pair's line and returns its status: {@link #TROUBLE} if it is undecided. */
  abstract int compare(Request request, Side x, Side y);

  /** Whether X may be the many, and Y the one. */
  boolean takesManyFirst() {
    return false;
  }

  @Override
  protected final int answer(Request request) {
    List<String> others = new ArrayList<>();
    request.rest(1).forEach(text -> others.addAll(expand(text, request.environment())));
    List<String> firsts =
        takesManyFirst() && others.size() == 1
            ? expand(request.rest(0).get(0), request.environment())
            : request.rest(0).subList(0, 1);
    boolean manyFirst = firsts.size() > 1;
    Side one = Side.of(request.operand((manyFirst ? others : firsts).get(0)), request);
    // A fault in the one or in the flags is not to be blamed on each of the many in turn.
    Comparison.maxLength(request);
    if (one.regular() != null) {
      request.nfa(one.regular(), request.alphabet().union(one.regular().language().symbols()));
    }
    List<String> many = manyFirst ? firsts : others;
    List<String> failed = new ArrayList<>();
    int status = YES;
    for (String text : many) {
      try {
        Side each = Side.of(request.operand(text), request);
        status =
            Math.max(status, manyFirst ? compare(request, each, one) : compare(request, one, each));
      } catch (RuntimeException | OutOfMemoryError e) {
        if (many.size() == 1
            || e instanceof OutputException
            || e instanceof CancellationException) {
          throw e;
        }
        String name = Lettering.visible(Session.isFile(text) ? text.substring(1) : text);
        failed.add(name);
        request.out().line(name + ": " + request.verdict(false, "error") + ": " + reason(e));
      }
      request.out().flush();
    }
    if (!failed.isEmpty()) {
      throw new CommandException("could not compare " + String.join(", ", failed));
    }
    return status;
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
}
