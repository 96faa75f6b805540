package dev.kleene.cli.search.scan;

import dev.kleene.RegexLimitException;
import dev.kleene.cli.search.read.Blocks;
import dev.kleene.cli.search.scan.Pipeline.Ticket;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One of the threads that share a large input. It reads into buffers that only it reuses. */
final class BlockWorker implements Pipeline.Worker {
  private static final int WINDOW = 32;

  /** With fewer bytes selected, formatting apart does not repay its copies and its waiting. */
  private static final int DENSE_BYTES = 16 << 10;

  private final Blocks blocks;
  private final SearchRun run;
  private final @Nullable LineNumbering numbering;
  private final FileSearch search;
  private final Selector selector;
  private final boolean formats;
  private final int mostSlots;
  private final List<Slot> slots = new ArrayList<>();

  private BlockWorker(
      Blocks blocks,
      FileSearch search,
      SearchRun run,
      @Nullable LineNumbering numbering,
      int mostSlots) {
    this.run = run;
    this.numbering = numbering;
    this.formats = search.formatsBlocks();
    this.blocks = blocks;
    this.search = search;
    this.selector = new Selector(run.settings);
    this.mostSlots = mostSlots;
  }

  /** Gives the search all the remaining blocks, or as many as it wants. */
  static void run(Blocks blocks, FileSearch search, SearchRun run, int threads, long linesBefore) {
    int mostSlots = Math.max(2, WINDOW / threads);
    LineNumbering numbering =
        run.settings.needsNumbers() ? new LineNumbering(threads * mostSlots, linesBefore) : null;
    List<BlockWorker> workers = new ArrayList<>();
    for (int i = 0; i < threads; i++) {
      workers.add(new BlockWorker(blocks, search, run, numbering, mostSlots));
    }
    new Pipeline(threads * mostSlots).run(workers);
  }

  @Override
  public Pipeline.Job claim(Ticket ticket) {
    Slot slot = freeSlot();
    slot.ticket = ticket;
    slot.index = ticket.index();
    slot.failure = null;
    try {
      blocks.claim(slot.selection.block);
    } catch (IOException e) {
      slot.failure = new UncheckedIOException(e);
    }
    return slot;
  }

  /** Prefers the slot that is warmest in the cache, and holds no more than one long line. */
  private Slot freeSlot() {
    Slot free = null;
    for (Slot slot : slots) {
      if (slot.selection.block.isEnlarged()) {
        slot.awaitDelivery();
        slot.selection.block.clear();
      }
      free = slot.ticket == null || slot.ticket.isDelivered() ? slot : free;
    }
    if (free == null && slots.size() < mostSlots) {
      free = new Slot();
    } else {
      free = free == null ? slots.get(0) : free;
      free.awaitDelivery();
      slots.remove(free);
    }
    slots.add(free);
    return free;
  }

  private final class Slot implements Pipeline.Job {
    final Selection selection = new Selection();
    @Nullable Ticket ticket;
    long index;
    @Nullable BlockFormatter formatter;
    boolean isFormatted;

    /** Thrown on delivery, so that what comes before it in the input is still reported. */
    @Nullable RuntimeException failure;

    void awaitDelivery() {
      if (ticket != null) {
        ticket.awaitDelivery();
      }
    }

    @Override
    public void work() {
      try {
        if (failure == null) {
          blocks.fill(selection.block);
          selector.select(selection, search.checksEncoding());
        }
      } catch (IOException e) {
        failure = new UncheckedIOException(e);
      } catch (RegexLimitException e) {
        failure = e;
      } finally {
        if (numbering != null) {
          numbering.count(index, selection.lines);
        }
      }
      isFormatted = failure == null && isWorthFormatting() && format();
    }

    private boolean isWorthFormatting() {
      if (!formats || selection.firstZero >= 0 || selection.block.isEnlarged()) {
        return false;
      }
      int selected = 0;
      for (int i = 0; i < selection.runs; i++) {
        selected += selection.to(i) - selection.from(i);
      }
      return selected >= DENSE_BYTES;
    }

    private boolean format() {
      if (formatter == null) {
        formatter = new BlockFormatter(search, run.settings, run.environment);
      }
      try {
        return formatter.format(selection, numbering == null ? 0 : numbering.linesBefore(index));
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw Pipeline.interruption();
      }
    }

    @Override
    public boolean deliver() {
      if (failure != null) {
        throw failure;
      }
      if (isFormatted && formatter != null) {
        search.printFormatted(selection, formatter);
      }
      return search.accept(selection);
    }
  }
}
