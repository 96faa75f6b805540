package dev.kleene.cli.command;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** An empty, private file that is deleted on closing, or if a signal ends the process first. */
public final class TemporaryFile implements Closeable {
  private final Path path;
  private final Runnable deletion;

  private TemporaryFile(Path path) {
    this.path = path;
    deletion = () -> path.toFile().delete();
  }

  public static TemporaryFile create() throws IOException {
    TemporaryFile file = new TemporaryFile(Files.createTempFile("kleene", null));
    Signals.beforeEnding(file.deletion);
    return file;
  }

  public Path path() {
    return path;
  }

  @Override
  public void close() throws IOException {
    try {
      Files.deleteIfExists(path);
    } finally {
      Signals.forget(deletion);
    }
  }
}
