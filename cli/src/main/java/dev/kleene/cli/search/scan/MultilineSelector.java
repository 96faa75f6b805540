package dev.kleene.cli.search.scan;

import dev.kleene.MultilinePattern;
import dev.kleene.Replacement;
import dev.kleene.cli.search.match.ByteAlphabet;
import dev.kleene.cli.search.match.RecodedBytes;
import dev.kleene.cli.search.print.LineMatches;
import dev.kleene.cli.search.print.RecordedMatches;
import dev.kleene.cli.search.read.Block;
import dev.kleene.cli.search.read.ByteScan;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * Selects the lines that matches touch, where a match may span lines. It gathers blocks in a
 * buffer, and hands on the lines that are settled: those before the first attempt that ran off the
 * buffer's end. That attempt is made again once the text after its start has doubled, so the work
 * stays linear.
 */
final class MultilineSelector {
  /** An attempt this short is made again at once, so that a pipe's matches do not wait. */
  private static final int SHORT_ATTEMPT = 16 << 10;

  /** Joined lines wait for a neighbour to join them, unless they have grown to this. */
  private static final int MOST_JOINED = 1 << 20;

  /** A block this small is all that its pipe has for now, so nothing waits for a neighbour. */
  private static final int SHORT_READ = 4096;

  private static final byte[] NO_BYTES = {};

  private final SearchSettings settings;
  private final Selector selector;
  private final MultilinePattern pattern;
  private final MultilinePattern.Cursor cursor;
  private final @Nullable RecodedBytes recoded;
  private final RecordedMatches matches;
  private final byte terminator;
  private final Selection settled = new Selection();

  private byte[] buffer = NO_BYTES;
  private int length;

  /** Where the buffer starts in the input. The positions below are offsets in the input too. */
  private long origin = -1;

  private long settledTo;
  private long resumption;

  /** How long the first undecided attempt was when it was last made. */
  private long attempted;

  /** The latest run of adjacent lines that matches touch. It may yet grow. */
  private long runFrom;

  private long runTo;
  private long matchCount;
  private long previousEnd = -1;

  MultilineSelector(SearchSettings settings, Selector selector, MultilinePattern pattern) {
    this.settings = settings;
    this.selector = selector;
    this.pattern = pattern;
    ByteAlphabet alphabet = settings.query().bytes();
    cursor = pattern.cursor();
    recoded = alphabet == null ? null : new RecodedBytes(alphabet);
    matches = new RecordedMatches(settings.query().shown(), settings.style());
    terminator = settings.read().terminator();
  }

  /** Turns to another input, and lets go of any long attempt. */
  void reset() {
    buffer = buffer.length > MOST_JOINED ? NO_BYTES : buffer;
    settled.block.clear();
    matches.clear();
    length = 0;
    origin = -1;
    attempted = 0;
    runTo = 0;
    matchCount = 0;
    previousEnd = -1;
  }

  LineMatches matches() {
    return matches;
  }

  long matchCount() {
    return matchCount;
  }

  /** Whether the most matches allowed have been found, and all their lines handed on. */
  boolean isDone() {
    return matchCount == settings.maxMatches() && settledTo >= runTo;
  }

  /** Takes the next block, and returns the lines that it settles, which may be none. */
  Selection select(Block block, boolean checksEncoding) throws IOException {
    settled.clear();
    int firstZero = selector.splitAtZeros(block);
    settled.isMisencoded =
        checksEncoding && !ByteScan.isShapedLikeUtf8(block.bytes, block.from, block.to);
    append(block);
    settled.firstZero = firstZero < 0 ? -1 : length - block.to + firstZero;
    long end = origin + length;
    Block lines = settled.block;
    lines.bytes = buffer;
    lines.offset = settledTo;
    lines.from = index(settledTo);
    lines.isLast = block.isLast;
    lines.terminatorIsSupplied = block.terminatorIsSupplied;
    boolean isDue = attempted < SHORT_ATTEMPT || end - resumption >= 2 * attempted;
    if (block.isLast || (isDue && end > resumption && pattern.linesBehind() < Integer.MAX_VALUE)) {
      search(block);
      attempted = end - resumption;
      long boundary = block.isLast ? end : origin + lineStart(index(resumption));
      boolean mayJoin =
          runTo == boundary && runTo - runFrom < MOST_JOINED && block.size() >= SHORT_READ;
      if (settings.style().joinsLines() && !block.isLast && (runTo > boundary || mayJoin)) {
        boundary = runFrom;
      }
      closeRun(boundary);
      selectUnmatched(boundary);
    }
    lines.to = index(settledTo);
    selector.number(settled);
    return settled;
  }

