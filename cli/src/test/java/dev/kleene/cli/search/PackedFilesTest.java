package dev.kleene.cli.search;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.kleene.cli.Run;
import dev.kleene.cli.Shell;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Compressed files that are padded, cut or damaged, and archives. */
class PackedFilesTest {
  private static final String LOG =
      IntStream.range(0, 30_000).mapToObj(i -> "line " + i + "\n").collect(Collectors.joining())
          + "last";

  @TempDir Path directory;

  /** Searches the bytes as a file named f, and checks that a pipe gives the same. */
  private Run grep(byte[] bytes, String... words) throws IOException {
    Files.write(directory.resolve("f"), bytes);
    List<String> command =
        Stream.concat(Stream.of("grep", "--decompress", "--label=f"), Stream.of(words)).toList();
    Run piped = Run.in(directory, new ByteArrayInputStream(bytes), command);
    Run run =
        Run.in(
            directory, "", Stream.concat(command.stream(), Stream.of("f")).toArray(String[]::new));
    assertEquals(run, piped);
    return run;
  }

  private static byte[] pack(String format, String text) throws IOException {
    return SavedFilesTest.compress(format, text.getBytes(UTF_8));
  }

  private static byte[] join(byte[]... parts) {
    ByteArrayOutputStream joined = new ByteArrayOutputStream();
    Stream.of(parts).forEach(joined::writeBytes);
    return joined.toByteArray();
  }

  @ParameterizedTest
  @ValueSource(strings = {"gzip", "bzip2", "xz"})
  void zeroPaddingIsNoFault(String format) throws IOException {
    byte[] padded = join(pack(format, "first\n"), new byte[3], pack(format, LOG), new byte[1001]);
    assertEquals(new Run(0, "first\n" + LOG + "\n", ""), grep(padded, ""));
  }

  @ParameterizedTest
  @ValueSource(strings = {"gzip", "bzip2", "xz", "zstd"})
  void allBeforeAFaultIsSearched(String format) throws IOException {
    byte[] whole = pack(format, LOG);
    for (byte[] bytes :
        List.of(join(whole, "garbage".getBytes(UTF_8)), join(whole, Arrays.copyOf(whole, 9)))) {
      Run run = grep(bytes, "");
      assertEquals(LOG + "\n", run.out());
      assertEquals(2, run.status());
      assertTrue(run.err().startsWith("kgrep: f: cannot decompress as " + format), run.err());
    }
  }

  @Test
  void aCutGzipFileGivesAllThatGzipDoes() throws IOException {
    assumeTrue(Shell.run(directory, "gzip --version") != null);
    byte[] whole = pack("gzip", LOG);
    for (int length : List.of(60, 5000, whole.length / 2, whole.length - 3)) {
      Run run = grep(Arrays.copyOf(whole, length), "");
      assertEquals(Shell.run(directory, "gzip -dc <f | grep ''"), run.out());
      assertEquals("kgrep: f: cannot decompress as gzip: the data ends too soon\n", run.err());
    }
    whole[whole.length - 6]++;
    assertEquals(
        new Run(2, "last\n", "kgrep: f: cannot decompress as gzip: the checksum is wrong\n"),
        grep(whole, "last"));
  }

  @Test
  void aCutXzChunkGivesWhatItHas() throws IOException {
    byte[] whole = pack("xz", LOG);
    Run run = grep(Arrays.copyOf(whole, whole.length / 2), "");
    assertTrue(run.out().length() > LOG.length() / 4);
    assertTrue(LOG.startsWith(run.out().stripTrailing()));
    assertEquals("kgrep: f: cannot decompress as xz: the data ends too soon\n", run.err());
  }

  @Test
  void membersAreNamed() throws IOException {
    byte[] jar = zip("é/a.txt", "one\ntwo\n".getBytes(UTF_8), "b.gz", pack("gzip", "three\n"));
    byte[] bundle = SavedFilesTest.compress("gzip", tar("lib/x.jar", jar));
    assertEquals(new Run(0, "f!é/a.txt:2:two\nf!b.gz:1:three\n", ""), grep(jar, "-n", "t"));
    assertEquals(
        new Run(0, "f!lib/x.jar!é/a.txt:2\nf!lib/x.jar!b.gz:0\n", ""), grep(bundle, "-c", "o"));
    assertEquals("f!lib/x.jar!b.gz\n", grep(bundle, "-L", "o").out());
    assertEquals("three\n", grep(bundle, "-h", "--all-match", "-e", "t", "-e", "r").out());
  }

  @Test
  void aDamagedArchiveGivesWhatItHas() throws IOException {
    byte[] zip = zip("a", "one\n".getBytes(UTF_8), "b", LOG.getBytes(UTF_8));
    for (byte[] whole : List.of(zip, tar("b", LOG.getBytes(UTF_8)))) {
      Run run = grep(Arrays.copyOf(whole, whole.length / 2), "-x", "line 7");
      assertEquals("f!b:line 7\n", run.out());
      assertEquals(2, run.status());
      assertTrue(run.err().matches("kgrep: f!b: cannot read as (zip|tar): .*\n"), run.err());
    }
  }

  @Test
  void nestingHasALimit() throws IOException {
    byte[] nested = "text\n".getBytes(UTF_8);
    for (int depth = 0; depth < 8; depth++) {
      nested = tar("t", nested);
    }
    assertEquals(new Run(0, "text\n", ""), grep(nested, "-h", "text"));
    Run run = grep(tar("t", nested), "text");
    assertEquals(2, run.status());
    assertTrue(run.err().endsWith("nested more than 8 deep\n"), run.err());
  }

  private static byte[] zip(String name, byte[] contents, String otherName, byte[] other)
      throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      zip.putNextEntry(new ZipEntry("folder/"));
      zip.putNextEntry(new ZipEntry(name));
      zip.write(contents);
      zip.putNextEntry(new ZipEntry(otherName));
      zip.write(other);
    }
    return bytes.toByteArray();
  }

  private static byte[] tar(String name, byte[] contents) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (TarArchiveOutputStream tar = new TarArchiveOutputStream(bytes)) {
      TarArchiveEntry entry = new TarArchiveEntry(name);
      entry.setSize(contents.length);
      tar.putArchiveEntry(entry);
      tar.write(contents);
      tar.closeArchiveEntry();
    }
    return bytes.toByteArray();
  }
}
