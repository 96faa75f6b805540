package dev.kleene.internal.unicode;

import dev.kleene.internal.text.CodePointSet;
import java.util.Arrays;

/** The rules by which a character in a pattern matches characters of another case. */
public enum CaseFolding {
  NONE,
  /** Only the 52 letters of ASCII have another case. */
  ASCII,
  /** The JDK's: the lower cases of the upper cases are equal, so k matches the Kelvin sign. */
  UNICODE,
  /** GNU grep's: the upper cases are equal. */
  POSIX;

  /** What one character matches. */
  public CodePointSet variants(int codePoint) {
    int key = key(codePoint);
    CodePointSet.Builder members = new CodePointSet.Builder().add(codePoint).add(key);
    addSources(key, key, members);
    return members.build();
  }

  /** Adds what the range from {@code first} to {@code last} matches. */
  public void addRange(int first, int last, CodePointSet.Builder members) {
    if (this == POSIX) {
      addUpperCaseRange(key(first), key(last), members);
    } else {
      members.add(first, last);
      addSources(first, last, members);
    }
  }

  /** A set with the variants of all its members. */
  public CodePointSet closure(CodePointSet set) {
    if (this == NONE) {
      return set;
    }
    boolean ascii = set.minus(Ascii.ALL).isEmpty();
    CodePointSet cased = set.intersection(ascii ? Ascii.LETTER : Property.HAS_OTHER_CASE.set());
    CodePointSet.Builder members = new CodePointSet.Builder().add(set);
    for (int range = 0; range < cased.rangeCount(); range++) {
      for (int member = cased.first(range); member <= cased.last(range); member++) {
        addSources(key(member), key(member), members.add(key(member)));
      }
    }
    return members.build();
  }

  /** The form in which characters are compared. */
  public int key(int codePoint) {
    if (this == NONE || (this == ASCII && codePoint > 0x7F)) {
      return codePoint;
    }
    int upper = Character.toUpperCase(codePoint);
    return this == POSIX ? upper : Character.toLowerCase(upper);
  }

  private void addUpperCaseRange(int first, int last, CodePointSet.Builder members) {
    CodePointSet lower = last < 0x80 ? Ascii.LOWER : Everything.CHANGED_BY_UPPER_CASE;
    members.add(CodePointSet.range(first, last).minus(lower));
    addSources(first, last, members);
  }

  /** Adds the characters that a change of case takes into a range. */
  private void addSources(int first, int last, CodePointSet.Builder members) {
    if (this == NONE) {
      return;
    }
    if (this == ASCII) {
      addShifted(Math.max(first, 'a'), Math.min(last, 'z'), 'A' - 'a', members);
      addShifted(Math.max(first, 'A'), Math.min(last, 'Z'), 'a' - 'A', members);
      return;
    }
    long[] mappings = last < 0x80 ? NearAscii.MAPPINGS : Everything.MAPPINGS;
    int found = Arrays.binarySearch(mappings, (long) first << 32);
    for (int i = found < 0 ? ~found : found; i < mappings.length; i++) {
      int image = (int) (mappings[i] >> 32);
      int source = (int) mappings[i];
      if (image > last) {
        break;
      }
      if (this == UNICODE || image == key(source)) {
        members.add(source);
      }
    }
  }

  private static void addShifted(int first, int last, int shift, CodePointSet.Builder members) {
    if (first <= last) {
      members.add(first + shift, last + shift);
    }
  }

  /** Sorted pairs of image and source, under upper case and under lower case after that. */
  private static long[] mappings(CodePointSet sources) {
    long[] mappings = new long[2 * sources.size()];
    int count = 0;
    for (int range = 0; range < sources.rangeCount(); range++) {
      for (int source = sources.first(range); source <= sources.last(range); source++) {
        int upper = Character.toUpperCase(source);
        int lower = Character.toLowerCase(upper);
        if (upper != source) {
          mappings[count++] = (long) upper << 32 | source;
        }
        if (lower != source) {
          mappings[count++] = (long) lower << 32 | source;
        }
      }
    }
    Arrays.sort(mappings, 0, count);
    return Arrays.copyOf(mappings, count);
  }

  /** Every mapping into ASCII, which spares most patterns a scan of Unicode. */
  private static final class NearAscii {
    static final long[] MAPPINGS = mappings(Ascii.LETTER.union(CodePointSet.anyOf("İıſ\u212A")));
  }

  private static final class Everything {
    static final long[] MAPPINGS = mappings(Property.HAS_OTHER_CASE.set());
    static final CodePointSet CHANGED_BY_UPPER_CASE = changedByUpperCase();

    private static CodePointSet changedByUpperCase() {
      CodePointSet.Builder changed = new CodePointSet.Builder();
      for (long mapping : MAPPINGS) {
        if (Character.toUpperCase((int) mapping) != (int) mapping) {
          changed.add((int) mapping);
        }
      }
      return changed.build();
    }
  }
}
