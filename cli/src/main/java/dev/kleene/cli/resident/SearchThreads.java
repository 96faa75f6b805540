package dev.kleene.cli.resident;

import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.TimeUnit;

/** A search's thread and all that it starts, which exiting would end in a JVM of its own. */
final class SearchThreads {
  private static final long GRACE_NANOS = TimeUnit.SECONDS.toNanos(1);
  private static final long POLL_MILLIS = 10;

  /** Java 17 never collects a group, so they are reused. */
  private static final Queue<ThreadGroup> EMPTY_GROUPS = new ConcurrentLinkedQueue<>();

  private final ThreadGroup group;

  SearchThreads() {
    ThreadGroup empty = EMPTY_GROUPS.poll();
    group = empty != null ? empty : new ThreadGroup("search");
  }

  void start(Runnable search) {
    new Thread(group, search, "search").start();
  }

  /** Interrupts the threads that are left, and returns whether they all ended soon after. */
  boolean end() {
    long start = System.nanoTime();
    Thread[] one = new Thread[1];
    while (group.enumerate(one) > 0) {
      if (System.nanoTime() - start > GRACE_NANOS) {
        return false;
      }
      group.interrupt();
      try {
        one[0].join(POLL_MILLIS);
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        return false;
      }
    }
    EMPTY_GROUPS.add(group);
    return true;
  }
}
