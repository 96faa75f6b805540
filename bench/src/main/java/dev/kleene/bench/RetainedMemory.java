package dev.kleene.bench;

import java.lang.management.ManagementFactory;
import java.lang.ref.Reference;
import java.util.function.Supplier;

/** Weighs objects by what many of them add to the heap, which leaves out all that they share. */
final class RetainedMemory {
  private RetainedMemory() {}

  static double bytesEach(int copies, Supplier<Object> maker) {
    Object[] kept = new Object[copies + 1];
    try {
      // The first also loads classes and fills shared tables.
      kept[0] = maker.get();
      long before = liveBytes();
      for (int i = 1; i <= copies; i++) {
        kept[i] = maker.get();
      }
      return (liveBytes() - before) / (double) copies;
    } finally {
      Reference.reachabilityFence(kept);
    }
  }

  private static long liveBytes() {
    System.gc();
    return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
  }
}
