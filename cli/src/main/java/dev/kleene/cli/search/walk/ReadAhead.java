package dev.kleene.cli.search.walk;

import dev.kleene.cli.search.walk.EntryBatch.Step;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The batches that a walk knows of and has not yet entered, for any thread to read.
 *
 * <p>Invariant: they are linked in the order of the walk, since those that a batch finds are put
 * straight after it. Only the first few are read, which bounds the memory held.
 */
final class ReadAhead {
  private final int depth = 8 * Runtime.getRuntime().availableProcessors();
  private @Nullable EntryBatch first;

  /** Starts a tree. The last one must be over. */
  synchronized void start(EntryBatch root) {
    first = root;
  }

  /** Reads batches until each of the first few is read or being read. */
  void fill() {
    for (EntryBatch batch = take(depth); batch != null; batch = take(depth)) {
      publish(batch, batch.read());
    }
  }

  /** Returns once the first batch, if there is one, has been read. */
  void awaitFirst() throws InterruptedException {
    EntryBatch batch = take(1);
    if (batch != null) {
      publish(batch, batch.read());
    }
    synchronized (this) {
      while (first != null && first.steps == null) {
        wait();
      }
    }
  }

  /** Removes the first batch and returns its steps, or returns null if it has not been read. */
  synchronized @Nullable List<Step> poll() {
    EntryBatch batch = first;
    if (batch == null || batch.steps == null) {
      return null;
    }
    // The steps of the levels above still name this batch, and must not keep the whole walk alive.
    List<Step> steps = batch.steps;
    first = batch.next;
    batch.steps = null;
    batch.next = null;
    return steps;
  }

  private synchronized @Nullable EntryBatch take(int among) {
    EntryBatch batch = first;
    for (int i = 0; i < among && batch != null; i++, batch = batch.next) {
      if (!batch.isTaken) {
        batch.isTaken = true;
        return batch;
      }
    }
    return null;
  }

  private synchronized void publish(EntryBatch batch, List<Step> steps) {
    EntryBatch last = batch;
    for (Step step : steps) {
      EntryBatch found = step.batch();
      if (found != null) {
        found.next = last.next;
        last.next = found;
        last = found;
      }
    }
    batch.steps = steps;
    notifyAll();
  }
}
