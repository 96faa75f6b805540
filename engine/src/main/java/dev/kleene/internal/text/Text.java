package dev.kleene.internal.text;

import org.jspecify.annotations.Nullable;

/**
 * The input of a search, and the region of it that may match. Positions count units: UTF-16 chars
 * or UTF-8 bytes. A byte {@code b} outside any valid sequence reads as the code point {@code STRAY
 * + b}, a lone surrogate that valid UTF-8 never yields.
 *
 * <p>One class serves every kind of input, so that each engine is written once. Chars are read
 * through a window, an array that holds a copy of some of them: all callers in a JVM share the
 * profile of {@code String.charAt}, and whether it is inlined, worth a factor of three in a tight
 * loop, is a matter of luck.
 */
public final class Text {
  public static final int STRAY = 0xDC00;

  /** {@link #expose} shows at least this many units, unless the limit is nearer. */
  public static final int MIN_EXPOSED = 64;

  private static final int FIRST_WINDOW = 160;
  private static final int MAX_WINDOW = 2048;
  private static final int KEPT_BEHIND = 16;
  private static final byte[] NO_BYTES = {};
  private static final char[] NO_CHARS = {};

  /** The input if it is UTF-16, else empty. */
  public final CharSequence chars;

  /** The input if it is UTF-8, else empty. */
  public byte[] bytes;

  public final boolean utf8;

  public int from;
  public int to;

  /** Whether lookaround and word boundaries see past the region. */
  public boolean transparent;

  /** Whether anchors match at the region's ends rather than the input's. */
  public boolean anchoring = true;

  /** Where {@code \G} matches. */
  public int previousEnd;

  /** Whether the pattern has anchors that read a neighbour, even one past opaque bounds. */
  public boolean hasLineAnchors = true;

  public @Nullable Meter meter;

  private char[] window = NO_CHARS;
  private int windowStart;
  private int windowEnd;

  private int marksFrom;
  private int marksTo;

  /** A stretch in which each unit is known to be a whole code point. */
  private int narrowFrom;

  private int narrowTo;

  public Text(CharSequence chars) {
    this.chars = chars;
    this.bytes = NO_BYTES;
    this.utf8 = false;
    this.to = chars.length();
  }

  public Text(byte[] bytes) {
    this.chars = "";
    this.bytes = bytes;
    this.utf8 = true;
    this.to = bytes.length;
  }

  /** Whether one UTF-16 char always stands for this code point, whatever its neighbours. */
  public static boolean isWholeChar(int codePoint) {
    return Character.isBmpCodePoint(codePoint) && !Character.isSurrogate((char) codePoint);
  }

  public int length() {
    return utf8 ? bytes.length : chars.length();
  }

  /** Whether neither end of a region could lie inside a surrogate pair. */
  public static boolean keepsPairsWhole(String string, int from, int to) {
    return (from == 0 || from == string.length() || !Character.isLowSurrogate(string.charAt(from)))
        && (to == string.length() || !Character.isLowSurrogate(string.charAt(to)));
  }

  /** Whether it is bytes or a string, in a region that acts as if it were all the text. */
  public boolean isPlain() {
    return !transparent
        && anchoring
        && (utf8 || (chars instanceof String string && keepsPairsWhole(string, from, to)));
  }

  /** The first position that lookbehind sees. */
  public int lookFrom() {
    return transparent ? 0 : from;
  }

  /** The position where lookahead ends. */
  public int lookTo() {
    return transparent ? length() : to;
  }

  /** A char, or an unsigned byte; below 128 it is a whole code point either way. */
  public int unit(int at) {
    if (utf8) {
      return bytes[at] & 0xFF;
    }
    return at >= windowStart && at < windowEnd ? window[at - windowStart] : fetch(at);
  }

  /** As {@link #unit}, for reads too scattered to repay the window. */
  public int peek(int at) {
    return utf8 ? bytes[at] & 0xFF : chars.charAt(at);
  }

  /** One char of a string is not worth a copy of its neighbours. */
  private char fetch(int at) {
    if (chars instanceof String string) {
      return string.charAt(at);
    } else if (at < windowStart || at < from || at >= to) {
      return chars.charAt(at);
    }
    moveWindow(at);
    return window[at - windowStart];
  }

  /**
   * Makes the units from {@code at} to the position returned, {@code limit} at most, ready for
   * {@link #exposed}. They stay so until the next call of any other method that reads the text.
   */
  public int expose(int at, int limit) {
    if (utf8 || at >= limit) {
      return limit;
    }
    if (at < windowStart || (limit > windowEnd && at > windowEnd - MIN_EXPOSED)) {
      moveWindow(at);
    }
    return Math.min(limit, windowEnd);
  }

