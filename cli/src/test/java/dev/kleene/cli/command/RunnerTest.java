package dev.kleene.cli.command;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.regex.PatternSyntaxException;
import org.junit.jupiter.api.Test;

class RunnerTest {
  private static String render(String pattern, int index) {
    return Runner.describe(new PatternSyntaxException("Cause: advice", pattern, index));
  }

  @Test
  void theCaretStandsUnderTheFault() {
    assertEquals("Cause\n  日本😀)\n        ^\n  advice", render("日本😀)", 4));
    assertEquals("Cause\n  ␉b(\n     ^\n  advice", render("a\n\tb(\nc", 5));
    String shown = "…" + "a".repeat(60) + ")" + "b".repeat(59) + "…";
    assertEquals(
        "Cause\n  " + shown + "\n  " + " ".repeat(61) + "^\n  advice",
        render("a".repeat(500) + ")" + "b".repeat(500), 500));
  }

  @Test
  void runningOutOfMemorySaysHowToAllowMore() {
    assertTrue(Runner.describe(new OutOfMemoryError()).contains("KLEENE_JAVA_OPTS=-Xmx"));
  }
}
