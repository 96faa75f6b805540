package dev.kleene.internal.unicode;

import dev.kleene.internal.text.CodePointSet;
import dev.kleene.internal.text.IntList;

/**
 * Turns a test from the running JDK's {@link Character} into a set. A cold JVM pays for each call,
 * so a row of 256 code points that are all alike is tested once: about 35,000 tests in all.
 */
abstract class PropertyScan extends CodePointSet.Definition {
  private static final int ROW = 256;
  private static final int COLUMN = 16;

  /** First and last rows of runs of ideographs, syllables, signs, private use or nothing. */
  private static final int[] UNIFORM_ROWS = {
    0x15, 0x15, 0x28, 0x28, 0x34, 0x4C, 0x4E, 0x9E, 0xA1, 0xA3, 0xAC, 0xD6, 0xD8, 0xDF, 0xE0, 0xF8,
    0xF9, 0xF9, 0x120, 0x122, 0x130, 0x133, 0x135, 0x142, 0x144, 0x145, 0x168, 0x169, 0x170, 0x186,
    0x188, 0x18A, 0x1D8, 0x1D9, 0x200, 0x2A5, 0x2A7, 0x2B6, 0x2B9, 0x2CD, 0x2CF, 0x2EA, 0x2F8,
    0x2F9, 0x300, 0x312, 0x314, 0x322, 0x400, 0xDFF, 0xE02, 0xEFF, 0xF00, 0xFFE, 0x1000, 0x10FE
  };

  /** The set, which is scanned for only when its ranges are needed. */
  final CodePointSet set() {
    return CodePointSet.deferred(this);
  }

  @Override
  protected final CodePointSet enumerate() {
    IntList bounds = new IntList();
    int uniform = 0;
    for (int first = 0, end; first <= Character.MAX_CODE_POINT; first = end) {
      boolean alike = uniform < UNIFORM_ROWS.length && first == UNIFORM_ROWS[uniform] * ROW;
      end = first + ROW;
      if (alike) {
        end = (UNIFORM_ROWS[uniform + 1] + 1) * ROW;
        uniform += 2;
      }
      if (!alike && !isUnassigned(first, end)) {
        // Many short calls get the loop compiled sooner than a few long ones would.
        for (int column = first; column < end; column += COLUMN) {
          noteChanges(column, column + COLUMN, bounds);
        }
      } else {
        noteChanges(first, first + 1, bounds);
      }
    }
    bounds.add(Character.MAX_CODE_POINT + 1);
    CodePointSet.Builder members = new CodePointSet.Builder();
    for (int i = 0; i + 1 < bounds.size(); i += 2) {
      members.add(bounds.get(i), bounds.get(i + 1) - 1);
    }
    return members.build();
  }

  /** Adds each code point at which a run of members begins or ends. */
  private void noteChanges(int first, int end, IntList bounds) {
    for (int codePoint = first; codePoint < end; codePoint++) {
      if (test(codePoint) != (bounds.size() % 2 == 1)) {
        bounds.add(codePoint);
      }
    }
  }

  /** Blocks begin at multiples of 16. Rows kept for emoji have properties while unassigned. */
  private static boolean isUnassigned(int first, int end) {
    for (int codePoint = first; codePoint < end; codePoint += COLUMN) {
      if (Character.isDefined(codePoint)) {
        return false;
      }
    }
    return first >> 12 != 0x1F;
  }
}
