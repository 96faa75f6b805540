package dev.kleene.cli.search;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.kleene.cli.Run;
import dev.kleene.cli.Shell;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** What threads share, a walk and the formatting of a big file, comes out whole and in order. */
class ParallelSearchTest {
  @TempDir Path directory;

  @Test
  void aTreeIsWalkedDepthFirstByNameWhateverItsShape() {
    Random random = new Random(3);
    List<String> files = new ArrayList<>();
    for (int i = 0; i < 1500; i++) {
      StringBuilder name = new StringBuilder();
      // The top holds several batches of entries, with folders among them.
      for (int depth = random.nextInt(5); depth > 0; depth--) {
        name.append(random.nextInt(name.isEmpty() ? 9 : 3)).append("/");
      }
      files.add(
          name.append(random.nextInt(9)).append(i).append(i % 400 == 0 ? ".c" : "x").toString());
      Shell.write(directory, files.get(i), "a\n");
    }
    files.sort(null);
    assertEquals(files, Run.in(directory, "", "grep", "-rl", "a").out().lines().toList());
    assertEquals(
        files.stream().filter(name -> name.endsWith(".c")).toList(),
        Run.in(directory, "", "grep", "-rl", "--include=*.c", "a").out().lines().toList());
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void aTreeDeeperThanTheLongestPathIsSearched() {
    String step = "é".repeat(100);
    assertNotNull(
        Shell.run(
            directory,
            "mkdir top; echo a >top/é; for i in $(seq 45); do mkdir new; mv top new/%s; mv new top; done"
                .formatted(step)));
    try {
      assertEquals(
          new Run(0, "top/" + (step + "/").repeat(45) + "é:a\n", ""),
          Run.in(directory, "", "grep", "-r", "a", "top"));
    } finally {
      Shell.run(directory, "rm -rf top");
    }
  }

  @Test
  void denseOutputKeepsItsOrderAndNumbers() {
    StringBuilder text = new StringBuilder();
    StringBuilder matches = new StringBuilder();
    for (int line = 1; text.length() < 9 << 20; line++) {
      // Dense stretches alternate with sparse ones.
      boolean selected = line / 20_000 % 3 != 0 || line % 5000 == 0;
      text.append("some words to fill the line ").append(selected ? line : "").append('\n');
      matches.append(selected ? line + ":" + line + "\n" : "");
    }
    Shell.write(directory, "big", text.toString());
    assertSameText(matches, Run.in(directory, "", "grep", "-Eno", "[0-9]+", "big").out());

    // Labels this long make more text than a thread may hold for one block.
    String label = "x".repeat(400);
    String head = text.substring(0, text.indexOf("\n", 2 << 20) + 1);
    Run labelled = Run.in(directory, head, "grep", "-H", "--label", label, "w");
    assertSameText(head, labelled.out().replace(label + ":", ""));

    Shell.write(directory, "big", text.insert(text.indexOf("\n", 5 << 20) + 1, "\0").toString());
    Run binary = Run.in(directory, "", "grep", "-Eno", "[0-9]+", "big");
    assertEquals("kgrep: big: binary file matches\n", binary.err());
    assertSameText(matches.substring(0, binary.out().length()), binary.out());
    assertTrue(binary.out().length() < matches.length() * 0.6);
  }

  private static void assertSameText(CharSequence expected, String actual) {
    assertTrue(actual.contentEquals(expected), "the output differs");
  }
}
