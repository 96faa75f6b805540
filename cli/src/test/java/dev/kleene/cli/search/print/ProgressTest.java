package dev.kleene.cli.search.print;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.kleene.cli.command.Environment;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class ProgressTest {
  @Test
  @Timeout(60)
  void theLineAppearsAndOutputErasesIt() throws InterruptedException {
    ByteArrayOutputStream screen = new ByteArrayOutputStream();
    Environment terminal =
        Environment.of(InputStream.nullInputStream(), screen, screen, Path.of(""));
    try (Progress progress = Progress.start(terminal, Duration.ZERO)) {
      progress.add(2, 1_500_000);
      while (!screen.toString(UTF_8).endsWith("kleene: searching, 1.5 MB in 2 files so far")) {
        Thread.sleep(20);
      }
      new SearchOutput(terminal, true, progress).warn("hello");
    }
    assertTrue(screen.toString(UTF_8).contains("so far\r\033[Kkleene: hello\n"));
  }
}
