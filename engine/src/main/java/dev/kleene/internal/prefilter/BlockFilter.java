package dev.kleene.internal.prefilter;

import dev.kleene.internal.text.Bytes;
import dev.kleene.internal.text.Text;
import java.lang.reflect.Constructor;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Marks the positions in a block of text where two or three {@link MaskedUnit}s pass, and perhaps a
 * few others. The kernels here are loops that the JIT compiler vectorises unaided. It does so only
 * while a loop is tiny, has no branch, and cannot write what it reads at another index.
 */
abstract class BlockFilter {
  static final int BLOCK = 4096;

  /** The kernel that uses the Vector API, where the JVM was started with that module. */
  private static final @Nullable Constructor<? extends BlockFilter> VECTOR = vectorKernel();

  /** Marks {@code count} positions from {@code from}, which must leave room for the probes. */
  abstract void mark(Text text, int from, int count, MaskedUnit[] probes);

  /** The first mark from index {@code from} on, or {@code count}. */
  abstract int next(int from, int count);

  static BlockFilter of(boolean utf8) {
    try {
      return VECTOR != null ? VECTOR.newInstance() : utf8 ? new OfBytes() : new OfChars();
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("the vector kernel was found but cannot be made", e);
    }
  }

  static boolean usesVectorApi() {
    return VECTOR != null;
  }

  private static @Nullable Constructor<? extends BlockFilter> vectorKernel() {
    // Not by findModule, whose streams cost a fresh JVM milliseconds when there is no such module.
    for (Module module : ModuleLayer.boot().modules()) {
      if ("jdk.incubator.vector".equals(module.getName())) {
        BlockFilter.class.getModule().addReads(module);
        return loadVectorKernel();
      }
    }
    return null;
  }

  private static @Nullable Constructor<? extends BlockFilter> loadVectorKernel() {
    try {
      Class<?> kernel = Class.forName(BlockFilter.class.getPackageName() + ".VectorBlockFilter");
      Constructor<? extends BlockFilter> make =
          kernel.asSubclass(BlockFilter.class).getDeclaredConstructor();
      return make.newInstance().suitsProcessor() ? make : null;
    } catch (ReflectiveOperationException | LinkageError incubatingApiChanged) {
      return null;
    }
  }

  /** Whether it runs well here. */
  boolean suitsProcessor() {
    return true;
  }

  /** Tests eight positions a word, and sets the top bit of a byte for each that passes. */
  static final class OfBytes extends BlockFilter {
    private static final long[] UNMARKED = new long[BLOCK / 8];
    private static final long ONES = 0x0101010101010101L;
    private static final long TOPS = ONES << 7;

    /** Ruling a block out costs half of marking it, so it is tried while it works half the time. */
    private static final int MOST_CREDIT = 8;

    private static final int BLOCKS_OF_REST = 64;

    private final long[] marks = new long[BLOCK / 8];
    private boolean isRuledOut;

    /** How many more blocks were ruled out than not, lately; if negative, the rest still due. */
    private int credit;

    @Override
    void mark(Text text, int from, int count, MaskedUnit[] probes) {
      isRuledOut = false;
      if (credit < 0) {
        credit++;
      } else if (count >= 8) {
        isRuledOut = rulesOut(text.bytes, from, count, probes[0], probes[1]);
        if (isRuledOut) {
          credit = Math.min(credit + 1, MOST_CREDIT);
          return;
        }
        credit = credit > 0 ? credit - 1 : -BLOCKS_OF_REST;
      }
      int words = count / 8;
      for (int i = 0; i < probes.length; i++) {
        int at = from + probes[i].offset();
        narrow(
            marks, words, i == 0 ? TOPS : 0, text.bytes, at, probes[i].masks(), probes[i].values());
      }
      if (count % 8 != 0) {
        marks[words] = TOPS;
      }
    }

    /** Whether no position passes both probes. It stores nothing, so it is quicker than marking. */
    private static boolean rulesOut(byte[] bytes, int from, int count, MaskedUnit a, MaskedUnit b) {
      int atA = from + a.offset();
      int atB = from + b.offset();
      long passes = pairs(bytes, count / 8, atA, a.masks(), a.values(), atB, b.masks(), b.values());
      // The last word overlaps the one before it.
      long wrong = a.mismatches(bytes, from + count - 8) | b.mismatches(bytes, from + count - 8);
      return ((passes | ((wrong - ONES) & ~wrong)) & TOPS) == 0;
    }

    private static long pairs(
        byte[] bytes, int words, int a, long maskA, long valueA, int b, long maskB, long valueB) {
      long passes = 0;
      for (int i = 0; i < words; i++) {
        long wrongA = (Bytes.word(bytes, a + 8 * i) & maskA) ^ valueA;
        long wrong = wrongA | ((Bytes.word(bytes, b + 8 * i) & maskB) ^ valueB);
        passes |= (wrong - ONES) & ~wrong;
      }
      return passes;
    }

    /** One loop serves every probe, as a short-lived JVM would not repay compiling a second. */
    private static void narrow(
        long[] marks, int words, long added, byte[] bytes, int at, long mask, long value) {
      for (int i = 0; i < words; i++) {
        long wrong = (Bytes.word(bytes, at + 8 * i) & mask) ^ value;
        marks[i] = (marks[i] | added) & (wrong - ONES) & ~wrong;
      }
    }

    @Override
    int next(int from, int count) {
      if (isRuledOut) {
        return count;
      }
      int word = from / 8;
      long bits = marks[word] & (-1L << (8 * from));
      if (bits == 0) {
        int words = (count + 7) / 8;
        int distance = Arrays.mismatch(marks, word + 1, words, UNMARKED, word + 1, words);
        if (distance < 0) {
          return count;
        }
        word += 1 + distance;
        bits = marks[word];
      }
      return Math.min(count, 8 * word + Long.numberOfTrailingZeros(bits) / 8);
    }
  }

  /** Copies the text once for each probe, so that all arrays are indexed alike. */
  static final class OfChars extends BlockFilter {
    private static final char[] UNMARKED = new char[BLOCK];

    private final char[] marks = new char[BLOCK];
    private final char[] other = new char[BLOCK];

    @Override
    void mark(Text text, int from, int count, MaskedUnit[] probes) {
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
