package dev.kleene.cli.search.walk;

import dev.kleene.cli.command.Environment;
import dev.kleene.cli.command.SystemText;
import dev.kleene.cli.search.walk.GitConfigFile.Setting;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** A work tree's configuration, gathered as git does: the system's, the user's, then its own. */
final class GitConfig {
  /** Git's own limit, which also ends a cycle. */
  private static final int MAX_INCLUDE_DEPTH = 10;

  private final Path top;
  private final Environment environment;
  private final List<Setting> settings = new ArrayList<>();

  /** The work tree's own git directory, and the one that it shares with linked work trees. */
  private final Path gitDirectory;

  final Path repository;

  /** The remotes' addresses, once a first reading has found them all. */
  private List<String> remotes = List.of();

  private boolean asksForRemotes;

  GitConfig(Path top, Environment environment) throws IOException {
    this.top = top;
    this.environment = environment;
    // In a linked work tree or a submodule, files point the way to the repository.
    String link = GitConfigFile.text(top.resolve(".git")).strip();
    gitDirectory =
        SystemText.resolve(
            top, link.isEmpty() ? ".git" : link.substring(link.indexOf(':') + 1).strip());
    repository =
        SystemText.resolve(
            gitDirectory, GitConfigFile.text(gitDirectory.resolve("commondir")).strip());
    readAll();
    if (asksForRemotes) {
      remotes = new ArrayList<>();
      for (Setting setting : settings) {
        if (setting.key().startsWith("remote.") && setting.key().endsWith(".url")) {
          remotes.add(setting.value());
        }
      }
      settings.clear();
      readAll();
    }
  }

  String excludesFile() {
    return withHome(value("core.excludesfile", userFolder() + "ignore"));
  }

  boolean ignoresCase() {
    return isTrue(value("core.ignorecase", ""));
  }

  private String value(String key, String fallback) {
    String value = fallback;
    for (Setting setting : settings) {
      value = setting.key().equals(key) ? setting.value() : value;
    }
    return value;
  }

  private static boolean isTrue(String value) {
    return !List.of("", "0", "false", "no", "off").contains(value.toLowerCase(Locale.ROOT));
  }

  private String userFolder() {
    String xdg = environment.variable("XDG_CONFIG_HOME");
    return (xdg.isEmpty() ? withHome("~/.config") : xdg) + "/git/";
  }

  private String withHome(String path) {
    return path.startsWith("~/") ? environment.variable("HOME") + path.substring(1) : path;
  }

  private void readAll() throws IOException {
    if (!isTrue(environment.variable("GIT_CONFIG_NOSYSTEM"))) {
      read(
          environment.path(
              environment.variables().getOrDefault("GIT_CONFIG_SYSTEM", "/etc/gitconfig")),
          0);
    }
    String global = environment.variables().get("GIT_CONFIG_GLOBAL");
    for (String file :
        global == null
            ? List.of(userFolder() + "config", withHome("~/.gitconfig"))
            : List.of(global)) {
      read(environment.path(file), 0);
    }
    read(repository.resolve("config"), 0);
    if (isTrue(value("extensions.worktreeconfig", ""))) {
      read(gitDirectory.resolve("config.worktree"), 0);
    }
    String count = environment.variable("GIT_CONFIG_COUNT");
    for (int i = 0; !count.equals(Integer.toString(i)) && !count.isEmpty(); i++) {
      String key = environment.variable("GIT_CONFIG_KEY_" + i).toLowerCase(Locale.ROOT);
      if (key.isEmpty()) {
        break;
      }
      settings.add(new Setting(key, environment.variable("GIT_CONFIG_VALUE_" + i)));
    }
  }

  private void read(Path file, int depth) throws IOException {
    for (Setting setting : GitConfigFile.read(file)) {
      settings.add(setting);
      Path folder = file.toAbsolutePath().getParent();
      if (depth < MAX_INCLUDE_DEPTH && folder != null && includes(setting.key(), file)) {
        read(SystemText.resolve(folder, withHome(setting.value())), depth + 1);
      }
    }
  }

  private boolean includes(String key, Path file) throws IOException {
    int colon = key.indexOf(':');
    if (!key.startsWith("includeif.") || !key.endsWith(".path") || colon < 0) {
      return key.equals("include.path");
    }
    String glob = key.substring(colon + 1, key.length() - ".path".length());
    glob += glob.endsWith("/") ? "**" : "";
    return switch (key.substring("includeif.".length(), colon)) {
      case "gitdir" -> isGitDirectory(glob, file, false);
      case "gitdir/i" -> isGitDirectory(glob, file, true);
      case "onbranch" -> isBranch(glob);
      case "hasconfig" -> hasRemote(glob);
      default -> false;
    };
  }

  private boolean isGitDirectory(String pattern, Path file, boolean ignoresCase)
      throws IOException {
    if (!Files.isDirectory(gitDirectory)) {
      return false;
    }
    String glob = pattern.startsWith("/") ? pattern : "**/" + pattern;
    if (pattern.startsWith("./") || pattern.startsWith("~/")) {
      Path base =
          pattern.startsWith("./")
              ? file.toRealPath().getParent()
              : environment.path(environment.variable("HOME"));
      glob = Glob.escape(realName(base)) + pattern.substring(1);
    }
    Glob compiled = new Glob(glob, true, ignoresCase);
    return compiled.matches(realName(gitDirectory)) || compiled.matches(asReached());
  }

  /** The git directory by way of the links that the shell's working directory was reached by. */
  private String asReached() throws IOException {
    String reached = environment.variable("PWD");
    boolean isTop =
        reached.startsWith("/") && realName(environment.path(reached)).equals(realName(top));
    return isTop ? reached + "/.git" : realName(gitDirectory);
  }

  private static String realName(@Nullable Path path) throws IOException {
    StringBuilder name = new StringBuilder();
    if (path != null && Files.exists(path)) {
      for (Path at = path.toRealPath(); at != null && at.getNameCount() > 0; at = at.getParent()) {
        name.insert(0, "/" + SystemText.fileName(at));
      }
    }
    return name.toString();
  }

  private boolean isBranch(String glob) throws IOException {
    String head = GitConfigFile.text(gitDirectory.resolve("HEAD")).strip();
    String prefix = "ref: refs/heads/";
    return head.startsWith(prefix)
        && new Glob(glob, true, false).matches(head.substring(prefix.length()));
  }

  private boolean hasRemote(String condition) {
    String prefix = "remote.*.url:";
    asksForRemotes = true;
    for (String remote : condition.startsWith(prefix) ? remotes : List.<String>of()) {
      if (new Glob(condition.substring(prefix.length()), true, false).matches(remote)) {
        return true;
      }
    }
    return false;
  }
}
