package dev.kleene.cli.search.walk;

import dev.kleene.cli.command.CommandException;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import org.jspecify.annotations.Nullable;

/** What a walk yields: something to search, or something to say in its place. */
public sealed interface Target {

  /**
   * Something to search.
   *
   * @param path null for standard input
   * @param attributes null where they cannot be known, and optional for a regular file but the
   *     output
   * @param size that of a regular file, else -1
   * @param inTree whether it was found in a directory, and not named by the user
   */
  record Source(
      String name,
      @Nullable Path path,
      @Nullable BasicFileAttributes attributes,
      long size,
      boolean inTree)
      implements Target {

    public Source(
        String name,
        @Nullable Path path,
        @Nullable BasicFileAttributes attributes,
        boolean inTree) {
      this(
          name,
          path,
          attributes,
          attributes != null && attributes.isRegularFile() ? attributes.size() : -1,
          inTree);
    }
  }

  /** A message about a file, and whether it makes the exit status 2. */
  record Problem(String message, boolean isError) implements Target {
    static Problem of(String name, Exception failure) {
      String reason =
          failure instanceof IOException io
              ? CommandException.reason(io)
              : ((InvalidPathException) failure).getReason();
      return new Problem(name + ": " + reason, true);
    }
  }
}
