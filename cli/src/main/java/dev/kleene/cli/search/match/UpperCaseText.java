package dev.kleene.cli.search.match;

import dev.kleene.cli.search.read.ByteScan;

/**
 * Some bytes in upper case, which is how grep compares them under {@code -i}. A few letters change
 * their length in UTF-8, so indexes need converting; that costs the distance from the last.
 */
final class UpperCaseText {
  private final boolean isBytes;
  private byte[] source = {};
  private int sourceFrom;
  private int sourceTo;
  private boolean keepsLengths;
  private int sourceAt;
  private int at;

  byte[] bytes = {};
  int length;

  /**
   * @param isBytes whether each byte is a character, so that only ASCII has cases
   */
  UpperCaseText(boolean isBytes) {
    this.isBytes = isBytes;
  }

  /**
   * @param inPlace whether the text starts its array and may be overwritten
   */
  void reset(byte[] text, int from, int to, boolean inPlace) {
    source = text;
    sourceFrom = from;
    sourceTo = to;
    sourceAt = from;
    at = 0;
    keepsLengths = true;
    int high = isBytes ? 0 : ByteScan.countHigh(text, from, to);
    // At worst, two bytes become three.
    int room = Math.addExact(to - from, high / 2);
    bytes = inPlace && high == 0 ? text : room > bytes.length ? new byte[room] : bytes;
    length = 0;
    for (int i = from; i < to; ) {
      int b = text[i];
      int c = b >= 0 || isBytes ? Utf8Characters.STRAY : Utf8Characters.codePointAt(text, i, to);
      if (c == Utf8Characters.STRAY) {
        bytes[length++] = (byte) (b - (('a' - 1 - b & b - 'z' - 1) >> 31 & 'a' - 'A'));
      } else {
        length = Utf8Characters.write(Character.toUpperCase(c), bytes, length);
        keepsLengths &= length == i + Utf8Characters.width(c) - from;
      }
      i += Utf8Characters.width(c);
    }
  }

  int sourceIndex(int index) {
    if (keepsLengths) {
      return sourceFrom + index;
    }
    rewindIf(at > index);
    while (at < index) {
      step();
    }
    return sourceAt;
  }

  int index(int sourceIndex) {
    if (keepsLengths) {
      return sourceIndex - sourceFrom;
    }
    rewindIf(sourceAt > sourceIndex);
    while (sourceAt < sourceIndex) {
      step();
    }
    return at;
  }

  private void rewindIf(boolean isPast) {
    sourceAt = isPast ? sourceFrom : sourceAt;
    at = isPast ? 0 : at;
  }

  private void step() {
    int c = Utf8Characters.codePointAt(source, sourceAt, sourceTo);
    sourceAt += Utf8Characters.width(c);
    at += Utf8Characters.width(Character.toUpperCase(c));
  }
}
