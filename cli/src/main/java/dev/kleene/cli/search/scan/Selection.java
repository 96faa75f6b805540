package dev.kleene.cli.search.scan;

import dev.kleene.cli.search.read.Block;
import java.util.Arrays;

/** A block, and which of its lines are selected, as runs of adjacent ones. Reusable. */
final class Selection {
  private static final int FIELDS = 3;

  final Block block = new Block();

  /** The number of selected lines. */
  long count;

  /** The number of lines in the block, if numbers are needed and another block may follow. */
  int lines;

  /** The index of the block's first zero byte if that makes it binary, else -1. */
  int firstZero;

  boolean isMisencoded;
  int runs;
  private int[] fields = new int[16 * FIELDS];

  void clear() {
    count = 0;
    lines = 0;
    firstZero = -1;
    isMisencoded = false;
    runs = 0;
  }

  /** Selects whole lines, which come after all those selected so far. */
  void add(int from, int to) {
    if (runs > 0 && to(runs - 1) == from) {
      fields[FIELDS * runs - 2] = to;
      return;
    }
    if (FIELDS * runs == fields.length) {
      fields = Arrays.copyOf(fields, 2 * fields.length);
    }
    fields[FIELDS * runs] = from;
    fields[FIELDS * runs++ + 1] = to;
  }

  int from(int run) {
    return fields[FIELDS * run];
  }

  int to(int run) {
    return fields[FIELDS * run + 1];
  }

  /** How many of the block's lines come before a run, if numbers are needed. */
  int linesBefore(int run) {
    return fields[FIELDS * run + 2];
  }

  void setLinesBefore(int run, int lines) {
    fields[FIELDS * run + 2] = lines;
  }
}
