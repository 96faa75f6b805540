package dev.kleene.cli.search;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.kleene.cli.Run;
import dev.kleene.cli.Shell;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Compares the files that --gitignore leaves with git's. More trees: -Dgit.rounds=500. */
class GitIgnoreTest {
  private static final String[] FOLDERS = {"", "a/", "b/", "a/a/", "a/b/", "a/b/c/", "é/"};
  private static final String[] NAMES = {
    "x", "x.o", "y.o", "ab", "#c", "!d", "e ", "é.o", "[f]", ".g"
  };
  private static final String[] PARTS = {
    "a",
    "a",
    "b",
    "c",
    "x",
    "*",
    "*",
    "**",
    "**",
    "*.o",
    "x.*",
    "?",
    "??.o",
    "[a-x]",
    "[!x].o",
    "[^a]*",
    "a*",
    "*b",
    "\\#c",
    "#c",
    "\\!d",
    "e\\ ",
    "x  ",
    "é",
    "[[:alpha:]]",
    "[f]",
    "\\[f]",
    "[x",
    "x\\",
    ".*",
    "***",
    "**b",
    "[]x]"
  };

  @TempDir Path home;

  @Test
  void randomRulesAgreeWithGit() throws IOException {
    assumeTrue(Shell.run(home, "git --version") != null);
    Path top = home.resolve("top");
    for (String folder : FOLDERS) {
      for (String name : NAMES) {
        Shell.write(top, folder + name, "");
      }
    }
    String git =
        "env -i PATH=\"$PATH\" GIT_CONFIG_NOSYSTEM=1 HOME="
            + Shell.quote(List.of(home.toString()))
            + " git";
    assertNotNull(Shell.run(top, git + " init -q"));
    for (int seed = 0; seed < Integer.getInteger("git.rounds", 30); seed++) {
      Random random = new Random(seed);
      StringBuilder all = new StringBuilder("seed " + seed);
      Shell.write(
          home,
          ".gitconfig",
          seed % 2 == 0 ? "" : "[Core]\n\texcludesFile = \"~/my ignores\" ; mine\n");
      for (String file :
          List.of(
              ".gitignore",
              "a/.gitignore",
              "a/b/.gitignore",
              ".git/info/exclude",
              "../.config/git/ignore",
              "../my ignores")) {
        String rules = rules(random, file.endsWith(".gitignore") ? 5 : 2);
        Shell.write(top, file, rules);
        all.append('\n').append(file).append(":\n").append(rules);
      }
      String kept = Shell.run(top, git + " ls-files -z --others --exclude-standard");
      assertEquals(sorted(kept), sorted(search(top)), all.toString());
      if (kept.contains("\0a/b/")) {
        Path inner = top.resolve("a/b");
        assertEquals(
            sorted(Shell.run(inner, git + " ls-files -z --others --exclude-standard")),
            sorted(search(inner)),
            all.toString());
      }
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "\uFEFF[core]\r\nexcludesFile = ~/rules\r\n",
        "[core] excludesFile = ~/ru\\\nles # mine",
        "[core \"other\"]\nexcludesFile = ~/rules",
        "[core]\nexcludesFile = ~/rules\nignoreCase",
        "[core]\nexcludesFile = ~/rules\nignoreCase = off",
        "[include]\npath = more/first",
        "[include]\npath = ~/more/second\n[core]\nexcludesFile = none",
        "[includeIf \"gitdir:~/top/\"]\npath = more/second",
        "[includeIf \"gitdir:./top/.git\"]\npath = more/second",
        "[includeIf \"gitdir:TOP/\"]\npath = more/second",
        "[includeIf \"gitdir/i:TOP/\"]\npath = more/second",
        "[includeIf \"onbranch:work/\"]\npath = more/second",
        "[includeIf \"onbranch:main\"]\npath = more/second",
        "[includeIf \"hasconfig:remote.*.url:https://example.org/**\"]\npath = more/second"
      })
  void configurationAgreesWithGit(String config) {
    assumeTrue(Shell.run(home, "git --version") != null);
    Path top = home.resolve("top");
    for (String name : List.of("a.o", "B.O", "Build/c", "d.c")) {
      Shell.write(top, name, "");
    }
    Shell.write(home, "rules", "*.o\nbuil[a-d]/\n");
    Shell.write(home, "more/first", "[include]\npath = second\n");
    Shell.write(home, "more/second", "[core]\nexcludesFile = ~/rules\n");
    Shell.write(home, "config", config);
    for (String level : List.of("GIT_CONFIG_SYSTEM", "GIT_CONFIG_GLOBAL")) {
      Map<String, String> variables =
          new HashMap<>(Map.of("HOME", home.toString(), "GIT_CONFIG_SYSTEM", "/dev/null"));
      variables.put(level, home.resolve("config").toString());
      List<String> settings = variables.entrySet().stream().map(Object::toString).toList();
      String git = "env -i PATH=\"$PATH\" " + Shell.quote(settings) + " git ";
      String kept =
          Shell.run(
              top,
              (git + "init -q -b work/x; ")
                  + (git + "config remote.origin.url https://example.org/a/b; ")
                  + (git + "ls-files -z --others --exclude-standard"));
      assertEquals(sorted(kept), sorted(search(top, variables)), level);
    }
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void unreadableRulesGetAWarningAndHideNothing() throws IOException {
    Shell.write(home, "a/x", "x\n");
    // Not even root can read this from its start.
    Files.createSymbolicLink(home.resolve("a/.gitignore"), Path.of("/proc/self/mem"));
    String warning = "kgrep: a/.gitignore: warning: its rules are not used: Input/output error\n";
    assertEquals(new Run(0, "a/x\n", warning), Run.in(home, "", "grep", "-rl", "--gitignore", "x"));
  }

  @Test
  void aNestedRepositoryHasOnlyItsOwnRules() throws IOException {
    Files.createDirectories(home.resolve("inner/.git"));
    Shell.write(home, ".gitignore", "*.o\n.gitignore\n");
    Shell.write(home, "a.o", "");
    Shell.write(home, "inner/b.o", "");
    assertEquals("inner/b.o\0", search(home));
  }

  @Test
  void nothingIsSkippedUnlessAskedOrIfNamed() {
    Shell.write(home, ".gitignore", "*.o\n");
    Shell.write(home, ".git/a", "x\n");
    Shell.write(home, "b.o", "x\n");
    assertEquals(".git/a\nb.o\n", Run.in(home, "", "grep", "-rl", "x").out());
    assertEquals("b.o\n", Run.in(home, "", "grep", "-rl", "--gitignore", "x", "b.o", ".").out());
  }

  private String search(Path directory) {
    return search(directory, Map.of("HOME", home.toString(), "GIT_CONFIG_NOSYSTEM", "1"));
  }

  private static String search(Path directory, Map<String, String> variables) {
    List<String> words = List.of("grep", "-rLZ", "--gitignore", "absent");
    Run run = Run.in(directory, InputStream.nullInputStream(), variables, words);
    assertEquals("", run.err());
    return run.out();
  }

  private static String rules(Random random, int most) {
    StringBuilder rules = new StringBuilder(random.nextInt(8) == 0 ? "\uFEFF" : "");
    for (int i = random.nextInt(most); i > 0; i--) {
      rules.append(random.nextInt(3) == 0 ? "!" : "").append(random.nextInt(4) == 0 ? "/" : "");
      do {
        rules.append(PARTS[random.nextInt(PARTS.length)]).append('/');
      } while (random.nextInt(5) < 2);
      rules.setLength(rules.length() - (random.nextInt(5) == 0 ? 0 : 1));
      rules.append(random.nextInt(8) == 0 ? "\r\n" : "\n");
    }
    return rules.toString();
  }

  private static List<String> sorted(String names) {
    return Stream.of(names.split("\0")).sorted().toList();
  }
}
