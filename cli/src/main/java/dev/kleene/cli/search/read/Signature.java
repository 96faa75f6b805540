package dev.kleene.cli.search.read;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The first bytes of a file in some format.
 *
 * @param magic the bytes, one a character; {@code ?} is any byte but a newline
 */
record Signature(String format, String magic) {
  /** Where one begins another, the longer is first. */
  static final List<Signature> BYTE_ORDER_MARKS =
      List.of(
          new Signature("UTF-8", "\357\273\277"),
          new Signature("UTF-32LE", "\377\376\0\0"),
          new Signature("UTF-32BE", "\0\0\376\377"),
          new Signature("UTF-16LE", "\377\376"),
          new Signature("UTF-16BE", "\376\377"));

  static final List<Signature> PACKINGS =
      List.of(
          new Signature("tar", "?".repeat(257).concat("ustar")),
          new Signature("zip", "PK\3\4"),
          new Signature("gzip", "\37\213"),
          new Signature("bzip2", "BZh?1AY&SY"),
          new Signature("bzip2", "BZh?\27rE8P\220"), // an empty one
          new Signature("xz", "\3757zXZ\0"),
          new Signature("zstd", "(\265/\375"),
          new Signature("zstd", "?*M\30")); // one that opens with a skippable frame

  /**
   * Reads the first bytes of a stream and returns how many. It reads again only while they could
   * yet become a signature, so it never waits on a pipe that has sent a line.
   */
  static int readHead(InputStream in, byte[] head, List<Signature> signatures) throws IOException {
    int length = 0;
    boolean undecided = true;
    while (undecided) {
      int read = in.read(head, length, Block.READ - length);
      length += Math.max(read, 0);
      undecided = false;
      for (Signature signature : signatures) {
        undecided |= length < signature.magic.length() && signature.agrees(head, length);
      }
      undecided &= read >= 0;
    }
    return length;
  }

  static @Nullable Signature find(byte[] head, int length, List<Signature> signatures) {
    for (Signature signature : signatures) {
      if (length >= signature.magic.length() && signature.agrees(head, length)) {
        return signature;
      }
    }
    return null;
  }

  /** Whether data in a format may start with this byte. */
  static boolean mayStart(String format, byte first) {
    for (Signature signature : PACKINGS) {
      if (signature.format.equals(format) && signature.agrees(new byte[] {first}, 1)) {
        return true;
      }
    }
    return false;
  }

  private boolean agrees(byte[] head, int length) {
    for (int i = 0; i < Math.min(length, magic.length()); i++) {
      if (magic.charAt(i) == '?' ? head[i] == '\n' : magic.charAt(i) != (head[i] & 0xFF)) {
        return false;
      }
    }
    return true;
  }
}
