package dev.kleene.cli;

import static java.util.stream.Collectors.joining;

import dev.kleene.cli.command.SystemText;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Runs other programs through a script, so that their arguments survive any locale. */
public final class Shell {
  private Shell() {}

  /** Returns the script's standard output, or null where there is no shell or the script fails. */
  public static String run(Path directory, String script) {
    try {
      Path file = Files.createTempFile("script", ".sh");
      try {
        Files.write(file, SystemText.encode("exec </dev/null\n" + script));
        Process shell =
            new ProcessBuilder("sh", file.toString())
                .directory(directory.toFile())
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        byte[] output = shell.getInputStream().readAllBytes();
        return shell.waitFor() == 0 ? SystemText.decode(output, 0, output.length) : null;
      } finally {
        Files.delete(file);
      }
    } catch (IOException | InterruptedException e) {
      return null;
    }
  }

  public static String quote(List<String> words) {
    return words.stream().map(word -> "'" + word.replace("'", "'\\''") + "'").collect(joining(" "));
  }

  public static String read(Path file) {
    try {
      byte[] bytes = Files.readAllBytes(file);
      return SystemText.decode(bytes, 0, bytes.length);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Writes a file and the folders above it. U+DC80 to U+DCFF stand for raw bytes. */
  public static Path write(Path directory, String name, String text) {
    try {
      Path file = SystemText.resolve(directory, name);
      Files.createDirectories(file.getParent());
      return Files.write(file, SystemText.encode(text));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
