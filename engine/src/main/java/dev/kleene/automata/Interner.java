package dev.kleene.automata;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Numbers the distinct sequences that stand for a construction's states: subsets, pairs. Each is
 * stored as variable-length differences, about a byte a member for a sorted set.
 */
final class Interner {
  private static final int OVERHEAD_BYTES = 24;

  private final Budget budget;
  private final List<byte[]> sequences = new ArrayList<>();
  private final Ints hashes = new Ints();

  /** Open addressing; a slot holds an id plus one. */
  private int[] slots = new int[16];

  private byte[] encoded = new byte[64];
  private long bytes;

  Interner(Budget budget) {
    this.budget = budget;
  }

  int size() {
    return sequences.size();
  }

  /** The sequence's id; a new sequence gets {@link #size}. */
  int intern(Ints sequence) {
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
    bytes += length + OVERHEAD_BYTES;
    budget.checkStates(size() + 1L);
    budget.checkSubsetBytes(bytes);
    sequences.add(Arrays.copyOf(encoded, length));
    hashes.add(hash);
    slots[slot] = size();
    if (size() > slots.length / 2) {
      grow();
    }
    return size() - 1;
  }

  Ints get(int id) {
    Ints sequence = new Ints();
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

  private int encode(Ints sequence) {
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
