package dev.kleene.cli.search.walk;

import dev.kleene.cli.command.Caller;
import dev.kleene.cli.command.Environment;
import dev.kleene.cli.command.SystemCalls;
import dev.kleene.cli.command.SystemText;
import dev.kleene.cli.search.read.LongPaths;
import dev.kleene.cli.search.walk.DirectoryReader.Entry;
import dev.kleene.cli.search.walk.Target.Problem;
import dev.kleene.cli.search.walk.Target.Source;
import dev.kleene.cli.search.walk.WalkOptions.Devices;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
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

  /**
   * What holds for a whole tree.
   *
   * @param outputInode that of the regular file that standard output goes to, else 0. An entry with
   *     this number needs its full attributes, so that a search does not read its own output.
   */
  private record Tree(WalkOptions options, Environment environment, long outputInode) {}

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

  private final Tree tree;
  private final Directory directory;

  /** Until the directory is listed, these are null and its parent's scope. */
  private @Nullable List<Entry> entries;

  private @Nullable GitScope git;

  // Guarded by the ReadAhead that holds the batch.
  @Nullable EntryBatch next;
  boolean isTaken;
  @Nullable List<Step> steps;

  private EntryBatch(
      Tree tree, Directory directory, @Nullable List<Entry> entries, @Nullable GitScope git) {
    this.tree = tree;
    this.directory = directory;
    this.entries = entries;
    this.git = git;
  }

  /** The batch for a directory that was named on the command line. */
  static EntryBatch root(
      Source operand, Path path, String prefix, WalkOptions options, Environment environment)
      throws IOException {
    Object identity = identity(path, Objects.requireNonNull(operand.attributes()));
    Directory directory = new Directory(path, operand.name(), prefix, new Ancestry(identity, null));
    return new EntryBatch(
        new Tree(options, environment, outputInode(environment)), directory, null, null);
  }

  private static long outputInode(Environment environment) throws IOException {
    Caller caller = environment.caller();
    BasicFileAttributes output = SystemCalls.ARE_AVAILABLE ? environment.attributes(1) : null;
    return caller != null && output != null && output.isRegularFile()
        ? (Long) Files.getAttribute(caller.descriptor(1), "unix:ino")
        : 0;
  }

  /** Does the batch's system calls, and returns what it stands for, in order. */
  List<Step> read() {
    try (DirectoryReader reader = new DirectoryReader(directory.path())) {
      List<Step> found = new ArrayList<>();
      List<Entry> all = entries;
      if (all == null) {
        enterGitScope(found);
        all = reader.list();
      }
      for (int i = 0; i < Math.min(SIZE, all.size()); i++) {
        Entry entry = all.get(i);
        String shown = directory.prefix().concat(entry.name());
        try {
          if (!entry.isRegular() || !visitRegular(reader, entry, shown, found)) {
            visit(entry.name(), shown, found);
          }
        } catch (IOException | InvalidPathException e) {
          found.add(new Step(Problem.of(shown, e), null));
        }
      }
      for (int from = SIZE; from < all.size(); from += SIZE) {
        List<Entry> more = all.subList(from, Math.min(from + SIZE, all.size()));
        found.add(new Step(null, new EntryBatch(tree, directory, more, git)));
      }
      return found;
    } catch (IOException | InvalidPathException e) {
      return List.of(new Step(Problem.of(directory.shown(), e), null));
    }
  }

  private void enterGitScope(List<Step> found) throws IOException {
    List<Problem> warnings = new ArrayList<>();
    if (git != null) {
      git = git.enter(directory.path(), directory.name(), directory.prefix(), warnings);
    } else if (tree.options().obeysGit()) {
      git = GitScope.at(directory.path(), directory.prefix(), tree.environment(), warnings);
    }
    for (Problem warning : warnings) {
      found.add(new Step(warning, null));
    }
  }

  /** Settles the usual entry, with no system call if it is left out. Returns false if it cannot. */
  private boolean visitRegular(
      DirectoryReader reader, Entry entry, String shown, List<Step> found) {
    String name = entry.name();
    if (!tree.options().fileNames().keeps(name) || (git != null && git.ignores(name, false))) {
      return true;
    }
    long size = reader.sizeOf(entry, tree.outputInode());
    if (size >= 0) {
      Path path = SystemText.resolve(directory.path(), name);
      found.add(new Step(new Source(shown, path, null, size, true), null));
    }
    return size >= 0;
  }

  private void visit(String name, String shown, List<Step> found) throws IOException {
    WalkOptions options = tree.options();
    Path path = SystemText.resolve(directory.path(), name);
    BasicFileAttributes attributes = LongPaths.attributes(path, NO_FOLLOW);
    if (git != null && git.ignores(name, attributes.isDirectory())) {
      return;
    }
    if (attributes.isSymbolicLink()) {
      if (!options.followsLinks() || (!options.fileNames().keeps(name) && !Files.exists(path))) {
        return;
      }
      path = tree.environment().following(path);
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
    return new Step(null, new EntryBatch(tree, inner, null, git));
  }

  private static Object identity(Path directory, BasicFileAttributes attributes)
      throws IOException {
    Object key = attributes.fileKey();
    return key != null ? key : directory.toRealPath();
  }
}
