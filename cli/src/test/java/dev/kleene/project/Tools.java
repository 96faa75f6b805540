package dev.kleene.project;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import javax.tools.ToolProvider;

/** The JDK's compiler, and other processes. */
final class Tools {
  static final String JAVA = Path.of(System.getProperty("java.home"), "bin", "java").toString();
  static final String CLASS_PATH = System.getProperty("java.class.path");

  private Tools() {}

  /** Compiles, and returns the errors and warnings. */
  static String javac(String... arguments) {
    ByteArrayOutputStream messages = new ByteArrayOutputStream();
    ToolProvider.getSystemJavaCompiler().run(null, messages, messages, arguments);
    return messages.toString(UTF_8);
  }

  /** Runs a process without input, and returns what it wrote to both outputs. */
  static String output(ProcessBuilder builder) throws IOException, InterruptedException {
    Path log = Files.createTempFile("kleene", ".log");
    Process process = builder.redirectErrorStream(true).redirectOutput(log.toFile()).start();
    try {
      process.getOutputStream().close();
      if (!process.waitFor(2, TimeUnit.MINUTES)) {
        throw new AssertionError(builder.command() + " hangs");
      }
      return new String(Files.readAllBytes(log), UTF_8);
    } finally {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly();
      Files.delete(log);
    }
  }
}
