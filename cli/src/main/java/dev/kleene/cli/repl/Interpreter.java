package dev.kleene.cli.repl;

import static java.util.Objects.requireNonNull;

import dev.kleene.Syntax;
import dev.kleene.cli.command.Arguments;
import dev.kleene.cli.command.Command;
import dev.kleene.cli.command.CommandException;
import dev.kleene.cli.command.Environment;
import dev.kleene.cli.command.Help;
import dev.kleene.cli.command.Runner;
import dev.kleene.cli.command.Usage;
import dev.kleene.cli.picture.Lettering;
import dev.kleene.cli.workbench.Operand;
import dev.kleene.cli.workbench.Session;
import dev.kleene.cli.workbench.WorkbenchCommand;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;

/** Carries out the REPL's lines, wherever they come from. */
final class Interpreter {
  private static final int MAX_MATCHES = 100;

  /** What a line is taken for. */
  enum LineKind {
    COMMAND,
    COMMENT,
    /** Text to try on the pattern in use. */
    TEXT,
    /** A line of a table or a grammar that is being typed in. */
    DEFINITION,
    /** An empty line, or one that starts with no command, while no pattern is in use. */
    OTHER
  }

  private final Catalogue catalogue;
  private final Session session;
  private final Map<String, String> summaries;
  private final Definitions definitions;
  private @Nullable PatternInUse inUse;
  private boolean hasQuit;
  private boolean hasUndecided;

  Interpreter(Catalogue catalogue) {
    this.catalogue = catalogue;
    session = catalogue.session();
    definitions = new Definitions(this, session);
    summaries = new LinkedHashMap<>(catalogue.summaries());
    for (Builtin builtin : Builtin.values()) {
      summaries.put(builtin.word(), builtin.summary);
    }
  }

  Session session() {
    return session;
  }

  Map<String, String> summaries() {
    return summaries;
  }

  boolean hasQuit() {
    return hasQuit;
  }

  /** Whether some question has had no answer, as when two grammars differ on no short word. */
  boolean hasUndecided() {
    return hasUndecided;
  }

  @Nullable PatternInUse inUse() {
    return inUse;
  }

  Definitions definitions() {
    return definitions;
  }

  LineKind kind(String line) {
    if (definitions.continuedBy(line) != null) {
      return LineKind.DEFINITION;
    }
    String first = firstWord(line);
    String rest = afterFirstWord(line).strip();
    // Nothing follows quit, so "exit now" is a sentence.
    boolean isSentence =
        Builtin.named(first) == Builtin.QUIT && !rest.isEmpty() && !rest.equals("--help");
    if (usage(first) != null && !(isSentence && inUse != null)) {
      return LineKind.COMMAND;
    }
    if (inUse != null) {
      return first.equals("#") ? LineKind.COMMENT : LineKind.TEXT;
    }
    return first.startsWith("#") ? LineKind.COMMENT : LineKind.OTHER;
  }

  /** Whether a command, as typed so far, would act on the pattern in use. */
  boolean actsOnPatternInUse(String line) {
    String name = firstWord(line);
    if (inUse == null || Builtin.named(name) != null || name.equals("search")) {
      return false;
    }
    Usage usage = command(name).usage();
    return ImpliedOperand.isMissing(
        CommandLine.parse(afterFirstWord(line), usage, session.syntax()), usage);
  }

  /** How the command of this name is called; null if there is none. */
  @Nullable Usage usage(String name) {
    Builtin builtin = Builtin.named(name);
    if (builtin != null) {
      return builtin.usage();
    }
    return summaries.containsKey(name) ? command(name).usage() : null;
  }

  private Command command(String name) {
    return requireNonNull(catalogue.command(name));
  }

  static String firstWord(String line) {
    return line.strip().split("\\s", 2)[0];
  }

  static String afterFirstWord(String line) {
    return line.stripLeading().substring(firstWord(line).length());
  }

  /** Runs a line, reports any failure, and returns an exit status. */
  int execute(String line, Environment environment) {
    return reporting(() -> run(line, environment), environment);
  }

  /** Reads any table or grammar that the end of the input leaves open. */
  int finish(Environment environment) {
    return reporting(
        () -> {
          definitions.finish(environment);
          return Command.YES;
        },
        environment);
  }

  private static int reporting(IntSupplier step, Environment environment) {
    try {
      return step.getAsInt();
    } catch (CancellationException e) {
      return Runner.report(new CommandException("interrupted"), environment);
    } catch (RuntimeException | Error e) {
      return Runner.report(e, environment);
    }
  }

