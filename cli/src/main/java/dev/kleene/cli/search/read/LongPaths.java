package dev.kleene.cli.search.read;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.SecureDirectoryStream;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributeView;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * File operations that also work on a path longer than the system takes at once. Such a path is
 * followed a stretch at a time, each relative to the directory that the last one opened, so that
 * nothing stays open between calls. A call costs time in proportion to the path's length.
 */
@SuppressWarnings("StreamResourceLeak") // The streams are for the caller to close.
public final class LongPaths {
  /** In characters, which are at most three bytes each; Linux takes 4,096 bytes. */
  private static final int STRETCH = 1000;

  private LongPaths() {}

  public static BasicFileAttributes attributes(Path path, LinkOption... links) throws IOException {
    try {
      return Files.readAttributes(path, BasicFileAttributes.class, links);
    } catch (IOException e) {
      try (SecureDirectoryStream<Path> parent = openParent(path, e)) {
        return parent
            .getFileAttributeView(path.getFileName(), BasicFileAttributeView.class, links)
            .readAttributes();
      }
    }
  }

  public static DirectoryStream<Path> list(Path directory) throws IOException {
    try {
      return Files.newDirectoryStream(directory);
    } catch (IOException e) {
      try (SecureDirectoryStream<Path> parent = openParent(directory, e)) {
        return parent.newDirectoryStream(directory.getFileName());
      }
    }
  }

  public static FileChannel open(Path file) throws IOException {
    try {
      return FileChannel.open(file);
    } catch (IOException e) {
      try (SecureDirectoryStream<Path> parent = openParent(file, e)) {
        // Where the JDK has such streams, the channels that they open are file channels.
        return (FileChannel)
            parent.newByteChannel(file.getFileName(), Set.of(StandardOpenOption.READ));
      }
    }
  }

  /** Throws the failure of the direct way again, if length cannot be its cause or has no cure. */
  private static SecureDirectoryStream<Path> openParent(Path path, IOException failure)
      throws IOException {
    int names = path.toString().length() < STRETCH ? 0 : path.getNameCount() - 1;
    SecureDirectoryStream<Path> directory = null;
    for (int from = 0, to; from < names; from = to) {
      to = from;
      for (int length = 0; to < names && length < STRETCH; to++) {
        length += path.getName(to).toString().length() + 1;
      }
      directory = descend(directory, path, path.subpath(from, to), failure);
    }
    if (directory == null) {
      throw failure;
    }
    return directory;
  }

  private static SecureDirectoryStream<Path> descend(
      @Nullable SecureDirectoryStream<Path> above, Path whole, Path stretch, IOException failure)
      throws IOException {
    if (above != null) {
      try (above) {
        return above.newDirectoryStream(stretch);
      }
    }
    Path root = whole.getRoot();
    DirectoryStream<Path> first =
        Files.newDirectoryStream(root == null ? stretch : root.resolve(stretch));
    if (first instanceof SecureDirectoryStream<Path> secure) {
      return secure;
    }
    first.close();
    throw failure;
  }
}
