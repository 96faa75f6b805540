package dev.kleene.cli.command;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;

/** Ends a command with status 2. The message is for the user and follows the program's name. */
public class CommandException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public CommandException(String message) {
    super(message);
  }

  /** Reads "notes.txt: No such file or directory". */
  public CommandException(String file, IOException cause) {
    super(file + ": " + reason(cause), cause);
  }

  /** Why an operation on a file failed, in the system's words and without the file's name. */
  public static String reason(IOException failure) {
    if (failure instanceof NoSuchFileException) {
      return "No such file or directory";
    }
    if (failure instanceof AccessDeniedException) {
      return "Permission denied";
    }
    if (failure instanceof NotDirectoryException) {
      return "Not a directory";
    }
    String reason =
        failure instanceof FileSystemException named ? named.getReason() : failure.getMessage();
    if (reason == null) {
      return "Input/output error";
    }
    // The JDK adds a guess of its own to the system's words for a loop of links.
    int guess = reason.indexOf(" or unable to access attributes");
    return guess < 0 ? reason : reason.substring(0, guess);
  }
}
