package dev.kleene.cli.search.read;

import dev.kleene.cli.command.SystemCalls;
import java.io.IOException;
import java.nio.channels.ClosedByInterruptException;
import java.nio.channels.ClosedChannelException;
import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A regular file read through {@link SystemCalls}, which spares a channel's set-up and its copy.
 *
 * <p>A thread that is no longer wanted may still be reading when the file is closed, and the
 * descriptor may then be another file's. So a read that moves the offset excludes closing. One by
 * position disturbs nothing, and its result is dropped.
 */
final class NativeFile extends BulkInputStream implements PositionalReader {
  private final int descriptor;
  private final long size;
  private long offset;
  private volatile boolean isClosed;

  private NativeFile(int descriptor, long size) {
    this.descriptor = descriptor;
    this.size = size;
  }

  /** Null if the file cannot be opened this way. */
  static @Nullable NativeFile open(Path path, long size) {
    int descriptor = SystemCalls.open(path, false);
    return descriptor < 0 ? null : new NativeFile(descriptor, size);
  }

  @Override
  public synchronized int read(byte[] bytes, int from, int length) throws IOException {
    int read = transfer(-1, size - offset, bytes, from, length);
    offset += Math.max(read, 0);
    return read;
  }

  @Override
  public int readAt(long position, byte[] bytes, int from, int length) throws IOException {
    return transfer(position, size - position, bytes, from, length);
  }

  private int transfer(long position, long expected, byte[] bytes, int from, int length)
      throws IOException {
    Objects.checkFromIndexSize(from, length, bytes.length);
    if (Thread.currentThread().isInterrupted()) {
      throw new ClosedByInterruptException();
    }
    int read = isClosed ? 0 : SystemCalls.read(descriptor, bytes, from, length, position, expected);
    if (isClosed) {
      throw new ClosedChannelException();
    }
    return read == 0 && length > 0 ? -1 : read;
  }

  @Override
  public synchronized void close() {
    if (!isClosed) {
      isClosed = true;
      SystemCalls.close(descriptor);
    }
  }
}
