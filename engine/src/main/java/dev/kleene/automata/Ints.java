package dev.kleene.automata;

import java.util.Arrays;
import java.util.List;

/** A growable list of ints, also used as a stack. */
final class Ints {
  private int[] values = new int[8];
  private int size;

  void add(int value) {
    if (size == values.length) {
      values = Arrays.copyOf(values, size + (size >> 1));
    }
    values[size++] = value;
  }

  void addAll(int[] more) {
    for (int value : more) {
      add(value);
    }
  }

  int get(int index) {
    return values[index];
  }

  void set(int index, int value) {
    values[index] = value;
  }

  int pop() {
    return values[--size];
  }

  int size() {
    return size;
  }

  boolean isEmpty() {
    return size == 0;
  }

  void truncate(int newSize) {
    size = newSize;
  }

  /** Sorts the values and drops repeats. */
  void sortDistinct() {
    Arrays.sort(values, 0, size);
    int kept = 0;
    for (int i = 0; i < size; i++) {
      if (kept == 0 || values[i] != values[kept - 1]) {
        values[kept++] = values[i];
      }
    }
    size = kept;
  }

  int[] toArray() {
    return Arrays.copyOf(values, size);
  }

  List<Integer> toList() {
    return Arrays.stream(values, 0, size).boxed().toList();
  }

  static Ints of(int... values) {
    Ints ints = new Ints();
    ints.addAll(values);
    return ints;
  }
}
