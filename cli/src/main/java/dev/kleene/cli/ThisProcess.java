package dev.kleene.cli;

import dev.kleene.cli.command.Caller;
import dev.kleene.cli.command.Environment;
import dev.kleene.cli.command.SystemText;
import java.io.Console;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** The running process's arguments and streams, with what the JVM's decoding lost put back. */
final class ThisProcess {
  private ThisProcess() {}

  static Environment environment() {
    return new Environment(
        "kleene",
        new FileInputStream(FileDescriptor.in),
        new FileOutputStream(FileDescriptor.out),
        new FileOutputStream(FileDescriptor.err),
        System.getenv(),
        directory(),
        terminals(),
        Caller.SELF);
  }

  /** The JVM decodes arguments by the locale and drops what does not fit; Linux keeps the bytes. */
  static List<String> arguments(String[] decoded) {
    if (!SystemText.isDamaged(String.join(" ", decoded))) {
      return List.of(decoded);
    }
    try (InputStream in = new FileInputStream("/proc/self/cmdline")) {
      byte[] bytes = in.readAllBytes();
      List<String> all = List.of(SystemText.decode(bytes, 0, bytes.length - 1).split("\0", -1));
      return all.size() > decoded.length
          ? all.subList(all.size() - decoded.length, all.size())
          : List.of(decoded);
    } catch (IOException e) {
      return List.of(decoded);
    }
  }

  /** The launcher names the working directory where a JVM could not have started in it. */
  private static Path directory() {
    String named = System.getProperty("kleene.directory");
    if (named != null) {
      return Path.of(named);
    }
    if (SystemText.isDamaged(System.getProperty("user.dir"))) {
      Path link = Path.of("/proc/self/cwd");
      if (Files.isDirectory(link)) {
        return link;
      }
    }
    return Path.of("");
  }

  /** The launcher tests each descriptor; Java can only tell whether there is a console. */
  private static String terminals() {
    String tested = System.getProperty("kleene.terminals");
    return tested != null ? tested : hasConsole() ? "012" : "";
  }

  @SuppressWarnings("SystemConsoleNull") // isTerminal is asked too, where the JDK has it.
  private static boolean hasConsole() {
    Console console = System.console();
    try {
      return console != null && (boolean) Console.class.getMethod("isTerminal").invoke(console);
    } catch (ReflectiveOperationException e) {
      return true;
    }
  }
}
