package dev.kleene.cli.search.scan;

import dev.kleene.cli.command.Command;
import dev.kleene.cli.command.Environment;
import dev.kleene.cli.search.print.OrderedOutput;
import dev.kleene.cli.search.print.Progress;
import dev.kleene.cli.search.print.SearchOutput;
import dev.kleene.cli.search.print.SearchStats;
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
public final class SearchRun {
  /** How many jobs may be finished while an earlier one is still being searched. */
  private static final int WINDOW = 128;

  /** Small files share a job, up to about this many bytes, so that threads seldom meet. */
  private static final int JOB_BYTES = 512 << 10;

  /** Opening a file costs as much as searching this many bytes. */
  private static final int BYTES_PER_FILE = 16 << 10;

  final SearchSettings settings;
  final Environment environment;
  final int cores = Runtime.getRuntime().availableProcessors();

  /** The identity of the regular file that standard output goes to, if it does. */
  final @Nullable Object outputFile;

  private final Walker walker;
  private final SearchOutput output;
  private final @Nullable Progress progress;
  private final SearchStats total = new SearchStats();
  private boolean failed;

  public SearchRun(
      SearchSettings settings,
      Environment environment,
      Walker walker,
      SearchOutput output,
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
    Target first = nextTarget();
    FileWorker worker = new FileWorker();
    boolean goesOn = true;
    if (first != null) {
      FileJob job = new FileJob(worker.tools, List.of(first), Turn.FIRST);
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

  private @Nullable Target nextTarget() {
    try {
      if (!Thread.currentThread().isInterrupted()) {
        return walker.next();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    throw Pipeline.interruption();
  }

  public SearchStats total() {
    return total;
  }

  void advance(int files, long bytes) {
    if (progress != null) {
      progress.add(files, bytes);
    }
  }

  private final class FileWorker implements Pipeline.Worker {
    final Tools tools = Tools.of(settings);

    @Override
    public void prepare() {
      walker.readAhead();
    }

    /** A job may be empty, so that no thread reads many directories while the others wait. */
    @Override
    public Pipeline.@Nullable Job claim(Ticket ticket) {
      List<Target> targets = new ArrayList<>();
      for (long bytes = 0; bytes < JOB_BYTES; ) {
        Target target = targets.isEmpty() ? nextTarget() : walker.poll();
        if (target == null) {
          break;
        }
        targets.add(target);
        // A stream ends its job, since it may keep whatever follows waiting.
        bytes +=
            target instanceof Source source && source.path() != null && source.size() >= 0
                ? BYTES_PER_FILE + source.size()
                : JOB_BYTES;
      }
      return targets.isEmpty() && !walker.mayHaveMore()
          ? null
          : new FileJob(tools, targets, ticket);
    }
  }

  private final class FileJob implements Pipeline.Job {
    private final Tools tools;
    private final List<Target> targets;
    private final Turn turn;
    private final OrderedOutput out;
    private final SearchStats stats = new SearchStats();
    private boolean succeeded = true;

    FileJob(Tools tools, List<Target> targets, Turn turn) {
      this.tools = tools;
      this.targets = targets;
      this.turn = turn;
      out = new OrderedOutput(output, turn);
    }

    @Override
    public void work() {
      for (int i = 0; i < targets.size() && wantsMore(); i++) {
        search(targets.get(i));
        out.pause(false);
      }
    }

    private void search(Target target) {
      if (target instanceof Source source) {
        SearchStats ofFile = new SearchStats();
        succeeded &= new FileSearch(SearchRun.this, tools, source, turn, out, ofFile).run();
        stats.add(ofFile);
      } else if (target instanceof Problem problem) {
        succeeded &= !problem.isError();
        if (settings.reportsProblems()) {
          out.warn(problem.message());
        }
      }
    }

    private boolean wantsMore() {
      return !(settings.endsAtFirstMatch() && stats.filesWithMatch > 0);
    }

    @Override
    public boolean deliver() {
      out.release();
      out.pause(false);
      total.add(stats);
      failed |= !succeeded;
      return wantsMore();
    }
  }
}
