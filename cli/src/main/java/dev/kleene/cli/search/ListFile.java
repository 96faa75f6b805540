package dev.kleene.cli.search;

import dev.kleene.cli.command.CommandException;
import dev.kleene.cli.command.Environment;
import dev.kleene.cli.command.SystemText;
import dev.kleene.cli.search.read.Block;
import dev.kleene.cli.search.read.ByteScan;
import dev.kleene.cli.search.read.Input;
import dev.kleene.cli.search.read.ReadOptions;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A file that lists patterns or globs, kept as bytes: each entry, and a newline after it. */
final class ListFile {
  private static final int PIECE = 64 << 10;

  final String name;
  byte[] bytes = {};
  int length;

  ListFile(String name) {
    this.name = name;
  }

  /**
   * @param name a file, or {@code -} for standard input
   * @param raw whether a byte-order mark and carriage returns are part of the entries
   * @param encoding that of a file with no mark, unless it is plainly UTF-8
   */
  static ListFile read(
      String name, boolean raw, @Nullable Charset encoding, Environment environment) {
    ListFile list = new ListFile(name.equals("-") ? "(standard input)" : name);
    try {
      if (name.equals("-")) {
        list.readAll(environment.in());
      } else {
        Path path = environment.path(name);
        try (InputStream in = Files.newInputStream(path)) {
          list.reserve(Files.size(path) + 1);
          list.readAll(in);
        }
      }
      list.decode(raw, encoding == null || list.isPlainUtf8() ? null : encoding, environment);
      if (list.length > 0 && list.bytes[list.length - 1] != '\n') {
        list.append(new byte[] {'\n'}, 0, 1);
      }
    } catch (IOException e) {
      throw new CommandException(name, e);
    }
    if (!raw) {
      list.dropCarriageReturns();
    }
    return list;
  }

  /** In pieces, since the JDK makes a native buffer as large as the read. */
  private void readAll(InputStream in) throws IOException {
    for (int read = 0;
        read >= 0;
        read = in.read(bytes, length, Math.min(PIECE, bytes.length - length))) {
      length += read;
      reserve(1);
    }
  }

  void append(byte[] more, int from, int to) {
    reserve(to - from);
    System.arraycopy(more, from, bytes, length, to - from);
    length += to - from;
  }

  private void reserve(long more) {
    if (length + more > Block.MAX_LINE) {
      throw new CommandException(name + ": a list is larger than the limit of 2,000,000,000 bytes");
    }
    if (length + more > bytes.length) {
      long size = Math.max(length + more, length + length / 2L + 256);
      bytes = Arrays.copyOf(bytes, (int) Math.min(size, Block.MAX_LINE));
    }
  }

  /** Zero bytes and escapes are how UTF-16 and ISO 2022 would pass for UTF-8. */
  private boolean isPlainUtf8() {
    return ByteScan.isUtf8(bytes, 0, length)
        && ByteScan.firstZero(bytes, 0, length) == length
        && ByteScan.indexOf(bytes, 0, length, (byte) 0x1B) == length;
  }

  private void decode(boolean raw, @Nullable Charset encoding, Environment environment)
      throws IOException {
    ReadOptions options = new ReadOptions((byte) '\n', false, !raw, encoding, false);
    try (Input input = Input.of(new ByteArrayInputStream(bytes, 0, length), -1, options)) {
      Block block = new Block();
      input.next(block);
      if (input.suspectedEncoding() != null) {
        environment.warn(name + ": looks like UTF-16 with no byte-order mark; save it as UTF-8");
      }
      if (input.hasKnownEncoding()) {
        bytes = new byte[length];
        length = 0;
        for (append(block.bytes, block.from, block.to); !block.isLast; ) {
          input.next(block);
          append(block.bytes, block.from, block.to);
        }
      }
    }
  }

  private void dropCarriageReturns() {
    int kept = ByteScan.indexOf(bytes, 0, length, (byte) '\r');
    for (int at = kept; at < length; at++) {
      if (bytes[at] != '\r' || bytes[at + 1] != '\n') {
        bytes[kept++] = bytes[at];
      }
    }
    length = kept;
  }

  /** Whether any entry holds one of these ASCII characters. */
  boolean holdsAny(String characters) {
    for (int i = 0; i < characters.length(); i++) {
      if (ByteScan.indexOf(bytes, 0, length, (byte) characters.charAt(i)) < length) {
        return true;
      }
    }
    return false;
  }

  List<String> entries() {
    List<String> entries = new ArrayList<>();
    for (int at = 0, end; at < length; at = end + 1) {
      end = ByteScan.indexOf(bytes, at, length, (byte) '\n');
      entries.add(SystemText.decode(bytes, at, end));
    }
    return entries;
  }
}
