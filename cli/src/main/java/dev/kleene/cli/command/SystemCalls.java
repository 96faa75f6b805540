package dev.kleene.cli.command;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Short ways to the kernel, through a library that the launcher builds from {@code system-calls.c}
 * where it can. They change nothing but speed: a caller that is refused goes the JDK's way, which
 * also puts the error into words. The native methods may be called only if {@link #ARE_AVAILABLE}.
 */
public final class SystemCalls {
  public static final boolean ARE_AVAILABLE = load(System.getProperty("kleene.library"));

  /** The JDK takes relative paths from {@code user.dir}, which an option can set. */
  private static final boolean TAKES_RELATIVE_PATHS =
      ARE_AVAILABLE && isWorkingDirectory(System.getProperty("user.dir").getBytes(UTF_8));

  private SystemCalls() {}

  private static boolean load(@Nullable String library) {
    try {
      if (library != null) {
        System.load(library);
      }
      return library != null;
    } catch (UnsatisfiedLinkError | IllegalCallerException | SecurityException e) {
      // As on a file system from which nothing may be run.
      return false;
    }
  }

  /** Opens a path to read it. Returns a descriptor, or -1 if it fails or there is no library. */
  public static int open(Path path, boolean isDirectory) {
    if (!ARE_AVAILABLE || !(TAKES_RELATIVE_PATHS || path.isAbsolute())) {
      return -1;
    }
    // A path does not give up its bytes, and its string may have lost some, or show them as "?".
    String name = path.toString();
    boolean isExact = !SystemText.isDamaged(name) && name.indexOf('?') < 0;
    return isExact ? open(name.getBytes(UTF_8), isDirectory) : -1;
  }

  private static native int open(byte[] path, boolean isDirectory);

  private static native boolean isWorkingDirectory(byte[] path);

  public static native void close(int descriptor);

  /**
   * A directory's entries in the order of their bytes, or null if it cannot be read. Each is {@code
   * f} if it is known to be a regular file or else {@code ?}, then its name, then a zero.
   */
  public static native byte @Nullable [] list(int directory);

  /** Returns -1 for a failure, for any other kind of entry, and for the one with that inode. */
  public static native long sizeOfRegularFile(int directory, byte[] name, long exceptInode);

  /**
   * Reads a regular file, straight into the array if it is in the page cache. Returns 0 at its end.
   * The range is not checked.
   *
   * @param position -1 to read on from the descriptor's own
   * @param expected how much is thought to be left, which spares a call that would find no more
   */
  public static native int read(
      int file, byte[] bytes, int from, int length, long position, long expected)
      throws IOException;

  /** The index of the first zero byte in a range, or {@code to}. */
  public static int firstZero(byte[] bytes, int from, int to) {
    Objects.checkFromToIndex(from, to, bytes.length);
    return from + lengthBeforeZero(bytes, from, to - from);
  }

  private static native int lengthBeforeZero(byte[] bytes, int from, int length);

  public static int count(byte[] bytes, int from, int to, byte value) {
    Objects.checkFromToIndex(from, to, bytes.length);
    return occurrences(bytes, from, to - from, value);
  }

  private static native int occurrences(byte[] bytes, int from, int length, byte value);

  /** Gives SIGINT, SIGTERM and SIGHUP their default action, unless they are ignored. */
  static native void restoreSignals();

  /** Ends the process without waiting for the JVM's threads. */
  static native void exit(int status);
}
