package dev.kleene.internal.prefilter;

import dev.kleene.internal.text.Text;
import java.util.Arrays;

/**
 * Marks the positions in a block of text where some {@link Probe}s pass, with loops that the JIT
 * compiler vectorises unaided. It does so only while a loop is tiny, has no branch, and indexes all
 * its arrays alike, which is why the text is copied once for each probe.
 */
abstract class Marker {
  static final int BLOCK = 4096;

  /** Marks {@code count} positions from {@code from}, by two probes or more. */
  abstract void mark(Text text, int from, int count, Probe[] probes);

  /** The first mark from index {@code from} on, or {@code count}. */
  abstract int next(int from, int count);

  static final class OfBytes extends Marker {
    private static final byte[] UNMARKED = new byte[BLOCK];

    private final byte[] marks = new byte[BLOCK];
    private final byte[] other = new byte[BLOCK];

    @Override
    void mark(Text text, int from, int count, Probe[] probes) {
      System.arraycopy(text.bytes, from + probes[0].offset(), marks, 0, count);
      for (int i = 1; i < probes.length; i++) {
        System.arraycopy(text.bytes, from + probes[i].offset(), other, 0, count);
        byte mask = i == 1 ? (byte) probes[0].mask() : (byte) 0x80;
        byte value = i == 1 ? (byte) probes[0].value() : (byte) 0x80;
        both(marks, mask, value, other, (byte) probes[i].mask(), (byte) probes[i].value(), count);
      }
    }

    private static void both(
        byte[] a, byte maskA, byte valueA, byte[] b, byte maskB, byte valueB, int count) {
      for (int i = 0; i < count; i++) {
        int wrong = ((a[i] & maskA) ^ valueA) | ((b[i] & maskB) ^ valueB);
        a[i] = (byte) ((wrong - 1) & ~wrong & 0x80);
      }
    }

    @Override
    int next(int from, int count) {
      int distance = Arrays.mismatch(marks, from, count, UNMARKED, from, count);
      return distance < 0 ? count : from + distance;
    }
  }

  static final class OfChars extends Marker {
    private static final char[] UNMARKED = new char[BLOCK];

    private final char[] marks = new char[BLOCK];
    private final char[] other = new char[BLOCK];

    @Override
    void mark(Text text, int from, int count, Probe[] probes) {
      text.copy(from + probes[0].offset(), count, marks);
      for (int i = 1; i < probes.length; i++) {
        text.copy(from + probes[i].offset(), count, other);
        char mask = i == 1 ? (char) probes[0].mask() : 0x8000;
        char value = i == 1 ? (char) probes[0].value() : 0x8000;
        both(marks, mask, value, other, (char) probes[i].mask(), (char) probes[i].value(), count);
      }
    }

    private static void both(
        char[] a, char maskA, char valueA, char[] b, char maskB, char valueB, int count) {
      for (int i = 0; i < count; i++) {
        int wrong = ((a[i] & maskA) ^ valueA) | ((b[i] & maskB) ^ valueB);
        a[i] = (char) ((wrong - 1) & ~wrong & 0x8000);
      }
    }

    @Override
    int next(int from, int count) {
      int distance = Arrays.mismatch(marks, from, count, UNMARKED, from, count);
      return distance < 0 ? count : from + distance;
    }
  }
}
