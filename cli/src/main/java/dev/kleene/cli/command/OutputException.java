package dev.kleene.cli.command;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.Pipe;

/** Standard output failed. It is unchecked so that nothing mistakes it for a fault of an input. */
public final class OutputException extends CommandException {
  private static final long serialVersionUID = 1;

  OutputException(IOException cause) {
    super("write error", cause);
  }

  /** Whether the reader has gone away, which is no error. Java gives only the system's words. */
  boolean isClosedPipe() {
    String message = String.valueOf(getMessage());
    return message.contains("pipe") || message.endsWith(": " + wordsForClosedPipe());
  }

  /** Breaks a pipe, to learn what the system says in the user's language. */
  private static String wordsForClosedPipe() {
    try {
      Pipe pipe = Pipe.open();
      pipe.source().close();
      try (Pipe.SinkChannel sink = pipe.sink()) {
        sink.write(ByteBuffer.allocate(1));
      }
      return "";
    } catch (IOException e) {
      return reason(e);
    }
  }
}
