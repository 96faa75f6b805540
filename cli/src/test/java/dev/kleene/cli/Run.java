package dev.kleene.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.kleene.cli.command.Environment;
import dev.kleene.cli.command.SystemText;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** The outcome of a command line run in-process. Bytes that are not UTF-8 survive in the text. */
public record Run(int status, String out, String err) {

  /** Runs {@code kleene WORDS} in the project's root, with nothing on standard input. */
  public static Run kleene(String... words) {
    return in(Path.of(".."), "", words);
  }

  public static Run in(Path directory, String input, String... words) {
    return in(directory, new ByteArrayInputStream(SystemText.encode(input)), List.of(words));
  }

  public static Run in(Path directory, InputStream input, List<String> words) {
    return in(directory, input, Map.of(), words);
  }

  public static Run in(
      Path directory, InputStream input, Map<String, String> variables, List<String> words) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int status =
        Main.run(words, Environment.of(input, out, err, directory).withVariables(variables));
    return new Run(
        status, SystemText.decode(out.toByteArray(), 0, out.size()), err.toString(UTF_8));
  }
}
