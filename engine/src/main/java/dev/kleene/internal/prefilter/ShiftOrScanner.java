package dev.kleene.internal.prefilter;

import dev.kleene.internal.text.Bytes;
import dev.kleene.internal.text.CodePointSet;
import dev.kleene.internal.text.Text;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * Shift-or over the low bytes of units, for any needles at a steady speed and with no set-up. The
 * needles are dealt into a few buckets, and a word holds a bit for each bucket at each offset, set
 * once the text rules that out. Other scanners use it to check their candidates.
 */
final class ShiftOrScanner extends NeedleScanner {
  /** Units a turn of the loop; the word keeps as many offsets spare, less one. */
  private static final int UNROLL = 4;

  private static final int MAX_BUCKETS = 8;

  /** How much of a string is copied at a time. */
  private static final int CHUNK = 160;

  private final long[] ruledOut = new long[256];
  private final long ruledOutPastEnd;
  private final int buckets;
  private final int length;
  private final int highestUnit;

  ShiftOrScanner(List<Needle> needles) {
    List<Needle> sorted = new ArrayList<>(needles);
    sorted.sort(new ByShape());
    buckets = Math.min(sorted.size(), MAX_BUCKETS);
    int longest = sorted.get(sorted.size() - 1).length();
    length = Math.min(longest, Long.SIZE / buckets - (UNROLL - 1));
    long[] allowed = new long[256];
    long pastNeedle = 0;
    int highest = 0;
    for (int i = 0; i < sorted.size(); i++) {
      Needle needle = sorted.get(i);
      for (int offset = 0; offset < length; offset++) {
        long bit = 1L << (offset * buckets + (int) ((long) i * buckets / sorted.size()));
        if (offset >= needle.length()) {
          pastNeedle |= bit;
          continue;
        }
        CodePointSet units = needle.units(offset);
        for (int range = 0; range < units.rangeCount(); range++) {
          int last = Math.min(units.last(range), units.first(range) + 255);
          for (int unit = units.first(range); unit <= last; unit++) {
            allowed[unit & 0xFF] |= bit;
          }
          highest = offset == 0 ? Math.max(highest, units.last(range)) : highest;
        }
      }
    }
    highestUnit = highest;
    ruledOutPastEnd = ~pastNeedle & ((1L << (length * buckets)) - 1);
    for (int unit = 0; unit < 256; unit++) {
      ruledOut[unit] = ruledOutPastEnd & ~allowed[unit];
    }
  }

  /** Whether a needle may start here. */
  boolean admits(Text text, int at) {
    if (text.utf8) {
      return admits(text.bytes, at, text.to);
    } else if (text.chars instanceof String string) {
      return admits(string, at, text.to);
    }
    long live = text.unit(at) <= highestUnit ? (1L << buckets) - 1 : 0;
    for (int offset = 0; offset < length && live != 0; offset++) {
      live &= ~(ruledOutAt(text, at + offset) >>> (offset * buckets));
    }
    return live != 0;
  }

  /** The same, for a string whose region ends at {@code to}. */
  boolean admits(String string, int at, int to) {
    long live = (1L << buckets) - 1;
    for (int offset = 0; offset < length && live != 0; offset++) {
      long bits = at + offset < to ? ruledOut[string.charAt(at + offset) & 0xFF] : ruledOutPastEnd;
      live &= ~(bits >>> (offset * buckets));
    }
    return live != 0;
  }

  boolean admits(byte[] bytes, int at, int to) {
    long live = (1L << buckets) - 1;
    for (int offset = 0; offset < length && live != 0; offset++) {
      long bits = at + offset < to ? ruledOut[bytes[at + offset] & 0xFF] : ruledOutPastEnd;
      live &= ~(bits >>> (offset * buckets));
    }
    return live != 0;
  }

  private long ruledOutAt(Text text, int at) {
    return at < text.to ? ruledOut[text.unit(at) & 0xFF] : ruledOutPastEnd;
  }

