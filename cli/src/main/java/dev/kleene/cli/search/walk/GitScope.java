package dev.kleene.cli.search.walk;

import dev.kleene.cli.command.Environment;
import dev.kleene.cli.command.SystemText;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;

/**
 * What git would ignore in one directory.
 *
 * @param base the directory from the top of its work tree: empty, or ending with a slash
 */
record GitScope(IgnoreRules rules, String base, Environment environment) {

  /** The scope where a walk starts. Outside a work tree, that directory stands for the top. */
  static GitScope at(Path directory, Environment environment) throws IOException {
    Deque<Path> below = new ArrayDeque<>();
    Path top = directory.toRealPath();
    while (top != null && !isTop(top)) {
      below.push(top);
      top = top.getParent();
    }
    if (top == null) {
      return atTop(directory, environment);
    }
    GitScope scope = atTop(top, environment);
    for (Path next : below) {
      scope = scope.enter(next, SystemText.fileName(next));
    }
    return scope;
  }

  GitScope enter(Path directory, String name) throws IOException {
    if (isTop(directory)) {
      return atTop(directory, environment);
    }
    String inner = base + name + "/";
    return new GitScope(rules.with(directory.resolve(".gitignore"), inner), inner, environment);
  }

  boolean ignores(String name, boolean isDirectory) {
    return rules.ignores(base + name, isDirectory);
  }

  private static boolean isTop(Path directory) {
    return Files.exists(directory.resolve(".git"));
  }

  private static GitScope atTop(Path top, Environment environment) throws IOException {
    // In a linked work tree or a submodule, files point the way to the repository.
    Path repository = top.resolve(".git");
    for (String line : lines(repository)) {
      repository = SystemText.resolve(top, line.substring(line.indexOf(':') + 1).strip());
    }
    for (String line : lines(repository.resolve("commondir"))) {
      repository = SystemText.resolve(repository, line);
    }
    IgnoreRules rules =
        IgnoreRules.none()
            .with(SystemText.resolve(top, excludesFile(repository, environment)), "")
            .with(repository.resolve("info/exclude"), "")
            .with(top.resolve(".gitignore"), "");
    return new GitScope(rules, "", environment);
  }

  /** The setting core.excludesFile, from the user's configuration and the repository's. */
  private static String excludesFile(Path repository, Environment environment) throws IOException {
    String home = environment.variable("HOME");
    String xdg = environment.variable("XDG_CONFIG_HOME");
    String folder = (xdg.isEmpty() ? home + "/.config" : xdg) + "/git/";
    String global = environment.variable("GIT_CONFIG_GLOBAL");
    List<String> lines = new ArrayList<>();
    for (String file :
        global.isEmpty() ? List.of(folder + "config", home + "/.gitconfig") : List.of(global)) {
      lines.addAll(lines(environment.path(file)));
    }
    lines.addAll(lines(repository.resolve("config")));
    String setting = folder + "ignore";
    boolean inCore = false;
    for (String line : lines) {
      if (line.startsWith("[")) {
        inCore = line.toLowerCase(Locale.ROOT).startsWith("[core]");
      }
      int equals = line.indexOf('=');
      if (inCore
          && equals > 0
          && line.substring(line.startsWith("[") ? Math.min(6, equals) : 0, equals)
              .strip()
              .equalsIgnoreCase("excludesfile")) {
        setting = unquote(line.substring(equals + 1));
      }
    }
    return setting.startsWith("~/") ? home + setting.substring(1) : setting;
  }

  private static String unquote(String value) {
    StringBuilder text = new StringBuilder();
    boolean quoted = false;
    for (int at = 0; at < value.length(); at++) {
      char c = value.charAt(at);
      if (c == '"') {
        quoted = !quoted;
      } else if (!quoted && (c == '#' || c == ';')) {
        break;
      } else {
        text.append(c == '\\' && at + 1 < value.length() ? value.charAt(++at) : c);
      }
    }
    return text.toString().strip();
  }

  /** The lines that are not blank, stripped; none unless there is such a file to read. */
  private static List<String> lines(Path file) throws IOException {
    List<String> lines = new ArrayList<>();
    if (Files.isRegularFile(file) && Files.isReadable(file)) {
      byte[] bytes = Files.readAllBytes(file);
      for (String line : SystemText.decode(bytes, 0, bytes.length).split("\n", -1)) {
        if (!line.isBlank()) {
          lines.add(line.strip());
        }
      }
    }
    return lines;
  }
}
