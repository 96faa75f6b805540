package dev.kleene.internal.text;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** An immutable set of code points: sorted ranges that neither overlap nor touch. */
public final class CodePointSet {
  private static final int END = Character.MAX_CODE_POINT + 1;

  static final byte MEMBER = 1;
  static final byte OTHER = 2;
  private static final int SEARCHES_BEFORE_TABLE = 256;

  public static final CodePointSet EMPTY = new CodePointSet(new int[0]);
  public static final CodePointSet ALL = range(0, Character.MAX_CODE_POINT);

  /** Each range's first member, then the code point just past it. */
  private final int[] bounds;

  private final long below64;
  private final long below128;
  private int hash;

  /**
   * {@link #MEMBER} or {@link #OTHER} for each low char, grown as texts call for it. Threads share
   * it without locking, which is safe because 0 means "search the bounds".
   */
  private byte @Nullable [] table;

  private int searches;

  private CodePointSet(int[] bounds) {
    this.bounds = bounds;
    this.below64 = bits(bounds, 0);
    this.below128 = bits(bounds, 64);
  }

  private static long bits(int[] bounds, int base) {
    long bits = 0;
    for (int i = 0; i < bounds.length && bounds[i] < base + 64; i++) {
      bits ^= -1L << Math.max(0, bounds[i] - base);
    }
    return bits;
  }

  public static CodePointSet of(int codePoint) {
    return range(codePoint, codePoint);
  }

  /** The code points from {@code first} to {@code last}, both included. */
  public static CodePointSet range(int first, int last) {
    return new CodePointSet(new int[] {first, last + 1});
  }

  /** The ASCII characters whose bits are set, and either all other code points or none. */
  public static CodePointSet ofAscii(long below64, long below128, boolean others) {
    long lowEdges = below64 ^ (below64 << 1);
    long highEdges = below128 ^ (below128 << 1 | below64 >>> 63);
    int count = Long.bitCount(lowEdges) + Long.bitCount(highEdges);
    boolean edgeAt128 = (below128 < 0) != others;
    int[] bounds = new int[count + (edgeAt128 ? 1 : 0) + (others ? 1 : 0)];
    int size = 0;
    for (; lowEdges != 0; lowEdges &= lowEdges - 1) {
      bounds[size++] = Long.numberOfTrailingZeros(lowEdges);
    }
    for (; highEdges != 0; highEdges &= highEdges - 1) {
      bounds[size++] = 64 + Long.numberOfTrailingZeros(highEdges);
    }
    if (edgeAt128) {
      bounds[size++] = 128;
    }
    if (others) {
      bounds[size] = END;
    }
    return new CodePointSet(bounds);
  }

  public static CodePointSet anyOf(String members) {
    Builder builder = new Builder();
    for (int i = 0; i < members.length(); i = members.offsetByCodePoints(i, 1)) {
      builder.add(members.codePointAt(i));
    }
    return builder.build();
  }

  /** False for any value that is not a code point. */
  public boolean contains(int codePoint) {
    if (codePoint >>> 7 == 0) {
      return ((codePoint < 64 ? below64 : below128) >>> codePoint & 1) != 0;
    }
    byte[] known = table;
    if (known != null && codePoint > 0 && codePoint < known.length && known[codePoint] != 0) {
      return known[codePoint] == MEMBER;
    }
    return search(codePoint);
  }

  private boolean search(int codePoint) {
    if (Text.isWholeChar(codePoint) && ++searches >= SEARCHES_BEFORE_TABLE) {
      searches = 0;
      table = tabulate(Integer.highestOneBit(codePoint) << 1);
    }
    return (Arrays.binarySearch(bounds, codePoint) & 1) == 0;
  }

  /** Passes the chars of a string that are in the set, up to {@code limit} or a surrogate. */
  public int skipMembers(String string, int at, int limit) {
    return skip(MEMBER, string, at, limit);
  }

  /** Passes the chars of a string that are outside the set, up to {@code limit} or a surrogate. */
  public int skipOthers(String string, int at, int limit) {
    return skip(OTHER, string, at, limit);
  }

  private int skip(byte passing, String string, int at, int limit) {
    byte[] known = table();
    for (; at < limit; at++) {
      char unit = string.charAt(at);
      boolean passes =
          unit < known.length
              ? known[unit] == passing
              : Text.isWholeChar(unit) && search(unit) == (passing == MEMBER);
      if (!passes) {
        break;
      }
    }
    return at;
  }

  byte[] table() {
    byte[] known = table;
    if (known == null) {
      known = tabulate(128);
      table = known;
    }
    return known;
  }

