package dev.kleene.cli.search.read;

import com.github.luben.zstd.ZstdInputStreamNoFinalizer;
import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;
import org.jspecify.annotations.Nullable;
import org.tukaani.xz.XZInputStream;

/** A compressed stream's contents, all members of it, with faults worded alike in every format. */
final class Decompressor extends BulkInputStream {
  private static final int XZ_MEMORY_KIB = 1 << 20;

  private final String format;
  private final InputStream compressed;
  private @Nullable InputStream contents;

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
    try {
      if (contents == null) {
        contents =
            switch (format) {
              case "gzip" ->
                  GzipCompressorInputStream.builder()
                      .setInputStream(compressed)
                      .setDecompressConcatenated(true)
                      .get();
              case "bzip2" -> new BZip2CompressorInputStream(compressed, true);
              case "xz" -> new XZInputStream(compressed, XZ_MEMORY_KIB);
              default -> new ZstdInputStreamNoFinalizer(compressed).setLongMax(30);
            };
      }
      return contents.read(bytes, from, length);
    } catch (IOException | RuntimeException | LinkageError e) {
      String cause =
          e instanceof EOFException || e.getMessage() == null
              ? "the data ends too soon"
              : e.getMessage().replace('\n', ' ');
      throw new IOException("cannot decompress as " + format + ": " + cause, e);
    }
  }

  @Override
  public void close() throws IOException {
    if (contents != null) {
      contents.close();
    }
  }
}
