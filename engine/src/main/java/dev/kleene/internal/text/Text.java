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
public class Text {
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
  public final byte[] bytes;

  public final boolean utf8;

  public int from;
  public int to;

  /** Whether lookaround and word boundaries see past the region. */
  public boolean transparent;

  /** Whether anchors match at the region's ends rather than the input's. */
  public boolean anchoring = true;

  /** Where {@code \G} matches. */
  public int previousEnd;

  public @Nullable Meter meter;

  private char[] window = NO_CHARS;
  private int windowStart;
  private int windowEnd;

  private int marksFrom;
  private int marksTo;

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

  public final int length() {
    return utf8 ? bytes.length : chars.length();
  }

  /** The first position that lookbehind sees. */
  public final int lookFrom() {
    return transparent ? 0 : from;
  }

  /** The position where lookahead ends. */
  public final int lookTo() {
    return transparent ? length() : to;
  }

  /** A char, or an unsigned byte; below 128 it is a whole code point either way. */
  public final int unit(int at) {
    if (utf8) {
      return bytes[at] & 0xFF;
    }
    return at >= windowStart && at < windowEnd ? window[at - windowStart] : fetch(at);
  }

  private char fetch(int at) {
    if (at < windowStart) {
      return chars.charAt(at);
    }
    moveWindow(at);
    return window[at - windowStart];
  }

  /**
   * Makes the units from {@code at} to the position returned, {@code limit} at most, ready for
   * {@link #exposed}. They stay so until the next call of any other method that reads the text.
   */
  public final int expose(int at, int limit) {
    if (utf8) {
      return limit;
    }
    if (at < windowStart || (limit > windowEnd && at > windowEnd - MIN_EXPOSED)) {
      moveWindow(at);
    }
    return Math.min(limit, windowEnd);
  }

  /** As {@link #unit}, for tight loops. */
  public final int exposed(int at) {
    return utf8 ? bytes[at] & 0xFF : window[at - windowStart];
  }

  /** The array that holds the exposed chars, the first of them being at {@link #windowStart}. */
  public final char[] window() {
    return window;
  }

  public final int windowStart() {
    return windowStart;
  }

  /**
   * The window grows only while the text is read in order, so a copy is never far from paid for.
   */
  private void moveWindow(int at) {
    boolean inOrder = at >= windowStart && at <= windowEnd + MIN_EXPOSED;
    int grown = Math.min(4 * (windowEnd - windowStart), MAX_WINDOW);
    int size = Math.max(FIRST_WINDOW, inOrder ? grown : 0);
    int start = Math.max(0, at - KEPT_BEHIND);
    int count = Math.min(size, chars.length() - start);
    windowEnd = windowStart;
    if (window.length < count) {
      window = new char[count];
    }
    copy(start, count, window);
    windowStart = start;
    windowEnd = start + count;
  }

