package dev.kleene.project;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.kleene.cli.Main;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/**
 * Runs the manual's {@code console} blocks in a shell. A line that starts with {@code $} is a
 * command, continued after a final backslash; the lines up to the next are all that it prints.
 */
@DisabledOnOs(OS.WINDOWS)
class ConsoleExamplesTest {
  private static final String PROMPT = "$ ";

  @TempDir Path root;

  @TestFactory
  List<DynamicTest> eachCommandPrintsWhatTheManualShows() throws IOException {
    Example.mirrorRoot(root);
    Files.createDirectory(root.resolve("bin"));
    launcher("kleene", "");
    launcher("kgrep", "grep");
    List<DynamicTest> tests = new ArrayList<>();
    for (Example example : Example.all("console")) {
      List<String> lines = example.lines();
      for (int i = 0; i < lines.size(); ) {
        String location = example.location(i);
        assertTrue(lines.get(i).startsWith(PROMPT), location + " should be a command");
        int start = i++;
        while (lines.get(i - 1).endsWith("\\")) {
          i++;
        }
        String command = String.join("\n", lines.subList(start, i)).substring(PROMPT.length());
        int outputStart = i;
        while (i < lines.size() && !lines.get(i).startsWith(PROMPT)) {
          i++;
        }
        String expected = String.join("\n", lines.subList(outputStart, i)).stripTrailing();
        tests.add(dynamicTest(location, () -> assertEquals(expected, run(command), location)));
      }
    }
    assertFalse(tests.isEmpty());
    return tests;
  }

  /** Stands in for a launcher, which would start a build in the middle of this one. */
  private void launcher(String name, String command) throws IOException {
    Path script = root.resolve("bin").resolve(name);
    Files.writeString(
        script,
        """
        #!/bin/sh
        exec "$EXAMPLE_JAVA" -XX:+UseSerialGC -XX:TieredStopAtLevel=1 -XX:-UsePerfData \
        --enable-native-access=ALL-UNNAMED %s %s "$@"
        """
            .formatted(Main.class.getName(), command));
    assertTrue(script.toFile().setExecutable(true));
  }

  private String run(String command) throws IOException, InterruptedException {
    // From a file, since an argument would pass through this JVM's locale.
    Path script = Files.writeString(root.resolve("bin").resolve("example"), command);
    ProcessBuilder shell = new ProcessBuilder("sh", script.toString()).directory(root.toFile());
    Map<String, String> variables = shell.environment();
    variables.clear();
    variables.put("PATH", root.resolve("bin") + ":" + System.getenv("PATH"));
    variables.put("HOME", root.toString());
    variables.put("LC_ALL", "C.UTF-8");
    variables.put("CLASSPATH", Tools.CLASS_PATH);
    variables.put("EXAMPLE_JAVA", Tools.JAVA);
    return Tools.output(shell).replace("\r\n", "\n").stripTrailing();
  }
}
