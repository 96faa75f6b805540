package dev.kleene.cli.file;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.kleene.cli.command.CommandException;
import dev.kleene.cli.command.Environment;
import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.io.ByteOrderMark;
import org.apache.commons.io.input.BOMInputStream;

/**
 * Reads any file as text, with its line ends and control characters as they are: in the encoding
 * that a byte-order mark names, else as UTF-8 if it is that, else as Latin-1.
 */
public final class LenientText {
  private static final int MAX_MEBIBYTES = 256;
  private static final int MAX_BYTES = MAX_MEBIBYTES << 20;

  private LenientText() {}

  /** Reads the file of an argument, where {@code -} is standard input. */
  public static String read(String name, Environment environment) {
    try {
      // JDK 17's FileInputStream seeks in readNBytes, which a pipe refuses.
      return name.equals("-")
          ? read(name, new BufferedInputStream(environment.in()))
          : read(name, environment.path(name));
    } catch (IOException e) {
      throw new CommandException(name, e);
    }
  }

  public static String read(String name, Path path) {
    try (InputStream in = Files.newInputStream(path)) {
      return read(name, in);
    } catch (IOException e) {
      throw new CommandException(name, e);
    }
  }

  private static String read(String name, InputStream source) throws IOException {
    byte[] bytes = source.readNBytes(MAX_BYTES + 1);
    if (bytes.length > MAX_BYTES) {
      throw new CommandException(name + ": larger than the limit of " + MAX_MEBIBYTES + " MiB");
    }
    try (BOMInputStream in =
        BOMInputStream.builder()
            .setInputStream(new ByteArrayInputStream(bytes))
            .setByteOrderMarks(ByteOrderMark.UTF_8, ByteOrderMark.UTF_16LE, ByteOrderMark.UTF_16BE)
            .get()) {
      ByteOrderMark mark = in.getBOM();
      if (mark == null) {
        return UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
      }
      Charset charset = Charset.forName(mark.getCharsetName());
      return new String(bytes, mark.length(), bytes.length - mark.length(), charset);
    } catch (CharacterCodingException e) {
      return new String(bytes, ISO_8859_1);
    }
  }
}
