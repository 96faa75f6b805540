package dev.kleene.cli.search.read;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Takes the layers of compression off one input, down to its text or to an archive. A fault ends
 * the text and is kept for later, so that all before it is searched.
 */
final class Unpacker implements Closeable {
  /** How many compressions and archives may lie round a text. A zip file can hold itself. */
  private static final int MAX_LAYERS = 8;

  private final List<Closeable> opened = new ArrayList<>();
  private int layers;
  private InputStream contents = InputStream.nullInputStream();
  private @Nullable Archive archive;
  private volatile @Nullable IOException fault;

  /**
   * @param layers how many lie round the input itself
   */
  Unpacker(int layers) {
    this.layers = layers;
  }

  /**
   * Returns the text, which for an archive is empty.
   *
   * @param file the same bytes as {@code raw}, if they are all of a regular file
   */
  InputStream open(InputStream raw, @Nullable Path file, byte[] head) throws IOException {
    contents = layers == 0 ? raw : new UpToFault(raw);
    while (true) {
      int length = Signature.readHead(contents, head, Signature.PACKINGS);
      Signature packing = Signature.find(head, length, Signature.PACKINGS);
      contents = new PrefixedInputStream(head, 0, length, contents);
      if (packing == null) {
        return contents;
      }
      if (++layers > MAX_LAYERS) {
        throw new IOException("compressed files and archives are nested more than 8 deep");
      }
      if (packing.format().equals("tar") || packing.format().equals("zip")) {
        archive = new Archive(packing.format(), contents, opened.isEmpty() ? file : null);
        opened.add(archive);
        return InputStream.nullInputStream();
      }
      InputStream decompressor = Decompressor.open(packing.format(), contents);
      opened.add(decompressor);
      contents = new UpToFault(decompressor);
    }
  }

  boolean hasUnpacked() {
    return !opened.isEmpty();
  }

  @Nullable Archive archive() {
    return archive;
  }

  int layers() {
    return layers;
  }

  void checkEnd() throws IOException {
    if (archive != null && opened.size() > 1) {
      // The checksum of a compressed archive comes after its last member.
      contents.transferTo(OutputStream.nullOutputStream());
    }
    if (fault != null) {
      throw fault;
    }
  }

  @Override
  public void close() throws IOException {
    for (Closeable layer : opened) {
      layer.close();
    }
  }

  private final class UpToFault extends BulkInputStream {
    private final InputStream in;
    private boolean hasEnded;

    UpToFault(InputStream in) {
      this.in = in;
    }

    @Override
    public int read(byte[] bytes, int from, int length) {
      try {
        return hasEnded ? -1 : in.read(bytes, from, length);
      } catch (IOException e) {
        // The outermost fault is the cause of any further in.
        fault = fault == null ? e : fault;
        hasEnded = true;
        return -1;
      }
    }
  }
}
