package dev.kleene.cli.jdk;

import dev.kleene.audit.BacktrackingAnalysis.Call;
import java.util.concurrent.CancellationException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A text that counts how often the JDK's matcher reads it, and stops the matcher at a cap. */
final class ReadCounter implements CharSequence {
  private final String text;
  private final long cap;
  private long reads;
  private boolean overflowed;

  private ReadCounter(String text, long cap) {
    this.text = text;
    this.cap = cap;
  }

  /** Makes a call on a thread of its own, which has the whole of a default stack. */
  static ReadCounter run(Pattern pattern, Call call, String text, long cap) {
    ReadCounter counter = new ReadCounter(text, cap);
    Thread thread = new Thread(() -> counter.call(pattern.matcher(counter), call), "audit-trial");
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

  @Override
  public char charAt(int index) {
    if (++reads > cap) {
      throw new CancellationException();
    }
    return text.charAt(index);
  }

  @Override
  public int length() {
    return text.length();
  }

  @Override
  public CharSequence subSequence(int start, int end) {
    return text.substring(start, end);
  }

  @Override
  public String toString() {
    return text;
  }
}
