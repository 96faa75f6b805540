package dev.kleene.cli.search.scan;

import dev.kleene.cli.command.CommandException;
import dev.kleene.cli.search.print.Turn;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import org.jspecify.annotations.Nullable;

/**
 * Runs jobs on several threads and delivers their results in the order in which they were claimed.
 * Whoever finishes the oldest job delivers it, and any that were waiting behind it, so no thread
 * waits for another until the window of undelivered jobs is full.
 */
final class Pipeline {
  /** One thread's share of the jobs. */
  interface Worker {
    /** Does what would make the next claim quick. Any number of workers may do so at once. */
    default void prepare() {}

    /** Takes the next job, or returns null if there is none. Only one worker claims at a time. */
    @Nullable Job claim(Ticket ticket);
  }

  interface Job {
    void work();

    /** Returns whether to go on. Only one job is delivered at a time. */
    boolean deliver();
  }

  /** Unwinds a worker whose result is no longer wanted. */
  private static final class Stopped extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  private final @Nullable Job[] finished;
  private final Object claiming = new Object();
  private final CountDownLatch done = new CountDownLatch(1);
  private long claimed;
  private volatile long delivered;
  private long total = -1;
  private boolean stopped;
  private @Nullable Throwable failure;

  /**
   * @param window the most jobs that may be claimed and not yet delivered
   */
  Pipeline(int window) {
    finished = new Job[window];
  }

  /**
   * Returns when all is delivered or a delivery says to stop, and throws what a worker threw. The
   * caller only waits, so that it can return while a worker is still blocked on a pipe.
   */
  void run(List<? extends Worker> workers) {
    for (Worker worker : workers) {
      Thread thread =
          new Thread("search") {
            @Override
            public void run() {
              serve(worker);
            }
          };
      thread.setDaemon(true);
      thread.start();
    }
    try {
      done.await();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      stop(interruption());
    }
    synchronized (this) {
      if (failure instanceof Error error) {
        throw error;
      }
      if (failure instanceof RuntimeException exception) {
        throw exception;
      }
    }
  }

  static CommandException interruption() {
    return new CommandException("interrupted");
  }

  private void serve(Worker worker) {
    try {
      while (true) {
        Ticket ticket;
        Job job;
        worker.prepare();
        synchronized (claiming) {
          ticket = new Ticket(claimed);
          awaitDelivered(claimed - finished.length + 1);
          job = worker.claim(ticket);
          if (job == null) {
            endAt(claimed);
            return;
          }
          claimed++;
        }
        job.work();
        for (Job next = finish(ticket.index, job); next != null; next = advance()) {
          if (!next.deliver()) {
            stop(null);
          }
        }
      }
    } catch (RuntimeException | Error e) {
      stop(e);
    }
  }

  /** Leaves a job to be delivered, and returns it if it is the oldest. */
  private synchronized @Nullable Job finish(long index, Job job) {
    finished[(int) (index % finished.length)] = job;
    return index == delivered && !stopped ? job : null;
  }

  /** Counts the oldest job as delivered, and returns the next if it has finished. */
  private synchronized @Nullable Job advance() {
    if (stopped) {
      return null;
    }
    long next = delivered + 1;
    finished[(int) (delivered % finished.length)] = null;
    delivered = next;
    notifyAll();
    if (next == total) {
      stop(null);
    }
    return finished[(int) (next % finished.length)];
  }

  private synchronized void endAt(long jobs) {
    total = jobs;
    if (delivered == total) {
      stop(null);
    }
  }

  private synchronized void stop(@Nullable Throwable cause) {
    if (!stopped) {
      stopped = true;
      failure = cause;
      notifyAll();
      done.countDown();
    }
  }

  private synchronized void awaitDelivered(long count) {
    try {
      while (delivered < count && !stopped) {
        wait();
      }
    } catch (InterruptedException e) {
      stop(interruption());
    }
    if (stopped) {
      throw new Stopped();
    }
  }

  /** A job's place in the order. */
  final class Ticket implements Turn {
    private final long index;

    private Ticket(long index) {
      this.index = index;
    }

    @Override
    public boolean hasCome() {
      return delivered >= index;
    }

    @Override
    public void await() {
      awaitDelivered(index);
    }

    long index() {
      return index;
    }

    boolean isDelivered() {
      return delivered > index;
    }

    void awaitDelivery() {
      awaitDelivered(index + 1);
    }
  }
}
