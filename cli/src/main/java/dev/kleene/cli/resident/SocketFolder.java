package dev.kleene.cli.resident;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import dev.kleene.cli.command.CommandException;
import dev.kleene.cli.command.Environment;
import dev.kleene.cli.command.SystemText;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The user's private folder of sockets, which {@code client.c} makes by the same rule. */
final class SocketFolder {
  /** A socket's whole path must fit in 108 bytes. */
  private static final int LONGEST_RUNTIME_DIR = 64;

  private SocketFolder() {}

  /**
   * @throws CommandException if the folder is not private, so that no client would use it
   */
  static List<Path> sockets(Environment environment) throws IOException {
    Path self = Path.of("/proc/self");
    if (!Files.isDirectory(self)) {
      return List.of();
    }
    Object user = Files.getAttribute(self, "unix:uid");
    String base = environment.variable("XDG_RUNTIME_DIR");
    boolean fits = base.startsWith("/") && SystemText.encode(base).length <= LONGEST_RUNTIME_DIR;
    String name = (fits ? base : "/tmp") + "/kleene-" + Integer.toUnsignedString((int) user);
    Path folder = environment.path(name);
    if (!Files.exists(folder, NOFOLLOW_LINKS)) {
      return List.of();
    }
    Map<String, Object> found = Files.readAttributes(folder, "unix:uid,mode", NOFOLLOW_LINKS);
    boolean isPrivate =
        Files.isDirectory(folder, NOFOLLOW_LINKS)
            && user.equals(found.get("uid"))
            && found.get("mode") instanceof Integer mode
            && (mode & 0777) == 0700;
    if (!isPrivate) {
      throw new CommandException(
          name + " is not a folder of yours with mode 700, so it is not used");
    }
    try (Stream<Path> entries = Files.list(folder)) {
      return entries.sorted().toList();
    }
  }
}
