package dev.kleene.cli.search.scan;

import dev.kleene.cli.command.Command;
import dev.kleene.cli.command.Environment;
import dev.kleene.cli.search.print.Output;
import dev.kleene.cli.search.print.Progress;
import dev.kleene.cli.search.print.Tally;
import dev.kleene.cli.search.print.Transcript;
import dev.kleene.cli.search.print.Turn;
import dev.kleene.cli.search.scan.FileSearch.Tools;
import dev.kleene.cli.search.scan.Pipeline.Ticket;
import dev.kleene.cli.search.walk.Target;
import dev.kleene.cli.search.walk.Target.Problem;
import dev.kleene.cli.search.walk.Target.Source;
import dev.kleene.cli.search.walk.Walker;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Searches all that a walk yields, several files at once, and writes their results in order. */
public final class Search {
  /** How many files may be finished while an earlier one is still being searched. */
  private static final int WINDOW = 256;

  final Settings settings;
  final Environment environment;
  final int cores = Runtime.getRuntime().availableProcessors();

  /** The identity of the regular file that standard output goes to, if it does. */
  final @Nullable Object outputFile;

  private final Walker walker;
  private final Output output;
  private final @Nullable Progress progress;
  private final Tally total = new Tally();
  private boolean failed;

  public Search(
      Settings settings,
      Environment environment,
      Walker walker,
      Output output,
      @Nullable Object outputFile,
      @Nullable Progress progress) {
    this.settings = settings;
    this.environment = environment;
    this.walker = walker;
    this.output = output;
    this.outputFile = outputFile;
    this.progress = progress;
  }

  /** Returns the exit status. */
  public int run() {
    // The first file needs no thread of its own, and is often the only one.
    Target first = walker.next();
    FileWorker worker = new FileWorker();
    boolean goesOn = false;
    if (first != null) {
      FileJob job = new FileJob(worker.tools, first, Turn.FIRST);
      job.work();
      goesOn = job.deliver();
    }
    if (goesOn && walker.mayHaveMore()) {
      List<FileWorker> workers = new ArrayList<>(List.of(worker));
      while (workers.size() < cores) {
        workers.add(new FileWorker());
      }
      new Pipeline(WINDOW).run(workers);
    }
    output.flush();
    boolean found = total.filesWithMatch > 0;
    if (failed && !(found && settings.endsAtFirstMatch())) {
      return Command.TROUBLE;
    }
    return found ? Command.YES : Command.NO;
  }

  public Tally total() {
    return total;
  }

  void advance(int files, long bytes) {
    if (progress != null) {
      progress.add(files, bytes);
    }
  }

  private final class FileWorker implements Pipeline.Worker {
    final Tools tools = new Tools(settings);

    @Override
    public Pipeline.@Nullable Job claim(Ticket ticket) {
      Target target = walker.next();
      return target == null ? null : new FileJob(tools, target, ticket);
    }
  }

  private final class FileJob implements Pipeline.Job {
    private final Tools tools;
    private final Target target;
    private final Turn turn;
    private final Transcript out;
    private final Tally tally = new Tally();
    private boolean succeeded;

    FileJob(Tools tools, Target target, Turn turn) {
      this.tools = tools;
      this.target = target;
      this.turn = turn;
      out = new Transcript(output, turn);
    }

    @Override
    public void work() {
      if (target instanceof Source source) {
        succeeded = new FileSearch(Search.this, tools, source, turn, out, tally).run();
      } else if (target instanceof Problem problem) {
        succeeded = !problem.isError();
        if (settings.reportsProblems()) {
          out.warn(problem.message());
        }
      }
    }

    @Override
    public boolean deliver() {
      out.release();
      out.pause(false);
      total.add(tally);
      failed |= !succeeded;
      return !(settings.endsAtFirstMatch() && tally.filesWithMatch > 0);
    }
  }
}
