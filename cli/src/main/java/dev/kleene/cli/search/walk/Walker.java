package dev.kleene.cli.search.walk;

import dev.kleene.cli.command.Environment;
import dev.kleene.cli.search.walk.EntryBatch.Step;
import dev.kleene.cli.search.walk.Target.Problem;
import dev.kleene.cli.search.walk.Target.Source;
import dev.kleene.cli.search.walk.WalkOptions.Devices;
import dev.kleene.cli.search.walk.WalkOptions.Directories;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Yields the operands in order, and each directory depth first, sorted by name. Any thread may
 * {@link #readAhead}; the other methods are for one at a time.
 */
public final class Walker {
  private final WalkOptions options;
  private final Environment environment;
  private final Iterator<String> operands;
  private final boolean hasNoOperand;
  private final ReadAhead batches = new ReadAhead();

  /** The steps left in each batch that has been entered, innermost first. None is empty. */
  private final Deque<Iterator<Step>> levels = new ArrayDeque<>();

  /** Whether the walk goes on with the first of the batches. */
  private boolean isAtBatch;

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
    return isAtBatch || !levels.isEmpty() || operands.hasNext();
  }

  /** Reads the directories that the walk will soon come to. */
  public void readAhead() {
    batches.fill();
  }

  /** As {@link #poll}, but first reads or waits for one directory, if that is what stops it. */
  public @Nullable Target next() throws InterruptedException {
    Target target = poll();
    if (target == null && isAtBatch) {
      batches.awaitFirst();
      target = poll();
    }
    return target;
  }

  /** The next target, or null if the walk is over or has come to a directory that is not read. */
  public @Nullable Target poll() {
    Target target = null;
    while (target == null && mayHaveMore()) {
      if (isAtBatch) {
        List<Step> steps = batches.poll();
        if (steps == null) {
          return null;
        }
        isAtBatch = false;
        if (!steps.isEmpty()) {
          levels.push(steps.iterator());
        }
      } else if (levels.isEmpty()) {
        target = visitOperand(operands.next());
      } else {
        target = nextStep().target();
        isAtBatch = target == null;
      }
    }
    return target;
  }

  private Step nextStep() {
    Iterator<Step> level = levels.element();
    Step step = level.next();
    if (!level.hasNext()) {
      levels.pop();
    }
    return step;
  }

  private @Nullable Target visitOperand(String name) {
    try {
      return name.equals("-")
          ? new Source(options.label(), null, environment.attributes(0), false)
          : visitPath(name);
    } catch (IOException | InvalidPathException e) {
      return Problem.of(name, e);
    }
  }

  private @Nullable Target visitPath(String name) throws IOException {
    if (name.isEmpty()) {
      throw new NoSuchFileException(name);
    }
    // A path forgets a final slash, which only a directory may have.
    Path path = environment.path(name.endsWith("/") ? name + "." : name);
    BasicFileAttributes attributes = Files.readAttributes(path, BasicFileAttributes.class);
    Source source = new Source(name, path, attributes, false);
    if (!attributes.isDirectory()) {
      boolean skipped = attributes.isOther() && options.devices() == Devices.SKIP;
      return skipped || !options.fileNames().keeps(name) ? null : source;
    }
    if (options.directories() == Directories.SKIP
        || (!hasNoOperand && !options.directoryNames().keeps(name))) {
      return null;
    }
    if (options.directories() == Directories.READ) {
      return source;
    }
    String prefix = hasNoOperand ? "" : withoutFinalSlashes(name) + "/";
    batches.start(EntryBatch.root(source, path, prefix, options, environment));
    isAtBatch = true;
    return null;
  }

  public static String withoutFinalSlashes(String name) {
    int end = name.length();
    while (end > 0 && name.charAt(end - 1) == '/') {
      end--;
    }
    return name.substring(0, end);
  }
}
