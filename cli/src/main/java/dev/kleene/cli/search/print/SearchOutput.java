package dev.kleene.cli.search.print;

import dev.kleene.cli.command.Environment;
import org.jspecify.annotations.Nullable;

/** A search's standard output, buffered, with its messages and progress line in their places. */
public final class SearchOutput {
  private static final int CAPACITY = 64 << 10;

  private final Environment environment;
  private final boolean isPrompt;
  private final @Nullable Progress progress;
  private final byte[] buffer = new byte[CAPACITY];
  private int length;
  private boolean hasGroup;

  /**
   * @param isPrompt whether to hold nothing back while the search goes on
   */
  public SearchOutput(Environment environment, boolean isPrompt, @Nullable Progress progress) {
    this.environment = environment;
    this.isPrompt = isPrompt;
    this.progress = progress;
  }

  boolean isPrompt() {
    return isPrompt;
  }

  /** Writes the separator unless this is the search's first group of lines. */
  synchronized void startGroup(byte[] separator) {
    if (hasGroup) {
      write(separator, 0, separator.length);
    }
    hasGroup = true;
  }

  synchronized void write(byte[] bytes, int from, int to) {
    for (int at = from; at < to; ) {
      int count = Math.min(to - at, CAPACITY - length);
      System.arraycopy(bytes, at, buffer, length, count);
      at += count;
      length += count;
      if (length == CAPACITY) {
        flush();
      }
    }
  }

  synchronized void warn(String message) {
    flush();
    pauseProgress();
    environment.warn(message);
    resumeProgress(true);
  }

  public synchronized void flush() {
    if (length > 0) {
      int count = length;
      length = 0;
      pauseProgress();
      environment.write(buffer, 0, count);
      resumeProgress(buffer[count - 1] == '\n');
    }
  }

  private void pauseProgress() {
    if (progress != null) {
      progress.pause();
    }
  }

  private void resumeProgress(boolean atLineStart) {
    if (progress != null && (atLineStart || !environment.outIsTerminal())) {
      progress.resume();
    }
  }
}
