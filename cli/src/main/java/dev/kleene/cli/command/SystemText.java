package dev.kleene.cli.command;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.net.URI;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetDecoder;
import java.nio.file.Path;
import java.util.HexFormat;

/**
 * Carries the system's bytes (arguments, file names) in strings without loss, whatever the locale.
 * They are read as UTF-8, and a byte that is not part of a character becomes the lone surrogate
 * U+DC00 plus that byte.
 */
public final class SystemText {
  private static final int ESCAPE = 0xDC00;
  private static final boolean NAMES_ARE_BYTES = File.separatorChar == '/';

  private static final boolean JVM_READS_UTF_8 =
      "UTF-8".equals(System.getProperty("sun.jnu.encoding"));

  private SystemText() {}

  public static String decode(byte[] bytes, int from, int to) {
    String text = new String(bytes, from, to - from, UTF_8);
    if (text.indexOf('\uFFFD') < 0) {
      return text;
    }
    CharsetDecoder decoder = UTF_8.newDecoder();
    ByteBuffer in = ByteBuffer.wrap(bytes, from, to - from);
    CharBuffer out = CharBuffer.allocate(to - from);
    while (decoder.decode(in, out, true).isError()) {
      out.put((char) (ESCAPE | (in.get() & 0xFF)));
    }
    return out.flip().toString();
  }

  public static byte[] encode(String text) {
    byte[] plain = text.getBytes(UTF_8);
    if (text.equals(new String(plain, ISO_8859_1))) {
      // ASCII, told by intrinsics alone: a search encodes the name of every file.
      return plain;
    }
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    int from = 0;
    for (int i = 0; i < text.length(); i++) {
      if (isRawByte(text, i)) {
        bytes.writeBytes(text.substring(from, i).getBytes(UTF_8));
        bytes.write(text.charAt(i));
        from = i + 1;
      }
    }
    bytes.writeBytes(text.substring(from).getBytes(UTF_8));
    return bytes.toByteArray();
  }

  /** Whether the character at {@code index} stands for a byte that is not UTF-8. */
  public static boolean isRawByte(String text, int index) {
    return (text.charAt(index) & 0xFF80) == (ESCAPE | 0x80)
        && (index == 0 || !Character.isHighSurrogate(text.charAt(index - 1)));
  }

  public static boolean isAscii(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) >= 0x80) {
        return false;
      }
    }
    return true;
  }

  /**
   * Whether a name from the JVM is surely ASCII: it may show a byte that it cannot decode as "?".
   */
  public static boolean isPlain(String name) {
    return isAscii(name) && name.indexOf('?') < 0;
  }

  /** Whether the JVM, decoding by the locale, has lost or misread some of the system's bytes. */
  public static boolean isDamaged(String decoded) {
    return JVM_READS_UTF_8 ? decoded.indexOf('\uFFFD') >= 0 : !isAscii(decoded);
  }

  /** The file that {@code name} means. Only a URI lets arbitrary bytes into a path. */
  public static Path resolve(Path directory, String name) {
    if (!NAMES_ARE_BYTES || isAscii(name)) {
      return directory.resolve(name);
    }
    Path path = name.startsWith("/") ? Path.of("/") : directory;
    for (String part : name.split("/", -1)) {
      if (isAscii(part)) {
        path = path.resolve(part);
      } else {
        String escaped = HexFormat.of().withPrefix("%").formatHex(encode(part));
        path = path.resolve(Path.of(URI.create("file:///" + escaped)).getFileName());
      }
    }
    return path;
  }

  /** The last part of a path. Only a URI lets arbitrary bytes out of one. */
  public static String fileName(Path path) {
    String name = String.valueOf(path.getFileName());
    if (!NAMES_ARE_BYTES || isAscii(name)) {
      return name;
    }
    String uri = path.toUri().getRawPath();
    int end = uri.endsWith("/") ? uri.length() - 1 : uri.length();
    byte[] bytes = new byte[end];
    int length = 0;
    int at = uri.lastIndexOf('/', end - 1) + 1;
    while (at < end) {
      boolean escaped = uri.charAt(at) == '%';
      bytes[length++] =
          (byte) (escaped ? HexFormat.fromHexDigits(uri, at + 1, at + 3) : uri.charAt(at));
      at += escaped ? 3 : 1;
    }
    return decode(bytes, 0, length);
  }
}
