package dev.kleene.cli.search.read;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;

/**
 * Text in another encoding, as UTF-8; what cannot be decoded becomes U+FFFD. Unlike the usual
 * adapters, it hands on what has arrived without waiting to fill the caller's buffer.
 */
final class Transcoder extends BulkInputStream {
  private final Reader reader;
  private final char[] chars = new char[1 << 14];
  private ByteBuffer encoded = ByteBuffer.allocate(0);

  Transcoder(InputStream in, Charset encoding) {
    reader = new InputStreamReader(in, encoding);
  }

  @Override
  public int read(byte[] bytes, int from, int length) throws IOException {
    if (!encoded.hasRemaining()) {
      // A decoder never stops between the halves of a surrogate pair.
      int read = reader.read(chars);
      if (read < 0) {
        return -1;
      }
      encoded = ByteBuffer.wrap(new String(chars, 0, read).getBytes(UTF_8));
    }
    int count = Math.min(length, encoded.remaining());
    encoded.get(bytes, from, count);
    return count;
  }
}
