package dev.kleene.bench;

import dev.kleene.Pattern;
import dev.kleene.cli.command.Arguments;
import dev.kleene.cli.command.Command;
import dev.kleene.cli.command.CommandException;
import dev.kleene.cli.command.Environment;
import dev.kleene.cli.command.Flag;
import dev.kleene.cli.command.FlagGroup;
import dev.kleene.cli.command.Runner;
import dev.kleene.cli.command.Usage;
import dev.kleene.cli.command.UsageException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** Runs the benchmarks, and writes their tables and charts. {@code bench/run} starts it. */
public final class Suite implements Command {
  private static final FlagGroup FLAGS = new FlagGroup("Options");
  private static final Flag QUICK = FLAGS.add("--quick", "Take a few minutes (the default)");
  private static final Flag FULL = FLAGS.add("--full", "Take half an hour, for steadier figures");
  private static final Flag CORPUS =
      FLAGS.add("--corpus=DIR", "Match the first 8 MiB of these files, not generated texts");
  private static final Flag ONLY = FLAGS.add("--only=REGEX", "Take the rows whose names match");
  private static final Flag OUT =
      FLAGS.add("--out=DIR", "Write results.md and the charts here (default bench/target/results)");

  public static void main(String[] words) {
    Environment environment =
        Environment.of(System.in, System.out, System.err, Path.of("").toAbsolutePath());
    System.exit(Runner.run("bench/run", new Suite(), List.of(words), environment));
  }

  @Override
  public Usage usage() {
    return new Usage(
        "",
        "Times Kleene beside the other regex engines of the JVM, having checked that their answers"
            + " agree. Rows are named life/, search/, validate/, groups/, replace/, compile/, threads/,"
            + " memory/, growth/ and theory/.",
        List.of(FLAGS),
        List.of(new Usage.Example("--full --only '^search/'", "Measure searching with care.")));
  }

  @Override
  public int run(Arguments arguments, Environment environment) throws IOException {
    if (!arguments.operands().isEmpty()) {
      throw new UsageException("unexpected operand '" + arguments.operands().get(0) + "'");
    }
    Mode mode = FULL.equals(arguments.last(QUICK, FULL)) ? Mode.FULL : Mode.QUICK;
    Pattern only = Pattern.compile(arguments.value(ONLY, ""));
    String folder = arguments.value(CORPUS, "");
    Corpus corpus = Corpus.of(folder);
    if (corpus.prose().isBlank()) {
      throw new CommandException(folder + ": holds no text");
    }
    Path out = environment.path(arguments.value(OUT, "bench/target/results"));
    Files.createDirectories(out);

    Report report = new Report(preamble(mode, folder));
    new Measurements(mode, folder, corpus, only.asPredicate(), report).takeAll();
    if (report.isEmpty()) {
      throw new CommandException("no row's name matches '" + only + "'");
    }
    report.writeTo(out);
    environment.print(report.toMarkdown());
    environment.printError("\nThe tables and charts are in " + out + "\n");
    return YES;
  }

  private static String preamble(Mode mode, String folder) {
    return "A %s run on %s: %s %s, %s %s, %d cores."
        .formatted(
            mode.name().toLowerCase(Locale.ROOT),
            folder.isEmpty() ? "generated texts" : "the files of " + folder,
            System.getProperty("java.vm.name"),
            Runtime.version(),
            System.getProperty("os.name"),
            System.getProperty("os.arch"),
            Runtime.getRuntime().availableProcessors());
  }
}
