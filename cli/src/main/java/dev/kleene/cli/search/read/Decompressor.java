package dev.kleene.cli.search.read;

import com.github.luben.zstd.ZstdInputStreamNoFinalizer;
import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.jspecify.annotations.Nullable;
import org.tukaani.xz.SingleXZInputStream;

/**
 * A compressed stream's contents: all its members, with zero padding after any. All that can be
 * decoded is read before a fault is thrown, and faults are worded alike in every format.
 */
final class Decompressor extends BulkInputStream {
  private static final int XZ_MEMORY_KIB = 1 << 20;

  private final String format;
  private final BufferedInputStream compressed;
  private @Nullable InputStream member;
  private @Nullable XzChunks xz;
  private @Nullable IOException fault;
  private boolean hasEnded;

  /** How much of the caller's buffer the current read has filled. */
  private int count;

  private Decompressor(String format, InputStream compressed) {
    this.format = format;
    this.compressed = new BufferedInputStream(compressed, 1 << 16);
  }

  /** The return type keeps callers from loading this class, and the libraries, before they call. */
  static InputStream open(String format, InputStream compressed) {
    return new Decompressor(format, compressed);
  }

  @Override
  public int read(byte[] bytes, int from, int length) throws IOException {
    count = 0;
    try {
      while (count == 0 && length > 0 && fault == null) {
        if (hasEnded || (member == null && !hasNextMember())) {
          return -1;
        }
        member = member == null ? openMember() : member;
        if (!readMember(member, bytes, from, length)) {
          // The library for zstd reads all the members as one.
          hasEnded = format.equals("zstd");
          close();
        }
      }
    } catch (IOException | RuntimeException | LinkageError e) {
      fault =
          new IOException(
              "cannot decompress as " + format + ": " + cause(isCutXz() ? new EOFException() : e),
              e);
    }
    if (count == 0 && fault != null) {
      throw fault;
    }
    return count;
  }

  static String cause(Throwable fault) {
    return fault instanceof EOFException || fault.getMessage() == null
        ? "the data ends too soon"
        : fault.getMessage().replace('\n', ' ');
  }

  private boolean hasNextMember() throws IOException {
    int first;
    do {
      compressed.mark(1);
      first = compressed.read();
    } while (first == 0);
    compressed.reset();
    if (first > 0 && !Signature.mayStart(format, (byte) first)) {
      throw new IOException("other data follows the compressed data");
    }
    return first > 0;
  }

  private InputStream openMember() throws IOException {
    return switch (format) {
      case "gzip" -> new GzipMember(compressed);
      case "bzip2" -> new BZip2CompressorInputStream(compressed, false);
      case "xz" -> {
        xz = new XzChunks(compressed);
        yield new SingleXZInputStream(xz, XZ_MEMORY_KIB);
      }
      default -> new ZstdInputStreamNoFinalizer(compressed).setLongMax(30);
    };
  }

  /** Asks a library for no more than it can give without a fault. False at the member's end. */
  private boolean readMember(InputStream in, byte[] bytes, int from, int length)
      throws IOException {
    if (format.equals("bzip2") || isCutXz()) {
      while (count < length) {
        int b = in.read();
        if (b < 0) {
          return false;
        }
        bytes[from + count++] = (byte) b;
      }
      return true;
    }
    // What xz has available is the rest of the chunk that it has read.
    int read =
        in.read(bytes, from, xz == null ? length : Math.max(1, Math.min(length, in.available())));
    count = Math.max(read, 0);
    return read >= 0;
  }

  private boolean isCutXz() {
    return xz != null && xz.isCut();
  }

  @Override
  public void close() throws IOException {
    // The others hold only memory, and would close the stream that the next member is in.
    if (member != null && List.of("gzip", "zstd").contains(format)) {
      member.close();
    }
    member = null;
  }
}
