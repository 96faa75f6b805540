package dev.kleene.cli.search.read;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Reads a stream in order. A claim reads once at most, so lines are handed on as they arrive. */
final class StreamBlocks implements Blocks {
  private final InputStream in;
  private final ReadOptions options;
  private final long expectedSize;

  /** The start of a line that outgrew a block, before the rest. */
  private final List<byte[]> pieces = new ArrayList<>();

  private int piecesLength;

  /** Bytes read but not handed on. They lie in the last block's buffer, after its lines. */
  private byte[] rest;

  private int restFrom;
  private int restTo;
  private boolean restMayHoldLines = true;
  private long offset;
  private boolean ended;

  /**
   * @param head holds at {@code from} to {@code to} what has been read of the stream so far
   * @param expectedSize a regular file's size, which spares the read that would find its end; or -1
   */
  StreamBlocks(
      InputStream in, byte[] head, int from, int to, long expectedSize, ReadOptions options) {
    this.in = in;
    this.options = options;
    this.expectedSize = expectedSize;
    rest = head;
    restFrom = from;
    restTo = to;
    offset = from;
    ended = to == 0 || (to == expectedSize && to < Block.READ);
  }

  /** Where the first line not yet handed on starts. */
  long offset() {
    return offset;
  }

  long bytesRead() {
    return offset + piecesLength + restTo - restFrom;
  }

  @Override
  public void claim(Block block) throws IOException {
    block.clear();
    byte[] bytes = block.bytes;
    int length = restTo - restFrom;
    if (rest != bytes || restFrom > 0) {
      System.arraycopy(rest, restFrom, bytes, 0, length);
    }
    int unseen = restMayHoldLines ? 0 : length;
    if (!restMayHoldLines && !ended) {
      int read = in.read(bytes, length, Block.READ);
      length += Math.max(read, 0);
      ended = read < 0 || (read < Block.READ && offset + piecesLength + length == expectedSize);
    }
    restMayHoldLines = false;
    int end = ended ? length : options.afterLastLine(bytes, unseen, length);
    end = ended || end > unseen ? end : 0;
    rest = bytes;
    restFrom = end;
    restTo = length;
    block.offset = offset;
    block.to = end;
    if (!pieces.isEmpty() && (end > 0 || ended)) {
      prependPieces(block);
    }
    offset += block.to;
    if (ended) {
      block.endInput(options.terminator());
    } else if (length - end > Block.READ) {
      Block.checkLine((long) piecesLength + length - end);
      pieces.add(Arrays.copyOfRange(bytes, end, length));
      piecesLength += length - end;
      restFrom = length;
    }
  }

  private void prependPieces(Block block) throws IOException {
    byte[] tail = block.bytes;
    Block.checkLine((long) piecesLength + options.endOfFirstLine(tail, 0, block.to));
    block.enlarge(piecesLength + block.to);
    int at = 0;
    for (byte[] piece : pieces) {
      System.arraycopy(piece, 0, block.bytes, at, piece.length);
      at += piece.length;
    }
    System.arraycopy(tail, 0, block.bytes, at, block.to);
    block.to += at;
    pieces.clear();
    piecesLength = 0;
  }

  @Override
  public void fill(Block block) {}
}
