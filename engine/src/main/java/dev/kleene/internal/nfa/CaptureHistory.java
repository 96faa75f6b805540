package dev.kleene.internal.nfa;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The slots of one thread: a chain of saves that threads share. A chain longer than the slots is
 * flattened, so a save takes amortised constant time and memory does not grow with the text.
 */
final class CaptureHistory {
  private final int slot;
  private final int position;
  private @Nullable CaptureHistory earlier;
  private int @Nullable [] flattened;
  private int depth;

  /** A history with every slot unset. */
  CaptureHistory() {
    this.slot = 0;
    this.position = -1;
  }

  private CaptureHistory(int slot, int position, CaptureHistory earlier) {
    this.slot = slot;
    this.position = position;
    this.earlier = earlier;
    this.depth = earlier.depth + 1;
  }

  CaptureHistory save(int slot, int position, int slotCount) {
    if (depth > slotCount + 32) {
      flattened = slots(slotCount);
      earlier = null;
      depth = 0;
    }
    return new CaptureHistory(slot, position, this);
  }

  int[] slots(int slotCount) {
    int[] slots = new int[slotCount];
    Arrays.fill(slots, -1);
    CaptureHistory link = this;
    for (; link.earlier != null; link = link.earlier) {
      if (slots[link.slot] < 0) {
        slots[link.slot] = link.position;
      }
    }
    int[] base = link.flattened;
    for (int i = 0; base != null && i < slotCount; i++) {
      slots[i] = slots[i] < 0 ? base[i] : slots[i];
    }
    return slots;
  }
}
