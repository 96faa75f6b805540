package dev.kleene.cli.command;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * All that a command may know of the world, so that tests and the REPL can run it in-process. Text
 * is written as UTF-8, at once: nothing here is buffered, and nothing is to be closed.
 *
 * @param program the name that messages start with
 * @param terminals the descriptors that are terminals, as digits: "12" for both outputs
 * @param caller the process whose descriptors the streams are, if they are any's
 */
public record Environment(
    String program,
    InputStream in,
    OutputStream out,
    OutputStream err,
    Map<String, String> variables,
    Path directory,
    String terminals,
    @Nullable Caller caller) {

  /** An environment with no variables and no terminal. */
  public static Environment of(InputStream in, OutputStream out, OutputStream err, Path directory) {
    return new Environment("kleene", in, out, err, Map.of(), directory, "", null);
  }

  public Environment withProgram(String name) {
    return new Environment(name, in, out, err, variables, directory, terminals, caller);
  }

  public Environment withStreams(InputStream in, OutputStream out, OutputStream err) {
    return new Environment(program, in, out, err, variables, directory, terminals, null);
  }

  public Environment withVariables(Map<String, String> values) {
    return new Environment(program, in, out, err, values, directory, terminals, caller);
  }

  public Environment withTerminals(String descriptors) {
    return new Environment(program, in, out, err, variables, directory, descriptors, caller);
  }

  public boolean inIsTerminal() {
    return terminals.indexOf('0') >= 0;
  }

  public boolean outIsTerminal() {
    return terminals.indexOf('1') >= 0;
  }

  public boolean errIsTerminal() {
    return terminals.indexOf('2') >= 0;
  }

  /** Whether standard output should be coloured when the user has not said. */
  public boolean wantsColor() {
    return outIsTerminal() && !variable("TERM").equals("dumb") && variable("NO_COLOR").isEmpty();
  }

  /** The variable's value, or empty if it is not set. */
  public String variable(String name) {
    return variables.getOrDefault(name, "");
  }

  /** The file that an argument names, in any locale. */
  public Path path(String name) {
    return following(SystemText.resolve(directory, name));
  }

  /** The path to use in place of one whose links are to be followed. */
  public Path following(Path path) {
    return caller == null ? path : caller.translate(path);
  }

  /** The attributes of what one of the caller's descriptors is open on, where they can be known. */
  public @Nullable BasicFileAttributes attributes(int descriptor) {
    try {
      return caller == null
          ? null
          : Files.readAttributes(caller.descriptor(descriptor), BasicFileAttributes.class);
    } catch (IOException e) {
      return null;
    }
  }

  /** Whether standard output is the null device, so that nobody will see it. */
  public boolean discardsOutput() {
    BasicFileAttributes file = attributes(1);
    try {
      return file != null
          && file.isOther()
          && file.fileKey() != null
          && file.fileKey()
              .equals(
                  Files.readAttributes(Path.of("/dev/null"), BasicFileAttributes.class).fileKey());
    } catch (IOException e) {
      return false;
    }
  }

  /**
   * Writes to standard output.
   *
   * @throws OutputException if that fails
   */
  public void write(byte[] bytes, int from, int to) {
    try {
      out.write(bytes, from, to - from);
      out.flush();
    } catch (IOException e) {
      throw new OutputException(e);
    }
  }

  public void print(String text) {
    byte[] bytes = SystemText.encode(text);
    write(bytes, 0, bytes.length);
  }

  public void println(String line) {
    print(line + "\n");
  }

  /** Writes a line to standard error, after the program's name. */
  public void warn(String message) {
    printError(program + ": " + message + "\n");
  }

  public void printError(String text) {
    try {
      err.write(SystemText.encode(text));
      err.flush();
    } catch (IOException e) {
      // There is nowhere left to report it.
    }
  }
}
