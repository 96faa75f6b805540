package dev.kleene.internal.text;

import java.util.Arrays;
import java.util.List;

/** A growable list or stack of unboxed ints. */
public final class IntList {
  private int[] values = new int[16];
  private int size;

  public static IntList of(int... values) {
    IntList list = new IntList();
    for (int value : values) {
      list.add(value);
    }
    return list;
  }

  public int size() {
    return size;
  }

  public boolean isEmpty() {
    return size == 0;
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

  /** Sorts the values and drops repeats. */
  public void sortDistinct() {
    Arrays.sort(values, 0, size);
    int kept = 0;
    for (int i = 0; i < size; i++) {
      if (kept == 0 || values[i] != values[kept - 1]) {
        values[kept++] = values[i];
      }
    }
    size = kept;
  }

  public List<Integer> toList() {
    return Arrays.stream(values, 0, size).boxed().toList();
  }

  public int[] toArray() {
    return Arrays.copyOf(values, size);
  }
}
