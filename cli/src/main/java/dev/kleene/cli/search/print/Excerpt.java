package dev.kleene.cli.search.print;

/** The part of a line that is shown. */
record Excerpt(int from, int to) {

  /** At most so many characters of a line, with a match as near their middle as can be. */
  static Excerpt around(byte[] bytes, Excerpt line, Excerpt match, int columns) {
    int from = match.from;
    int to = match.from;
    int left = columns;
    for (; left > 0 && to < match.to; left--) {
      to = after(bytes, to, line.to);
    }
    while (left > 0 && (from > line.from || to < line.to)) {
      if (to < line.to) {
        to = after(bytes, to, line.to);
        left--;
      }
      if (from > line.from && left > 0) {
        from = before(bytes, from, line.from);
        left--;
      }
    }
    return new Excerpt(from, to);
  }

  private static int after(byte[] bytes, int at, int limit) {
    int next = at + 1;
    while (next < limit && next - at < 4 && isContinuation(bytes[next])) {
      next++;
    }
    return next;
  }

  private static int before(byte[] bytes, int at, int limit) {
    int previous = at - 1;
    while (previous > limit && at - previous < 4 && isContinuation(bytes[previous])) {
      previous--;
    }
    return previous;
  }

  private static boolean isContinuation(byte b) {
    return (b & 0xC0) == 0x80;
  }
}
