package dev.kleene.cli.picture;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.kleene.cli.file.TextFile;
import dev.kleene.cli.file.XmlElement;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class NotationTest {
  private static final String HOSTILE = "\"<b>\\N%_&amp;]]>{|}#$^~`*'";

  private static final Diagram DIAGRAM =
      new Diagram(
          List.of(new Diagram.State(HOSTILE, true, true)),
          List.of(new Diagram.Edge(0, 0, List.of(HOSTILE, "[\0\n\\"))));
  private static final List<String> SHOWN = List.of(HOSTILE, HOSTILE, "[\\x{0}\\n\\");

  private static List<String> texts(String svg) {
    List<String> texts = new ArrayList<>();
    List<XmlElement> elements =
        new ArrayList<>(List.of(XmlElement.parse(new TextFile("svg", svg))));
    for (int i = 0; i < elements.size(); i++) {
      elements.addAll(elements.get(i).children());
      elements.get(i).children("text").forEach(text -> texts.add(text.text()));
    }
    return texts;
  }

  private static PreorderTree chain(int depth, String label) {
    return PreorderTree.of(depth, n -> label, n -> n == 0 ? List.of() : List.of(n - 1));
  }

  @Test
  void svgKeepsTextAsText() {
    assertEquals(SHOWN, texts(new Svg().write(DIAGRAM)));
    assertEquals(List.of(HOSTILE, HOSTILE), texts(new Svg().write(chain(1, HOSTILE))));
  }

  @Test
  void graphvizShowsTextAsText() throws IOException {
    assumeTrue(Files.isExecutable(Path.of("/usr/bin/dot")), "Graphviz is not installed");
    Process dot = new ProcessBuilder("/usr/bin/dot", "-Tsvg").start();
    try (var in = dot.getOutputStream()) {
      in.write(new Dot().write(DIAGRAM).getBytes(UTF_8));
    }
    assertEquals(SHOWN, texts(new String(dot.getInputStream().readAllBytes(), UTF_8)));
  }

  @Test
  void dotMermaidAndTikzEscapeWhatTheyWouldInterpret() {
    PreorderTree tree = chain(0, "\"<\\%_&ε");
    assertTrue(new Dot().write(tree).contains("[label=\"\\\"<\\\\%_&amp;ε\"]"));
    assertEquals("flowchart TD\n  n0(\"#34;#60;#92;#37;#95;#38;ε\")\n", new Mermaid().write(tree));
    assertTrue(
        new Tikz()
            .write(tree)
            .contains("{\\texttt{\\char34}\\textless{}\\textbackslash{}\\%\\_\\&$\\varepsilon$}"));
  }

  @Test
  void deepTreesNeedNoStack() {
    assertEquals(20_001, texts(new Svg().write(chain(20_000, "x"))).size());
    assertThrows(TooLargeToDraw.class, () -> chain(20_000, "x").toText());
    assertThrows(TooLargeToDraw.class, () -> chain(200_000, "x"));
  }
}