  private byte[] tabulate(int size) {
    byte[] made = new byte[size];
    Arrays.fill(made, OTHER);
    for (int i = 0; i < bounds.length && bounds[i] < size; i += 2) {
      Arrays.fill(made, bounds[i], Math.min(size, bounds[i + 1]), MEMBER);
    }
    if (size > Character.MIN_SURROGATE) {
      Arrays.fill(made, Character.MIN_SURROGATE, Character.MAX_SURROGATE + 1, (byte) 0);
    }
    return made;
  }

  public boolean intersects(CodePointSet other) {
    return !intersection(other).isEmpty();
  }

  public boolean isAscii() {
    return bounds.length == 0 || bounds[bounds.length - 1] <= 128;
  }

  public boolean isEmpty() {
    return bounds.length == 0;
  }

  public int size() {
    int size = 0;
    for (int i = 0; i < bounds.length; i += 2) {
      size += bounds[i + 1] - bounds[i];
    }
    return size;
  }

  /** The only member, or -1 if there are none or several. */
  public int single() {
    return bounds.length == 2 && bounds[0] + 1 == bounds[1] ? bounds[0] : -1;
  }

  /** A bit for each member from 0 to 63 (word 0), or from 64 to 127 (word 1). */
  public long asciiBits(int word) {
    return word == 0 ? below64 : below128;
  }

  public int rangeCount() {
    return bounds.length / 2;
  }

  public int first(int range) {
    return bounds[2 * range];
  }

  public int last(int range) {
    return bounds[2 * range + 1] - 1;
  }

  public CodePointSet union(CodePointSet other) {
    return combine(other, 0b1110);
  }

  public CodePointSet intersection(CodePointSet other) {
    return combine(other, 0b1000);
  }

  public CodePointSet minus(CodePointSet other) {
    return combine(other, 0b0010);
  }

  public CodePointSet complement() {
    return ALL.minus(this);
  }

  /** Bit {@code inThis + 2 * inOther} of the truth table says whether the result holds a member. */
  private CodePointSet combine(CodePointSet other, int truthTable) {
    int[] ours = bounds;
    int[] theirs = other.bounds;
    int[] merged = new int[ours.length + theirs.length];
    int size = 0;
    for (int i = 0, j = 0; i < ours.length || j < theirs.length; ) {
      int a = i < ours.length ? ours[i] : END + 1;
      int b = j < theirs.length ? theirs[j] : END + 1;
      i += a <= b ? 1 : 0;
      j += b <= a ? 1 : 0;
      if ((truthTable >> ((i & 1) + 2 * (j & 1)) & 1) != (size & 1)) {
        merged[size++] = Math.min(a, b);
      }
    }
    return new CodePointSet(size == merged.length ? merged : Arrays.copyOf(merged, size));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof CodePointSet set && Arrays.equals(bounds, set.bounds);
  }

  @Override
  public int hashCode() {
    if (hash == 0) {
      hash = Arrays.hashCode(bounds);
    }
    return hash;
  }

  /** The set as a class in Java's syntax. */
  @Override
  public String toString() {
    StringBuilder out = new StringBuilder("[");
    for (int range = 0; range < rangeCount(); range++) {
      out.append(spelling(first(range)));
      if (last(range) > first(range)) {
        out.append('-').append(spelling(last(range)));
      }
    }
    return out.append(']').toString();
  }

  private static String spelling(int codePoint) {
    if (codePoint < ' ' || (codePoint > '~' && !Character.isLetterOrDigit(codePoint))) {
      return "\\x{" + Integer.toHexString(codePoint) + "}";
    }
    return ("[]\\^-&".indexOf(codePoint) < 0 ? "" : "\\") + Character.toString(codePoint);
  }

  /** Collects ranges in any order, in O(n log n) for n of them. */
  public static final class Builder {
    private long[] ranges = new long[8];
    private int count;

    public Builder add(int codePoint) {
      return add(codePoint, codePoint);
    }

    public Builder add(int first, int last) {
      if (count == ranges.length) {
        ranges = Arrays.copyOf(ranges, 2 * count);
      }
      ranges[count++] = (long) first << 32 | (last + 1);
      return this;
    }

    public Builder add(CodePointSet set) {
      for (int range = 0; range < set.rangeCount(); range++) {
        add(set.first(range), set.last(range));
      }
      return this;
    }

    public CodePointSet build() {
      Arrays.sort(ranges, 0, count);
      int[] bounds = new int[2 * count];
      int size = 0;
      for (int i = 0; i < count; i++) {
        int first = (int) (ranges[i] >> 32);
        int end = (int) ranges[i];
        if (size > 0 && first <= bounds[size - 1]) {
          bounds[size - 1] = Math.max(bounds[size - 1], end);
        } else {
          bounds[size++] = first;
          bounds[size++] = end;
        }
      }
      return new CodePointSet(size == bounds.length ? bounds : Arrays.copyOf(bounds, size));
    }
  }
}
