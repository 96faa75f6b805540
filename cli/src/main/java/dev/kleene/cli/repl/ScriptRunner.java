package dev.kleene.cli.repl;

import dev.kleene.cli.command.Command;
import dev.kleene.cli.command.CommandException;
import dev.kleene.cli.command.Environment;
import dev.kleene.cli.command.SystemText;
import dev.kleene.cli.file.TextFile;
import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;

/** Runs lines that nobody is typing: no prompt, no colour, and the first error ends the run. */
final class ScriptRunner {
  private static final int MAX_LINE_MEGABYTES = 16;

  private final Interpreter interpreter;
  private final String prefix;
  private final Environment environment;
  private int number;

  /** Messages start with {@code prefix}, then the line's number. */
  ScriptRunner(Interpreter interpreter, String prefix, Environment environment) {
    this.interpreter = interpreter;
    this.prefix = prefix;
    this.environment = environment;
  }

  int run(TextFile file) {
    return finish(run(file.text()));
  }

  /** Answers each line as it arrives, so that another program can hold a conversation. */
  int runStandardInput() throws IOException {
    InputStream in = new BufferedInputStream(environment.in());
    int status = Command.YES;
    while (status == Command.YES && !interpreter.hasQuit()) {
      byte[] line = readLine(in);
      if (line.length == 0) {
        break;
      }
      if (number == 0 && TextFile.isWide(line)) {
        InputStream all = new SequenceInputStream(new ByteArrayInputStream(line), in);
        return run(TextFile.read("standard input", all));
      }
      String text = SystemText.decode(line, 0, line.length);
      status = run(number == 0 ? TextFile.withoutByteOrderMark(text) : text);
    }
    return finish(status);
  }

  private int finish(int status) {
    int last = status == Command.YES ? interpreter.finish(atThisLine()) : status;
    return last == Command.YES && interpreter.hasUndecided() ? Command.TROUBLE : last;
  }

  private byte[] readLine(InputStream in) throws IOException {
    ByteArrayOutputStream line = new ByteArrayOutputStream();
    for (int b = 0; b != '\n' && (b = in.read()) >= 0; ) {
      if (line.size() == MAX_LINE_MEGABYTES << 20) {
        throw new CommandException(
            "line %s is longer than the limit of %s MB".formatted(number + 1, MAX_LINE_MEGABYTES));
      }
      line.write(b);
    }
    return line.toByteArray();
  }

  private int run(String lines) {
    for (String line : lines.lines().toList()) {
      number++;
      checkEncoding(line);
      int status = interpreter.execute(line, atThisLine());
      if (status >= Command.TROUBLE) {
        return status;
      }
      if (interpreter.hasQuit()) {
        break;
      }
    }
    return Command.YES;
  }

  /** A code page cannot be guessed, so stray bytes are forgiven only in comments. */
  private void checkEncoding(String line) {
    for (int i = 0; i < line.length(); i++) {
      if (SystemText.isRawByte(line, i) && interpreter.kind(line) != Interpreter.LineKind.COMMENT) {
        throw new CommandException(
            "%sline %s: the byte 0x%02X is not UTF-8; save the script as UTF-8"
                .formatted(prefix, number, line.charAt(i) & 0xFF));
      }
    }
  }

  private Environment atThisLine() {
    return environment
        .withStreams(InputStream.nullInputStream(), environment.out(), environment.err())
        .withTerminals("")
        .withProgram(environment.program() + ": " + prefix + "line " + number);
  }
}
