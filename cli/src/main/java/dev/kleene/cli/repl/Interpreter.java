package dev.kleene.cli.repl;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.kleene.Syntax;
import dev.kleene.automata.Automaton;
import dev.kleene.cli.command.Command;
import dev.kleene.cli.command.CommandException;
import dev.kleene.cli.command.Environment;
import dev.kleene.cli.command.Help;
import dev.kleene.cli.command.Runner;
import dev.kleene.cli.command.Usage;
import dev.kleene.cli.file.TextFile;
import dev.kleene.cli.picture.Lettering;
import dev.kleene.cli.workbench.Operand;
import dev.kleene.cli.workbench.Session;
import dev.kleene.cli.workbench.Wording;
import java.io.ByteArrayOutputStream;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;

/** Carries out the REPL's lines, wherever they come from. */
final class Interpreter {
  private static final int MAX_MATCHES = 100;

  /** The commands whose results {@code let} can name. */
  private static final Set<String> CONSTRUCTIONS =
      Set.of("nfa", "dfa", "min", "product", "regex", "cnf", "pda", "grammar");

  private final Catalogue catalogue;
  private final Session session;
  private final Map<String, String> summaries;
  private @Nullable PatternInUse inUse;
  private boolean hasQuit;

  Interpreter(Catalogue catalogue) {
    this.catalogue = catalogue;
    session = catalogue.session();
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

  @Nullable PatternInUse inUse() {
    return inUse;
  }

  /** The pattern that a line would be tried on; null if it is a command or a comment. */
  @Nullable PatternInUse patternFor(String line) {
    String first = firstWord(line);
    return usage(first) != null || first.equals("#") ? null : inUse;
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

  private static String afterFirstWord(String line) {
    return line.stripLeading().substring(firstWord(line).length());
  }

  /** Runs a line, reports any failure, and returns an exit status. */
  int execute(String line, Environment environment) {
    try {
      PatternInUse pattern = patternFor(line);
      if (pattern != null) {
        environment.println(pattern.test(line).report(MAX_MATCHES, environment.wantsColor()));
        return Command.YES;
      }
      return line.isBlank() || firstWord(line).startsWith("#")
          ? Command.YES
          : dispatch(firstWord(line), afterFirstWord(line), environment);
    } catch (CancellationException e) {
      return Runner.report(new CommandException("interrupted"), environment);
    } catch (RuntimeException | Error e) {
      return Runner.report(e, environment);
    }
  }

  private int dispatch(String name, String rest, Environment environment) {
    Usage usage = usage(name);
    if (usage == null) {
      throw unknown(name);
    }
    Builtin builtin = Builtin.named(name);
    if (builtin == null) {
      CommandLine line = parse(rest, usage, environment);
      List<String> words =
          name.equals("search") ? SearchArguments.words(line, usage, this, environment) : line.words();
      return Runner.run(name, command(name), words, environment);
    }
    if (rest.strip().equals("--help")) {
      help(name, environment);
      return Command.YES;
    }
    switch (builtin) {
      case USE -> use(parse(rest, usage, environment), environment);
      case LET -> {
        return let(rest, environment);
      }
      case SYNTAX -> syntax(rest.strip(), environment);
      case HELP -> help(rest.strip(), environment);
      case QUIT -> hasQuit = true;
    }
    return Command.YES;
  }

  private static CommandException unknown(String name) {
    return new CommandException(
        "'%s' is not a command; 'help' lists them, and 'use X' tries X on what you type"
            .formatted(Lettering.visible(name)));
  }

  /** Double quotes are the one habit from the shell that means something else here. */
  private CommandLine parse(String text, Usage usage, Environment environment) {
    CommandLine line = CommandLine.parse(text, usage, session.syntax());
    for (String operand : line.operands()) {
      if (line.syntax() == Syntax.TEXTBOOK && operand.matches("\"[^\"]*[*+|][^\"]*+\"")) {
        environment.warn(operand + " is literal text; to group an expression, use single quotes");
      }
    }
    return line;
  }

  private void use(CommandLine line, Environment environment) {
    inUse =
        line.operands().isEmpty()
            ? null
            : PatternInUse.of(line.operands().get(0), line.syntax(), session, environment);
    if (inUse != null && environment.outIsTerminal()) {
      environment.println(
          TextStyle.FAINT.on(
              "Type text to try it. Commands still work, and 'use' alone stops.",
              environment.wantsColor()));
    }
  }

  private int let(String binding, Environment environment) {
    if (binding.isBlank()) {
      session.names().forEach((name, x) -> environment.println("$" + name + " = " + describe(x)));
      return Command.YES;
    }
    String[] sides = binding.split("=", 2);
    if (sides.length < 2 || sides[1].isBlank()) {
      throw new CommandException("write let NAME = OPERAND, as in: let A = (a + b)* abb");
    }
    String value = sides[1].strip();
    Operand operand;
    if (CONSTRUCTIONS.contains(firstWord(value)) && !afterFirstWord(value).isEmpty()) {
      operand = construct(value, environment);
    } else {
      CommandLine line = parse(sides[1], Builtin.LET.usage(), environment);
      operand = session.operand(String.join("", line.operands()), line.syntax(), environment);
    }
    if (operand == null) {
      return Command.TROUBLE;
    }
    session.define(sides[0].strip(), operand);
    return Command.YES;
  }

  /** Runs a command and reads what it prints; null if it failed, and has said why. */
  private @Nullable Operand construct(String line, Environment environment) {
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    Environment capturing =
        environment.withStreams(environment.in(), printed, environment.err()).withTerminals("");
    if (dispatch(firstWord(line), afterFirstWord(line), capturing) != Command.YES) {
      return null;
    }
    String text = printed.toString(UTF_8);
    if (!firstWord(line).equals("regex")) {
      return session.read(new TextFile(line, text), environment);
    }
    if (line.matches(".*\\s--(to|st).*")) {
      throw new CommandException("let takes regex without --to or --steps");
    }
    return session.operand(text.substring(0, text.length() - 1), Syntax.TEXTBOOK, environment);
  }

  private static String describe(Operand operand) {
    if (!(operand instanceof Operand.Regular regular)) {
      return operand.name();
    }
    if (regular.language() instanceof Automaton automaton) {
      return operand.name() + "  (" + Wording.count(automaton.stateCount(), "state") + ")";
    }
    Syntax dialect = regular.dialect();
    return (dialect == null || dialect == Syntax.TEXTBOOK ? "" : SyntaxName.of(dialect).flag + " ")
        + operand.name();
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
