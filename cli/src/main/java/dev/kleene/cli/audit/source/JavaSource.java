package dev.kleene.cli.audit.source;

import com.github.javaparser.JavaParser;
import com.github.javaparser.ParseResult;
import com.github.javaparser.ParserConfiguration;
import com.github.javaparser.Problem;
import com.github.javaparser.TokenRange;
import com.github.javaparser.ast.CompilationUnit;
import dev.kleene.Matcher;
import dev.kleene.Pattern;
import dev.kleene.cli.command.CommandException;
import dev.kleene.cli.command.Environment;
import dev.kleene.cli.command.SystemText;
import dev.kleene.cli.file.LenientText;
import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** A file of Java, with its name as the user would write it. */
public record JavaSource(String name, Path path) {
  /** A file without any of these holds no pattern. */
  private static final Pattern HINTS =
      Pattern.compile("\\bPattern\\b|\\b(?:matches|replaceAll|replaceFirst|split\\w*)\\s*\\(");

  private static final Pattern LINE_IN_MESSAGE = Pattern.compile("at line (\\d+)");
  private static final Pattern FOUND = Pattern.compile("Found +(\"(?:\\\\.|[^\"])*\"|<EOF>)");

  /**
   * The file that an argument names, or those named {@code *.java} under it. Hidden folders and
   * links to folders are left out.
   */
  public static List<JavaSource> under(
      String argument, Environment environment, Consumer<CommandException> faults) {
    List<JavaSource> sources = new ArrayList<>();
    Path path = environment.path(argument);
    if (Files.isDirectory(path)) {
      collect(argument, path, sources, faults);
    } else {
      sources.add(new JavaSource(argument, path));
    }
    return sources;
  }

  private static void collect(
      String folder, Path path, List<JavaSource> sources, Consumer<CommandException> faults) {
    List<Path> entries = new ArrayList<>();
    try (DirectoryStream<Path> stream = Files.newDirectoryStream(path)) {
      stream.forEach(entries::add);
    } catch (IOException e) {
      faults.accept(new CommandException(folder, e));
    } catch (DirectoryIteratorException e) {
      faults.accept(new CommandException(folder, new IOException(e.getMessage(), e)));
    }
    entries.sort(null);
    String prefix = folder.equals(".") ? "" : folder.endsWith("/") ? folder : folder + "/";
    for (Path entry : entries) {
      String name = SystemText.fileName(entry);
      if (Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS) && !name.startsWith(".")) {
        collect(prefix + name, entry, sources, faults);
      } else if (name.endsWith(".java") && Files.isRegularFile(entry)) {
        sources.add(new JavaSource(prefix + name, entry));
      }
    }
  }

  /**
   * The patterns in the file, by line.
   *
   * @throws CommandException if it cannot be read or parsed
   */
  public List<PatternUse> patterns() {
    String text = LenientText.read(name, path);
    if (!HINTS.matcher(text).find() && looksWhole(text)) {
      return List.of();
    }
    ParserConfiguration configuration =
        new ParserConfiguration().setLanguageLevel(ParserConfiguration.LanguageLevel.BLEEDING_EDGE);
    // These attach comments and check each release's rules, neither of which matters here.
    configuration.getProcessors().clear();
    try {
      ParseResult<CompilationUnit> result = new JavaParser(configuration).parse(text);
      if (!result.isSuccessful() && text.contains("enum")) {
        result = new JavaParser(configuration).parse(LocalEnums.wrapped(text));
      }
      if (!result.isSuccessful()) {
        throw unparsed(result.getProblem(0));
      }
      return new PatternFinder(name, result.getResult().orElseThrow()).find();
    } catch (StackOverflowError e) {
      throw new CommandException(name + ": not audited: nested too deeply to parse");
    } catch (IllegalArgumentException e) {
      throw new CommandException(name + ": not audited: a literal is malformed: " + e.getMessage());
    }
  }

  /** Parsing takes nearly all the time, so it is spared a file that shows no sign of damage. */
  private static boolean looksWhole(String text) {
    int parentheses = 0;
    int braces = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      parentheses += c == '(' ? 1 : c == ')' ? -1 : 0;
      braces += c == '{' ? 1 : c == '}' ? -1 : 0;
    }
    String end = text.stripTrailing();
    return parentheses == 0 && braces == 0 && (end.endsWith("}") || end.endsWith(";"));
  }

  private CommandException unparsed(Problem problem) {
    Matcher lexical = LINE_IN_MESSAGE.matcher(problem.getMessage());
    String line =
        problem
            .getLocation()
            .flatMap(TokenRange::toRange)
            .map(range -> ":" + range.begin.line)
            .orElse(lexical.find() ? ":" + lexical.group(1) : "");
    Matcher found = FOUND.matcher(problem.getMessage());
    String where = found.find() ? (" at " + found.group(1)).replace("<EOF>", "its end") : "";
    return new CommandException(name + line + ": not audited: does not parse as Java" + where);
  }
}
