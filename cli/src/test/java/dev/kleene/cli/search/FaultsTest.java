package dev.kleene.cli.search;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.kleene.cli.Main;
import dev.kleene.cli.Run;
import dev.kleene.cli.Shell;
import dev.kleene.cli.command.Environment;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Inputs and outputs that misbehave. */
class FaultsTest {
  private interface Action {
    void run() throws IOException;
  }

  @TempDir Path directory;

  /** Runs a search whose output calls {@code action} before it takes its first bytes. */
  private Run grepWhile(Action action, InputStream in, String... words) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    OutputStream watched =
        new OutputStream() {
          @Override
          public void write(int b) {
            out.write(b);
          }

          @Override
          public void write(byte[] bytes, int from, int length) throws IOException {
            if (out.size() == 0) {
              action.run();
            }
            out.write(bytes, from, length);
          }
        };
    List<String> command = new ArrayList<>(List.of("grep"));
    command.addAll(List.of(words));
    int status = Main.run(command, Environment.of(in, watched, err, directory));
    return new Run(status, out.toString(UTF_8), err.toString(UTF_8));
  }

  private Run grepWhile(Action action, String... words) {
    return grepWhile(action, InputStream.nullInputStream(), words);
  }

  @Test
  void loopsAndBrokenLinksGetALineEach() throws IOException {
    Shell.write(directory, "d/z", "x\n");
    Files.createSymbolicLink(directory.resolve("d/broken"), Path.of("nowhere"));
    Files.createSymbolicLink(directory.resolve("d/loop"), Path.of("."));
    Files.createSymbolicLink(directory.resolve("d/self"), Path.of("self"));
    Run run = Run.in(directory, "", "grep", "-R", "x", "d");
    assertEquals(2, run.status());
    assertEquals("d/z:x\n", run.out());
    assertEquals(
        List.of("d/broken", "d/loop", "d/self"),
        run.err().lines().map(line -> line.split(": ", -1)[1]).toList());
    assertEquals(new Run(0, "d/z:x\n", ""), Run.in(directory, "", "grep", "-r", "x", "d"));
  }

  @Test
  void aFileThatVanishesIsReported() {
    Shell.write(directory, "a", "x\n");
    Path doomed = Shell.write(directory, "b", "x\n");
    Shell.write(directory, "c", "x\n");
    assertEquals(
        new Run(2, "a:x\nc:x\n", "kgrep: b: No such file or directory\n"),
        grepWhile(() -> Files.delete(doomed), "-r", "--line-buffered", "x"));
  }

  @Test
  void aFileThatGrowsOrShrinksIsReadToItsEnd() {
    Path file = Shell.write(directory, "f", "x\n" + "-------\n".repeat(1_200_000));
    Action append = () -> Files.writeString(file, "x again\n", StandardOpenOption.APPEND);
    assertEquals(
        new Run(0, "1:x\n1200002:x again\n", ""),
        grepWhile(append, "--line-buffered", "-n", "x", "f"));
    Action truncate =
        () -> {
          try (RandomAccessFile open = new RandomAccessFile(file.toFile(), "rw")) {
            open.setLength(3_000_000);
          }
        };
    assertEquals(new Run(0, "1:x\n", ""), grepWhile(truncate, "--line-buffered", "-n", "x", "f"));
  }

  @Test
  void aFailedWriteIsAnErrorButAClosedPipeIsQuiet() {
    Shell.write(directory, "f", "x\n");
    Action full =
        () -> {
          throw new IOException("No space left on device");
        };
    Action closed =
        () -> {
          throw new IOException("Broken pipe");
        };
    assertEquals(
        new Run(2, "", "kgrep: write error: No space left on device\n"),
        grepWhile(full, "x", "f", "f"));
    assertEquals(new Run(141, "", ""), grepWhile(closed, "x", "f", "f"));
  }

  @Test
  void aPipesMatchesAppearBeforeItIsReadAgain() {
    List<String> events = new ArrayList<>();
    InputStream pipe =
        new InputStream() {
          @Override
          public int read() {
            throw new AssertionError();
          }

          @Override
          public int read(byte[] bytes, int from, int length) {
            events.add("read");
            bytes[from] = '\n';
            return events.size() == 1 ? 1 : -1;
          }
        };
    assertEquals(new Run(0, "\n", ""), grepWhile(() -> events.add("write"), pipe, ""));
    assertEquals(List.of("read", "write", "read"), events);
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void namesNeedNotBeUtf8() {
    Shell.write(directory, "d\uDCFF/é\uDCE9 %41?", "x\n");
    assertEquals("d\uDCFF/é\uDCE9 %41?:x\n", Run.in(directory, "", "grep", "-r", "x").out());
    assertEquals(
        "x\n", Run.in(directory, "", "grep", "x", "d\uDCFF/../d\uDCFF/é\uDCE9 %41?").out());
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void aFileMayHoldMoreThanItsSizeSays() {
    assertEquals("1\n", Run.in(directory, "", "grep", "-c", "^Name:", "/proc/self/status").out());
  }

  @Test
  void aFifoIsReadOnlyIfNamed() {
    assumeTrue(Shell.run(directory, "mkfifo p") != null);
    assertEquals(new Run(1, "", ""), Run.in(directory, "", "grep", "-r", "x"));
    Shell.run(directory, "(echo x >p) >/dev/null &");
    assertEquals(new Run(0, "x\n", ""), Run.in(directory, "", "grep", "x", "p"));
  }

  @Test
  void anInterruptEndsTheSearch() {
    Shell.write(directory, "f", "x\n".repeat(500_000));
    Run run = grepWhile(() -> Thread.currentThread().interrupt(), "x", "f");
    assertTrue(Thread.interrupted());
    assertEquals("kgrep: interrupted\n", run.err());
    assertTrue(run.out().length() < 200_000);
  }
}
