package dev.kleene.cli.workbench;

import dev.kleene.automata.Automaton;
import dev.kleene.automata.Tables;
import dev.kleene.automata.Tree;
import dev.kleene.cli.command.CommandException;
import dev.kleene.cli.command.Flag;
import dev.kleene.cli.file.OutputFile;
import dev.kleene.cli.file.OutputFile.Content;
import dev.kleene.cli.picture.Diagram;
import dev.kleene.cli.picture.Dot;
import dev.kleene.cli.picture.Mermaid;
import dev.kleene.cli.picture.PictureFormat;
import dev.kleene.cli.picture.PreorderTree;
import dev.kleene.cli.picture.Svg;
import dev.kleene.cli.picture.Tikz;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Where an automaton or a tree goes, and in which format. Make it first: it checks the flags. */
public final class Destination {
  private final Request request;
  private final @Nullable String file;
  private final String format;
  private final boolean isText;

  /** Obeys {@code -o} and a format flag, whose first choice is the text format and the default. */
  public Destination(Request request, Flag formatFlag) {
    this.request = request;
    String named = request.arguments().value(WorkbenchFlags.OUTPUT, "-");
    file = named.equals("-") ? null : named;
    String text = formatFlag.choices().get(0);
    format = request.arguments().choice(formatFlag, byExtension(named, formatFlag.choices()));
    if (!formatFlag.choices().contains(format)) {
      String extensions =
          formatFlag.choices().stream()
              .map(choice -> "." + extensions(choice).get(0))
              .collect(Collectors.joining(", "));
      throw new CommandException(
          "%s: no format here has that extension; use one of %s, or --format"
              .formatted(named, extensions));
    }
    isText = format.equals(text);
  }

  private static String byExtension(String file, List<String> choices) {
    int dot = file.lastIndexOf('.');
    String extension =
        dot > file.lastIndexOf('/') ? file.substring(dot + 1).toLowerCase(Locale.ROOT) : "txt";
    return choices.stream()
        .filter(choice -> extensions(choice).contains(extension))
        .findFirst()
        .orElse(extension);
  }

  /** A format's extensions, the usual one first. */
  private static List<String> extensions(String format) {
    return switch (format) {
      case "table", "text" -> List.of("txt", "fa", "table", "cfg", "pda");
      case "dot" -> List.of("dot", "gv");
      case "jff" -> List.of("jff", "xml");
      case "mermaid" -> List.of("mmd");
      case "tikz" -> List.of("tex");
      default -> List.of(format);
    };
  }

  /** Prints the working if {@code --steps} asks for it. */
  public void steps(Consumer<AnswerPrinter> working) {
    if (request.wantsSteps()) {
      aside(working.andThen(out -> out.line("")));
    }
  }

  /** Prints a line, unless it is empty, beside the result. */
  public void remark(String line) {
    if (!line.isEmpty()) {
      aside(out -> out.line(line));
    }
  }

  /** What shares standard output with a result must not stop it from reading back in. */
  private void aside(Consumer<AnswerPrinter> text) {
    AnswerPrinter printer =
        file != null
            ? request.out()
            : isText
                ? request.out().comments()
                : new AnswerPrinter(request.environment()::printError);
    text.accept(printer);
    printer.flush();
  }

  void automaton(Automaton whole) {
    Automaton automaton = request.arguments().has(WorkbenchFlags.TRIM) ? whole.trim() : whole;
    machine(
        out -> Tables.write(automaton, out),
        () -> picture(automaton),
        out -> JflapWriter.write("fa", Diagrams.of(automaton), Diagrams.moves(automaton), out));
  }

  private Diagram picture(Automaton automaton) {
    Diagram diagram =
        request.arguments().has(WorkbenchFlags.WHOLE)
            ? Diagrams.of(automaton)
            : Diagrams.compact(automaton);
    if (!diagram.caption().isEmpty()) {
      request.note(String.join(" ", diagram.caption()) + " --whole draws it as it is.");
    }
    return diagram;
  }

  /** Writes whichever of these forms the format calls for. */
  public void machine(Content text, Supplier<Diagram> diagram, Content jflap) {
    write(
        isText
            ? text
            : format.equals("jff") ? jflap : out -> out.append(notation().write(diagram.get())));
  }

  public void tree(Tree root) {
    PreorderTree tree = PreorderTree.of(root, node -> node.label(), node -> node.children());
    write(out -> out.append(isText ? tree.toText() : notation().write(tree)));
  }

  private PictureFormat notation() {
    return switch (format) {
      case "svg" -> new Svg();
      case "dot" -> new Dot();
      case "mermaid" -> new Mermaid();
      case "tikz" -> new Tikz();
      default -> throw new IllegalStateException(format);
    };
  }

  private void write(Content content) {
    if (file != null) {
      OutputFile.write(file, request.environment().path(file), content);
      if (request.environment().errIsTerminal()) {
        request.note("wrote " + file);
      }
      return;
    }
    try {
      content.writeTo(request.out());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
