package dev.kleene.internal.rewrite;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Numbers distinct arrays from 0, in order of first appearance. */
final class Numbering {
  private final Map<Key, Integer> numbers = new HashMap<>();
  private final List<int[]> arrays = new ArrayList<>();

  /** Keeps the array if it is new. */
  int numberOf(int[] array) {
    Integer known = numbers.putIfAbsent(new Key(array), arrays.size());
    if (known != null) {
      return known;
    }
    arrays.add(array);
    return arrays.size() - 1;
  }

  int[] get(int number) {
    return arrays.get(number);
  }

  int size() {
    return arrays.size();
  }

  /** Comparable, so that colliding hashes cost a logarithm and not a scan. */
  private static final class Key implements Comparable<Key> {
    private final int[] array;

    Key(int[] array) {
      this.array = array;
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Key key && Arrays.equals(array, key.array);
    }

    @Override
    public int hashCode() {
      int hash = 0;
      for (int element : array) {
        hash = (hash + element) * 0x9E3779B1;
      }
      return hash;
    }

    @Override
    public int compareTo(Key other) {
      return Arrays.compare(array, other.array);
    }
  }
}
