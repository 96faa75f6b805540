package dev.kleene.cli.search.read;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;

/** A regular file that any number of threads may read at once. */
interface PositionalReader {
  /** Returns how many bytes were read, or -1 at the end. */
  int readAt(long position, byte[] bytes, int from, int length) throws IOException;

  record OfChannel(FileChannel channel) implements PositionalReader {
    @Override
    public int readAt(long position, byte[] bytes, int from, int length) throws IOException {
      return channel.read(ByteBuffer.wrap(bytes, from, length), position);
    }
  }
}
