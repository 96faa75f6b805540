package dev.kleene.internal.text;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * An immutable set of code points: sorted ranges that neither overlap nor touch.
 *
 * <p>A set may be <em>deferred</em>: it answers {@link #contains} from a {@link Definition}, and
 * lists its ranges only if asked. Listing {@code \p{L}} takes a fresh JVM milliseconds, which a
 * pattern that is used a few times never repays.
 */
@SuppressWarnings("ReferenceEquality") // Comparing by value would list a deferred set.
public final class CodePointSet {
  private static final int END = Character.MAX_CODE_POINT + 1;
  static final byte MEMBER = 1;
  static final byte OTHER = 2;
  private static final int SEARCHES_BEFORE_TABLE = 512;

  /** Bounds the recursion of a deferred set that is made of others. */
  private static final int MAX_DEFERRED_PARTS = 8;

  /** The set of each value that a byte can have. Racing threads store equal ones. */
  private static final CodePointSet[] SINGLES = new CodePointSet[256];

  private static final byte[] ASCII_OTHERS = new byte[128];

  static {
    Arrays.fill(ASCII_OTHERS, OTHER);
  }

  public static final CodePointSet EMPTY = new CodePointSet(new int[0]);
  public static final CodePointSet ALL = range(0, Character.MAX_CODE_POINT);

  /** Java's line terminators. */
  public static final CodePointSet TERMINATORS =
      new CodePointSet(new int[] {'\n', '\n' + 1, '\r', '\r' + 1, 0x85, 0x86, 0x2028, 0x202A});

  /** The code points that UTF-16 writes with surrogates, and so not as one whole char. */
  public static final CodePointSet WITH_SURROGATES =
      new CodePointSet(
          new int[] {
            Character.MIN_SURROGATE,
            Character.MAX_SURROGATE + 1,
            Character.MIN_SUPPLEMENTARY_CODE_POINT,
            END
          });

  /** Each range's first member, then the code point just past it. Null if the set is deferred. */
  private final int @Nullable [] listed;

  private final @Nullable Definition definition;
  private final long below64;
  private final long below128;

  /** All code points from here on are members, or none are, as {@link #lastKind} says. */
  private final int uniformFrom;

  private final byte lastKind;
  private int hash;

  /** Of a deferred set: the same with its ranges listed. Racing threads store equal ones. */
  private @Nullable CodePointSet enumerated;

  /**
   * {@link #MEMBER} or {@link #OTHER} for each low char, grown as texts call for it. Threads share
   * it without locking, which is safe because 0 means "search the bounds".
   */
  private byte @Nullable [] table;

  private int searches;

  /** What a deferred set is made from. Immutable. */
  public abstract static class Definition {
    protected abstract boolean test(int codePoint);

    /** The members, as a set that is not deferred. */
    protected abstract CodePointSet enumerate();

    int parts() {
      return 1;
    }
  }

  private CodePointSet(int[] bounds) {
    int count = bounds.length;
    boolean reachesEnd = count > 0 && bounds[count - 1] == END;
    this.listed = bounds;
    this.definition = null;
    this.below64 = bits(bounds, 0);
    this.below128 = bits(bounds, 64);
    this.uniformFrom = count == 0 ? 0 : bounds[reachesEnd ? count - 2 : count - 1];
    this.lastKind = reachesEnd ? MEMBER : OTHER;
  }

  private CodePointSet(Definition definition, long below64, long below128) {
    this.listed = null;
    this.definition = definition;
    this.below64 = below64;
    this.below128 = below128;
    this.uniformFrom = END;
    this.lastKind = OTHER;
  }

  public static CodePointSet deferred(Definition definition) {
    long[] bits = new long[2];
    for (int codePoint = 0; codePoint < 128; codePoint++) {
      bits[codePoint >> 6] |= definition.test(codePoint) ? 1L << codePoint : 0;
    }
    return new CodePointSet(definition, bits[0], bits[1]);
  }

  private int[] bounds() {
    if (listed != null) {
      return listed;
    }
    CodePointSet known = enumerated;
    if (known == null) {
      known = Objects.requireNonNull(definition).enumerate();
      enumerated = known;
    }
    return known.bounds();
  }

  private int deferredParts() {
    return definition == null ? 0 : definition.parts();
  }

  private static long bits(int[] bounds, int base) {
    long bits = 0;
    for (int i = 0; i < bounds.length && bounds[i] < base + 64; i++) {
      bits ^= -1L << Math.max(0, bounds[i] - base);
    }
    return bits;
  }

  public static CodePointSet of(int codePoint) {
    if (codePoint >>> 8 != 0) {
      return range(codePoint, codePoint);
    }
    CodePointSet known = SINGLES[codePoint];
    if (known == null) {
      known = range(codePoint, codePoint);
      SINGLES[codePoint] = known;
    }
    return known;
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
    long[] bits = new long[2];
    int at = 0;
    for (; at < members.length() && members.charAt(at) < 128; at++) {
      bits[members.charAt(at) >> 6] |= 1L << members.charAt(at);
    }
    CodePointSet ascii = ofAscii(bits[0], bits[1], false);
    if (at == members.length()) {
      return ascii;
    }
    Builder builder = new Builder().add(ascii);
    for (; at < members.length(); at = members.offsetByCodePoints(at, 1)) {
      builder.add(members.codePointAt(at));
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
    if (codePoint < 0 || codePoint >= uniformFrom) {
      return lastKind == MEMBER && codePoint >= 0 && codePoint < END;
    }
    boolean oneRange = listed != null && listed.length == 2;
    if (!oneRange && Text.isWholeChar(codePoint) && ++searches >= SEARCHES_BEFORE_TABLE) {
      searches = 0;
      table = tabulate(Math.min(Integer.highestOneBit(codePoint) << 1, uniformFrom));
    }
    return (definition != null && enumerated == null)
        ? definition.test(codePoint)
        : (Arrays.binarySearch(bounds(), codePoint) & 1) == 0;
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
      if ((unit < known.length ? known[unit] : kindOf(unit)) != passing) {
        break;
      }
    }
    return at;
  }

  /** {@link #MEMBER}, {@link #OTHER}, or 0 for a surrogate. */
  byte kindOf(char unit) {
    if (Character.isSurrogate(unit)) {
      return 0;
    }
    return unit >= uniformFrom ? lastKind : contains(unit) ? MEMBER : OTHER;
  }

  byte[] table() {
    byte[] known = table;
    if (known == null) {
      known = tabulateAscii();
      table = known;
    }
    return known;
  }

  private byte[] tabulateAscii() {
    byte[] made = ASCII_OTHERS.clone();
    for (long bits = below64; bits != 0; bits &= bits - 1) {
      made[Long.numberOfTrailingZeros(bits)] = MEMBER;
    }
    for (long bits = below128; bits != 0; bits &= bits - 1) {
      made[64 + Long.numberOfTrailingZeros(bits)] = MEMBER;
    }
    return made;
  }

  private byte[] tabulate(int size) {
    int[] bounds = bounds();
    byte[] made = new byte[size];
    Arrays.fill(made, OTHER);
    for (int i = 0; i < bounds.length && bounds[i] < size; i += 2) {
      Arrays.fill(made, bounds[i], Math.min(size, bounds[i + 1]), MEMBER);
    }
    if (size > Character.MIN_SURROGATE) {
      int end = Math.min(size, Character.MAX_SURROGATE + 1);
      Arrays.fill(made, Character.MIN_SURROGATE, end, (byte) 0);
    }
    return made;
  }

  public boolean intersects(CodePointSet other) {
    if (((below64 & other.below64) | (below128 & other.below128)) != 0) {
      return true;
    }
    if (isAscii() || other.isAscii()) {
      return false;
    } else if (this == TERMINATORS) {
      return other.contains(0x85) || other.contains(0x2028) || other.contains(0x2029);
    }
    return !intersection(other).isEmpty();
  }

  /** Whether it is known to have no other members; a deferred set never is. */
  public boolean isAscii() {
    return uniformFrom <= 128 && lastKind == OTHER;
  }

  /** Whether it is known to hold every code point from this one on. */
  public boolean holdsAllFrom(int codePoint) {
    return uniformFrom <= codePoint && lastKind == MEMBER;
  }

  /** The one ASCII character that it is known to lack, while it holds all else; or -1. */
  public int onlyAsciiOutsider() {
    if (!holdsAllFrom(128) || Long.bitCount(~below64) + Long.bitCount(~below128) != 1) {
      return -1;
    }
    return below64 != -1
        ? Long.numberOfTrailingZeros(~below64)
        : 64 + Long.numberOfTrailingZeros(~below128);
  }

  public boolean isEmpty() {
    return (below64 | below128) == 0 && bounds().length == 0;
  }

  public int size() {
    int[] bounds = bounds();
    int size = 0;
    for (int i = 0; i < bounds.length; i += 2) {
      size += bounds[i + 1] - bounds[i];
    }
    return size;
  }

  /** The only member, or -1 if there are none or several. */
  public int single() {
    if (Long.bitCount(below64) + Long.bitCount(below128) > 1) {
      return -1;
    }
    int[] bounds = bounds();
    return bounds.length == 2 && bounds[0] + 1 == bounds[1] ? bounds[0] : -1;
  }

  /** A bit for each member from 0 to 63 (word 0), or from 64 to 127 (word 1). */
  public long asciiBits(int word) {
    return word == 0 ? below64 : below128;
  }

  public int rangeCount() {
    return bounds().length / 2;
  }

  public int first(int range) {
    return bounds()[2 * range];
  }

  public int last(int range) {
    return bounds()[2 * range + 1] - 1;
  }

  public CodePointSet union(CodePointSet other) {
    if (evidentlyCovers(other)) {
      return this;
    }
    return other.evidentlyCovers(this) ? other : combineOrDefer(other, 0b1110);
  }

  public CodePointSet intersection(CodePointSet other) {
    return combineOrDefer(other, 0b1000);
  }

  public CodePointSet minus(CodePointSet other) {
    return combineOrDefer(other, 0b0010);
  }

  public CodePointSet complement() {
    return ALL.minus(this);
  }

  /** Whether the other is the same set, or its ASCII members alone show it to be a subset. */
  public boolean evidentlyCovers(CodePointSet other) {
    return other == this
        || (((other.below64 & ~below64) | (other.below128 & ~below128)) == 0
            && (other.isAscii() || holdsAllFrom(128)));
  }

  public boolean isDeferred() {
    return definition != null;
  }

  private CodePointSet combineOrDefer(CodePointSet other, int truthTable) {
    int parts = deferredParts() + other.deferredParts();
    if (parts == 0 || parts >= MAX_DEFERRED_PARTS) {
      return combine(other, truthTable);
    }
    long low = combine(below64, other.below64, truthTable);
    long high = combine(below128, other.below128, truthTable);
    // Bits 1 and 2 of the table let one set's members through alone.
    boolean onlyAscii =
        (isAscii() && (truthTable & 0b0100) == 0)
            || (other.isAscii() && (truthTable & 0b0010) == 0);
    return onlyAscii
        ? ofAscii(low, high, false)
        : new CodePointSet(Combination.of(this, other, truthTable, parts + 1), low, high);
  }

  private static long combine(long ours, long theirs, int truthTable) {
    return (ours & ~theirs & -(truthTable >> 1 & 1))
        | (~ours & theirs & -(truthTable >> 2 & 1))
        | (ours & theirs & -(truthTable >> 3 & 1));
  }

  /** Bit {@code inThis + 2 * inOther} of the truth table says whether the result holds a member. */
  private CodePointSet combine(CodePointSet other, int truthTable) {
    int[] ours = bounds();
    int[] theirs = other.bounds();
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
    return other == this
        || (other instanceof CodePointSet set
            && below64 == set.below64
            && below128 == set.below128
            && Arrays.equals(bounds(), set.bounds()));
  }

  @Override
  public int hashCode() {
    if (hash == 0) {
      hash = Arrays.hashCode(bounds());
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

  /** Two sets under a truth table, as {@link #combine} takes it. */
  private static final class Combination extends Definition {
    private final CodePointSet left;
    private final CodePointSet right;
    private final int truthTable;
    private final int parts;

    private Combination(CodePointSet left, CodePointSet right, int truthTable, int parts) {
      this.left = left;
      this.right = right;
      this.truthTable = truthTable;
      this.parts = parts;
    }

    static Definition of(CodePointSet left, CodePointSet right, int truthTable, int parts) {
      return new Combination(left, right, truthTable, parts);
    }

    @Override
    protected boolean test(int codePoint) {
      int row = (left.contains(codePoint) ? 1 : 0) + (right.contains(codePoint) ? 2 : 0);
      return (truthTable >> row & 1) != 0;
    }

    @Override
    protected CodePointSet enumerate() {
      return left.combine(right, truthTable);
    }

    @Override
    int parts() {
      return parts;
    }
  }

  /** Collects ranges in any order, in O(n log n) for n of them. */
  public static final class Builder {
    private static final int MOST_INSERTION_MOVES = 2048;

    private long[] ranges = new long[8];
    private int count;
    private CodePointSet deferred = EMPTY;

    public Builder add(int codePoint) {
      return add(codePoint, codePoint);
    }

    public Builder add(int first, int last) {
      if (count > 0 && (int) ranges[count - 1] == first) {
        ranges[count - 1] += last + 1 - first;
        return this;
      }
      if (count == ranges.length) {
        ranges = Arrays.copyOf(ranges, 2 * count);
      }
      ranges[count++] = (long) first << 32 | (last + 1);
      return this;
    }

    public Builder add(CodePointSet set) {
      if (set.definition != null) {
        deferred = deferred.union(set);
        return this;
      }
      for (int range = 0; range < set.rangeCount(); range++) {
        add(set.first(range), set.last(range));
      }
      return this;
    }

    /** The JDK's sort costs a fresh JVM several milliseconds, as it is built on lambdas. */
    private void sort() {
      int moves = 0;
      for (int i = 1; i < count; i++) {
        long range = ranges[i];
        int at = i;
        for (; at > 0 && ranges[at - 1] > range; at--) {
          ranges[at] = ranges[at - 1];
        }
        ranges[at] = range;
        moves += i - at;
        if (moves > MOST_INSERTION_MOVES) {
          Arrays.sort(ranges, 0, count);
          return;
        }
      }
    }

    public CodePointSet build() {
      sort();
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
      return new CodePointSet(size == bounds.length ? bounds : Arrays.copyOf(bounds, size))
          .union(deferred);
    }
  }
}
