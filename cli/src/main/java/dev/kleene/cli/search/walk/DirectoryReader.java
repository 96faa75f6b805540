package dev.kleene.cli.search.walk;

import dev.kleene.cli.command.SystemCalls;
import dev.kleene.cli.command.SystemText;
import dev.kleene.cli.search.read.LongPaths;
import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.TreeSet;

/** Learns what one directory holds, with as few system calls as this JVM allows. */
final class DirectoryReader implements AutoCloseable {
  /**
   * @param isRegular false also where the listing does not say
   */
  record Entry(String name, boolean isRegular) implements Comparable<Entry> {
    @Override
    public int compareTo(Entry other) {
      return name.compareTo(other.name);
    }
  }

  private final Path path;

  /** Negative if only the JDK can read the directory. */
  private final int descriptor;

  DirectoryReader(Path path) {
    this.path = path;
    descriptor = SystemCalls.open(path, true);
  }

  /** The entries, sorted by name. It may be called once. */
  List<Entry> list() throws IOException {
    byte[] listing = descriptor < 0 ? null : SystemCalls.list(descriptor);
    return listing == null ? sorted(listByJdk()) : parse(listing);
  }

  /** The size of a regular file that does not have the given inode; else, or if in doubt, -1. */
  long sizeOf(Entry entry, long exceptInode) {
    return descriptor < 0
        ? -1
        : SystemCalls.sizeOfRegularFile(descriptor, SystemText.encode(entry.name()), exceptInode);
  }

  private static List<Entry> parse(byte[] listing) {
    String text = SystemText.decode(listing, 0, listing.length);
    List<Entry> entries = new ArrayList<>();
    for (int at = 0, end; at < text.length(); at = end + 1) {
      end = text.indexOf(0, at);
      entries.add(new Entry(text.substring(at + 1, end), text.charAt(at) == 'f'));
    }
    // While each byte is a character, the two sort alike.
    return text.length() == listing.length ? entries : sorted(entries);
  }

  private List<Entry> listByJdk() throws IOException {
    List<Entry> entries = new ArrayList<>();
    // One native call lists a directory, but it garbles names that are not ASCII and hides errors.
    String[] names = SystemText.isPlain(path.toString()) ? path.toFile().list() : null;
    if (names != null && SystemText.isPlain(String.join("", names))) {
      for (String name : names) {
        entries.add(new Entry(name, false));
      }
      return entries;
    }
    try (DirectoryStream<Path> stream = LongPaths.list(path)) {
      for (Path entry : stream) {
        entries.add(new Entry(SystemText.fileName(entry), false));
      }
    } catch (DirectoryIteratorException e) {
      throw Objects.requireNonNull(e.getCause());
    }
    return entries;
  }

  /**
   * Not by List.sort, whose merges C2 compiles again and again while the search needs the cores.
   */
  private static List<Entry> sorted(List<Entry> entries) {
    return new ArrayList<>(new TreeSet<>(entries));
  }

  @Override
  public void close() {
    if (descriptor >= 0) {
      SystemCalls.close(descriptor);
    }
  }
}
