package dev.kleene.internal.automata;

import dev.kleene.internal.text.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Numbers the distinct sequences that stand for a construction's states: subsets, pairs. Each is
 * stored as variable-length differences, about a byte a member for a sorted set.
 */
final class SequenceInterner {
  private static final int OVERHEAD_BYTES = 24;

  private final List<byte[]> sequences = new ArrayList<>();
  private final IntList hashes = new IntList();

  /** Open addressing; a slot holds an id plus one. */
  private int[] slots = new int[16];

  private byte[] encoded = new byte[64];
  private long bytes;

  int size() {
    return sequences.size();
  }

  long bytes() {
    return bytes;
  }

  /** As {@link #intern}, for a sequence that is a state and so counts against a budget. */
  int internState(IntList sequence, ConstructionBudget budget) {
    return internState(sequence, budget, 0);
  }

  /** The same, where so many of the sequences are exempt from the state limit. */
  int internState(IntList sequence, ConstructionBudget budget, int exempt) {
    long before = bytes;
    int id = intern(sequence);
    if (bytes > before) {
      budget.spend(bytes - before);
      budget.checkStates(size() - exempt);
      budget.checkSubsetBytes(bytes);
    }
    return id;
  }

  /** The sequence's id; a new sequence gets {@link #size}. */
  int intern(IntList sequence) {
    return lookUp(sequence, true);
  }

  /** The sequence's id, or -1 if it has none. */
  int find(IntList sequence) {
    return lookUp(sequence, false);
  }

  private int lookUp(IntList sequence, boolean adds) {
    int length = encode(sequence);
    int hash = 0;
    for (int i = 0; i < sequence.size(); i++) {
      hash = (Integer.rotateLeft(hash, 15) + sequence.get(i) + 1) * 0x9E3779B1;
    }
    hash ^= hash >>> 15;
    int slot = hash & (slots.length - 1);
    for (; slots[slot] != 0; slot = (slot + 1) & (slots.length - 1)) {
      int id = slots[slot] - 1;
      if (hashes.get(id) == hash) {
        byte[] known = sequences.get(id);
        if (Arrays.equals(known, 0, known.length, encoded, 0, length)) {
          return id;
        }
      }
    }
    if (!adds) {
      return -1;
    }
    bytes += length + OVERHEAD_BYTES;
    sequences.add(Arrays.copyOf(encoded, length));
    hashes.add(hash);
    slots[slot] = size();
    if (size() > slots.length / 2) {
      grow();
    }
    return size() - 1;
  }

  IntList get(int id) {
    IntList sequence = new IntList();
    int value = 0;
    int zigzag = 0;
    int shift = 0;
    for (byte part : sequences.get(id)) {
      zigzag |= (part & 0x7F) << shift;
      shift += 7;
      if (part >= 0) {
        value += (zigzag >>> 1) ^ -(zigzag & 1);
        sequence.add(value);
        zigzag = 0;
        shift = 0;
      }
    }
    return sequence;
  }

  private int encode(IntList sequence) {
    if (encoded.length < 5 * sequence.size()) {
      encoded = new byte[10 * sequence.size()];
    }
    int length = 0;
    int previous = 0;
    for (int i = 0; i < sequence.size(); i++) {
      int difference = sequence.get(i) - previous;
      previous = sequence.get(i);
      int zigzag = (difference << 1) ^ (difference >> 31);
      for (; zigzag >>> 7 != 0; zigzag >>>= 7) {
        encoded[length++] = (byte) (zigzag | 0x80);
      }
      encoded[length++] = (byte) zigzag;
    }
    return length;
  }

  private void grow() {
    slots = new int[2 * slots.length];
    for (int id = 0; id < size(); id++) {
      int slot = hashes.get(id) & (slots.length - 1);
      while (slots[slot] != 0) {
        slot = (slot + 1) & (slots.length - 1);
      }
      slots[slot] = id + 1;
    }
  }
}
