package dev.kleene.cli.command;

import java.io.IOException;

/** Standard output failed. It is unchecked so that nothing mistakes it for a fault of an input. */
public final class OutputException extends CommandException {
  private static final long serialVersionUID = 1;

  OutputException(IOException cause) {
    super("write error", cause);
  }

  /** Whether the reader has gone away, which is no error. Java gives only the system's words. */
  boolean isClosedPipe() {
    return String.valueOf(getMessage()).contains("pipe");
  }
}
