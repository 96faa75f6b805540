package dev.kleene.internal.text;

import java.util.Arrays;

/** A growable list or stack of unboxed ints. */
public final class IntList {
  private int[] values = new int[16];
  private int size;

  public int size() {
    return size;
  }

  public int get(int index) {
    return values[index];
  }

  public void set(int index, int value) {
    values[index] = value;
  }

  public void add(int value) {
    if (size == values.length) {
      values = Arrays.copyOf(values, size + (size >> 1));
    }
    values[size++] = value;
  }

  public void addAll(IntList other) {
    for (int i = 0; i < other.size; i++) {
      add(other.values[i]);
    }
  }

  public int pop() {
    return values[--size];
  }

  public void truncate(int newSize) {
    size = newSize;
  }

  public void sort(int from, int to) {
    Arrays.sort(values, from, to);
  }

  public int[] toArray() {
    return Arrays.copyOf(values, size);
  }
}
