package dev.kleene.cli.search.walk;

import dev.kleene.cli.command.Environment;
import dev.kleene.cli.command.SystemText;
import dev.kleene.cli.search.walk.Target.Problem;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/**
 * What git would ignore in one directory. Its methods take the {@code prefix} that the directory's
 * entries are shown after, to name in a warning any file of rules that cannot be read.
 *
 * @param base the directory from the top of its work tree: empty, or ending with a slash
 */
record GitScope(IgnoreRules rules, String base, Environment environment) {

  /** The scope where a walk starts. Outside a work tree, that directory stands for the top. */
  static GitScope at(Path directory, String prefix, Environment environment, List<Problem> warnings)
      throws IOException {
    Deque<Path> below = new ArrayDeque<>();
    Path top = directory.toRealPath();
    while (top != null && !isTop(top)) {
      below.push(top);
      top = top.getParent();
    }
    if (top == null) {
      return atTop(directory, prefix, environment, warnings);
    }
    GitScope scope = atTop(top, prefix + "../".repeat(below.size()), environment, warnings);
    while (!below.isEmpty()) {
      Path next = below.pop();
      scope =
          scope.enter(
              next, SystemText.fileName(next), prefix + "../".repeat(below.size()), warnings);
    }
    return scope;
  }

  GitScope enter(Path directory, String name, String prefix, List<Problem> warnings)
      throws IOException {
    if (isTop(directory)) {
      return atTop(directory, prefix, environment, warnings);
    }
    String inner = base + name + "/";
    return new GitScope(
        rules.with(directory.resolve(".gitignore"), prefix + ".gitignore", inner, warnings),
        inner,
        environment);
  }

  boolean ignores(String name, boolean isDirectory) {
    return rules.ignores(base + name, isDirectory);
  }

  private static boolean isTop(Path directory) {
    return Files.exists(directory.resolve(".git"));
  }

  private static GitScope atTop(
      Path top, String prefix, Environment environment, List<Problem> warnings) throws IOException {
    GitConfig config = new GitConfig(top, environment);
    String excludes = config.excludesFile();
    IgnoreRules rules =
        IgnoreRules.none(config.ignoresCase())
            .with(SystemText.resolve(top, excludes), excludes, "", warnings)
            .with(
                config.repository.resolve("info/exclude"),
                prefix + ".git/info/exclude",
                "",
                warnings)
            .with(top.resolve(".gitignore"), prefix + ".gitignore", "", warnings);
    return new GitScope(rules, "", environment);
  }
}
