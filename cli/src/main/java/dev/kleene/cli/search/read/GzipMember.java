package dev.kleene.cli.search.read;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.util.zip.CRC32;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;
import org.jspecify.annotations.Nullable;

/**
 * One member of a gzip file (RFC 1952). The libraries' readers drop the text that they have decoded
 * when they meet a fault, or read past the member; this does neither.
 */
final class GzipMember extends BulkInputStream {
  private static final int HAS_HEADER_CRC = 2;
  private static final int HAS_EXTRA = 4;
  private static final int HAS_NAME = 8;
  private static final int HAS_COMMENT = 16;

  private final DataInputStream in;
  private final byte[] input = new byte[16 << 10];
  private final CRC32 crc = new CRC32();
  private final Inflater inflater;
  private int inputLength;
  private @Nullable IOException fault;

  GzipMember(BufferedInputStream compressed) throws IOException {
    in = new DataInputStream(compressed);
    if (in.readUnsignedShort() != 0x1F8B || in.readUnsignedByte() != 8) {
      throw new IOException("unknown method of compression");
    }
    int flags = in.readUnsignedByte();
    in.readFully(input, 0, 6);
    if ((flags & HAS_EXTRA) != 0) {
      in.readNBytes(Character.reverseBytes(in.readChar()));
    }
    for (int strings = Integer.bitCount(flags & (HAS_NAME | HAS_COMMENT)); strings > 0; ) {
      strings -= in.readByte() == 0 ? 1 : 0;
    }
    in.readFully(input, 0, flags & HAS_HEADER_CRC);
    inflater = new Inflater(true);
  }

  /** Must not be called again once it has returned -1. */
  @Override
  public int read(byte[] bytes, int from, int length) throws IOException {
    int count = 0;
    while (count == 0) {
      if (fault != null) {
        throw fault;
      }
      if (inflater.finished()) {
        checkTrailer();
        return -1;
      }
      count = inflate(bytes, from, length);
      if (count == 0 && inflater.needsInput() && !inflater.finished() && fault == null) {
        fill();
      }
    }
    crc.update(bytes, from, count);
    return count;
  }

  private int inflate(byte[] bytes, int from, int length) {
    long before = inflater.getBytesWritten();
    try {
      return inflater.inflate(bytes, from, length);
    } catch (DataFormatException e) {
      fault = new IOException(e.getMessage(), e);
      return (int) (inflater.getBytesWritten() - before);
    }
  }

  private void fill() throws IOException {
    in.mark(input.length);
    inputLength = in.read(input);
    if (inputLength < 0) {
      throw new EOFException();
    }
    inflater.setInput(input, 0, inputLength);
  }

  private void checkTrailer() throws IOException {
    in.reset();
    in.skipNBytes(inputLength - inflater.getRemaining());
    if (Integer.reverseBytes(in.readInt()) != (int) crc.getValue()
        || Integer.reverseBytes(in.readInt()) != (int) inflater.getBytesWritten()) {
      throw new IOException("the checksum is wrong");
    }
  }

  @Override
  public void close() {
    inflater.end();
  }
}