  private int index(long offset) {
    return (int) (offset - origin);
  }

  private int lineStart(int index) {
    return ByteScan.afterLast(buffer, 0, index, terminator, terminator);
  }

  /** The index of the first byte that the next search may read. */
  private int historyStart() {
    int start = lineStart(index(resumption));
    for (int lines = 0; lines < pattern.linesBehind() && start > 0; lines++) {
      start = lineStart(start - 1);
    }
    return start;
  }

  private void append(Block block) throws IOException {
    if (origin < 0) {
      origin = block.offset;
      settledTo = origin;
      resumption = origin;
    }
    matches.dropBefore(settledTo);
    int count = block.to - block.from;
    if (count > buffer.length - length) {
      int dropped = Math.min(index(settledTo), historyStart());
      long needed = (long) length - dropped + count;
      if (needed > Block.MAX_LINE) {
        throw new IOException(
            "an attempt to match is longer than the limit of 2,000,000,000 bytes");
      }
      // Half of it is left free, so that moving what is kept costs constant time a byte.
      byte[] kept = buffer;
      if (2 * needed > buffer.length) {
        buffer = new byte[(int) Math.min(block.isLast ? needed : 2 * needed, Block.MAX_LINE)];
      }
      System.arraycopy(kept, dropped, buffer, 0, length - dropped);
      length -= dropped;
      origin += dropped;
    }
    System.arraycopy(block.bytes, block.from, buffer, length, count);
    length += count;
  }

  private void search(Block block) throws IOException {
    int from = historyStart();
    int start = index(resumption);
    int to = block.terminatorIsSupplied ? length - 1 : length;
    if (recoded == null) {
      cursor.reset(buffer, from, start, to, block.isLast);
    } else {
      recoded.reset(buffer, from, to);
      cursor.reset(
          recoded.bytes(), recoded.from(), recoded.recodedIndex(start), recoded.to(), block.isLast);
    }

    while (matchCount < settings.maxMatches() && cursor.next()) {
      long first = offset(cursor.match().start());
      long last = offset(cursor.match().end());
      if (first == origin + length) {
        break; // No line follows the last terminator.
      }
      // As in ripgrep, an empty match directly after another selects its line but is not shown.
      if (last > previousEnd) {
        record(first, last);
      }
      touchLines(first, last);
      previousEnd = last;
    }
    resumption =
        matchCount < settings.maxMatches() && !block.isLast
            ? offset(cursor.resumption())
            : origin + length;
  }

  private long offset(int cursorIndex) {
    return origin + (recoded == null ? cursorIndex : recoded.sourceIndex(cursorIndex));
  }

  private void record(long first, long last) throws IOException {
    matchCount++;
    if (settings.showsLines()) {
      matches.add(first, last, replacement());
    }
  }

  private void touchLines(long first, long last) {
    if (first >= runTo) {
      long lineStart = origin + lineStart(index(first));
      if (lineStart > runTo || runTo <= settledTo) {
        closeRun(runTo);
        selectUnmatched(lineStart);
        runFrom = lineStart;
      }
    }
    long lastTouched = Math.max(first, last - 1);
    if (lastTouched >= runTo) {
      runTo = origin + ByteScan.indexOf(buffer, index(lastTouched), length, terminator) + 1;
    }
  }

  private byte[] replacement() throws IOException {
    Replacement replacement = settings.style().replacement();
    if (replacement == null) {
      return NO_BYTES;
    }
    ByteArrayOutputStream text = new ByteArrayOutputStream();
    cursor.match().expand(replacement, text);
    if (recoded == null) {
      return text.toByteArray();
    }
    ByteArrayOutputStream decoded = new ByteArrayOutputStream();
    recoded.decode(text, decoded);
    return decoded.toByteArray();
  }

  /** Settles the latest run's lines, up to a limit. */
  private void closeRun(long limit) {
    settle(Math.min(runTo, limit), !settings.query().inverted());
  }

  private void selectUnmatched(long limit) {
    settle(limit, settings.query().inverted());
  }

  private void settle(long limit, boolean isSelected) {
    if (limit > settledTo) {
      if (isSelected) {
        selector.addLines(settled, index(settledTo), index(limit));
      }
      settledTo = limit;
    }
  }
}
