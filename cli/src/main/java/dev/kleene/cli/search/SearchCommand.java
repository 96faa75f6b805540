package dev.kleene.cli.search;

import dev.kleene.Syntax;
import dev.kleene.cli.command.Arguments;
import dev.kleene.cli.command.Command;
import dev.kleene.cli.command.Dialects;
import dev.kleene.cli.command.Environment;
import dev.kleene.cli.command.Usage;
import dev.kleene.cli.command.Usage.Example;
import dev.kleene.cli.search.print.JsonPrinter;
import dev.kleene.cli.search.print.Progress;
import dev.kleene.cli.search.print.SearchOutput;
import dev.kleene.cli.search.print.Style.Report;
import dev.kleene.cli.search.scan.SearchRun;
import dev.kleene.cli.search.scan.SearchSettings;
import dev.kleene.cli.search.walk.WalkOptions;
import dev.kleene.cli.search.walk.WalkOptions.Directories;
import dev.kleene.cli.search.walk.Walker;
import java.nio.file.attribute.BasicFileAttributes;
import java.time.Duration;
import java.util.List;

/** {@code kleene search} and {@code kleene grep}: one command, with two defaults. */
public final class SearchCommand implements Command {
  private static final int SILENT_SECONDS = 2;

  private static final String DESCRIPTION =
      """
      Each line of PATTERN is a pattern of its own. With no FILE, or for -, standard input is read;
      with -r and no FILE, the working directory. Text is UTF-8 in every locale, unless a
      byte-order mark, --encoding or --bytes says otherwise, and CRLF ends a line. In the C locale, a
      pattern such as -P '\\xFF' implies --bytes.

      The exit status is 0 if a line was selected, 1 if none was, and 2 after an error.
      """;

  private final Syntax defaultSyntax;

  /** With POSIX's basic syntax as its default, it also keeps to grep's default of no colour. */
  public SearchCommand(Syntax defaultSyntax) {
    this.defaultSyntax = defaultSyntax;
  }

  private boolean isGrep() {
    return defaultSyntax == Syntax.POSIX_BASIC;
  }

  @Override
  public Usage usage() {
    String opening =
        isGrep()
            ? "Prints the lines that hold a match, with GNU grep's syntax and options. "
            : "Prints the lines that hold a match for a textbook expression. ";
    List<Example> examples =
        isGrep()
            ? List.of(
                new Example(
                    "-rn --gitignore TODO .", "Search a project, leaving out what git ignores."),
                new Example(
                    "-E -C2 'timeout|refused' app.log", "Show two lines round each failure."),
                new Example(
                    "error --and disk --not retrying app.log", "Put three conditions on a line."),
                new Example(
                    "-oP --replace '$2 $1' '(\\w+)=(\\d+)' app.conf",
                    "Pick out and rearrange groups."))
            : List.of(
                new Example("'(0+1)*110(0+1)*' words.txt", "Find the lines that hold 110."),
                new Example(
                    "-x '(0+1)* & ~(Σ*00Σ*)' words.txt", "Find the binary words with no 00."),
                new Example(
                    "-Ein 'colou?r' notes.txt",
                    "Use another syntax, ignore case, and number the lines."));
    return new Usage("PATTERN [FILE]...", opening + DESCRIPTION, SearchFlags.GROUPS, examples);
  }

  @Override
  public int run(Arguments arguments, Environment environment) {
    long start = System.nanoTime();
    Patterns patterns =
        new Patterns(
            arguments, Dialects.chosen(arguments, defaultSyntax, Syntax.PERL), environment);
    List<String> files = patterns.files();
    FlagResolver resolver = new FlagResolver(arguments, environment, !isGrep());
    WalkOptions walk = resolver.walkOptions();
    BasicFileAttributes stdout = environment.attributes(1);
    SearchSettings settings = resolver.settings(patterns, environment.discardsOutput());
    for (String hint : patterns.hints()) {
      environment.warn("warning: " + hint);
    }
    Report report = settings.style().report();
    boolean mustAccount = report == Report.NAME_IF_NO_MATCH || settings.countsMatches();
    if ((settings.maxCount() == 0 || patterns.selectNothing()) && !mustAccount) {
      return NO;
    }
    boolean readsStdin =
        files.isEmpty() ? walk.directories() != Directories.RECURSE : files.contains("-");
    boolean showsProgress =
        environment.errIsTerminal()
            && !(readsStdin && environment.inIsTerminal())
            && !settings.endsAtFirstMatch()
            && !environment.variable("TERM").equals("dumb");
    SearchRun search;
    int status;
    try (Progress progress =
        showsProgress ? Progress.start(environment, Duration.ofSeconds(SILENT_SECONDS)) : null) {
      boolean isPrompt = environment.outIsTerminal() || arguments.has(SearchFlags.LINE_BUFFERED);
      search =
          new SearchRun(
              settings,
              environment,
              new Walker(files, walk, environment),
              new SearchOutput(environment, isPrompt, progress),
              stdout != null && stdout.isRegularFile() ? stdout.fileKey() : null,
              progress);
      status = search.run();
    }
    if (report == Report.JSON) {
      environment.print(JsonPrinter.summary(search.total(), System.nanoTime() - start));
    }
    if (arguments.has(SearchFlags.STATS)) {
      environment.printError(search.total().describe(System.nanoTime() - start));
    }
    return status;
  }
}
