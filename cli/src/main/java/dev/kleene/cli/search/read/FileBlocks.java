package dev.kleene.cli.search.read;

import java.io.IOException;

/**
 * Reads a regular file by position, so that all cores can read at once. The file is cut into equal
 * spans, and a block is the lines that end in one. It is over at the first span that comes up
 * short, whatever size it once had.
 */
final class FileBlocks implements Blocks {
  private static final int SPAN = 2 * Block.READ;

  /** How much before its span a block reads, in the hope of finding where its first line starts. */
  private static final int MARGIN = Block.CAPACITY - SPAN;

  private final PositionalReader file;
  private final long origin;
  private final long start;
  private final ReadOptions options;
  private long nextSpan;

  /**
   * @param origin the position in the file from which offsets count
   * @param start the offset of the first line to read
   */
  FileBlocks(PositionalReader file, long origin, long start, ReadOptions options) {
    this.file = file;
    this.origin = origin;
    this.start = start;
    this.options = options;
    nextSpan = start - start % SPAN;
  }

  @Override
  public void claim(Block block) {
    block.clear();
    block.offset = nextSpan;
    nextSpan += SPAN;
  }

  @Override
  public void fill(Block block) throws IOException {
    long span = block.offset;
    long first = Math.max(start, span - MARGIN);
    int margin = (int) Math.max(0, span - first);
    int wanted = (int) (span + SPAN - first);
    byte[] bytes = block.bytes;
    int length = read(bytes, wanted, first);
    boolean isLast = length < wanted;
    int to = isLast ? length : options.afterLastLine(bytes, margin, length);
    if (length < margin || (to == margin && !isLast)) {
      block.isLast = isLast;
      return;
    }
    block.from = options.afterLastLine(bytes, 0, margin);
    block.to = to;
    block.offset = first + block.from;
    if (block.from == 0 && first > start) {
      readFromLineStart(block, first + options.endOfFirstLine(bytes, 0, to), first + to);
    }
    // A block can also end within a line if the file was rewritten between two reads.
    if (isLast || options.afterLastLine(block.bytes, block.to - 1, block.to) < block.to) {
      block.endInput(options.terminator());
    }
  }

  /** Finds where a line that began before the margin starts, and reads the block again from it. */
  private void readFromLineStart(Block block, long lineEnd, long end) throws IOException {
    long lineStart = block.offset;
    int found = 0;
    for (int step = 8 * MARGIN; found == 0 && lineStart > start; step = SPAN) {
      int wanted = (int) Math.min(step, lineStart - start);
      lineStart -= wanted;
      readFully(block.bytes, wanted, lineStart);
      found = options.afterLastLine(block.bytes, 0, wanted);
      lineStart += found;
      Block.checkLine(lineEnd - lineStart);
    }
    block.offset = lineStart;
    block.to = (int) (end - lineStart);
    if (block.to > Block.CAPACITY) {
      block.enlarge(block.to);
    }
    readFully(block.bytes, block.to, lineStart);
  }

  private void readFully(byte[] bytes, int length, long offset) throws IOException {
    if (read(bytes, length, offset) < length) {
      throw new IOException("the file shrank while it was being read");
    }
  }

  /** Reads in pieces, since a read may go through a native buffer of its own size. */
  private int read(byte[] bytes, int length, long offset) throws IOException {
    int at = 0;
    while (at < length) {
      int read =
          file.readAt(origin + offset + at, bytes, at, Math.min(length - at, Block.CAPACITY));
      if (read < 0) {
        break;
      }
      at += read;
    }
    return at;
  }
}
