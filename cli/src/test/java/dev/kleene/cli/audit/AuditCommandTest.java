package dev.kleene.cli.audit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import dev.kleene.cli.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AuditCommandTest {
  @TempDir Path folder;

  private Run audit(String... words) {
    return Run.in(
        folder, "", Stream.concat(Stream.of("audit"), Stream.of(words)).toArray(String[]::new));
  }

  private void write(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    Files.writeString(folder.resolve(name), text);
  }

  /** Each scalar of a document, by its JSON pointer. */
  private static Map<String, String> scalars(String json) throws IOException {
    Map<String, String> values = new HashMap<>();
    try (JsonParser parser = JsonReport.JSON.createParser(json)) {
      for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
        if (token.isScalarValue()) {
          values.put(parser.getParsingContext().pathAsPointer().toString(), parser.getText());
        }
      }
    }
    return values;
  }

  @Test
  void theStatusFollowsTheLeastVerdictThatCounts() {
    assertEquals(0, audit("-e", "a+").status());
    assertEquals(1, audit("-e", "a+b").status());
    assertEquals(0, audit("-e", "a+b", "--call", "matches").status());
    assertEquals(0, audit("-e", "a+b", "--fail-on", "overflow").status());
    assertEquals(1, audit("-e", "(a|b)+", "--fail-on", "overflow").status());
    assertEquals(0, audit("-e", "(a|b)+", "--fail-on", "exponential").status());
    assertEquals(0, audit("-e", "^\\X").status());
    assertEquals(1, audit("-e", "^\\X", "--fail-on", "unknown").status());
  }

  @Test
  void printsALineOfJsonForEachPatternInOrder() throws IOException {
    write("list", "a\0\r\n(\n^\"\\x{D800}*\\x{D800}*!\n");
    Run run = audit("--json", "-f", "list");
    assertEquals(2, run.status());
    assertTrue(run.err().startsWith("kleene: list:2: Unclosed group"), run.err());
    List<String> lines = run.out().lines().toList();
    assertEquals(3, lines.size());
    assertEquals("a\0", scalars(lines.get(0)).get("/pattern"));
    assertEquals("null", scalars(lines.get(0)).get("/pump"));
    assertEquals("unknown", scalars(lines.get(1)).get("/verdict"));
    Map<String, String> slow = scalars(lines.get(2));
    assertEquals(
        List.of("polynomial", "2", "\"", "\uD800", "", "2", "20"),
        Stream.of("verdict", "degree", "prefix", "pump", "suffix", "fault/0/0", "fault/0/1")
            .map(key -> slow.get("/" + key))
            .toList());
  }

  @Test
  void writesSarif() throws IOException {
    write(
        "my src/A.java",
        "class A {\n Object o = \"\".split(\"\\\\{+x\"), p = \"\".split(\"x\"); }");
    Map<String, String> log = scalars(audit("--sarif", "my src").out());
    String result = "/runs/0/results/0/";
    assertEquals("2.1.0", log.get("/version"));
    assertEquals("polynomial", log.get(result + "ruleId"));
    assertTrue(log.get(result + "message/text").contains("\"{{\".repeat(n)"), log.toString());
    String place = result + "locations/0/physicalLocation/";
    assertEquals("my%20src/A.java", log.get(place + "artifactLocation/uri"));
    assertEquals("2", log.get(place + "region/startLine"));
    assertFalse(log.containsKey("/runs/0/results/1/ruleId"));
  }

  @Test
  void aFileThatDoesNotParseCostsOneLine() throws IOException {
    write("src/Broken.java", "class Broken {\n void f( {\n}");
    write("src/Good.java", "class Good { Object o = \"\".split(\",\"); }");
    write("src/.hidden/Slow.java", "class Slow { Object o = \"\".split(\" *,\"); }");
    Run run = audit("src");
    assertEquals(2, run.status());
    assertEquals(
        "kleene: src/Broken.java:2: not audited: does not parse as Java at \"{\"\n", run.err());
    assertTrue(run.out().startsWith("1 constant pattern in 1 file: 1 linear"), run.out());
    assertEquals(1, audit("src", "src/.hidden").status());
  }

  @Test
  void keepsControlCharactersOffTheTerminal() {
    assertFalse(audit("-e", "\033+x").out().contains("\033"));
  }

  @Test
  void translatesOtherSyntaxes() {
    assertTrue(audit("--textbook", "-e", "(0+1)*2").out().contains("(?:0|1)*2"));
  }

  @Test
  void explainsMisuse() throws IOException {
    write("empty/notes.txt", "");
    for (List<String> words :
        List.of(
            List.of("takes -e PATTERN"),
            List.of("write -e before it", "(a+)+"),
            List.of("holds no .java file", "empty"),
            List.of("missing: No such file", "-f", "missing"),
            List.of("conflict", "--json", "--sarif", "-e", "a"),
            List.of("one of find", "--call=x", "-e", "a"))) {
      Run run = audit(words.stream().skip(1).toArray(String[]::new));
      assertEquals(2, run.status(), run.toString());
      assertTrue(run.err().contains(words.get(0)), run.toString());
    }
  }
}
