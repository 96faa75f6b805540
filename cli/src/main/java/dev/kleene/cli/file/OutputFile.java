package dev.kleene.cli.file;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE_NEW;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.OpenOption;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.concurrent.ThreadLocalRandom;

/** Replaces a file in one step, so that a failure leaves what was there before. */
public final class OutputFile {
  private static final int MAX_LINKS = 40;

  /** Text that is written as it is made. */
  public interface Content {
    void writeTo(Appendable out) throws IOException;
  }

  private OutputFile() {}

  /** Follows symbolic links and keeps permissions. A pipe or a device is written in place. */
  public static void write(String name, Path path, Content content) {
    try {
      if (path.startsWith("/dev/fd")
          || path.equals(Path.of("/dev/stdout"))
          || (Files.exists(path) && !Files.isRegularFile(path))) {
        fill(path, content, APPEND);
      } else {
        replace(target(name, path), content);
      }
    } catch (IOException e) {
      throw new FileFault(name, e);
    }
  }

  private static Path target(String name, Path path) throws IOException {
    Path target = path;
    for (int links = 0; Files.isSymbolicLink(target); links++) {
      if (links == MAX_LINKS) {
        throw new FileFault(name, "Too many levels of symbolic links");
      }
      target = target.resolveSibling(Files.readSymbolicLink(target));
    }
    return target;
  }

  private static void replace(Path target, Content content) throws IOException {
    boolean exists = Files.exists(target);
    if (exists && !Files.isWritable(target)) {
      throw new AccessDeniedException(target.toString());
    }
    Path draft =
        target.resolveSibling(
            ".kleene-" + Long.toHexString(ThreadLocalRandom.current().nextLong()));
    // Covers Ctrl-C in a shell, which skips the finally block.
    draft.toFile().deleteOnExit();
    try {
      fill(draft, content, CREATE_NEW);
      PosixFileAttributeView mode = Files.getFileAttributeView(draft, PosixFileAttributeView.class);
      if (exists && mode != null) {
        mode.setPermissions(Files.getPosixFilePermissions(target));
      }
      Files.move(draft, target, ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  private static void fill(Path path, Content content, OpenOption how) throws IOException {
    try (Writer out = Files.newBufferedWriter(path, UTF_8, how)) {
      content.writeTo(out);
    }
  }
}
