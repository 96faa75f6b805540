package dev.kleene.internal.nfa;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The slots of one thread: a chain of saves that threads share. A chain longer than the slots is
 * flattened, so a save takes amortised constant time and memory does not grow with the text.
 */
final class Trail {
  private final int slot;
  private final int position;
  private @Nullable Trail earlier;
  private int @Nullable [] flattened;
  private int depth;

  /** A trail with every slot unset. */
  Trail() {
    this.slot = 0;
    this.position = -1;
  }

  private Trail(int slot, int position, Trail earlier) {
    this.slot = slot;
    this.position = position;
    this.earlier = earlier;
    this.depth = earlier.depth + 1;
  }

  Trail save(int slot, int position, int slotCount) {
    if (depth > slotCount + 32) {
      flattened = slots(slotCount);
      earlier = null;
      depth = 0;
    }
    return new Trail(slot, position, this);
  }

  int[] slots(int slotCount) {
    int[] slots = new int[slotCount];
    Arrays.fill(slots, -1);
    Trail trail = this;
    for (; trail.earlier != null; trail = trail.earlier) {
      if (slots[trail.slot] < 0) {
        slots[trail.slot] = trail.position;
      }
    }
    int[] base = trail.flattened;
    for (int i = 0; base != null && i < slotCount; i++) {
      slots[i] = slots[i] < 0 ? base[i] : slots[i];
    }
    return slots;
  }
}
