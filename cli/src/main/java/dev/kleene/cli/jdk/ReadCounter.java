package dev.kleene.cli.jdk;

import dev.kleene.audit.BacktrackingAnalysis.Call;
import java.util.concurrent.CancellationException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Counts how often the JDK's matcher reads a text, and stops the matcher at a cap. */
final class ReadCounter {
  private final long cap;
  private long reads;
  private boolean overflowed;

  private ReadCounter(long cap) {
    this.cap = cap;
  }

  /** Makes a call on a thread of its own, which has the whole of a default stack. */
  static ReadCounter run(Pattern pattern, Call call, String text, long cap) {
    ReadCounter counter = new ReadCounter(cap);
    Matcher matcher = pattern.matcher(new WatchedText(text, counter::count));
    Thread thread = new Thread(() -> counter.call(matcher, call), "audit-trial");
    thread.setDaemon(true);
    thread.start();
    try {
      thread.join();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException();
    }
    return counter;
  }

  private void call(Matcher matcher, Call call) {
    try {
      boolean again;
      do {
        again =
            switch (call) {
              case FIND, FIND_ALL -> matcher.find();
              case LOOKING_AT -> matcher.lookingAt();
              case MATCHES -> matcher.matches();
            };
      } while (again && call == Call.FIND_ALL);
    } catch (StackOverflowError e) {
      overflowed = true;
    } catch (CancellationException | IndexOutOfBoundsException e) {
      // Past the cap, or a fault of the JDK's own; the reads so far still count.
    }
  }

  long reads() {
    return reads;
  }

  boolean passedCap() {
    return reads > cap;
  }

  boolean overflowed() {
    return overflowed;
  }

  private void count() {
    if (++reads > cap) {
      throw new CancellationException();
    }
  }
}