  /** As {@link #unit}, for tight loops. */
  public int exposed(int at) {
    return utf8 ? bytes[at] & 0xFF : window[at - windowStart];
  }

  /** The array that holds the exposed chars, the first of them being at {@link #windowStart}. */
  public char[] window() {
    return window;
  }

  public int windowStart() {
    return windowStart;
  }

  /**
   * The window grows only while the text is read in order, so a copy is never far from paid for. It
   * stays within opaque bounds, as a caller's sequence may forbid reading past them.
   */
  private void moveWindow(int at) {
    boolean inOrder = at >= windowStart - MIN_EXPOSED && at <= windowEnd + MIN_EXPOSED;
    int grown = Math.min(4 * (windowEnd - windowStart), MAX_WINDOW);
    int size = Math.max(FIRST_WINDOW, inOrder ? grown : 0);
    // A backtracker that has gone back before the window is likely to go back further.
    int behind = at < windowStart ? size - MIN_EXPOSED - KEPT_BEHIND : KEPT_BEHIND;
    int start = Math.max(Math.min(at, from), at - behind);
    int count = Math.min(size, Math.max(Math.min(lookTo(), chars.length()), at + 1) - start);

    windowEnd = windowStart;
    if (window.length < count) {
      window = new char[count];
    }
    copy(start, count, window);
    windowStart = start;
    windowEnd = start + count;
  }

  /** Copies chars to the start of an array. */
  public void copy(int start, int count, char[] target) {
    if (chars instanceof String string) {
      string.getChars(start, start + count, target, 0);
    } else if (chars instanceof StringBuilder builder) {
      builder.getChars(start, start + count, target, 0);
    } else {
      for (int i = 0; i < count; i++) {
        target[i] = chars.charAt(start + i);
      }
    }
  }

  /** The units that a code point read from this text takes. */
  public int width(int codePoint) {
    return utf8 ? Utf8.width(codePoint) : Character.charCount(codePoint);
  }

  /** The code point that starts here. As in the JDK, a surrogate pair may pass the region's end. */
  public int codePointAt(int at) {
    int unit = unit(at);
    if (unit < 0x80) {
      return unit;
    }
    if (utf8) {
      return Utf8.codePointAt(bytes, at, lookTo());
    }
    return Character.isHighSurrogate((char) unit) ? Character.codePointAt(chars, at) : unit;
  }

  /** The code point that ends here and starts no earlier than {@code floor}. */
  public int codePointBefore(int at, int floor) {
    int unit = unit(at - 1);
    if (unit < 0x80) {
      return unit;
    }
    if (!utf8) {
      boolean paired = Character.isLowSurrogate((char) unit) && at - 1 > floor;
      return paired ? Character.codePointBefore(chars, at) : unit;
    }
    return Utf8.codePointBefore(bytes, at, floor);
  }

  /** The position of the next code point. */
  public int after(int at) {
    return at + width(codePointAt(at));
  }

  /** Whether this position lies between the halves of a surrogate pair. */
  public boolean splitsPair(int at) {
    if (utf8 || at <= 0 || at >= length()) {
      return false;
    }
    // The unit within the region comes first, and nearly always settles it.
    return at < to
        ? Character.isLowSurrogate((char) unit(at))
            && Character.isHighSurrogate((char) unit(at - 1))
        : (at > from || transparent)
            && Character.isHighSurrogate((char) unit(at - 1))
            && Character.isLowSurrogate((char) unit(at));
  }

  /** The start of the code point that covers this position, or {@code floor} if that is later. */
  public int alignBack(int at, int floor) {
    if (!utf8) {
      return at > floor && at < to && splitsPair(at) ? at - 1 : at;
    }
    int lead = at;
    while (lead > floor && lead < to && at - lead < 3 && Utf8.isContinuation(bytes[lead])) {
      lead--;
    }
    return lead < at && after(lead) > at ? lead : at;
  }

  /** Passes the code points in the set that end by {@code limit}. */
  public int skipMembers(CodePointSet set, int at, int limit) {
    return skip(set, CodePointSet.MEMBER, at, limit);
  }

  /** Passes the code points outside the set that end by {@code limit}. */
  public int skipOthers(CodePointSet set, int at, int limit) {
    return skip(set, CodePointSet.OTHER, at, limit);
  }

  /** Whether {@link #skipTo} may be used: it reports no work, and in a string reads to the end. */
  public boolean skipsQuickly() {
    return meter == null && (utf8 || (chars instanceof String string && to == string.length()));
  }

