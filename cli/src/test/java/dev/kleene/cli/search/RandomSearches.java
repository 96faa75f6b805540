package dev.kleene.cli.search;

import dev.kleene.cli.Shell;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;

/** Random files, and random command lines over them, that GNU grep and kgrep should agree on. */
final class RandomSearches {
  /**
   * @param isUnordered whether a tree is walked, in an order that grep leaves to the file system
   */
  record Case(
      List<String> words, String stdin, Map<String, String> variables, boolean isUnordered) {}

  private static final int FILES = 12;
  private static final String[] TEXT = {
    "a", "a", "b", "b", "c", "ab", "A", "B", " ", " ", "_", "1", "-", ".", "é", "É", "ж", "*", "{",
    "\t"
  };
  private static final String[] OUTPUT_OPTIONS = {
    "-i",
    "-i",
    "-v",
    "-v",
    "-w",
    "-x",
    "-c",
    "-n",
    "-n",
    "-o",
    "-o",
    "-l",
    "-L",
    "-q",
    "-H",
    "-h",
    "-b",
    "-s",
    "-T",
    "-Z",
    "-a",
    "-I",
    "-y",
    "-nb",
    "-vn",
    "-io",
    "-Hc",
    "-m1",
    "-m 2",
    "-m0",
    "--max=3",
    "--color=always",
    "--colo=always",
    "--col=never",
    "--color",
    "--no-ignore-case",
    "--label=in",
    "--line-buffered",
    "--binary-files=text",
    "--binary-files=without-match",
    "--binary-files=binary",
    "--inv",
    "--cou",
    "--only",
    "--null",
    "--with-f",
    "--tex",
    "--byte"
  };
  private static final String[] ORDERED_OPTIONS = {
    "-A1",
    "-A 2",
    "-B1",
    "-B3",
    "-C1",
    "-C0",
    "-2",
    "-1n",
    "-n10",
    "--context=2",
    "--after 1",
    "--group-separator=##",
    "--group-separator=",
    "--no-group-separator",
    "-z",
    "-z"
  };
  private static final String[] FILE_OPTIONS = {
    "--include=*.c",
    "--include=f?",
    "--exclude=*.c",
    "--exclude=f[0-4]",
    "--exclude=[!f]*",
    "--exclude=sub/*",
    "--exclude-dir=sub",
    "--exclude-dir=s*/",
    "--exclude-dir=tree",
    "--exclude-from=globs",
    "--include=[[:alpha:]].?",
    "--exclude=\\a.c",
    "-d skip",
    "-d read",
    "-D skip",
    "--exclude-dir=."
  };
  private static final String[] COLORS = {
    "ms=04:mc=05:sl=1:cx=2",
    "sl=1:cx=2:rv",
    "mt=7:ne",
    "fn=:ln=1:bn=2:se=",
    "ms=:sl=4",
    "mt=1;2:x:ln=a:se=1"
  };

  private final Random random;

  RandomSearches(long seed) {
    random = new Random(seed);
  }

  void writeFiles(Path directory) throws IOException {
    for (int i = 0; i < FILES; i++) {
      Shell.write(
          directory, "f" + i, text(i == 0 ? 0 : random.nextInt(14), i == 1 || i == 2 ? "\0" : "a"));
      Shell.write(
          directory, "raw" + i, (i % 3 == 0 ? "\uFEFF" : "") + text(8, i % 2 == 0 ? "\r" : "\r\n"));
    }
    for (String name :
        List.of("a.c", "b.h", "f3", "sub/a.c", "sub/é.h", "sub/deep/c.c", ".hidden", "x y")) {
      Shell.write(directory, "tree/" + name, text(4, "a"));
    }
    Files.createSymbolicLink(directory.resolve("tree/link"), Path.of("../f4"));
    Files.createSymbolicLink(directory.resolve("tree/sub/up"), Path.of(".."));
    Shell.write(directory, "globs", "*.h \n\nf5\n");
    Shell.write(directory, "none", "");
    Shell.write(directory, "list", "ab\nb a\nA");
    Shell.write(directory, "blank", "cc\n\n");
  }

  private String text(int lines, String rarity) {
    StringBuilder text = new StringBuilder();
    for (int line = 0; line < lines; line++) {
      for (int length = random.nextInt(8); length > 0; length--) {
        text.append(oneIn(10) ? rarity : pick(TEXT));
      }
      text.append(line == lines - 1 && oneIn(3) ? "" : "\n");
    }
    return text.toString();
  }

