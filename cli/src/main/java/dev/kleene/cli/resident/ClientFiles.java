package dev.kleene.cli.resident;

import dev.kleene.cli.command.Caller;
import dev.kleene.cli.command.SystemText;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The file system as a client sees it. The client has checked that it shares our mounts and
 * credentials; what still differs is its working directory, and whatever leads through {@code
 * /proc/self}, as {@code /dev/stdin} and {@code /dev/fd/63} do.
 */
final class ClientFiles implements Caller {
  private static final Path ROOT = Path.of("/");
  private static final Path SELF = Path.of("/proc/self");
  private static final Path THREAD_SELF = Path.of("/proc/thread-self");
  private static final Path NULL_DEVICE = Path.of("/dev/null");

  /** A walk from these would come upon the server's own descriptors and state. */
  private static final List<Path> REVEALING = List.of(ROOT, Path.of("/proc"), Path.of("/dev"));

  /** Linux's limit on the links in one path. */
  private static final int MOST_LINKS = 40;

  /** Near the system's limit of 4,096 bytes, the prefix of the working directory would matter. */
  private static final int LONGEST_NAME = 4000;

  private final Path process;
  private final Path directory;
  private final Map<Path, Path> realFolders = new ConcurrentHashMap<>();
  private final Set<Path> plainFiles = ConcurrentHashMap.newKeySet();

  /**
   * @throws IOException if the client's working directory is out of our reach
   */
  ClientFiles(long pid) throws IOException {
    process = Path.of("/proc/" + pid);
    directory = process.resolve("cwd");
    realFolders.put(directory, Files.readSymbolicLink(directory));
  }

  Path directory() {
    return directory;
  }

  @Override
  public Path descriptor(int number) {
    return process.resolve("fd/" + number);
  }

  /** A tree is walked by its real path, since going through /proc slows every call in it. */
  @Override
  public Path translate(Path path) {
    if (plainFiles.contains(path)) {
      return path;
    }
    Path real = real(path);
    return real.startsWith(process) || (path.startsWith(directory) && isSameDirectory(path, real))
        ? real
        : path;
  }

  private static boolean isSameDirectory(Path one, Path other) {
    try {
      return Files.isDirectory(one) && Files.isSameFile(one, other);
    } catch (IOException e) {
      return false;
    }
  }

  /**
   * Whether this JVM can open what a word may name, with the result that the client would get. It
   * cannot for a device, which may be the client's terminal, or for a named pipe, whose opening
   * could not be called off.
   */
  boolean canOpen(String name) {
    if (SystemText.encode(name).length > LONGEST_NAME) {
      return !name.contains("/");
    }
    Path path = SystemText.resolve(directory, name);
    if (isPlainFile(path)) {
      plainFiles.add(path);
      return true;
    }
    Path real = real(path);
    boolean isOwn = real.startsWith(process);
    if (REVEALING.contains(real) || (isOwn && !process.resolve("fd").equals(real.getParent()))) {
      return false;
    }
    try {
      return !Files.readAttributes(isOwn ? real : path, BasicFileAttributes.class).isOther()
          || real.equals(NULL_DEVICE)
          || (isOwn && Files.readSymbolicLink(real).toString().startsWith("pipe:"));
    } catch (IOException e) {
      // The search will fail on it as the client would; or the word is a pattern.
      return !isOwn;
    }
  }

  /** The usual operand, of which there may be thousands, is settled by one system call. */
  private boolean isPlainFile(Path path) {
    Path parent = path.getParent();
    return parent != null
        && !realFolder(parent).startsWith(process)
        && Files.isRegularFile(path, LinkOption.NOFOLLOW_LINKS);
  }

  private Path realFolder(Path path) {
    Path folder = realFolders.get(path);
    if (folder == null) {
      folder = real(path);
      realFolders.put(path, folder);
    }
    return folder;
  }

  /** Follows links, as far as the client's own folder in /proc. */
  private Path real(Path path) {
    Path parent = path.getParent();
    if (parent == null || path.equals(directory)) {
      return realFolders.getOrDefault(path, path);
    }
    return new LinkFollower().follow(realFolder(parent), path.getFileName());
  }

  private final class LinkFollower {
    private int links;

    Path follow(Path from, Path way) {
      Path at = way.isAbsolute() ? ROOT : from;
      for (Path part : way) {
        at = at.startsWith(process) ? at.resolve(part) : step(at, part);
      }
      return at;
    }

    private Path step(Path folder, Path name) {
      Path next = folder.resolve(name).normalize();
      if (next.equals(SELF) || next.equals(THREAD_SELF)) {
        return process;
      }
      try {
        return Files.isSymbolicLink(next) && links++ < MOST_LINKS
            ? follow(folder, Files.readSymbolicLink(next))
            : next;
      } catch (IOException e) {
        return next;
      }
    }
  }
}
