package dev.kleene.cli.workbench;

import static java.util.Objects.requireNonNull;

import dev.kleene.Syntax;
import dev.kleene.automata.FormatException;
import dev.kleene.automata.ParseOptions;
import dev.kleene.cli.command.Arguments;
import dev.kleene.cli.command.CommandException;
import dev.kleene.cli.command.Dialects;
import dev.kleene.cli.command.Environment;
import dev.kleene.cli.file.FileFault;
import dev.kleene.cli.file.TextFile;
import dev.kleene.cli.file.XmlElement;
import dev.kleene.cli.picture.Lettering;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Turns text into operands, and holds what outlasts one command: the names and the dialect. */
public final class Session {
  /** Stands for the REPL's pattern in use. No argument can hold a NUL. */
  public static final String IN_USE = "\0";

  /** The same names that the textbook parser reads after a dollar sign. */
  static final Pattern NAME = Pattern.compile("[\\p{L}\\p{Nd}_]++");

  private static final Pattern RULE =
      Pattern.compile(
          "\\s*+\\$?(?:[A-Z][\\w'{}]*+|<[^<>]++>)\\s*+&?"
              + "(?:--?>|[→⟶⇒]|::=|\\\\(?:to|(?:long)?[Rr]ightarrow)\\b)");

  private static final Pattern FILE_NAME =
      Pattern.compile("[\\w/.][\\w/. -]*\\.\\w++", Pattern.UNICODE_CHARACTER_CLASS);

  private final List<OperandFormat> formats;
  private final Map<String, Operand> names = new LinkedHashMap<>();
  private Syntax syntax = Syntax.TEXTBOOK;
  private ParseOptions options = ParseOptions.DEFAULT;
  private @Nullable Operand inUse;

  /** A file is offered to each of these formats, and last to those of regular languages. */
  public Session(OperandFormat... formats) {
    this.formats = new ArrayList<>(List.of(formats));
    this.formats.add(new RegularFormats());
  }

  private Session(Session other) {
    formats = other.formats;
    names.putAll(other.names);
    inUse = other.inUse;
  }

  /** A session that starts as this one stands, obeys a command's flags, and keeps its changes. */
  public Session with(Arguments arguments) {
    Session inner = new Session(this);
    inner.syntax = Dialects.chosen(arguments, syntax);
    inner.options =
        options
            .withStarts(arguments.values(WorkbenchFlags.START))
            .withAccepting(arguments.values(WorkbenchFlags.ACCEPT));
    return inner;
  }

  public void use(@Nullable Operand operand) {
    inUse = operand;
  }

  public Syntax syntax() {
    return syntax;
  }

  public void setSyntax(Syntax syntax) {
    this.syntax = syntax;
  }

  public Map<String, Operand> names() {
    return Collections.unmodifiableMap(names);
  }

  /** Binds a name, which may be written with its dollar sign. */
  public void define(String name, Operand operand) {
    names.put(checkName(name), operand);
  }

  /** The name without any dollar sign. */
  public static String checkName(String name) {
    String bare = name.startsWith("$") ? name.substring(1) : name;
    if (!NAME.matcher(bare).matches()) {
      throw new CommandException("'" + name + "' cannot be a name; use letters, digits and _");
    }
    return bare;
  }

  /** Whether text starts as a grammar's rule does. */
  public static boolean isRule(String text) {
    return RULE.matcher(text).lookingAt();
  }

  /** Binds a name as {@code --let} does: to an operand, or to a grammar on one line. */
  void let(String name, String text, Environment environment) {
    if (syntax == Syntax.TEXTBOOK && isRule(text)) {
      define(name, read(new TextFile("$" + checkName(name), text), environment::warn));
      environment.warn("$" + checkName(name) + " is read as a grammar");
    } else {
      define(name, operand(text, syntax, environment));
    }
  }

  /** Reads {@code @FILE}, {@code @-} for standard input, {@code $NAME}, or an expression. */
  public Operand operand(String text, Syntax dialect, Environment environment) {
    if (inUse != null && text.equals(IN_USE)) {
      return inUse;
    }
    if (isFile(text)) {
      String name = text.substring(1);
      return read(
          name.equals("-")
              ? TextFile.read("standard input", environment.in())
              : TextFile.read(name, environment.path(name)),
          environment::warn);
    }
    Operand whole = text.startsWith("$") ? names.get(text.substring(1)) : null;
    if (whole != null) {
      return whole.named(text);
    }
    if (FILE_NAME.matcher(text).matches() && Files.isRegularFile(environment.path(text))) {
      environment.warn("%1$s is read as an expression; write @%1$s for the file".formatted(text));
    }
    return ExpressionReader.read(text, dialect, names, environment::warn);
  }

  public static boolean isFile(String operand) {
    return operand.startsWith("@") && operand.length() > 1;
  }

  /** Reads a file by its content: JFLAP's XML, or else one of the text formats. */
  public Operand read(TextFile file, Consumer<String> warnings) {
    if (file.text().isBlank()) {
      throw new FileFault(file.name(), "the file is empty");
    }
    JflapFile jflap = file.isXml() ? new JflapFile(XmlElement.parse(file), warnings) : null;
    ParseOptions reading =
        options.withWarnings(
            (message, line) ->
                warnings.accept(FileFault.warning(file.name(), line, Lettering.visible(message))));
    try {
      for (OperandFormat format : formats) {
        Operand operand = jflap == null ? format.read(file, reading) : format.read(jflap);
        if (operand != null) {
          return operand;
        }
      }
    } catch (FormatException e) {
      throw new FileFault(file.name(), e.line(), Lettering.visible(e.reason()));
    }
    throw requireNonNull(jflap)
        .root()
        .required("type")
        .fault(
            "the JFLAP type '%s' is not supported; the workbench reads fa, re, pda and grammar"
                .formatted(Lettering.visible(jflap.type())));
  }
}