  Case next() {
    boolean recursive = oneIn(6);
    boolean raw = !recursive && oneIn(8);
    String dialect = pick("", "-G", "-E", "-E", "-F", "-P");
    List<List<String>> parts = new ArrayList<>();
    for (int i = random.nextInt(5); i > 0; i--) {
      parts.add(List.of(pick(OUTPUT_OPTIONS).split(" ")));
    }
    for (int i = recursive ? 0 : random.nextInt(3); i > 0; i--) {
      parts.add(List.of(pick(ORDERED_OPTIONS).split(" ")));
    }
    for (int i = recursive || oneIn(8) ? random.nextInt(3) : 0; i > 0; i--) {
      parts.add(List.of(pick(FILE_OPTIONS).split(" ")));
    }
    parts.add(dialect.isEmpty() ? List.of() : List.of(dialect));
    parts.add(
        recursive
            ? List.of(pick("-r", "-R", "--directories=rec"))
            : raw ? List.of("-U") : List.of());

    List<String> operands = new ArrayList<>();
    if (dialect.equals("-P") || !oneIn(4)) {
      operands.add(
          pattern(dialect) + (!dialect.equals("-P") && oneIn(12) ? "\n" + pattern(dialect) : ""));
    } else {
      for (int i = random.nextInt(2); i >= 0; i--) {
        parts.add(
            oneIn(3)
                ? List.of("-f", pick("none", "list", "blank"))
                : List.of("-e", pattern(dialect)));
      }
    }
    for (int i = recursive ? 1 + random.nextInt(2) : random.nextInt(4); i > 0; i--) {
      String file = (raw ? "raw" : "f") + random.nextInt(FILES);
      String odd = pick("-", "missing", "tree", "tree/sub/a.c", "f3/", "");
      operands.add(
          recursive && !oneIn(4)
              ? pick("tree", "tree/", "./tree//", "tree/sub/deep")
              : oneIn(8) ? odd : file);
    }
    Collections.shuffle(parts, random);
    boolean needsDashes = operands.stream().anyMatch(operand -> operand.startsWith("-"));
    if (needsDashes) {
      operands.add(0, "--");
    }
    parts.add(needsDashes ? parts.size() : random.nextInt(parts.size() + 1), operands);
    return new Case(
        parts.stream().flatMap(List::stream).toList(),
        "f" + random.nextInt(FILES),
        Map.of("LC_ALL", "C.UTF-8", "GREP_COLORS", oneIn(2) ? "" : pick(COLORS)),
        recursive);
  }

  private String pattern(String dialect) {
    if (oneIn(25)) {
      return "";
    }
    return dialect.equals("-F")
        ? pick(TEXT) + (oneIn(2) ? pick(TEXT) : "")
        : alternation(dialect, 2);
  }

  private String alternation(String dialect, int depth) {
    String escape = dialect.equals("-E") || dialect.equals("-P") ? "" : "\\";
    StringBuilder pattern = new StringBuilder(depth == 2 && oneIn(8) ? "^" : "");
    for (int i = random.nextInt(3); i >= 0; i--) {
      if (depth > 0 && oneIn(6)) {
        pattern.append(escape + "(" + alternation(dialect, depth - 1) + escape + ")");
      } else if (depth == 2 && oneIn(10)) {
        pattern
            .append(dialect.equals("-P") ? "\\d" : pick("\\<", "\\>", "\\b", "\\B"))
            .append(pick("a", "b", "."));
      } else if (oneIn(3)) {
        // With -P, grep 3.8 wrongly finds nothing beyond ASCII for \W and \S.
        String named =
            dialect.equals("-P") ? pick("\\w", "\\s") : pick("\\w", "\\W", "\\S", "[[:upper:]]");
        pattern.append(pick(".", "[ab]", "[^a]", "[a-c]", "\\.", named, named));
      } else {
        pattern.append(pick("a", "a", "b", "b", "c", "A", " ", "é", "1", "-"));
      }
      if (oneIn(4)) {
        pattern.append(pick("*", "*", escape + "+", escape + "?", escape + "{1,2" + escape + "}"));
      }
    }
    pattern.append(depth == 2 && oneIn(8) ? "$" : "");
    return oneIn(5) ? pattern + escape + "|" + alternation(dialect, depth) : pattern.toString();
  }

  private boolean oneIn(int chances) {
    return random.nextInt(chances) == 0;
  }

  private String pick(String... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
