package dev.kleene.cli.search.print;

import dev.kleene.cli.command.Environment;
import dev.kleene.cli.command.Signals;
import java.time.Duration;
import java.util.Locale;
import java.util.concurrent.TimeUnit;

/** A line on the terminal that shows how far a silent search has come. Output erases it. */
public final class Progress implements Runnable, AutoCloseable {
  private static final long TICK_MILLIS = 200;

  /** The resident's client knows the line by this prefix, to erase it on Ctrl-C. */
  private static final String ERASE = "\r\033[K";

  private final Environment environment;
  private final long silenceNanos;
  private long silentSince = System.nanoTime();
  private long files;
  private long bytes;
  private boolean paused;
  private boolean shown;
  private boolean closed;

  private Progress(Environment environment, Duration silence) {
    this.environment = environment;
    silenceNanos = silence.toNanos();
  }

  public static Progress start(Environment environment, Duration silence) {
    Progress progress = new Progress(environment, silence);
    Thread thread = new Thread(progress, "progress");
    thread.setDaemon(true);
    thread.start();
    return progress;
  }

  public synchronized void add(int moreFiles, long moreBytes) {
    files += moreFiles;
    bytes += moreBytes;
  }

  @Override
  public void run() {
    try {
      if (!awaitSilence()) {
        return;
      }
      Runnable erasure = this::close;
      Signals.beforeEnding(erasure);
      try {
        do {
          show();
        } while (awaitSilence());
      } finally {
        Signals.forget(erasure);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  /** Waits for a tick at which the line is due. Returns false if it is closed first. */
  private synchronized boolean awaitSilence() throws InterruptedException {
    while (!closed) {
      TimeUnit.MILLISECONDS.timedWait(this, TICK_MILLIS);
      if (isDue()) {
        return true;
      }
    }
    return false;
  }

  private boolean isDue() {
    return !closed && !paused && System.nanoTime() - silentSince >= silenceNanos;
  }

  private synchronized void show() {
    if (isDue()) {
      environment.printError(
          String.format(
              Locale.ROOT,
              "%s%s: searching, %,.1f MB in %,d file%s so far",
              ERASE,
              environment.program(),
              bytes / 1e6,
              files,
              files == 1 ? "" : "s"));
      shown = true;
    }
  }

  /** Erases the line and keeps it away: a write is due, which a pager may hold up for long. */
  synchronized void pause() {
    if (shown) {
      environment.printError(ERASE);
    }
    shown = false;
    paused = true;
  }

  synchronized void resume() {
    paused = false;
    silentSince = System.nanoTime();
  }

  @Override
  public synchronized void close() {
    pause();
    closed = true;
    notifyAll();
  }
}
