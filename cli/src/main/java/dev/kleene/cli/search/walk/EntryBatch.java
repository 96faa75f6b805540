package dev.kleene.cli.search.walk;

import dev.kleene.cli.command.Environment;
import dev.kleene.cli.command.SystemText;
import dev.kleene.cli.search.read.LongPaths;
import dev.kleene.cli.search.walk.Target.Problem;
import dev.kleene.cli.search.walk.Target.Source;
import dev.kleene.cli.search.walk.WalkOptions.Devices;
import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * Some adjacent entries of one directory: the unit in which threads share a walk's system calls. A
 * directory starts as one batch, which lists it and leaves any entries past its own to further
 * ones.
 */
final class EntryBatch {
  private static final int SIZE = 128;
  private static final LinkOption[] NO_FOLLOW = {LinkOption.NOFOLLOW_LINKS};

  /** What comes next in a walk: a target, or a batch that stands for more. */
  record Step(@Nullable Target target, @Nullable EntryBatch batch) {}

  /** The identities of a directory and of those that it was reached through. */
  private record Ancestry(Object identity, @Nullable Ancestry parent) {}

  /**
   * @param prefix what its entries' names are shown after
   */
  private record Directory(Path path, String shown, String prefix, Ancestry ancestry) {
    String name() {
      return shown.substring(shown.lastIndexOf('/') + 1);
    }
  }

  private final WalkOptions options;
  private final Environment environment;
  private final Directory directory;

  /** Until the directory is listed, these are null and its parent's scope. */
  private @Nullable List<String> names;

  private @Nullable GitScope git;

  // Guarded by the ReadAhead that holds the batch.
  @Nullable EntryBatch next;
  boolean isTaken;
  @Nullable List<Step> steps;

  private EntryBatch(
      WalkOptions options,
      Environment environment,
      Directory directory,
      @Nullable List<String> names,
      @Nullable GitScope git) {
    this.options = options;
    this.environment = environment;
    this.directory = directory;
    this.names = names;
    this.git = git;
  }

  /** The batch for a directory that was named on the command line. */
  static EntryBatch root(
      Source operand, Path path, String prefix, WalkOptions options, Environment environment)
      throws IOException {
    Object identity = identity(path, Objects.requireNonNull(operand.attributes()));
    Directory directory = new Directory(path, operand.name(), prefix, new Ancestry(identity, null));
    return new EntryBatch(options, environment, directory, null, null);
  }

  /** Does the batch's system calls, and returns what it stands for, in order. */
  List<Step> read() {
    List<String> all = names;
    List<Problem> warnings = new ArrayList<>();
    try {
      if (all == null) {
        if (git != null) {
          git = git.enter(directory.path(), directory.name(), directory.prefix(), warnings);
        } else if (options.obeysGit()) {
          git = GitScope.at(directory.path(), directory.prefix(), environment, warnings);
        }
        all = list(directory.path());
      }
    } catch (IOException | InvalidPathException e) {
      return List.of(new Step(Problem.of(directory.shown(), e), null));
    }
    List<Step> found = new ArrayList<>();
    for (Problem warning : warnings) {
      found.add(new Step(warning, null));
    }
    for (int i = 0; i < Math.min(SIZE, all.size()); i++) {
      String shown = directory.prefix().concat(all.get(i));
      try {
        visit(all.get(i), shown, found);
      } catch (IOException | InvalidPathException e) {
        found.add(new Step(Problem.of(shown, e), null));
      }
    }
    for (int from = SIZE; from < all.size(); from += SIZE) {
      List<String> more = all.subList(from, Math.min(from + SIZE, all.size()));
      found.add(new Step(null, new EntryBatch(options, environment, directory, more, git)));
    }
    return found;
  }

  private void visit(String name, String shown, List<Step> found) throws IOException {
    Path path = SystemText.resolve(directory.path(), name);
    BasicFileAttributes attributes = LongPaths.attributes(path, NO_FOLLOW);
    if (git != null && git.ignores(name, attributes.isDirectory())) {
      return;
    }
    if (attributes.isSymbolicLink()) {
      if (!options.followsLinks() || (!options.fileNames().keeps(name) && !Files.exists(path))) {
        return;
      }
      path = environment.following(path);
      attributes = LongPaths.attributes(path);
    }
    if (!attributes.isDirectory()) {
      boolean skipped = attributes.isOther() && options.devices() != Devices.READ;
      if (!skipped && options.fileNames().keeps(name)) {
        found.add(new Step(new Source(shown, path, attributes, true), null));
      }
    } else if (options.directoryNames().keeps(name)) {
      found.add(enter(path, shown, identity(path, attributes)));
    }
  }

  private Step enter(Path path, String shown, Object identity) {
    for (Ancestry above = directory.ancestry(); above != null; above = above.parent()) {
      if (above.identity().equals(identity)) {
        return new Step(new Problem(shown + ": warning: recursive directory loop", false), null);
      }
    }
    Directory inner =
        new Directory(path, shown, shown + "/", new Ancestry(identity, directory.ancestry()));
    return new Step(null, new EntryBatch(options, environment, inner, null, git));
  }

  private static Object identity(Path directory, BasicFileAttributes attributes)
      throws IOException {
    Object key = attributes.fileKey();
    return key != null ? key : directory.toRealPath();
  }

  private static List<String> list(Path directory) throws IOException {
    // One native call lists a directory, but it garbles names that are not ASCII and hides errors.
    String[] names = SystemText.isAscii(directory.toString()) ? directory.toFile().list() : null;
    if (names == null || !isPlain(String.join("", names))) {
      List<String> exact = new ArrayList<>();
      try (DirectoryStream<Path> entries = LongPaths.list(directory)) {
        for (Path entry : entries) {
          exact.add(SystemText.fileName(entry));
        }
      } catch (DirectoryIteratorException e) {
        throw Objects.requireNonNull(e.getCause());
      }
      names = exact.toArray(new String[0]);
    }
    // Not by Arrays.sort, whose merges C2 compiles again and again while the search needs the
    // cores.
    return new ArrayList<>(new TreeSet<>(Arrays.asList(names)));
  }

  /** In an ASCII locale the JVM may show a byte that it cannot decode as a question mark. */
  private static boolean isPlain(String names) {
    return SystemText.isAscii(names) && names.indexOf('?') < 0;
  }
}
