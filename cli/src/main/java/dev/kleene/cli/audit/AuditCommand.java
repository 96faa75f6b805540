package dev.kleene.cli.audit;

import dev.kleene.Pattern;
import dev.kleene.Syntax;
import dev.kleene.audit.BacktrackingAnalysis.Call;
import dev.kleene.cli.audit.source.JavaSource;
import dev.kleene.cli.audit.source.PatternUse;
import dev.kleene.cli.command.Arguments;
import dev.kleene.cli.command.Command;
import dev.kleene.cli.command.CommandException;
import dev.kleene.cli.command.Dialects;
import dev.kleene.cli.command.Environment;
import dev.kleene.cli.command.Flag;
import dev.kleene.cli.command.FlagGroup;
import dev.kleene.cli.command.Runner;
import dev.kleene.cli.command.Usage;
import dev.kleene.cli.command.UsageException;
import dev.kleene.cli.file.LenientText;
import dev.kleene.cli.jdk.AuditVerdict;
import dev.kleene.cli.jdk.CallNames;
import dev.kleene.cli.jdk.JavaTranslation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/** Reads what is to be audited from the command line, and chooses the report and the status. */
public final class AuditCommand implements Command {
  private static final FlagGroup PATTERNS = new FlagGroup("Patterns");
  private static final Flag REGEXP = PATTERNS.add("-e --regexp=PATTERN", "Audit this pattern");
  private static final Flag FILE =
      PATTERNS.add("-f --file=FILE", "Audit the patterns in FILE, one a line");
  private static final Flag IGNORE_CASE =
      PATTERNS.add("-i --ignore-case", "Compile those with CASE_INSENSITIVE");
  private static final Flag CALL =
      PATTERNS.add(CallNames.flag("The call to judge, unless a source shows it (default find)"));

  private static final FlagGroup REPORT = new FlagGroup("Report");
  private static final Flag FAIL_ON =
      REPORT.add(
          "--fail-on=VERDICT",
          "The least verdict that makes the status 1 (default polynomial)",
          "unknown",
          "polynomial",
          "overflow",
          "exponential");
  private static final Flag ALL =
      REPORT.add("--all", "Also list the sources' linear patterns, and those not constant");
  private static final Flag JSON = REPORT.add("--json", "Print a line of JSON for each pattern");
  private static final Flag SARIF = REPORT.add("--sarif", "Print a SARIF log, for code scanning");

  private static final String DESCRIPTION =
      """
      Finds the patterns that can make java.util.regex slow or overflow its stack, with an input \
      that does it. Each PATH is a Java source or a folder of them, which are read and never run. \
      Patterns given by -e or -f are in Java's syntax unless an option says otherwise.

      From best to worst, the verdicts are linear (proved), unknown, and polynomial, overflow and \
      exponential (each shown on the JDK that runs this command).

      The exit status is 0 if nothing is found, 1 if something is, and 2 for trouble.\
      """;

  @Override
  public Usage usage() {
    return new Usage(
        "[PATH]...",
        DESCRIPTION,
        List.of(PATTERNS, REPORT, Dialects.FLAGS),
        List.of(
            new Usage.Example("-e '\\s*,\\s*'", "Ask whether a pattern can hurt find()."),
            new Usage.Example("--call matches -f patterns.txt", "Ask about matches()."),
            new Usage.Example("--fail-on overflow src", "Fail a build on the worst kinds."),
            new Usage.Example("--sarif src > audit.sarif", "Write a log for code scanning.")));
  }

  @Override
  public int run(Arguments arguments, Environment environment) throws IOException {
    if (arguments.operands().isEmpty() && arguments.last(REGEXP, FILE) == null) {
      throw new UsageException("audit takes -e PATTERN, -f FILE, or Java sources");
    }
    if (arguments.has(JSON) && arguments.has(SARIF)) {
      throw new UsageException("--json and --sarif conflict");
    }
    AuditVerdict least =
        AuditVerdict.valueOf(arguments.choice(FAIL_ON, "polynomial").toUpperCase(Locale.ROOT));
    Call call = CallNames.chosen(arguments, CALL, Call.FIND);
    List<PatternUse> given = given(arguments, call, environment);
    List<CommandException> faults = new ArrayList<>();
    List<JavaSource> sources = sources(arguments.operands(), environment, faults::add);
    faults.forEach(fault -> Runner.report(fault, environment));
    AuditResults results;
    try (AuditRun run = new AuditRun(environment, call)) {
      results = run.audit(given, sources);
    }
    report(results, arguments, environment);

    boolean found = results.patterns().stream().anyMatch(p -> p.verdict().isAtLeast(least));
    if (!faults.isEmpty()
        || results.patterns().stream().anyMatch(p -> !p.isValid() && p.use().api().isEmpty())) {
      return TROUBLE;
    }
    // A source that could not be audited hides no finding, but it does bar a clean result.
    return found ? NO : results.skipped().isEmpty() ? YES : TROUBLE;
  }

  private static List<PatternUse> given(Arguments arguments, Call call, Environment environment) {
    Syntax syntax = Dialects.chosen(arguments, Syntax.JAVA);
    int flags = arguments.has(IGNORE_CASE) ? Pattern.CASE_INSENSITIVE : 0;
    List<PatternUse> uses = new ArrayList<>();
    for (Arguments.Option option : arguments.options()) {
      String value = String.valueOf(option.value());
      boolean inFile = option.flag().equals(FILE);
      if (inFile || option.flag().equals(REGEXP)) {
        List<String> lines = inFile ? lines(LenientText.read(value, environment)) : List.of(value);
        for (int i = 0; i < lines.size(); i++) {
          String regex = JavaTranslation.toJava(lines.get(i), syntax);
          uses.add(new PatternUse(inFile ? value : "", i + 1, "", regex, flags, Set.of(call)));
        }
      }
    }
    return uses;
  }

  /** A carriage return that no line feed follows is part of its pattern. */
  private static List<String> lines(String text) {
    List<String> lines = List.of(text.split("\r?\n", -1));
    return lines.get(lines.size() - 1).isEmpty() ? lines.subList(0, lines.size() - 1) : lines;
  }

  private static List<JavaSource> sources(
      List<String> paths, Environment environment, Consumer<CommandException> faults) {
    Map<Path, JavaSource> sources = new LinkedHashMap<>();
    for (String path : paths) {
      if (!Files.exists(environment.path(path))) {
        faults.accept(
            new CommandException(
                path + ": No such file or directory; to audit a pattern, write -e before it"));
        continue;
      }
      List<JavaSource> found = JavaSource.under(path, environment, faults);
      if (found.isEmpty()) {
        faults.accept(new CommandException(path + ": holds no .java file"));
      }
      found.forEach(source -> sources.putIfAbsent(source.path().normalize(), source));
    }
    return List.copyOf(sources.values());
  }

  private static void report(AuditResults results, Arguments arguments, Environment environment)
      throws IOException {
    if (arguments.last(JSON, SARIF) == null) {
      environment.print(TextReport.of(results, arguments.has(ALL), environment.wantsColor()));
      return;
    }
    boolean ofSources = results.files() > 0;
    environment.print(
        arguments.has(SARIF)
            ? SarifReport.of(results)
            : JsonReport.of(ofSources ? results.worstFirst() : results.patterns()));
    if (ofSources) {
      environment.printError(AuditSummary.of(results));
    }
  }
}
