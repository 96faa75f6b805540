package dev.kleene.cli.file;

import dev.kleene.cli.command.CommandException;
import java.io.IOException;

/** A file that cannot be used. The message gives its name, the line if there is one, and why. */
public final class FileFault extends CommandException {
  private static final long serialVersionUID = 1;

  private final String detail;

  public FileFault(String file, String reason) {
    super(file + ": " + reason);
    this.detail = reason;
  }

  /** Lines count from 1; anything less means the file as a whole. */
  public FileFault(String file, int line, String reason) {
    this(file, line < 1 ? reason : "line " + line + ": " + reason);
  }

  public FileFault(String file, IOException cause) {
    this(file, reason(cause));
  }

  /** A warning, placed in a file as a fault would be. */
  public static String warning(String file, int line, String message) {
    return file + (line < 1 ? "" : ": line " + line) + ": warning: " + message;
  }

  /** The message without the file's name. */
  public String detail() {
    return detail;
  }
}