  @Override
  int find(Text text, int from, int to) {
    long stop = (long) to + length - 1;
    int end = (int) Math.min(stop, text.to);
    int at = from;
    if (text.utf8) {
      int found = find(text.bytes, from, end);
      if (found >= 0) {
        return found;
      }
      at = Math.max(from, end - length - 2 * UNROLL);
    }
    long[] table = ruledOut;
    int shift = buckets;
    long complete = completedInTurn();
    long state = -1;
    while (at <= end - UNROLL) {
      int last = text.expose(at, end) - UNROLL;
      for (; at <= last; at += UNROLL) {
        long front = table[text.exposed(at) & 0xFF] << shift | table[text.exposed(at + 1) & 0xFF];
        long back =
            table[text.exposed(at + 2) & 0xFF] << shift | table[text.exposed(at + 3) & 0xFF];
        state = state << (UNROLL * shift) | front << (2 * shift) | back;
        if ((~state & complete) != 0) {
          break;
        }
      }
      if (at <= last) {
        for (int i = 0; i < UNROLL; i++, at++) {
          if (isHit(state >>> ((UNROLL - 1 - i) * shift), text, at)) {
            return at - length + 1;
          }
        }
      }
    }
    for (; at < stop; at++) {
      state = state << shift | ruledOutAt(text, at);
      if (isHit(state, text, at)) {
        return at - length + 1;
      }
    }
    return -1;
  }

  /**
   * The first needle, or -1. It leaves up to two turns' worth of bytes before {@code end} unread.
   */
  private int find(byte[] bytes, int from, int end) {
    long[] table = ruledOut;
    // The mask is 0xFF, but in this form it spares the checks of bounds.
    int mask = table.length - 1;
    int shift = buckets;
    long complete = completedInTurn();
    long state = -1;
    for (int turn = 0, turns = (end - from) / UNROLL - 1; turn < turns; turn++) {
      int at = from + UNROLL * turn;
      int four = (int) Bytes.word(bytes, at);
      long front = table[four & mask] << shift | table[four >>> 8 & mask];
      long back = table[four >>> 16 & mask] << shift | table[four >>> 24 & mask];
      state = state << (UNROLL * shift) | (front << (2 * shift) | back);
      long hits = ~state & complete;
      if (hits != 0) {
        return at + UNROLL - 1 - (Long.SIZE - 1 - Long.numberOfLeadingZeros(hits)) / shift;
      }
    }
    return -1;
  }

  /**
   * The first needle in a short stretch of a string, or -1. It copies the low bytes, as whether
   * {@code charAt} is inlined depends on what else the JVM has run.
   */
  @SuppressWarnings("deprecation") // Dropping each char's high byte is just what is wanted.
  int find(String string, int from, int to) {
    byte[] lowBytes = new byte[Math.max(0, Math.min(to - from, CHUNK))];
    for (int at = from; at < to; at += CHUNK - length) {
      int count = Math.min(to - at, CHUNK);
      string.getBytes(at, at + count, lowBytes, 0);
      int found = findInShortText(lowBytes, 0, count);
      if (at + count == to || (found >= 0 && found < CHUNK - length)) {
        return found < 0 ? -1 : at + found;
      }
    }
    return -1;
  }

  /** The same in bytes. */
  int findInShortText(byte[] bytes, int from, int to) {
    int found = find(bytes, from, to);
    long complete = completed();
    long state = -1;
    for (int at = Math.max(from, to - length - 2 * UNROLL); found < 0 && at < to; at++) {
      state = state << buckets | ruledOut[bytes[at] & 0xFF];
      found = (~state & complete) != 0 ? at - length + 1 : -1;
    }
    return found >= 0 ? found : findAtEnd(state, to);
  }

  /** Needles shorter than the longest may end with the text. */
  private int findAtEnd(long state, int to) {
    for (int start = to - length + 1; start < to; start++) {
      state = state << buckets | ruledOutPastEnd;
      if ((~state & completed()) != 0) {
        return start;
      }
    }
    return -1;
  }

  /** The bits of which one is clear if a needle has just ended. */
  private long completed() {
    return ((1L << buckets) - 1) << ((length - 1) * buckets);
  }

  /** The bits of which one is clear if a needle ended within the last turn. */
  private long completedInTurn() {
    return ((1L << (UNROLL * buckets)) - 1) << ((length - 1) * buckets);
  }

  private boolean isHit(long state, Text text, int last) {
    return (~state >>> ((length - 1) * buckets) & ((1L << buckets) - 1)) != 0
        && text.unit(last - length + 1) <= highestUnit;
  }

  /** Puts needles together that lose least by sharing a bucket. */
  private static final class ByShape implements Comparator<Needle> {
    @Override
    public int compare(Needle one, Needle other) {
      int byLength = Integer.compare(one.length(), other.length());
      return byLength != 0 ? byLength : Integer.compare(firstUnit(one), firstUnit(other));
    }

    private static int firstUnit(Needle needle) {
      return needle.units(0).isEmpty() ? 0 : needle.units(0).first(0);
    }
  }
}