  /** Copies chars to the start of an array. */
  public final void copy(int start, int count, char[] target) {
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
  public final int width(int codePoint) {
    if (!utf8) {
      return Character.charCount(codePoint);
    }
    if (codePoint < 0x800) {
      return codePoint < 0x80 ? 1 : 2;
    }
    return codePoint > 0xFFFF ? 4 : codePoint >> 8 == STRAY >> 8 ? 1 : 3;
  }

  /** The code point that starts here. As in the JDK, a surrogate pair may pass the region's end. */
  public final int codePointAt(int at) {
    int unit = unit(at);
    if (unit < 0x80) {
      return unit;
    }
    if (utf8) {
      return decode(unit, at, lookTo());
    }
    return Character.isHighSurrogate((char) unit) ? Character.codePointAt(chars, at) : unit;
  }

  /** The code point that ends here and starts no earlier than {@code floor}. */
  public final int codePointBefore(int at, int floor) {
    int unit = unit(at - 1);
    if (unit < 0x80) {
      return unit;
    }
    if (!utf8) {
      boolean paired = Character.isLowSurrogate((char) unit) && at - 1 > floor;
      return paired ? Character.codePointBefore(chars, at) : unit;
    }
    int lead = at - 1;
    while (lead > floor && at - lead < 4 && isContinuation(lead)) {
      lead--;
    }
    int codePoint = decode(unit(lead), lead, at);
    return lead + width(codePoint) == at ? codePoint : STRAY + unit;
  }

  /** The position of the next code point. */
  public final int after(int at) {
    return at + width(codePointAt(at));
  }

  /** Whether this position lies between the halves of a surrogate pair. */
  public final boolean splitsPair(int at) {
    return !utf8
        && at > 0
        && at < length()
        && Character.isLowSurrogate((char) unit(at))
        && Character.isHighSurrogate((char) unit(at - 1));
  }

  /** The start of the code point that covers this position, or {@code floor} if that is later. */
  public final int alignBack(int at, int floor) {
    if (!utf8) {
      return at > floor && at < to && splitsPair(at) ? at - 1 : at;
    }
    int lead = at;
    while (lead > floor && lead < to && at - lead < 3 && isContinuation(lead)) {
      lead--;
    }
    return lead < at && after(lead) > at ? lead : at;
  }

  /** Passes the code points in the set that end by {@code limit}. */
  public final int skipMembers(CodePointSet set, int at, int limit) {
    return skip(set, CodePointSet.MEMBER, at, limit);
  }

  /** Passes the code points outside the set that end by {@code limit}. */
  public final int skipOthers(CodePointSet set, int at, int limit) {
    return skip(set, CodePointSet.OTHER, at, limit);
  }

  /** Whether {@link #skipTo} may be used: it reports no work, and in a string reads to the end. */
  public final boolean skipsQuickly() {
    return meter == null && (utf8 || (chars instanceof String string && to == string.length()));
  }

  /** The next position of an ASCII character, or the region's end. */
  public final int skipTo(int ascii, int at) {
    int found =
        utf8 ? Bytes.next(bytes, (byte) ascii, at, to) : ((String) chars).indexOf(ascii, at);
    return found < 0 ? to : found;
  }

  private int skip(CodePointSet set, byte passing, int at, int limit) {
    byte[] table = set.table();
    int stop = expose(at, limit);
    at = skipTabled(table, passing, at, stop);
    boolean decided = at < stop ? isTabled(table, exposed(at)) : at >= limit;
    return decided ? at : skipSlowly(set, passing, at, limit);
  }

  private boolean isTabled(byte[] table, int unit) {
    return unit < (utf8 ? 128 : table.length) && table[unit] != 0;
  }

  private int skipTabled(byte[] table, byte passing, int at, int stop) {
    int tabled = utf8 ? 128 : table.length;
    for (; at < stop; at++) {
      int unit = exposed(at);
      if (unit >= tabled || table[unit] != passing) {
        break;
      }
    }
    return at;
  }

  private int skipSlowly(CodePointSet set, byte passing, int at, int limit) {
    while (at < limit) {
      int codePoint = codePointAt(at);
      int next = at + width(codePoint);
      if (next > limit || set.contains(codePoint) != (passing == CodePointSet.MEMBER)) {
        break;
      }
      at = skipTabled(set.table(), passing, next, expose(next, limit));
    }
    return at;
  }

  /** Goes back over at most {@code most} code points in the set, stopping at {@code floor}. */
  public final int skipMembersBack(CodePointSet set, int at, int floor, int most) {
    for (; most > 0 && at > floor; most--) {
      int codePoint = codePointBefore(at, floor);
      if (!set.contains(codePoint)) {
        break;
      }
      at -= width(codePoint);
    }
    return at;
  }

  /**
   * Whether a letter or digit comes before this position with only non-spacing marks between. The
   * last run of marks is remembered, so that asking at each of its positions is linear.
   */
  public final boolean followsLetterOrDigit(int at, int floor) {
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
    if (!(chars instanceof String)) {
      windowEnd = windowStart;
    }
  }

  private boolean isContinuation(int at) {
    return bytes[at] < (byte) 0xC0;
  }

  private int decode(int lead, int at, int limit) {
    int width = lead < 0xE0 ? 2 : lead < 0xF0 ? 3 : 4;
    if (lead < 0xC2 || lead > 0xF4 || width > limit - at) {
      return STRAY + lead;
    }
    int codePoint = lead & (0x7F >> width);
    for (int i = at + 1; i < at + width; i++) {
      if (!isContinuation(i)) {
        return STRAY + lead;
      }
      codePoint = codePoint << 6 | (bytes[i] & 0x3F);
    }
    boolean valid =
        width == 2
            || (width == 3
                ? codePoint >= 0x800 && !Character.isSurrogate((char) codePoint)
                : Character.isSupplementaryCodePoint(codePoint));
    return valid ? codePoint : STRAY + lead;
  }

  /** Where a scan from {@code at} to {@code limit} must stop to report its work. */
  public final int meterStop(int at, int limit) {
    return meter == null || limit - at < Meter.INTERVAL ? limit : at + Meter.INTERVAL;
  }

  /** Reports work to the meter, if there is one. */
  public final void spend(long steps) {
    if (meter != null) {
      meter.spend(steps);
    }
  }
}
