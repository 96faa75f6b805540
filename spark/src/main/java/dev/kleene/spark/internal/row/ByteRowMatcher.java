package dev.kleene.spark.internal.row;

import dev.kleene.Pattern;
import dev.kleene.Utf8Matcher;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import org.apache.spark.unsafe.types.UTF8String;

/** Matches a row's bytes where they lie. */
final class ByteRowMatcher implements RowMatcher {
  private final Pattern pattern;
  private final Utf8Row row;
  private final Utf8Matcher matcher;
  private final Output output = new Output();

  ByteRowMatcher(Pattern pattern, Utf8Row row) {
    this.pattern = pattern;
    this.row = row;
    this.matcher = pattern.utf8Matcher(row.bytes);
  }

  /** Starts on the text that the row now holds. */
  ByteRowMatcher reset() {
    matcher.reset(row.bytes, row.from, row.to);
    return this;
  }

  @Override
  public boolean find() {
    return matcher.find();
  }

  @Override
  public int start(int group) {
    return matcher.start(group);
  }

  @Override
  public int end(int group) {
    return matcher.end(group);
  }

  @Override
  public int textStart() {
    return row.from;
  }

  @Override
  public int textEnd() {
    return row.to;
  }

  @Override
  public UTF8String slice(int from, int to) {
    return UTF8String.fromBytes(Arrays.copyOfRange(row.bytes, from, to));
  }

  @Override
  public int codePointsBefore(int position) {
    int count = 0;
    for (int at = row.from; at < position; at++) {
      count += row.isContinuation(at) ? 0 : 1;
    }
    return count;
  }

  @Override
  public UTF8String replaceAll(ReplacementText replacement, int skipped) {
    if (skipped > 0) {
      int start = positionAfter(skipped);
      if (row.bytes[start] == '\n') {
        // The JDK's $ sees a CR before its region, which a slice does not.
        return new CharRowMatcher(pattern, row.decode()).replaceAll(replacement, skipped);
      }
      matcher.reset(row.bytes, start, row.to);
    }
    if (!matcher.find()) {
      return slice(row.from, row.to);
    }
    output.size = 0;
    int copied = row.from;
    try {
      do {
        output.write(row.bytes, copied, matcher.start() - copied);
        matcher.expand(replacement.parsed(), output);
        copied = matcher.end();
      } while (matcher.find());
    } catch (IOException impossibleInMemory) {
      throw new UncheckedIOException(impossibleInMemory);
    }
    output.write(row.bytes, copied, row.to - copied);
    return UTF8String.fromBytes(Arrays.copyOf(output.bytes, output.size));
  }

  private int positionAfter(int codePoints) {
    int at = row.from;
    for (int passed = 0; passed < codePoints; passed += row.isContinuation(at) ? 0 : 1) {
      at++;
    }
    return at;
  }

  /** Unlike {@code ByteArrayOutputStream}, takes no lock for each write. */
  private static final class Output extends OutputStream {
    byte[] bytes = {};
    int size;

    @Override
    public void write(int b) {
      write(new byte[] {(byte) b}, 0, 1);
    }

    @Override
    public void write(byte[] source, int offset, int length) {
      if (length > bytes.length - size) {
        bytes = Arrays.copyOf(bytes, Math.max(Math.addExact(size, length), 2 * bytes.length));
      }
      System.arraycopy(source, offset, bytes, size, length);
      size += length;
    }
  }
}
