package dev.kleene.internal.prefilter;

import dev.kleene.internal.text.Bytes;
import dev.kleene.internal.text.Text;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Strides through a text, hashing a few units at each stop. Every needle is long enough to cover a
 * stop, and a table tells at which offsets of a needle each hash occurs. The cost hardly grows with
 * the number of needles.
 */
final class QGramScanner extends NeedleScanner {
  private static final int MAX_STRIDE = Character.SIZE;
  private static final int MIN_STRIDE = 3;

  /** Checking a stop reads no further than this past it. */
  private static final int MARGIN = Needle.MAX_LENGTH + Long.BYTES;

  private static final int MAX_TABLE_BITS = 18;

  /** How many spellings of one gram (in either case, say) are worth listing. */
  private static final int MAX_SPELLINGS = 128;

  private final ShiftOrScanner shiftOr;
  private final int width;
  private final int stride;
  private final char[] offsets;
  private final int shift;

  /** Set in every gram: the bits past its width, and the one that tells ASCII's cases apart. */
  private final long ignored;

  private QGramScanner(ShiftOrScanner shiftOr, int width, int stride, int needleCount) {
    this.shiftOr = shiftOr;
    this.width = width;
    this.stride = stride;
    int bits = Long.SIZE - Long.numberOfLeadingZeros(256L * needleCount * stride);
    bits = Math.min(bits, MAX_TABLE_BITS);
    this.offsets = new char[1 << bits];
    this.shift = Long.SIZE - bits;
    this.ignored = 0x2020202020202020L | (-1L << 1 << (8 * width - 1));
  }

  /** Null if the needles are too short or too vague. */
  static @Nullable QGramScanner of(List<Needle> needles, ShiftOrScanner shiftOr, boolean utf8) {
    int length = shortest(needles);
    boolean wideUnits = utf8 && !needles.get(0).units(0).isAscii();
    int width = needles.size() > 400 || wideUnits ? 8 : needles.size() > 24 ? 6 : 4;
    width = Math.min(width, Math.max(4, length - 3));
    int stride = Math.min(MAX_STRIDE, length - width + 1);
    if (stride < (needles.size() > 24 ? 1 : MIN_STRIDE)) {
      return null;
    }
    QGramScanner qGrams = new QGramScanner(shiftOr, width, stride, needles.size());
    for (Needle needle : needles) {
      for (int offset = 0; offset < stride; offset++) {
        if (!qGrams.add(needle, offset)) {
          return null;
        }
      }
    }
    return qGrams;
  }

  /** In nanoseconds a unit, at the longest stride that the needles allow. */
  static double leastCost(List<Needle> needles, boolean utf8) {
    return (utf8 ? 0.8 : 2.4) / Math.max(1, shortest(needles) - 3)
        + (needles.size() == 1 ? 0.1 : 0);
  }

  static int shortest(List<Needle> needles) {
    int length = Needle.MAX_LENGTH;
    for (Needle needle : needles) {
      length = Math.min(length, needle.length());
    }
    return length;
  }

  private boolean add(Needle needle, int offset) {
    long[] spellings = {0};
    for (int i = 0; i < width; i++) {
      int single = needle.units(offset + i).single();
      int[] values = single >= 0 ? new int[] {single & 0xFF} : foldedBytes(needle, offset + i);
      if (spellings.length * values.length > MAX_SPELLINGS) {
        return false;
      }
      long[] longer = new long[spellings.length * values.length];
      for (int j = 0; j < longer.length; j++) {
        longer[j] = spellings[j / values.length] | (long) values[j % values.length] << (8 * i);
      }
      spellings = longer;
    }
    for (long gram : spellings) {
      offsets[hash(gram)] |= (char) (1 << offset);
    }
    return true;
  }

  private static int[] foldedBytes(Needle needle, int offset) {
    boolean[] possible = needle.lowBytes(offset);
    int[] values = new int[128];
    int count = 0;
    for (int value = 0; value < 256; value++) {
      if ((value & 0x20) != 0 && (possible[value] || possible[value - 0x20])) {
        values[count++] = value;
      }
    }
    return Arrays.copyOf(values, count);
  }

  private int hash(long gram) {
    return (int) (((gram | ignored) * 0x9E3779B97F4A7C15L) >>> shift) & (offsets.length - 1);
  }

  /** Reads eight units at the most. */
  private long gram(Text text, int at) {
    if (text.utf8) {
      return Bytes.word(text.bytes, at);
    }
    return gram(text.window(), at - text.windowStart());
  }

  private long gram(char[] chars, int index) {
    long gram = fourUnits(chars, index);
    return width > 4 ? gram | fourUnits(chars, index + 4) << 32 : gram;
  }

  private static long fourUnits(char[] chars, int index) {
    int gram =
        chars[index + 3] << 24
            | (chars[index + 2] & 0xFF) << 16
            | (chars[index + 1] & 0xFF) << 8
            | (chars[index] & 0xFF);
    return Integer.toUnsignedLong(gram);
  }

  @Override
  int find(Text text, int from, int to) {
    int stop = from + stride - 1;
    while (stop - stride + 1 < to && stop <= text.to - MARGIN) {
      int lastStop = text.expose(stop - stride + 1, text.to) - MARGIN;
      lastStop = (int) Math.min(lastStop, (long) to + stride - 2);
      int base = text.windowStart();
      stop =
          text.utf8
              ? nextHit(text.bytes, stop, lastStop)
              : base + nextHit(text.window(), stop - base, lastStop - base);
      if (stop <= lastStop) {
        int start = startCovering(text, stop);
        if (start >= 0) {
          return start < to ? start : -1;
        }
        stop += stride;
      }
    }
    return stop - stride + 1 < to ? shiftOr.find(text, stop - stride + 1, to) : -1;
  }

  private int startCovering(Text text, int stop) {
    for (int found = offsets[hash(gram(text, stop))]; found != 0; ) {
      int offset = 31 - Integer.numberOfLeadingZeros(found);
      found ^= 1 << offset;
      if (hasOuterGrams(text, stop - offset) && shiftOr.admits(text, stop - offset)) {
        return stop - offset;
      }
    }
    return -1;
  }

  private int nextHit(byte[] bytes, int stop, int lastStop) {
    while (stop <= lastStop && offsets[hash(Bytes.word(bytes, stop))] == 0) {
      stop += stride;
    }
    return stop;
  }

  private int nextHit(char[] chars, int stop, int lastStop) {
    while (stop <= lastStop && offsets[hash(gram(chars, stop))] == 0) {
      stop += stride;
    }
    return stop;
  }

  private boolean hasOuterGrams(Text text, int start) {
    return (offsets[hash(gram(text, start))] & 1) != 0
        && offsets[hash(gram(text, start + stride - 1))] >> (stride - 1) != 0;
  }
}
