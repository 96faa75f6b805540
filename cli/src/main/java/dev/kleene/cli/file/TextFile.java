package dev.kleene.cli.file;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.io.ByteOrderMark;
import org.apache.commons.io.input.BOMInputStream;
import org.jspecify.annotations.Nullable;

/** A file's text without any byte-order mark, and with {@code \n} ending each line. */
public record TextFile(String name, String text) {
  private static final int MAX_MEGABYTES = 128;
  private static final int MAX_BYTES = MAX_MEGABYTES << 20;
  private static final int HEAD = 200;
  private static final Pattern DECLARED_ENCODING =
      Pattern.compile("\\s*+<\\?xml[^>]*\\sencoding\\s*+=\\s*+[\"']([A-Za-z][\\w.-]*+)[\"']");

  public static TextFile read(String name, Path path) {
    try {
      if (Files.isDirectory(path)) {
        throw new FileFault(name, "Is a directory");
      }
      if (Files.size(path) > MAX_BYTES) {
        throw tooLarge(name);
      }
      try (InputStream in = Files.newInputStream(path)) {
        return read(name, in);
      }
    } catch (IOException e) {
      throw new FileFault(name, e);
    }
  }

  public static TextFile read(String name, InputStream in) {
    byte[] bytes;
    try {
      // JDK 17's FileInputStream seeks in readNBytes, which a pipe refuses.
      bytes = new BufferedInputStream(in).readNBytes(MAX_BYTES + 1);
    } catch (IOException e) {
      throw new FileFault(name, e);
    }
    if (bytes.length > MAX_BYTES) {
      throw tooLarge(name);
    }
    String text = decode(name, bytes, charset(name, bytes));
    if (text.indexOf('\0') >= 0) {
      throw new FileFault(name, "this is not a text file");
    }
    return new TextFile(name, unixLines(withoutByteOrderMark(text)));
  }

  public static String withoutByteOrderMark(String text) {
    return !text.isEmpty() && text.charAt(0) == ByteOrderMark.UTF_BOM ? text.substring(1) : text;
  }

  public boolean isXml() {
    String start = text.stripLeading();
    return start.startsWith("<?xml") || start.startsWith("<!") || start.startsWith("<structure");
  }

  /** Whether text that starts with these bytes may be UTF-16 or UTF-32. */
  public static boolean isWide(byte[] start) {
    ByteOrderMark mark = byteOrderMark(start);
    return mark == null
        ? new String(start, ISO_8859_1).indexOf('\0') >= 0
        : !mark.equals(ByteOrderMark.UTF_8);
  }

  private static @Nullable ByteOrderMark byteOrderMark(byte[] bytes) {
    try (BOMInputStream in =
        BOMInputStream.builder()
            .setInputStream(new ByteArrayInputStream(bytes))
            .setByteOrderMarks(
                ByteOrderMark.UTF_32LE,
                ByteOrderMark.UTF_32BE,
                ByteOrderMark.UTF_8,
                ByteOrderMark.UTF_16LE,
                ByteOrderMark.UTF_16BE)
            .get()) {
      return in.getBOM();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Goes by a byte-order mark, then by where the zero bytes are, then by an XML declaration. */
  private static Charset charset(String name, byte[] bytes) {
    ByteOrderMark mark = byteOrderMark(bytes);
    if (mark != null) {
      return Charset.forName(mark.getCharsetName());
    }
    String head = new String(bytes, 0, Math.min(bytes.length, HEAD), ISO_8859_1);
    int[] zeros = new int[2];
    for (int i = 0; i < head.length(); i++) {
      zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
    }
    if (Math.abs(zeros[0] - zeros[1]) > head.length() / 4) {
      return zeros[0] > zeros[1] ? UTF_16BE : UTF_16LE;
    }
    if (zeros[0] + zeros[1] > 0) {
      throw new FileFault(name, "this is not a text file");
    }
    Matcher declared = DECLARED_ENCODING.matcher(head);
    // A declaration that reads as ASCII is not in UTF-16, whatever it says.
    if (!declared.lookingAt() || declared.group(1).regionMatches(true, 0, "UTF", 0, 3)) {
      return UTF_8;
    }
    if (!Charset.isSupported(declared.group(1))) {
      throw new FileFault(name, 1, "the encoding " + declared.group(1) + " is not known");
    }
    return Charset.forName(declared.group(1));
  }

  /** A code page cannot be guessed, so stray bytes are forgiven only in comment lines. */
  private static String decode(String name, byte[] bytes, Charset charset) {
    CharsetDecoder decoder = charset.newDecoder();
    ByteBuffer in = ByteBuffer.wrap(bytes);
    CharBuffer out = CharBuffer.allocate(bytes.length);
    while (decoder.decode(in, out, true).isError()) {
      if (!charset.equals(UTF_8) || !endsInComment(out)) {
        String before = unixLines(out.flip().toString());
        throw new FileFault(
            name,
            1 + (int) before.chars().filter(c -> c == '\n').count(),
            "the byte 0x%02X is not %s; save the file as UTF-8"
                .formatted(in.get(), charset.name()));
      }
      while (in.hasRemaining() && !endsLine(in.get(in.position()))) {
        in.get();
      }
    }
    return out.flip().toString();
  }

  private static boolean endsInComment(CharBuffer decoded) {
    int first = ' ';
    for (int i = decoded.position() - 1; i >= 0 && !endsLine(decoded.get(i)); i--) {
      first = Character.isWhitespace(decoded.get(i)) ? first : decoded.get(i);
    }
    return first == '#';
  }

  private static boolean endsLine(int c) {
    return c == '\n' || c == '\r';
  }

  private static String unixLines(String text) {
    return text.replace("\r\n", "\n").replace('\r', '\n');
  }

  private static FileFault tooLarge(String name) {
    return new FileFault(name, "the file is larger than the limit of " + MAX_MEGABYTES + " MB");
  }
}
