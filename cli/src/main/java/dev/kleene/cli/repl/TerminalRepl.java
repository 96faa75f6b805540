package dev.kleene.cli.repl;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.kleene.Syntax;
import dev.kleene.cli.command.Command;
import dev.kleene.cli.command.CommandException;
import dev.kleene.cli.command.Environment;
import dev.kleene.cli.command.Version;
import java.io.IOError;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.jline.reader.EndOfFileException;
import org.jline.reader.LineReader;
import org.jline.reader.UserInterruptException;
import org.jline.terminal.Terminal;
import org.jline.terminal.TerminalBuilder;
import org.jspecify.annotations.Nullable;

/** The REPL on a terminal. */
final class TerminalRepl {
  private static final int PROMPT_PATTERN_LENGTH = 24;

  /** JLine's log would land in the middle of the line being edited. Loggers are weakly held. */
  private static final Logger JLINE_LOG = Logger.getLogger("org.jline");

  private final Terminal terminal;
  private final Interpreter interpreter;
  private final Environment environment;

  /** The thread that Ctrl-C is to interrupt, while it runs a line. Guarded by this. */
  private @Nullable Thread busy;

  private TerminalRepl(Terminal terminal, Interpreter interpreter, Environment environment) {
    this.terminal = terminal;
    this.interpreter = interpreter;
    this.environment =
        environment.withStreams(
            InputStream.nullInputStream(),
            terminal.output(),
            environment.errIsTerminal() ? terminal.output() : environment.err());
  }

  static int onThisTerminal(Interpreter interpreter, Environment environment) throws IOException {
    JLINE_LOG.setLevel(Level.OFF);
    try (Terminal terminal =
        TerminalBuilder.builder()
            .system(true)
            .ffm(false)
            .dumb(true)
            .graphemeCluster(false)
            .encoding(UTF_8)
            .stdinEncoding(UTF_8)
            .stdoutEncoding(UTF_8)
            .build()) {
      return new TerminalRepl(terminal, interpreter, environment).run();
    }
  }

  private int run() throws IOException {
    LineEditor editor = new LineEditor(terminal, interpreter, environment);
    keepHistory(editor);
    terminal.handle(Terminal.Signal.INT, signal -> interrupt());
    environment.println(
        "Kleene " + Version.number() + ". Type help for the commands, or Ctrl-D to leave.");
    while (!interpreter.hasQuit()) {
      try {
        execute(editor.readLine(prompt()));
      } catch (UserInterruptException e) {
        // Ctrl-C at the prompt only drops the line, and any table that is being typed in.
        interpreter.definitions().cancel();
        Thread.interrupted();
      } catch (EndOfFileException e) {
        if (!interpreter.definitions().isOpen()) {
          break;
        }
        interpreter.finish(environment);
      } catch (IOError e) {
        break;
      }
    }
    return Command.YES;
  }

  /** Runs what was entered, which is several lines if they were pasted. */
  private void execute(String entered) {
    setBusy(Thread.currentThread());
    for (String line : entered.isEmpty() ? List.of("") : entered.lines().toList()) {
      if (interpreter.execute(line, environment) >= Command.TROUBLE || interpreter.hasQuit()) {
        break;
      }
    }
    setBusy(null);
    Thread.interrupted();
  }

  private synchronized void setBusy(@Nullable Thread thread) {
    busy = thread;
  }

  private synchronized void interrupt() {
    if (busy != null) {
      // The terminal has echoed ^C, and the message should not follow it on that line.
      terminal.writer().println();
      terminal.flush();
      busy.interrupt();
    }
  }

  private String prompt() {
    PatternInUse pattern = interpreter.inUse();
    Syntax syntax = interpreter.session().syntax();
    String name = syntax == Syntax.TEXTBOOK ? "kleene" : "kleene:" + SyntaxName.of(syntax).label();
    if (interpreter.definitions().isOpen()) {
      name = "...";
    } else if (pattern != null) {
      name = pattern.name();
      if (name.codePointCount(0, name.length()) > PROMPT_PATTERN_LENGTH) {
        name = name.substring(0, name.offsetByCodePoints(0, PROMPT_PATTERN_LENGTH - 1)) + "…";
      }
    }
    // JLine reads a percent sign in a prompt as a directive.
    return TextStyle.OPERATOR.on(name.replace("%", "%%") + ">", environment.wantsColor()) + " ";
  }

  private void keepHistory(LineEditor editor) {
    String name = historyFile();
    try {
      Path file = environment.path(name).toAbsolutePath();
      Files.createDirectories(file.resolveSibling(""));
      boolean isNew = Files.notExists(file);
      Files.write(file, new byte[0], StandardOpenOption.CREATE, StandardOpenOption.APPEND);
      PosixFileAttributeView mode = Files.getFileAttributeView(file, PosixFileAttributeView.class);
      if (isNew && mode != null) {
        mode.setPermissions(PosixFilePermissions.fromString("rw-------"));
      }
      if (Files.isRegularFile(file)) {
        editor.setVariable(LineReader.HISTORY_FILE, file);
      }
    } catch (IOException e) {
      environment.warn("history will not be kept: " + name + ": " + CommandException.reason(e));
    }
  }

  private String historyFile() {
    String chosen = environment.variable("KLEENE_HISTORY");
    String state = environment.variable("XDG_STATE_HOME");
    String home = environment.variables().getOrDefault("HOME", System.getProperty("user.home"));
    return chosen.isEmpty()
        ? (state.isEmpty() ? home + "/.local/state" : state) + "/kleene/history"
        : chosen;
  }
}
