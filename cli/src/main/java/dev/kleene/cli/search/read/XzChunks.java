package dev.kleene.cli.search.read;

import java.io.IOException;
import java.io.InputStream;

/**
 * Passes on one xz stream, but where it ends within an LZMA2 chunk, makes that chunk's header give
 * the size that is there. The library decodes nothing of a chunk until it has all of it, and one
 * can hold 2 MiB of text.
 */
final class XzChunks extends BulkInputStream {
  private static final int STREAM_HEADER = 12;

  private enum Next {
    STREAM_HEADER,
    BLOCK_HEADER,
    CHUNK,
    INDEX
  }

  private final InputStream in;
  private final byte[] piece = new byte[6 + (1 << 16)];
  private Next next = Next.STREAM_HEADER;
  private int at;
  private int length;
  private long total;
  private int checkSize;
  private boolean isCut;

  XzChunks(InputStream in) {
    this.in = in;
  }

  /** Whether the stream has ended too soon, so that decoding may fail at any byte. */
  boolean isCut() {
    return isCut;
  }

  @Override
  public int read(byte[] bytes, int from, int most) throws IOException {
    if (at == length) {
      if (next == Next.INDEX) {
        return in.read(bytes, from, most);
      }
      at = 0;
      length = 0;
      readPiece();
    }
    int count = Math.min(most, length - at);
    System.arraycopy(piece, at, bytes, from, count);
    at += count;
    return length == 0 ? -1 : count;
  }

  private void readPiece() throws IOException {
    if (next == Next.STREAM_HEADER) {
      take(STREAM_HEADER);
      int check = piece[7] & 0xF;
      checkSize = check == 0 ? 0 : 4 << ((check - 1) / 3);
      next = Next.BLOCK_HEADER;
      return;
    }
    take(1);
    int first = piece[0] & 0xFF;
    if (next == Next.BLOCK_HEADER) {
      take(first == 0 ? 0 : 4 * first + 3);
      next = first == 0 ? Next.INDEX : Next.CHUNK;
    } else if (first == 0) {
      take((int) (-total & 3) + checkSize);
      next = Next.BLOCK_HEADER;
    } else {
      readChunk(first);
    }
  }

  private void readChunk(int control) throws IOException {
    boolean isCompressed = control >= 0x80;
    int sizeAt = isCompressed ? 3 : 1;
    take(sizeAt + (control >= 0xC0 ? 2 : 1));
    int header = length;
    take(((piece[sizeAt] & 0xFF) << 8) + (piece[sizeAt + 1] & 0xFF) + 1);
    if (isCut && length > header) {
      piece[sizeAt] = (byte) ((length - header - 1) >> 8);
      piece[sizeAt + 1] = (byte) (length - header - 1);
    }
  }

  private void take(int count) throws IOException {
    int read = isCut ? 0 : in.readNBytes(piece, length, count);
    isCut |= read < count;
    length += read;
    total += read;
  }
}
