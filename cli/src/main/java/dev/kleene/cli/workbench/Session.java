package dev.kleene.cli.workbench;

import static java.util.Objects.requireNonNull;

import dev.kleene.Syntax;
import dev.kleene.automata.FormatException;
import dev.kleene.automata.Language;
import dev.kleene.automata.Regex;
import dev.kleene.cli.command.CommandException;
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
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Turns text into operands, and holds what outlasts one command: the names and the dialect. */
public final class Session {
  /** The same names that the textbook parser reads after a dollar sign. */
  private static final Pattern NAME = Pattern.compile("[\\p{L}\\p{Nd}_]++");

  private static final Pattern REFERENCE = Pattern.compile("\\$(" + NAME + ")");

  private static final Pattern FILE_NAME =
      Pattern.compile("[\\w/.][\\w/. -]*\\.\\w++", Pattern.UNICODE_CHARACTER_CLASS);

  private final List<OperandFormat> formats;
  private final Map<String, Operand> names = new LinkedHashMap<>();
  private Syntax syntax = Syntax.TEXTBOOK;

  /** A file is offered to each of these formats, and last to those of regular languages. */
  public Session(OperandFormat... formats) {
    this.formats = new ArrayList<>(List.of(formats));
    this.formats.add(new RegularFormats());
  }

  /** A session that starts as this one stands, and whose changes stay its own. */
  Session(Session other) {
    formats = other.formats;
    names.putAll(other.names);
    syntax = other.syntax;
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
    String bare = name.startsWith("$") ? name.substring(1) : name;
    if (!NAME.matcher(bare).matches()) {
      throw new CommandException("'" + name + "' cannot be a name; use letters, digits and _");
    }
    names.put(bare, operand);
  }

  /** Reads {@code @FILE}, {@code @-} for standard input, {@code $NAME}, or an expression. */
  public Operand operand(String text, Syntax dialect, Environment environment) {
    if (isFile(text)) {
      String name = text.substring(1);
      return read(
          name.equals("-")
              ? TextFile.read("standard input", environment.in())
              : TextFile.read(name, environment.path(name)),
          environment);
    }
    Operand whole = text.startsWith("$") ? names.get(text.substring(1)) : null;
    if (whole != null) {
      return whole.named(text);
    }
    if (FILE_NAME.matcher(text).matches() && Files.isRegularFile(environment.path(text))) {
      environment.warn("%1$s is read as an expression; write @%1$s for the file".formatted(text));
    }
    Map<String, Language> languages = new LinkedHashMap<>();
    for (Matcher use = REFERENCE.matcher(text); dialect == Syntax.TEXTBOOK && use.find(); ) {
      Operand named = names.get(use.group(1));
      if (named instanceof Operand.Regular regular) {
        languages.put(use.group(1), regular.language());
      } else if (named != null) {
        throw new CommandException(
            use.group() + " is not regular, so it cannot be in an expression");
      }
    }
    return new Operand.Regular(
        Lettering.visible(text),
        Regex.parse(text, dialect, languages),
        languages.isEmpty() ? dialect : null);
  }

  public static boolean isFile(String operand) {
    return operand.startsWith("@") && operand.length() > 1;
  }

  /** Reads a file by its content: JFLAP's XML, or else one of the text formats. */
  public Operand read(TextFile file, Environment environment) {
    if (file.text().isBlank()) {
      throw new FileFault(file.name(), "the file is empty");
    }
    JflapFile jflap =
        file.isXml() ? new JflapFile(XmlElement.parse(file), environment::warn) : null;
    try {
      for (OperandFormat format : formats) {
        Operand operand = jflap == null ? format.read(file) : format.read(jflap);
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
