package dev.kleene.cli.search.read;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;

/** A stream with its head put back. Closing this leaves it open: it may be standard input. */
final class PrefixedInputStream extends BulkInputStream {
  private final ByteBuffer head;
  private final InputStream rest;

  PrefixedInputStream(byte[] head, int from, int to, InputStream rest) {
    this.head = ByteBuffer.wrap(Arrays.copyOfRange(head, from, to));
    this.rest = rest;
  }

  @Override
  public int read(byte[] bytes, int from, int length) throws IOException {
    if (!head.hasRemaining()) {
      return rest.read(bytes, from, length);
    }
    int count = Math.min(length, head.remaining());
    head.get(bytes, from, count);
    return count;
  }
}
