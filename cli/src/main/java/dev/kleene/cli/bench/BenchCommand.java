package dev.kleene.cli.bench;

import dev.kleene.Options;
import dev.kleene.Pattern;
import dev.kleene.Syntax;
import dev.kleene.cli.chart.GrowthChart;
import dev.kleene.cli.command.Arguments;
import dev.kleene.cli.command.Command;
import dev.kleene.cli.command.CommandException;
import dev.kleene.cli.command.Dialects;
import dev.kleene.cli.command.Environment;
import dev.kleene.cli.command.Flag;
import dev.kleene.cli.command.FlagGroup;
import dev.kleene.cli.command.Usage;
import dev.kleene.cli.command.UsageException;
import dev.kleene.cli.file.OutputFile;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.regex.PatternSyntaxException;
import org.apache.commons.io.ByteOrderMark;
import org.apache.commons.io.input.BOMInputStream;

/** Reads the case to be timed from the command line. */
public final class BenchCommand implements Command {
  private static final int MAX_BYTES = 256 << 20;

  private static final FlagGroup FLAGS = new FlagGroup("Options");
  private static final Flag IGNORE_CASE = FLAGS.add("-i --ignore-case", "Match in either case");
  private static final Flag TASK =
      FLAGS.add("--task=NAME", "What to time", "find", "lines", "matches");
  private static final Flag TIME =
      FLAGS.add("--time=SECONDS", "Warm up for this long, and measure for as long (default 1)");
  private static final Flag TIME_LIMIT =
      FLAGS.add("--time-limit=SECONDS", "Give up on a run that takes longer (default 5)");
  private static final Flag GROWTH =
      FLAGS.add("--growth", "Time longer and longer inputs, and plot the times");
  private static final Flag OUTPUT =
      FLAGS.add("-o --output=FILE", "Write the plot of --growth as SVG");

  private static final String DESCRIPTION =
      """
      Times Kleene and java.util.regex on PATTERN and FILE (- for standard input), after a \
      warm-up, and checks that their answers agree. A stack overflow or a run past the time limit \
      is reported as that engine's result.

      PATTERN is in textbook syntax unless an option says otherwise, and is translated for \
      java.util.regex. With -P or -F the task is to find every match. The other syntaxes prefer \
      the longest match, which java.util.regex does not, so there the task is to find the lines \
      that hold one. --task=matches matches the whole text instead.

      --growth cuts or repeats the text to each length, and keeps its last character last.

      The exit status is 0, or 1 if the answers differ.\
      """;

  @Override
  public Usage usage() {
    return new Usage(
        "PATTERN FILE",
        DESCRIPTION,
        List.of(Dialects.FLAGS, FLAGS),
        List.of(
            new Usage.Example("-P '\\w+@\\w+' mail.txt", "Time a search for addresses."),
            new Usage.Example("'(0+1)*110(0+1)*' bits.txt", "Time a textbook expression."),
            new Usage.Example(
                "-P --growth '(.*a){12}$' input.txt -o growth.svg", "Plot time against length.")));
  }

