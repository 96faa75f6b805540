package dev.kleene.cli.bench;

import static java.util.Objects.requireNonNull;

import dev.kleene.RegexLimitException;
import dev.kleene.cli.chart.Units;
import dev.kleene.cli.command.CommandException;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicReference;

/**
 * Times an engine. A first run, which can be stopped, gives the answer and shows that the job ends
 * within the limit; only then come the warm-up and the timed runs, with nothing in their way.
 */
record Stopwatch(BenchTask task, Duration limit) {
  private static final long BATCH_NANOS = 200_000;
  private static final int MAX_SAMPLES = 10_000;

  /** Warms up for {@code period}, and measures for as long again. */
  Timing time(TimedEngine engine, List<String> subjects, Duration period) {
    try {
      long start = System.nanoTime();
      MatchDigest answer = firstRun(engine, subjects);
      boolean warm = System.nanoTime() - start > period.toNanos();
      if (!warm) {
        median(engine, subjects, answer, period);
      }
      return new Timing.Timed(answer, median(engine, subjects, answer, period));
    } catch (TimeoutException e) {
      double nanos = (double) limit.toNanos();
      return new Timing.Failed("no answer in " + Units.time(nanos), nanos);
    } catch (StackOverflowError e) {
      return new Timing.Failed("stack overflow");
    } catch (RegexLimitException e) {
      return new Timing.Failed(String.valueOf(e.getMessage()));
    } catch (IndexOutOfBoundsException e) {
      return new Timing.Failed("threw " + e.getClass().getSimpleName());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CommandException("interrupted");
    }
  }

  /** Runs on a thread of its own, since the JDK can spin without reading any text. */
  private MatchDigest firstRun(TimedEngine engine, List<String> subjects)
      throws InterruptedException, TimeoutException {
    FutureTask<MatchDigest> run =
        new FutureTask<>(
            () -> engine.runUntil(Thread.currentThread()::isInterrupted, task, subjects));
    Thread thread = new Thread(run, "bench");
    thread.setDaemon(true);
    thread.start();
    try {
      return run.get(limit.toNanos(), TimeUnit.NANOSECONDS);
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
    } finally {
      run.cancel(true);
    }
  }

  /** Times batches of runs that are long enough for the clock. */
  @SuppressWarnings("UnnecessaryAsync") // The volatile read is the point.
  private double median(
      TimedEngine engine, List<String> subjects, MatchDigest answer, Duration period)
      throws InterruptedException {
    double[] samples = new double[MAX_SAMPLES];
    int count = 0;
    long batch = 1;
    // Read afresh for each run, or the JIT compiler may make one run do for a whole batch.
    AtomicReference<List<String>> input = new AtomicReference<>(subjects);
    long end = System.nanoTime() + period.toNanos();
    do {
      if (Thread.interrupted()) {
        throw new InterruptedException();
      }
      long start = System.nanoTime();
      for (long i = 0; i < batch; i++) {
        if (engine.run(task, requireNonNull(input.get())).digest() != answer.digest()) {
          throw new CommandException(engine.name() + " changed its answer between runs");
        }
      }
      long elapsed = Math.max(1, System.nanoTime() - start);
      samples[count++] = elapsed / (double) batch;
      batch *= elapsed < BATCH_NANOS ? 2 : 1;
    } while (count < MAX_SAMPLES && System.nanoTime() - end < 0);
    Arrays.sort(samples, 0, count);
    return samples[count / 2];
  }
}
