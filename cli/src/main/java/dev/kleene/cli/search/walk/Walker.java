package dev.kleene.cli.search.walk;

import dev.kleene.cli.command.CommandException;
import dev.kleene.cli.command.Environment;
import dev.kleene.cli.command.SystemText;
import dev.kleene.cli.search.walk.Target.Problem;
import dev.kleene.cli.search.walk.Target.Source;
import dev.kleene.cli.search.walk.WalkOptions.Devices;
import dev.kleene.cli.search.walk.WalkOptions.Directories;
import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Yields the operands in order, and each directory depth first, sorted by name. */
public final class Walker {
  private static final LinkOption[] FOLLOW = {};
  private static final LinkOption[] NO_FOLLOW = {LinkOption.NOFOLLOW_LINKS};

  /** A directory being walked. The prefix is what its entries' names are shown after. */
  private record Level(
      Path path, String prefix, Object identity, Iterator<String> names, @Nullable GitScope git) {}

  private final WalkOptions options;
  private final Environment environment;
  private final Iterator<String> operands;
  private final boolean hasNoOperand;
  private final Deque<Level> levels = new ArrayDeque<>();

  /**
   * With no operands, a recursive walk takes the working directory and any other standard input.
   */
  public Walker(List<String> operands, WalkOptions options, Environment environment) {
    this.options = options;
    this.environment = environment;
    hasNoOperand = operands.isEmpty();
    String implied = options.directories() == Directories.RECURSE ? "." : "-";
    this.operands = (hasNoOperand ? List.of(implied) : operands).iterator();
  }

  public boolean mayHaveMore() {
    return !levels.isEmpty() || operands.hasNext();
  }

  public @Nullable Target next() {
    Target target = null;
    while (target == null && mayHaveMore()) {
      Level level = levels.peek();
      if (level != null && !level.names().hasNext()) {
        levels.pop();
        continue;
      }
      String name = level == null ? operands.next() : level.names().next();
      String shown = level == null ? name : level.prefix() + name;
      try {
        target = level == null ? visitOperand(name) : visitEntry(level, name, shown);
      } catch (IOException e) {
        target = new Problem(shown + ": " + CommandException.reason(e), true);
      } catch (InvalidPathException e) {
        target = new Problem(shown + ": " + e.getReason(), true);
      }
    }
    return target;
  }

  /** The attributes of one of the process's own descriptors, where the system names them. */
  public static @Nullable BasicFileAttributes device(String name, Environment environment) {
    try {
      return environment.isProcess() ? attributes(Path.of("/dev", name), FOLLOW) : null;
    } catch (IOException e) {
      return null;
    }
  }

  private @Nullable Target visitOperand(String name) throws IOException {
    if (name.equals("-")) {
      return new Source(options.label(), null, device("stdin", environment), false);
    }
    if (name.isEmpty()) {
      throw new NoSuchFileException(name);
    }
    // A path forgets a final slash, which only a directory may have.
    Path path = environment.path(name.endsWith("/") ? name + "." : name);
    BasicFileAttributes attributes = attributes(path, FOLLOW);
    if (!attributes.isDirectory()) {
      boolean skipped = attributes.isOther() && options.devices() == Devices.SKIP;
      return skipped || !options.fileNames().keeps(name)
          ? null
          : new Source(name, path, attributes, false);
    }
    if (options.directories() == Directories.SKIP
        || (!hasNoOperand && !options.directoryNames().keeps(name))) {
      return null;
    }
    if (options.directories() == Directories.READ) {
      return new Source(name, path, attributes, false);
    }
    String prefix = hasNoOperand ? "" : withoutFinalSlashes(name) + "/";
    GitScope git = options.obeysGit() ? GitScope.at(path, environment) : null;
    levels.push(new Level(path, prefix, identity(path, attributes), list(path), git));
    return null;
  }

  private @Nullable Target visitEntry(Level level, String name, String shown) throws IOException {
    Path path = SystemText.resolve(level.path(), name);
    BasicFileAttributes attributes = attributes(path, NO_FOLLOW);
    GitScope git = level.git();
    if (git != null && git.ignores(name, attributes.isDirectory())) {
      return null;
    }
    if (attributes.isSymbolicLink()) {
      if (!options.followsLinks() || (!options.fileNames().keeps(name) && !Files.exists(path))) {
        return null;
      }
      attributes = attributes(path, FOLLOW);
    }
    if (!attributes.isDirectory()) {
      boolean skipped = attributes.isOther() && options.devices() != Devices.READ;
      return skipped || !options.fileNames().keeps(name)
          ? null
          : new Source(shown, path, attributes, true);
    }
    if (!options.directoryNames().keeps(name)) {
      return null;
    }
    Object identity = identity(path, attributes);
    for (Level ancestor : levels) {
      if (ancestor.identity().equals(identity)) {
        return new Problem(shown + ": warning: recursive directory loop", false);
      }
    }
    GitScope inner = git == null ? null : git.enter(path, name);
    levels.push(new Level(path, shown + "/", identity, list(path), inner));
    return null;
  }

  public static String withoutFinalSlashes(String name) {
    int end = name.length();
    while (end > 0 && name.charAt(end - 1) == '/') {
      end--;
    }
    return name.substring(0, end);
  }

  private static Object identity(Path directory, BasicFileAttributes attributes)
      throws IOException {
    Object key = attributes.fileKey();
    return key != null ? key : directory.toRealPath();
  }

  private static BasicFileAttributes attributes(Path path, LinkOption[] links) throws IOException {
    return Files.readAttributes(path, BasicFileAttributes.class, links);
  }

  private static Iterator<String> list(Path directory) throws IOException {
    // One native call lists a directory, but it garbles names that are not ASCII and hides errors.
    String[] names = SystemText.isAscii(directory.toString()) ? directory.toFile().list() : null;
    if (names == null || !isPlain(String.join("", names))) {
      List<String> exact = new ArrayList<>();
      try (DirectoryStream<Path> entries = Files.newDirectoryStream(directory)) {
        for (Path entry : entries) {
          exact.add(SystemText.fileName(entry));
        }
      } catch (DirectoryIteratorException e) {
        throw Objects.requireNonNull(e.getCause());
      }
      names = exact.toArray(new String[0]);
    }
    Arrays.sort(names);
    return Arrays.asList(names).iterator();
  }

  /** In an ASCII locale the JVM may show a byte that it cannot decode as a question mark. */
  private static boolean isPlain(String names) {
    return SystemText.isAscii(names) && names.indexOf('?') < 0;
  }
}
