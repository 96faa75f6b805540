package dev.kleene.cli.repl;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.kleene.Syntax;
import dev.kleene.automata.Automaton;
import dev.kleene.automata.Regex;
import dev.kleene.cli.command.Command;
import dev.kleene.cli.command.CommandException;
import dev.kleene.cli.command.Environment;
import dev.kleene.cli.file.TextFile;
import dev.kleene.cli.workbench.Operand;
import dev.kleene.cli.workbench.Session;
import dev.kleene.cli.workbench.Wording;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The {@code let} command, and the lines of a table or a grammar that are typed after it. */
final class Definitions {
  /** The commands whose results {@code let} can name. */
  private static final Set<String> CONSTRUCTIONS =
      Set.of("nfa", "dfa", "min", "product", "regex", "cnf", "pda", "grammar");

  /** How a table or a list of moves starts, and no sensible textbook expression does. */
  private static final Pattern TABLE_START =
      Pattern.compile("δ[\\s,;(]|\\$?\\\\delta\\b|\\||\\\\begin\\{|state\\s++read\\s++pop\\b");

  /** Text that is being typed in, and the session that has the flags of its {@code let}. */
  private record Typed(String name, Session reader, List<String> lines, Set<String> warned) {
    Typed(String name, Session reader) {
      this(name, reader, new ArrayList<>(), new HashSet<>());
    }
  }

  private final Interpreter interpreter;
  private final Session session;

  /** The text that takes every line up to an empty one. */
  private @Nullable Typed open;

  /** The grammar that the last line defined, to which a rule on the next line is added. */
  private @Nullable Typed growing;

  Definitions(Interpreter interpreter, Session session) {
    this.interpreter = interpreter;
    this.session = session;
  }

  boolean isOpen() {
    return open != null;
  }

  /** The name whose definition a line would be part of; null if there is none. */
  @Nullable String continuedBy(String line) {
    if (open != null) {
      boolean usesIt =
          line.contains("$" + open.name) && interpreter.usage(Interpreter.firstWord(line)) != null;
      return usesIt ? null : open.name;
    }
    boolean isRule = Session.isRule(line) || line.stripLeading().startsWith("|");
    return growing != null && isRule ? growing.name : null;
  }

  int let(String binding, Environment environment) {
    if (binding.isBlank()) {
      session.names().forEach((name, x) -> environment.println("$" + name + " = " + describe(x)));
      return Command.YES;
    }
    String[] sides = binding.split("=", 2);
    if (sides.length < 2) {
      throw new CommandException("write let NAME = OPERAND, as in: let A = (a + b)* abb");
    }
    String name = Session.checkName(sides[0].strip());
    String value = sides[1].strip();
    if (CONSTRUCTIONS.contains(Interpreter.firstWord(value))
        && !Interpreter.afterFirstWord(value).isEmpty()) {
      return construct(name, value, environment);
    }
    CommandLine line = interpreter.parse(sides[1], Builtin.LET.usage(), environment);
    Session reader = session.with(line.arguments(Builtin.LET.usage()));
    String text = String.join("", line.operands());
    boolean textbook = line.syntax() == Syntax.TEXTBOOK;
    if (textbook && Session.isRule(text)) {
      grow(new Typed(name, reader), text, environment);
      environment.warn("$" + name + " is read as a grammar");
    } else if (line.operands().isEmpty() || (textbook && TABLE_START.matcher(text).lookingAt())) {
      begin(new Typed(name, reader), text, environment);
    } else {
      session.define(name, reader.operand(text, line.syntax(), environment));
    }
    return Command.YES;
  }

  /** A table may also stand on one line, with a semicolon and a space after each row. */
  private void begin(Typed typed, String first, Environment environment) {
    if (first.contains("; ") && !first.startsWith("δ;")) {
      typed.lines.addAll(List.of(first.split("; ", -1)));
      define(typed, environment);
      return;
    }
    if (!first.isEmpty()) {
      typed.lines.add(first);
    }
    open = typed;
    if (environment.outIsTerminal()) {
      environment.println(
          TextStyle.FAINT.on(
              "Type or paste a table, a grammar or a PDA. An empty line ends it.",
              environment.wantsColor()));
    }
  }

  /** Takes a line for which {@link #continuedBy} gave a name. */
  void add(String line, Environment environment) {
    if (open != null) {
      if (line.strip().equals("end") || (line.isBlank() && !isTitle(open.lines))) {
        finish(environment);
      } else {
        open.lines.add(line);
      }
    } else if (growing != null) {
      grow(growing, line, environment);
    }
  }

  /** An empty line may follow a title without ending the text. */
  private static boolean isTitle(List<String> lines) {
    return lines.size() == 1 && !lines.get(0).matches(".*(?:[→=]|->|\\\\).*");
  }

  /** A faulty rule is dropped, and leaves the grammar as it was. */
  private void grow(Typed grammar, String rule, Environment environment) {
    List<String> lines = new ArrayList<>(grammar.lines);
    lines.add(rule);
    Typed longer = new Typed(grammar.name, grammar.reader, lines, grammar.warned);
    define(longer, environment);
    growing = longer;
  }

  /** Reads what has been typed in, if anything, and takes no more lines. */
  void finish(Environment environment) {
    Typed typed = open;
    cancel();
    if (typed != null && typed.lines.isEmpty()) {
      throw new CommandException(
          "let %s = needs an operand, or a table or a grammar on the lines after it"
              .formatted(typed.name));
    } else if (typed != null) {
      define(typed, environment);
    }
  }

  void cancel() {
    open = null;
    growing = null;
  }

  private void define(Typed typed, Environment environment) {
    TextFile text = new TextFile("$" + typed.name, String.join("\n", typed.lines));
    Operand operand =
        typed.reader.read(
            text,
            warning -> {
              if (typed.warned.add(warning)) {
                environment.warn(warning);
              }
            });
    String first = typed.lines.get(0).strip().replaceAll("\\s+", " ");
    session.define(typed.name, operand.named(typed.lines.size() == 1 ? first : first + " …"));
  }

  /** Runs a command and names what it prints. */
  private int construct(String name, String line, Environment environment) {
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    Environment capturing =
        environment.withStreams(environment.in(), printed, environment.err()).withTerminals("");
    if (interpreter.dispatch(line, capturing) != Command.YES) {
      return Command.TROUBLE;
    }
    String text = printed.toString(UTF_8);
    if (!Interpreter.firstWord(line).equals("regex")) {
      session.define(name, session.read(new TextFile(line, text), warning -> {}));
    } else if (line.matches(".*\\s--(to|st(?!a)).*")) {
      throw new CommandException("let takes regex without --to or --steps");
    } else {
      String expression = text.substring(0, text.length() - 1);
      Regex regex = Regex.parse(expression, Syntax.TEXTBOOK);
      session.define(name, new Operand.Regular(expression, regex, Syntax.TEXTBOOK));
    }
    return Command.YES;
  }

  private static String describe(Operand operand) {
    if (!(operand instanceof Operand.Regular regular)) {
      return operand.name();
    }
    if (regular.language() instanceof Automaton automaton) {
      return operand.name() + "  (" + Wording.count(automaton.stateCount(), "state") + ")";
    }
    Syntax dialect = regular.dialect();
    return (dialect == null || dialect == Syntax.TEXTBOOK
            ? ""
            : SyntaxName.of(dialect).shortFlag() + " ")
        + operand.name();
  }
}
