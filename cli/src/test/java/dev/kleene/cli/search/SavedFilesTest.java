package dev.kleene.cli.search;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.github.luben.zstd.ZstdOutputStream;
import dev.kleene.cli.Run;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tukaani.xz.LZMA2Options;
import org.tukaani.xz.XZOutputStream;

/** Marks, encodings, line endings and compression. */
class SavedFilesTest {
  private static final String TEXT = "café 😀\r\nthé\r\n";

  @TempDir Path directory;

  /** Searches the bytes as a file named f, and again from a pipe that yields one at a time. */
  private Run grep(byte[] bytes, String... words) throws IOException {
    Files.write(directory.resolve("f"), bytes);
    List<String> command = Stream.concat(Stream.of("grep", "--label=f"), Stream.of(words)).toList();
    ByteArrayInputStream trickle =
        new ByteArrayInputStream(bytes) {
          @Override
          public synchronized int read(byte[] buffer, int from, int length) {
            return super.read(buffer, from, Math.min(length, 1));
          }
        };
    Run piped = Run.in(directory, trickle, command);
    Run run = Run.in(directory, trickle, Stream.concat(command.stream(), Stream.of("f")).toList());
    assertEquals(run.out(), piped.out());
    assertEquals(run.status(), piped.status());
    return run;
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void aMarkNamesTheEncodingAndIsNotText(String encoding) throws IOException {
    byte[] bytes = ("\uFEFF" + TEXT).getBytes(Charset.forName(encoding));
    assertEquals(new Run(0, "1:café 😀\r\n", ""), grep(bytes, "-nx", "café ."));
    assertEquals(new Run(0, "thé\r\n", ""), grep(bytes, "--encoding=latin1", "thé$"));
    assertEquals(new Run(1, "", ""), grep(bytes, "-U", "^café"));
  }

  @Test
  void surrogatePairsSurviveEveryBufferBoundary() throws IOException {
    String line = "x" + "😀".repeat(40_000) + "\n";
    Files.write(directory.resolve("f"), ("\uFEFF" + line).getBytes(UTF_16LE));
    assertEquals(line, Run.in(directory, "", "grep", "x", "f").out());
  }

  @Test
  void offsetsCountAUtf8Mark() throws IOException {
    assertEquals("3:a\n5:a\n", grep("\uFEFFa\na\n".getBytes(UTF_8), "-b", "a").out());
  }

  @Test
  void crlfEndsALineUnlessThePatternMentionsIt() throws IOException {
    byte[] bytes = "a\r\na\n\r\n".getBytes(UTF_8);
    assertEquals("a\r\na\n", grep(bytes, "a$").out());
    assertEquals("3:\r\n", grep(bytes, "-n", "^$").out());
    assertEquals("a\n", grep(bytes, "-U", "a$").out());
    assertEquals("2\n", grep(bytes, "-c", "\r$").out());
    assertEquals("a\r\n", grep(bytes, "-xP", "a\\r").out());
  }

  @Test
  void aPatternFileMayHaveAMarkAndCrlf() throws IOException {
    Files.write(directory.resolve("list"), "\uFEFFthé\r\nb\r\n".getBytes(UTF_16LE));
    assertEquals("thé\nb\n", grep("thé\na\nb\n".getBytes(UTF_8), "-xFf", "list").out());
  }

  @Test
  void aStrayByteHidesNothing() throws IOException {
    byte[] bytes = "a café b\n".getBytes(ISO_8859_1);
    assertEquals(new Run(0, "a caf\uDCE9 b\n", ""), grep(bytes, "^a.*b$"));
    assertEquals(new Run(0, "caf\uDCE9\n", ""), grep(bytes, "-o", "caf\uDCE9"));
  }

  @Test
  void anotherEncodingIsNamedOnceAndCanBeGiven() throws IOException {
    byte[] bytes = TEXT.repeat(2).getBytes(ISO_8859_1);
    String advice =
        "kgrep: f: is not UTF-8, so matches may be missed; try --encoding windows-1252\n";
    assertEquals(new Run(1, "", advice), grep(bytes, "thé"));
    assertEquals(new Run(0, "2\n", ""), grep(bytes, "-c", "--encoding", "windows-1252", "thé"));
    assertEquals(new Run(0, "2\n", ""), grep(bytes, "-c", "--textbook", "th(Σ+ε)"));
    assertEquals(new Run(1, "", ""), grep(bytes, "-U", "thé"));
    assertEquals(2, grep(bytes, "--encoding=klingon", "a").status());
  }

  @Test
  void utf16WithNoMarkIsPointedOut() throws IOException {
    for (Charset encoding : List.of(UTF_16LE, UTF_16BE)) {
      for (String text : List.of("one two\n", "один два три\n", "这是一个测试文件。\r\n第二行的内容在这里。\r\n")) {
        String advice = "kgrep: f: looks like UTF-16 with no byte-order mark; try --encoding ";
        assertEquals(
            new Run(1, "", advice + encoding + "\n"), grep(text.getBytes(encoding), "one"));
      }
    }
    assertEquals("", grep("first\0second\0third one\0\n".getBytes(UTF_8), "zero").err());
    assertEquals("", grep(new byte[] {127, 'E', 'L', 'F', 2, 1, 1, 0, 0, 0, 0, 0}, "zero").err());
  }

  @ParameterizedTest
  @ValueSource(strings = {"gzip", "bzip2", "xz", "zstd"})
  void compressedFilesAreKnownByTheirContents(String format) throws IOException {
    ByteArrayOutputStream members = new ByteArrayOutputStream();
    members.writeBytes(compress(format, "\uFEFFone\n".getBytes(UTF_16LE)));
    members.writeBytes(compress(format, "two\n".getBytes(UTF_16LE)));
    assertEquals(
        new Run(0, "1:one\n2:two\n", ""), grep(members.toByteArray(), "--decompress", "-n", "o"));
    assertEquals(new Run(1, "", ""), grep(compress(format, new byte[0]), "--decompress", ""));
    assertEquals(
        new Run(0, "BZh plain\n", ""), grep("BZh plain\n".getBytes(UTF_8), "--decompress", "a"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"gzip", "bzip2", "xz", "zstd"})
  void aCutArchiveGetsOneLineAndTheRestAreSearched(String format) throws IOException {
    byte[] whole = compress(format, "some text\n".repeat(50).getBytes(UTF_8));
    Files.write(directory.resolve("cut"), Arrays.copyOf(whole, whole.length - 5));
    Files.writeString(directory.resolve("next"), "x\n");
    Run run = Run.in(directory, "", "grep", "--decompress", "-x", "x", "cut", "next");
    assertEquals(2, run.status());
    assertEquals("next:x\n", run.out());
    assertTrue(
        run.err().matches("kgrep: cut: cannot decompress as " + format + ": .*\n"), run.err());
  }

  static byte[] compress(String format, byte[] bytes) throws IOException {
    ByteArrayOutputStream compressed = new ByteArrayOutputStream();
    try (OutputStream out =
        switch (format) {
          case "gzip" -> new GZIPOutputStream(compressed);
          case "bzip2" -> new BZip2CompressorOutputStream(compressed);
          case "xz" -> new XZOutputStream(compressed, new LZMA2Options(0));
          default -> new ZstdOutputStream(compressed);
        }) {
      out.write(bytes);
    }
    return compressed.toByteArray();
  }
}