  /** The next position of a unit, or the region's end. */
  public int skipTo(int unit, int at) {
    int found = utf8 ? Bytes.next(bytes, (byte) unit, at, to) : ((String) chars).indexOf(unit, at);
    return found < 0 ? to : found;
  }

  private int skip(CodePointSet set, byte passing, int at, int limit) {
    if (passing == CodePointSet.MEMBER && set.holdsAllFrom(0) && limit == to && !splitsPair(to)) {
      return Math.max(at, to);
    }
    for (int polledAt = at; at < limit; ) {
      int stop = expose(at, meterStop(at, limit));
      at = utf8 ? skipAscii(set.table(), passing, at, stop) : skipChars(set, passing, at, stop);
      if (at < stop) {
        int codePoint = codePointAt(at);
        int next = at + width(codePoint);
        if (next > limit || set.contains(codePoint) != (passing == CodePointSet.MEMBER)) {
          break;
        }
        at = next;
      }
      if (at - polledAt >= Meter.INTERVAL) {
        poll();
        polledAt = at;
      }
    }
    return at;
  }

  private int skipAscii(byte[] table, byte passing, int at, int stop) {
    byte[] units = bytes;
    while (at < stop && units[at] >= 0 && table[units[at]] == passing) {
      at++;
    }
    return at;
  }

  private int skipChars(CodePointSet set, byte passing, int at, int stop) {
    byte[] table = set.table();
    for (; at < stop; at++) {
      char unit = window[at - windowStart];
      if ((unit < table.length ? table[unit] : set.kindOf(unit)) != passing) {
        break;
      }
    }
    return at;
  }

  /** How many code points lie between two of their boundaries. */
  public int codePointCount(int start, int end) {
    if (!utf8 && chars instanceof String string) {
      return string.codePointCount(start, end);
    }
    int count = 0;
    for (int at = start; at < end; at = after(at)) {
      count++;
    }
    return count;
  }

  /**
   * The position this many code points back, or -1 if that is before {@code floor}. Where each unit
   * is a code point, asking at every position in turn takes constant time for each.
   */
  public int back(int at, int count, int floor) {
    int start = at - count;
    if (start < floor) {
      return -1;
    } else if (start < narrowFrom || start > narrowTo) {
      narrowFrom = start;
      narrowTo = start;
    }
    while (narrowTo < at && (utf8 ? bytes[narrowTo] >= 0 : isWholeChar(unit(narrowTo)))) {
      narrowTo++;
    }
    if (narrowTo >= at) {
      return start;
    }
    spend(count);
    for (; count > 0 && at > floor; count--) {
      at -= width(codePointBefore(at, floor));
    }
    return count > 0 ? -1 : at;
  }

  /** Goes back over at most {@code most} code points in the set, stopping at {@code floor}. */
  public int skipMembersBack(CodePointSet set, int at, int floor, int most) {
    for (; most > 0 && at > floor; most--) {
      int codePoint = codePointBefore(at, floor);
      if (!set.contains(codePoint)) {
        break;
      }
      at -= width(codePoint);
      if (most % Meter.INTERVAL == 0) {
        poll();
      }
    }
    return at;
  }

  /**
   * Whether a letter or digit comes before this position with only non-spacing marks between. The
   * last run of marks is remembered, so that asking at each of its positions is linear.
   */
  public boolean followsLetterOrDigit(int at, int floor) {
    int start = at;
    while (start > floor) {
      if (start > marksFrom && start <= marksTo && marksFrom >= floor) {
        start = marksFrom;
        at = Math.max(at, marksTo);
        continue;
      }
      int codePoint = codePointBefore(start, floor);
      if (Character.getType(codePoint) != Character.NON_SPACING_MARK) {
        break;
      }
      start -= width(codePoint);
    }
    marksFrom = start;
    marksTo = at;
    return start > floor && Character.isLetterOrDigit(codePointBefore(start, floor));
  }

  /** Forgets what was learnt about the text; due after any change to it or to the bounds. */
  public void reset() {
    marksTo = 0;
    narrowFrom = 0;
    narrowTo = 0;
    if (!(chars instanceof String)) {
      windowEnd = windowStart;
    }
  }

  /** Where a scan from {@code at} to {@code limit} must stop to report its work. */
  public int meterStop(int at, int limit) {
    return meter == null || limit - at < Meter.INTERVAL ? limit : at + Meter.INTERVAL;
  }

  /** Reports work to the meter, if there is one. */
  public void spend(long steps) {
    if (meter != null) {
      meter.spend(steps);
    }
  }

  /** Lets the meter stop a long scan whose caller is yet to report it. */
  public void poll() {
    if (meter != null) {
      meter.poll();
    }
  }
}
