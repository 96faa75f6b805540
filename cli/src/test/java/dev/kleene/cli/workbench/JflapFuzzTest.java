package dev.kleene.cli.workbench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import dev.kleene.cli.Run;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The Jazzer target for JFLAP's files, which .ci/fuzz runs, and a test of its seeds. */
public class JflapFuzzTest {
  private static final String STATES =
      "<state id='0' name='p'><x>1.5</x><y>2</y><initial/></state><state id='1'><final/></state>";

  private static final List<String> SEEDS =
      List.of(
          file(
              "fa",
              STATES + "<transition><from>0</from><to>1</to><read>a,&lt;</read></transition>"),
          file(
              "fa",
              "<automaton>"
                  + STATES
                  + "<transition><from>1</from><to>0</to><read/></transition></automaton>"),
          file(
              "pda",
              STATES
                  + "<transition><from>0</from><to>1</to><read>a</read><pop>Z</pop><push>AZ</push></transition>"),
          file("re", "<expression>(a+!)*b</expression>"),
          file(
              "grammar",
              "<production><left>S</left><right>aSb</right></production><production><left>S</left><right/></production>"),
          file("turing", ""));

  private static String file(String type, String body) {
    return "<?xml version='1.0' encoding='UTF-8'?><structure><type>"
        + type
        + "</type>"
        + body
        + "</structure>";
  }

  /** Called by Jazzer before it reads the corpus. */
  public static void fuzzerInitialize() throws IOException {
    for (int i = 0; i < SEEDS.size(); i++) {
      Files.writeString(Path.of(System.getProperty("kleene.corpus"), "seed" + i), SEEDS.get(i));
    }
  }

  /** A file gets an answer, or else a message meant for its author. */
  public static void fuzzerTestOneInput(byte[] file) {
    Run run = Run.in(Path.of(".."), new ByteArrayInputStream(file), List.of("match", "@-", "ab"));
    assertFalse(
        run.err().lines().anyMatch(line -> line.startsWith("kleene: internal error")), run.err());
    assertEquals(run.status() == 2, run.out().isEmpty(), run.toString());
    assertFalse(run.status() == 2 && run.err().isBlank(), run.toString());
  }

  @Test
  void seedsPassWholeAndWithAStretchMissing() {
    for (String seed : SEEDS) {
      fuzzerTestOneInput(seed.getBytes(UTF_8));
      for (int at = 0; at < seed.length(); at += 7) {
        fuzzerTestOneInput(new StringBuilder(seed).delete(at, at + 7).toString().getBytes(UTF_8));
      }
    }
  }
}
