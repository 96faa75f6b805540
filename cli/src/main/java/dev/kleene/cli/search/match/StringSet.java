package dev.kleene.cli.search.match;

import dev.kleene.cli.search.read.ByteScan;
import java.util.Arrays;
import java.util.BitSet;

/**
 * Millions of byte strings, for Rabin-Karp search. The strings stay in the array that they were
 * read into; a hash table and a Bloom filter add some 16 bytes for each. Immutable.
 *
 * <p>The filter holds each string, and its prefixes of one, two, four... times the shortest length.
 * So a position costs one probe, or about twice the longest prefix of a string that stands there.
 */
final class StringSet {
  private static final long BASE = 0x9E3779B97F4A7C15L;
  private static final int FILTER_BITS_PER_KEY = 16;

  /** Each string, followed by a newline. */
  private final byte[] strings;

  /** Open addressing. An entry is the top half of a mixed hash, then the string's index plus 1. */
  private final long[] table;

  private final long[] filter;
  private final BitSet lengths = new BitSet();
  private final boolean[] alphabet = new boolean[256];

  /** Of the strings that are not empty; 1 and 0 if there is none. */
  private final int shortest;

  private final int longest;

  /** What the first byte of a window of the shortest length is multiplied by in its hash. */
  private final long leadingPower;

  /**
   * @param isSearched false if only {@link #contains} is to be used, which needs no filter
   */
  StringSet(byte[] strings, int length, boolean isSearched) {
    this.strings = strings;
    int count = 0;
    for (int at = 0, end; at < length; at = end + 1) {
      end = ByteScan.indexOf(strings, at, length, (byte) '\n');
      lengths.set(end - at);
      count++;
    }
    shortest = Math.max(1, lengths.nextSetBit(1));
    longest = Math.max(0, lengths.length() - 1);
    long power = 1;
    for (int i = 1; i < shortest; i++) {
      power *= BASE;
    }
    leadingPower = power;
    table = new long[count + count / 2 + 1];
    long keys = (long) count * (shortest == longest ? 1 : 3);
    filter = new long[isSearched ? (int) (keys * FILTER_BITS_PER_KEY / Long.SIZE) + 1 : 0];
    for (int at = 0; at < length; ) {
      at = add(at, ByteScan.indexOf(strings, at, length, (byte) '\n')) + 1;
    }
  }

  private int add(int from, int to) {
    long hash = 0;
    if (filter.length == 0) {
      hash = hash(0, strings, from, to);
    } else {
      for (int at = from, prefix = shortest; at < to; prefix *= 2) {
        int end = to - from <= prefix || prefix < 0 ? to : from + prefix;
        hash = hash(hash, strings, at, end);
        long mixed = mix(hash);
        filter[reduce(mixed, filter.length)] |= filterBits(mixed);
        while (at < end) {
          alphabet[strings[at++] & 0xFF] = true;
        }
      }
    }
    table[slot(mix(hash), strings, from, to)] = (mix(hash) & -1L << 32) | (from + 1);
    return to;
  }

  boolean hasEmptyString() {
    return lengths.get(0);
  }

  boolean contains(byte[] text, int from, int to) {
    return lengths.get(to - from) && table[slot(mix(hash(0, text, from, to)), text, from, to)] != 0;
  }

  /** Told of the strings that a search finds. */
  interface Visitor {
    /** Whether a string may start here; asked only to save work. */
    boolean mayStart(int start);

    /** Takes the strings at one start, shortest first, and says whether this one will do. */
    boolean accept(int start, int end);
  }

  /** Visits the strings that are not empty, up to the first start at which one will do. */
  boolean search(byte[] text, int from, int to, Visitor visitor) {
    long hash = 0;
    int start = from;
    for (int at = from; at < to; at++) {
      int b = text[at] & 0xFF;
      if (!alphabet[b]) {
        hash = 0;
        start = at + 1;
        continue;
      }
      hash = hash * BASE + b + 1;
      if (at + 1 - start == shortest) {
        if (visitor.mayStart(start) && mayHold(hash) && extend(text, start, to, hash, visitor)) {
          return true;
        }
        hash -= ((text[start++] & 0xFF) + 1) * leadingPower;
      }
    }
    return false;
  }

  /** Visits the strings that are not empty and start here. */
  boolean searchAt(byte[] text, int start, int to, Visitor visitor) {
    return shortest <= Math.min(longest, to - start)
        && extend(text, start, to, hash(0, text, start, start + shortest), visitor);
  }

  private boolean extend(byte[] text, int start, int to, long shortestHash, Visitor visitor) {
    boolean found = false;
    long hash = shortestHash;
    long prefix = shortest;
    for (int end = start + shortest; ; end++) {
      if (end - start == prefix) {
        if (!mayHold(hash)) {
          return found;
        }
        prefix *= 2;
      }
      if (lengths.get(end - start)
          && mayHold(hash)
          && table[slot(mix(hash), text, start, end)] != 0) {
        found |= visitor.accept(start, end);
      }
      if (end == to || end - start == longest || !alphabet[text[end] & 0xFF]) {
        return found;
      }
      hash = hash * BASE + (text[end] & 0xFF) + 1;
    }
  }

  /** The slot that holds this string, or the empty one where it would go. */
  private int slot(long mixed, byte[] text, int from, int to) {
    int slot = reduce(mixed * BASE, table.length);
    for (long entry = table[slot]; entry != 0; entry = table[slot]) {
      if ((entry ^ mixed) >>> 32 == 0 && isAt((int) entry - 1, text, from, to)) {
        break;
      }
      slot = slot + 1 == table.length ? 0 : slot + 1;
    }
    return slot;
  }

  private boolean isAt(int index, byte[] text, int from, int to) {
    int end = ByteScan.indexOf(strings, index, strings.length, (byte) '\n');
    return Arrays.equals(strings, index, end, text, from, to);
  }

  private boolean mayHold(long hash) {
    long mixed = mix(hash);
    return (~filter[reduce(mixed, filter.length)] & filterBits(mixed)) == 0;
  }

  private static long filterBits(long mixed) {
    return 1L << (mixed >>> 14) | 1L << (mixed >>> 20) | 1L << (mixed >>> 26);
  }

  private static long hash(long before, byte[] bytes, int from, int to) {
    long hash = before;
    for (int at = from; at < to; at++) {
      hash = hash * BASE + (bytes[at] & 0xFF) + 1;
    }
    return hash;
  }

  private static long mix(long hash) {
    return (hash ^ hash >>> 32) * 0xD6E8FEB86659FD93L;
  }

  /** Scales the top half of a hash to below {@code size}. */
  private static int reduce(long mixed, int size) {
    return (int) (((mixed >>> 32) * size) >>> 32);
  }
}