  private int run(String line, Environment environment) {
    LineKind kind = kind(line);
    if (kind == LineKind.DEFINITION) {
      definitions.add(line, environment);
      return Command.YES;
    }
    if (kind != LineKind.COMMENT) {
      definitions.finish(environment);
    }
    if (kind == LineKind.TEXT) {
      MatchReport report = requireNonNull(inUse).test(line);
      environment.println(report.format(MAX_MATCHES, environment.wantsColor()));
      return Command.YES;
    }
    warnIfMeantAsText(line, kind, environment);
    return line.isBlank() || kind == LineKind.COMMENT ? Command.YES : dispatch(line, environment);
  }

  /** Nobody sees what a script's line is taken for, so say it if the pattern would accept it. */
  private void warnIfMeantAsText(String line, LineKind kind, Environment environment) {
    if (inUse == null || environment.outIsTerminal() || afterFirstWord(line).isBlank()) {
      return;
    }
    // A pattern that accepts anything says nothing about the line.
    if (inUse.accepts(line) && !inUse.accepts("\1" + line + "\1")) {
      environment.warn(
          "warning: the line is read as a %s; put it in single quotes to try it as text"
              .formatted(kind == LineKind.COMMENT ? "comment" : "command"));
    }
  }

  int dispatch(String typed, Environment environment) {
    String name = firstWord(typed);
    String rest = afterFirstWord(typed);
    Usage usage = usage(name);
    if (usage == null) {
      throw Session.isRule(typed) || name.startsWith("δ") || name.startsWith("|")
          ? new CommandException("to type in a table or a grammar, start with let NAME =")
          : unknown(name);
    }
    Builtin builtin = Builtin.named(name);
    if (builtin == null) {
      CommandLine line = parse(rest, usage, environment);
      List<String> words =
          name.equals("search")
              ? SearchArguments.words(line, usage, this, environment)
              : ImpliedOperand.words(line, usage, inUse, environment);
      return Runner.run(name, notingUndecided(command(name)), words, environment);
    }
    if (rest.strip().equals("--help")) {
      help(name, environment);
      return Command.YES;
    }
    switch (builtin) {
      case USE -> use(parse(rest, usage, environment), environment);
      case LET -> {
        return definitions.let(rest, environment);
      }
      case SYNTAX -> syntax(rest.strip(), environment);
      case HELP -> help(rest.strip(), environment);
      case QUIT -> hasQuit = true;
    }
    return Command.YES;
  }

  /** A workbench command throws its errors, so a status of 2 that it returns need stop nothing. */
  private Command notingUndecided(Command command) {
    if (!(command instanceof WorkbenchCommand workbench)) {
      return command;
    }
    return new Command() {
      @Override
      public Usage usage() {
        return workbench.usage();
      }

      @Override
      public int run(Arguments arguments, Environment environment) {
        int status = workbench.run(arguments, environment);
        hasUndecided |= status == TROUBLE;
        return status == TROUBLE ? NO : status;
      }
    };
  }

  private static CommandException unknown(String name) {
    return new CommandException(
        "'%s' is not a command; 'help' lists them, and 'use X' tries X on what you type"
            .formatted(Lettering.visible(name)));
  }

  /** Double quotes are the one habit from the shell that means something else here. */
  CommandLine parse(String text, Usage usage, Environment environment) {
    CommandLine line = CommandLine.parse(text, usage, session.syntax());
    for (String operand : line.operands()) {
      if (line.syntax() == Syntax.TEXTBOOK && operand.matches("\"[^\"]*[*+|][^\"]*+\"")) {
        environment.warn(operand + " is literal text; to group an expression, use single quotes");
      }
    }
    return line;
  }

  private void use(CommandLine line, Environment environment) {
    Operand operand =
        line.operands().isEmpty()
            ? null
            : session
                .with(line.arguments(Builtin.USE.usage()))
                .operand(line.operands().get(0), line.syntax(), environment);
    inUse = operand == null ? null : PatternInUse.explaining(operand);
    session.use(operand);
    if (inUse != null && environment.outIsTerminal()) {
      environment.println(
          TextStyle.FAINT.on(
              "Type text to try it. Commands still work, a bare min or info acts on it, and 'use' alone stops.",
              environment.wantsColor()));
    }
  }

  private void syntax(String name, Environment environment) {
    if (name.isEmpty()) {
      environment.println(SyntaxName.of(session.syntax()).label());
    } else {
      session.setSyntax(SyntaxName.named(name).syntax);
    }
  }

  private void help(String name, Environment environment) {
    Usage usage = usage(name);
    if (usage == null && !name.isEmpty()) {
      throw unknown(name);
    }
    environment.print(usage == null ? ReplHelp.overview(summaries) : Help.of(name, usage));
  }
}
