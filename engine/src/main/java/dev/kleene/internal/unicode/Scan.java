package dev.kleene.internal.unicode;

import dev.kleene.internal.text.CodePointSet;

/**
 * Turns a test from the running JDK's {@link Character} into a set. A cold JVM pays for each call,
 * so a row of 256 code points that are all alike is tested once: about 45,000 tests in all.
 */
abstract class Scan {
  private static final int ROW = 256;

  /** First and last rows of runs of ideographs, syllables, private use and empty planes. */
  private static final int[] UNIFORM_ROWS = {
    0x34, 0x4C, 0x4E, 0x9E, 0xAC, 0xD6, 0xD8, 0xDF, 0xE0, 0xF8, 0x170, 0x186, 0x200, 0x2A5, 0x2A7,
    0x2B6, 0x2B9, 0x2CD, 0x2CF, 0x2EA, 0x300, 0x312, 0x400, 0xDFF, 0xE02, 0xEFF, 0xF00, 0xFFE,
    0x1000, 0x10FE
  };

  abstract boolean test(int codePoint);

  final CodePointSet run() {
    CodePointSet.Builder members = new CodePointSet.Builder();
    int uniform = 0;
    for (int first = 0, end; first <= Character.MAX_CODE_POINT; first = end) {
      boolean alike = uniform < UNIFORM_ROWS.length && first == UNIFORM_ROWS[uniform] * ROW;
      end = first + ROW;
      if (alike) {
        end = (UNIFORM_ROWS[uniform + 1] + 1) * ROW;
        uniform += 2;
      }
      if (!alike && !isUnassigned(first, end)) {
        addEach(first, end, members);
      } else if (test(first)) {
        members.add(first, end - 1);
      }
    }
    return members.build();
  }

  private void addEach(int first, int end, CodePointSet.Builder members) {
    for (int codePoint = first; codePoint < end; codePoint++) {
      int start = codePoint;
      while (codePoint < end && test(codePoint)) {
        codePoint++;
      }
      if (codePoint > start) {
        members.add(start, codePoint - 1);
      }
    }
  }

  /** Blocks begin at multiples of 16. Rows kept for emoji have properties while unassigned. */
  private static boolean isUnassigned(int first, int end) {
    for (int codePoint = first; codePoint < end; codePoint += 16) {
      if (Character.isDefined(codePoint)) {
        return false;
      }
    }
    return first >> 12 != 0x1F;
  }
}
