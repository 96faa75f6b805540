package dev.kleene.cli.search.walk;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.kleene.cli.command.CommandException;
import dev.kleene.cli.command.SystemText;
import dev.kleene.cli.search.walk.Target.Problem;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The rules of one ignore file, and those that it overrides. As in git, rules and names are
 * compared as bytes, here one a character.
 */
final class IgnoreRules {
  private record Rule(Glob glob, boolean ignores, boolean directoriesOnly, boolean anchored) {}

  private final @Nullable IgnoreRules weaker;
  private final int baseLength;
  private final boolean ignoresCase;
  private final List<Rule> rules = new ArrayList<>();

  private IgnoreRules(@Nullable IgnoreRules weaker, String base, boolean ignoresCase) {
    this.ignoresCase = ignoresCase;
    this.weaker = weaker;
    this.baseLength = asBytes(base).length();
  }

  static IgnoreRules none(boolean ignoresCase) {
    return new IgnoreRules(null, "", ignoresCase);
  }

  /**
   * These rules, overridden by a file's if it exists. One that cannot be read adds a warning.
   *
   * @param base the file's directory from the top of the work tree: empty, or ending with a slash
   */
  IgnoreRules with(Path file, String shown, String base, List<Problem> warnings) {
    String text;
    try {
      if (!Files.isRegularFile(file)) {
        return this;
      }
      text = new String(Files.readAllBytes(file), ISO_8859_1);
    } catch (IOException e) {
      String reason = CommandException.reason(e);
      warnings.add(new Problem(shown + ": warning: its rules are not used: " + reason, false));
      return this;
    }
    IgnoreRules stronger = new IgnoreRules(this, base, ignoresCase);

    for (String line : text.substring(text.startsWith("\357\273\277") ? 3 : 0).split("\n", -1)) {
      stronger.add(line.endsWith("\r") ? line.substring(0, line.length() - 1) : line);
    }
    return stronger;
  }

  private void add(String line) {
    int end = 0;
    for (int at = 0; at < line.length(); at++) {
      if (line.charAt(at) == '\\') {
        end = Math.min(++at + 1, line.length());
      } else if (line.charAt(at) != ' ') {
        end = at + 1;
      }
    }
    if (end == 0 || line.startsWith("#")) {
      return;
    }
    boolean ignores = !line.startsWith("!");
    boolean directoriesOnly = line.charAt(end - 1) == '/';
    String glob = line.substring(ignores ? 0 : 1, directoriesOnly ? end - 1 : end);
    Glob compiled = new Glob(glob.startsWith("/") ? glob.substring(1) : glob, true, ignoresCase);
    rules.add(new Rule(compiled, ignores, directoriesOnly, glob.contains("/")));
  }

  /** Whether to skip what is at {@code path} from the top of the work tree. */
  boolean ignores(String path, boolean isDirectory) {
    String bytes = asBytes(path);
    String name = bytes.substring(bytes.lastIndexOf('/') + 1);
    if (name.equals(".git")) {
      return true;
    }
    for (IgnoreRules level = this; level != null; level = level.weaker) {
      String relative = bytes.substring(level.baseLength);
      for (int i = level.rules.size() - 1; i >= 0; i--) {
        Rule rule = level.rules.get(i);
        if ((isDirectory || !rule.directoriesOnly())
            && rule.glob().matches(rule.anchored() ? relative : name)) {
          return rule.ignores();
        }
      }
    }
    return false;
  }

  private static String asBytes(String text) {
    return SystemText.isAscii(text) ? text : new String(SystemText.encode(text), ISO_8859_1);
  }
}