  @Override
  public int run(Arguments arguments, Environment environment) {
    if (arguments.operands().size() != 2) {
      throw new UsageException("bench takes a pattern and a file");
    }
    String output = arguments.value(OUTPUT);
    if (output != null && !arguments.has(GROWTH)) {
      throw new UsageException("--output writes the plot of --growth, so it needs that too");
    }
    String regex = arguments.operands().get(0);
    String file = arguments.operands().get(1);
    Syntax syntax = Dialects.chosen(arguments, Syntax.TEXTBOOK);
    int flags = arguments.has(IGNORE_CASE) ? Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE : 0;
    BenchTask task = task(arguments, syntax);
    Pattern ours = Pattern.compile(regex, syntax, flags, Options.DEFAULT.withBackreferences());
    java.util.regex.Pattern theirs = forJdk(regex, syntax, flags);
    EngineComparison comparison =
        new EngineComparison(
            new TimedEngine.Kleene(ours),
            new TimedEngine.Jdk(theirs),
            new Stopwatch(task, seconds(arguments, TIME_LIMIT, "5")),
            seconds(arguments, TIME, "1"),
            environment);
    String text = read(file, environment);

    environment.println("Pattern  " + regex);
    if (syntax != Syntax.JAVA) {
      environment.println("In Java  " + theirs.pattern());
    }
    environment.println("Text     " + file + ", " + text.length() + " chars");
    environment.println("Task     " + task.description + ", on Java " + Runtime.version() + "\n");
    if (!arguments.has(GROWTH)) {
      comparison.once(text);
    } else {
      GrowthChart chart = comparison.growth(regex, text);
      if (output == null) {
        environment.print("\n" + chart.toText());
      } else {
        OutputFile.write(output, environment.path(output), out -> out.append(chart.toSvg()));
      }
    }
    return comparison.differed() ? NO : YES;
  }

  private static BenchTask task(Arguments arguments, Syntax syntax) {
    boolean prefersLongest = syntax != Syntax.JAVA && syntax != Syntax.LITERAL;
    String name = arguments.choice(TASK, prefersLongest ? "lines" : "find");
    BenchTask task = BenchTask.valueOf(name.toUpperCase(Locale.ROOT));
    if (task == BenchTask.FIND && prefersLongest) {
      throw new UsageException(
          "--task=find needs -P or -F: java.util.regex would not find the longest matches");
    }
    return task;
  }

  private static Duration seconds(Arguments arguments, Flag flag, String fallback) {
    String value = arguments.value(flag, fallback);
    if (!Pattern.matches("\\d{1,6}(\\.\\d*)?|\\.\\d+", value) || Double.parseDouble(value) < 1e-6) {
      throw Arguments.invalid(flag, value, "a number of seconds above 0, such as 2 or 0.5");
    }
    return Duration.ofNanos(Math.round(Double.parseDouble(value) * 1e9));
  }

  private static java.util.regex.Pattern forJdk(String regex, Syntax syntax, int flags) {
    String translation = JavaTranslation.toJava(regex, syntax);
    try {
      return java.util.regex.Pattern.compile(translation, flags);
    } catch (PatternSyntaxException e) {
      throw new CommandException(
          "java.util.regex cannot compile the pattern: " + e.getDescription());
    }
  }

  /** Reads UTF-8, or UTF-16 with a byte-order mark. */
  private static String read(String file, Environment environment) {
    try {
      byte[] bytes;
      if (file.equals("-")) {
        bytes = environment.in().readNBytes(MAX_BYTES + 1);
      } else {
        try (InputStream in = Files.newInputStream(environment.path(file))) {
          bytes = in.readNBytes(MAX_BYTES + 1);
        }
      }
      if (bytes.length > MAX_BYTES) {
        throw new CommandException(file + ": over 256 MiB, which is the most that bench takes");
      }
      String text = decode(bytes);
      if (text.isEmpty()) {
        throw new CommandException(file + ": empty, so there is nothing to time");
      }
      return text;
    } catch (IOException e) {
      throw new CommandException(file, e);
    }
  }

  private static String decode(byte[] bytes) throws IOException {
    try (BOMInputStream in =
        BOMInputStream.builder()
            .setInputStream(new ByteArrayInputStream(bytes))
            .setByteOrderMarks(ByteOrderMark.UTF_8, ByteOrderMark.UTF_16LE, ByteOrderMark.UTF_16BE)
            .get()) {
      ByteOrderMark mark = in.getBOM();
      int skipped = mark == null ? 0 : mark.length();
      Charset charset = Charset.forName(mark == null ? "UTF-8" : mark.getCharsetName());
      return new String(bytes, skipped, bytes.length - skipped, charset);
    }
  }
}
