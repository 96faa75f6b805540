package dev.kleene.cli.bench;

import dev.kleene.Options;
import dev.kleene.Pattern;
import dev.kleene.Syntax;
import dev.kleene.audit.BacktrackingAnalysis.Call;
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
import dev.kleene.cli.file.LenientText;
import dev.kleene.cli.file.OutputFile;
import dev.kleene.cli.jdk.CallNames;
import dev.kleene.cli.jdk.JavaTranslation;
import dev.kleene.cli.jdk.Judgement;
import dev.kleene.cli.jdk.PumpedInput;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.regex.PatternSyntaxException;

/** Reads the case to be timed from the command line. */
public final class BenchCommand implements Command {
  private static final FlagGroup FLAGS = new FlagGroup("Options");
  private static final Flag IGNORE_CASE = FLAGS.add("-i --ignore-case", "Match in either case");
  private static final Flag TASK =
      FLAGS.add("--task=NAME", "What to time", "find", "lines", "matches");
  private static final Flag TIME =
      FLAGS.add("--time=SECONDS", "Warm up for this long, and measure for as long (default 1)");
  private static final Flag TIME_LIMIT =
      FLAGS.add(
          "--time-limit=SECONDS", "Give up on a run that takes longer (default 5; 1 with --worst)");
  private static final Flag GROWTH =
      FLAGS.add("--growth", "Time longer and longer inputs, and plot the times");
  private static final Flag WORST =
      FLAGS.add("--worst", "Plot the times on the input that kleene audit finds; takes no FILE");
  private static final Flag CALL =
      FLAGS.add(CallNames.flag("What to time, named as in kleene audit"));
  private static final Flag OUTPUT = FLAGS.add("-o --output=FILE", "Write the plot as SVG");

  private static final String DESCRIPTION =
      """
      Times Kleene and java.util.regex on PATTERN and FILE (- for standard input), after a \
      warm-up, and checks that their answers agree. A stack overflow or a run past the time limit \
      is reported as that engine's result.

      PATTERN is in textbook syntax unless an option says otherwise, and is translated for \
      java.util.regex. With --java, --perl or -F the task is to find every match. The other syntaxes prefer \
      the longest match, which java.util.regex does not, so there the task is to find the lines \
      that hold one. --task=matches matches the whole text instead.

      --growth cuts or repeats the text to each length, and keeps its last character last. --worst needs no \
      text: it pumps the input that hurts java.util.regex most. As in kleene audit, the syntax is \
      then Java's and the call one find(), unless options say otherwise.

      The exit status is 0, or 1 if the answers differ or --worst finds no input.\
      """;

  @Override
  public Usage usage() {
    return new Usage(
        "PATTERN [FILE]",
        DESCRIPTION,
        List.of(Dialects.FLAGS, FLAGS),
        List.of(
            new Usage.Example("--java '\\w+@\\w+' mail.txt", "Time a search for addresses."),
            new Usage.Example("'(0+1)*110(0+1)*' bits.txt", "Time a textbook expression."),
            new Usage.Example(
                "--java --growth '(.*a){12}$' input.txt -o growth.svg",
                "Plot time against length."),
            new Usage.Example(
                "--worst '\\s*,\\s*'", "Plot the times on a pattern's worst input.")));
  }

  @Override
  public int run(Arguments arguments, Environment environment) {
    boolean worst = arguments.has(WORST);
    checkUsage(arguments, worst);
    String regex = arguments.operands().get(0);
    Syntax syntax = Dialects.chosen(arguments, worst ? Syntax.JAVA : Syntax.TEXTBOOK);
    int flags = arguments.has(IGNORE_CASE) ? Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE : 0;
    BenchTask task = task(arguments, syntax, worst);
    Pattern ours = Pattern.compile(regex, syntax, flags, Options.DEFAULT.withBackreferences());
    java.util.regex.Pattern theirs = forJdk(regex, syntax, flags);
    EngineComparison comparison =
        new EngineComparison(
            new TimedEngine.Kleene(ours),
            new TimedEngine.Jdk(theirs),
            new Stopwatch(task, seconds(arguments, TIME_LIMIT, worst ? "1" : "5")),
            seconds(arguments, TIME, "1"),
            environment);
    Consumer<String> introduce =
        input -> {
          environment.println("Pattern  " + regex);
          if (syntax != Syntax.JAVA) {
            environment.println("In Java  " + theirs.pattern());
          }
          environment.println(input);
          environment.println(
              "Task     " + task.description + ", on Java " + Runtime.version() + "\n");
        };
    if (worst) {
      Judgement judgement = Judgement.of(theirs.pattern(), flags, task.call);
      String verdict = judgement.summary() + " in " + CallNames.phrase(task.call);
      if (judgement.evidence().isEmpty()) {
        environment.warn(
            "no input to plot, as the pattern is " + verdict + "; --call asks about another");
        return NO;
      }
      PumpedInput input = judgement.evidence().get(0).input();
      introduce.accept("Verdict  " + verdict + "\nText     " + input.toJava());
      plot(comparison.growth(regex, new TextFamily.Pumped(input)), arguments, environment);
    } else {
      String file = arguments.operands().get(1);
      String text = LenientText.read(file, environment);
      if (text.isEmpty()) {
        throw new CommandException(file + ": empty, so there is nothing to time");
      }
      introduce.accept("Text     " + file + ", " + text.length() + " chars");
      if (arguments.has(GROWTH)) {
        plot(comparison.growth(regex, new TextFamily.Stretched(text)), arguments, environment);
      } else {
        comparison.once(text);
      }
    }
    return comparison.differed() ? NO : YES;
  }

  private static void checkUsage(Arguments arguments, boolean worst) {
    if (arguments.operands().size() != (worst ? 1 : 2)) {
      throw new UsageException(
          worst
              ? "bench --worst takes a pattern and no file"
              : "bench takes a pattern and a file, or --worst and a pattern");
    }
    if (arguments.has(OUTPUT) && !arguments.has(GROWTH) && !worst) {
      throw new UsageException("--output writes a plot, so it needs --growth or --worst");
    }
  }

  private static void plot(GrowthChart chart, Arguments arguments, Environment environment) {
    String output = arguments.value(OUTPUT);
    if (output == null) {
      environment.print("\n" + chart.toText());
    } else {
      OutputFile.write(output, environment.path(output), out -> out.append(chart.toSvg()));
    }
  }

  private static BenchTask task(Arguments arguments, Syntax syntax, boolean worst) {
    boolean prefersLongest =
        syntax != Syntax.JAVA && syntax != Syntax.PERL && syntax != Syntax.LITERAL;
    String name = arguments.choice(TASK, prefersLongest ? "lines" : "find");
    BenchTask task = BenchTask.valueOf(name.toUpperCase(Locale.ROOT));
    if (CALL.equals(arguments.last(CALL, TASK)) || (worst && !arguments.has(TASK))) {
      task = BenchTask.of(CallNames.chosen(arguments, CALL, Call.FIND));
    } else if (worst && task == BenchTask.LINES) {
      task = BenchTask.FIRST; // The input may need its line ends.
    }
    if (task == BenchTask.FIND && prefersLongest) {
      throw new UsageException(
          "finding every match needs --java, --perl or -F: java.util.regex would not find the longest ones");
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
}
