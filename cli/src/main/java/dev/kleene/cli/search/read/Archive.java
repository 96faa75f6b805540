package dev.kleene.cli.search.read;

import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Iterator;
import java.util.Objects;
import java.util.zip.CRC32;
import org.apache.commons.compress.archivers.ArchiveEntry;
import org.apache.commons.compress.archivers.ArchiveInputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveInputStream;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/** The regular files in a zip or tar file, one after another. */
public final class Archive implements Closeable {
  private final String format;

  /** A zip file is read by its directory where it has one in reach, and else like a tar file. */
  private final @Nullable ZipFile directory;

  private final Iterator<ZipArchiveEntry> listed;
  private final ArchiveInputStream<?> stream;
  private @Nullable Member member;

  /**
   * @param file the same bytes as {@code in}, if they are all of a regular file
   */
  Archive(String format, InputStream in, @Nullable Path file) throws IOException {
    this.format = format;
    directory = file != null && format.equals("zip") ? directory(file) : null;
    listed =
        directory == null
            ? Collections.emptyIterator()
            : directory.getEntriesInPhysicalOrder().asIterator();
    InputStream buffered = new BufferedInputStream(in, 1 << 16);
    stream =
        format.equals("zip")
            ? new ZipArchiveInputStream(buffered, "UTF-8", true, true)
            : new TarArchiveInputStream(buffered, "UTF-8");
  }

  private static @Nullable ZipFile directory(Path file) {
    try {
      return ZipFile.builder().setSeekableByteChannel(LongPaths.open(file)).get();
    } catch (IOException | RuntimeException cutShort) {

      return null;
    }
  }

  /** Moves to the next member, and returns its name; or null if there is none. */
  public @Nullable String next() throws IOException {
    if (member != null) {
      member.close();
      if (member.hasFailed && directory == null && stream.canReadEntryData(member.entry)) {
        // The fault has been told, and there is no way past it.
        return null;
      }
    }
    try {
      ArchiveEntry entry;
      do {
        entry = directory == null ? stream.getNextEntry() : listed.hasNext() ? listed.next() : null;
      } while (entry != null && !isRegular(entry));
      member = entry == null ? null : new Member(entry);
      return entry == null ? null : entry.getName();
    } catch (IOException | RuntimeException e) {
      throw fault(e);
    }
  }

  /** The contents of the member that {@link #next} has moved to. */
  public InputStream contents() {
    return Objects.requireNonNull(member);
  }

  private static boolean isRegular(ArchiveEntry entry) {
    boolean isSpecial =
        entry instanceof TarArchiveEntry tar
            ? tar.isLink()
                || tar.isSymbolicLink()
                || tar.isFIFO()
                || tar.isBlockDevice()
                || tar.isCharacterDevice()
            : ((ZipArchiveEntry) entry).isUnixSymlink();
    return !isSpecial && !entry.isDirectory();
  }

  private IOException fault(Exception cause) {
    return new IOException("cannot read as " + format + ": " + Decompressor.cause(cause), cause);
  }

  @Override
  public void close() throws IOException {
    if (member != null) {
      member.close();
    }
    stream.close();
    if (directory != null) {
      directory.close();
    }
  }

  private final class Member extends BulkInputStream {
    private final ArchiveEntry entry;
    private final CRC32 crc = new CRC32();
    private @Nullable InputStream contents;
    private boolean hasFailed;

    private Member(ArchiveEntry entry) {
      this.entry = entry;
    }

    @Override
    public int read(byte[] bytes, int from, int length) throws IOException {
      try {
        if (contents == null) {
          contents = directory == null ? stream : directory.getInputStream((ZipArchiveEntry) entry);
        }
        int read = contents.read(bytes, from, length);
        if (entry instanceof ZipArchiveEntry zip) {
          crc.update(bytes, from, Math.max(read, 0));
          if (read < 0 && zip.getCrc() >= 0 && zip.getCrc() != crc.getValue()) {
            throw new IOException("the checksum is wrong");
          }
        }
        return read;
      } catch (IOException | RuntimeException e) {
        hasFailed = true;
        throw fault(e);
      }
    }

    @Override
    public void close() throws IOException {
      if (directory != null && contents != null) {
        contents.close();
      }
    }
  }
}
