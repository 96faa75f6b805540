package dev.kleene.cli.picture;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.kleene.cli.picture.Drawing.Arrow;
import dev.kleene.cli.picture.Drawing.Circle;
import dev.kleene.cli.picture.Drawing.Label;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class LayoutTest {
  private static final int DIAGRAMS = Integer.getInteger("kleene.diagrams", 24);
  private static final List<List<String>> LABELS =
      List.of(
          List.of("a"),
          List.of("b"),
          List.of("a, b"),
          List.of("[0-9A-Z_a-z]"),
          List.of("a, Z → AZ", "b, A → ε"));

  private static Diagram random(int size, Random random) {
    List<Diagram.State> states = new ArrayList<>();
    List<Diagram.Edge> edges = new ArrayList<>();
    for (int q = 0; q < size; q++) {
      String name = random.nextInt(6) == 0 ? "[q1,q2,q10,q11,q" + q + "]" : "q" + q;
      states.add(new Diagram.State(name, q == 0 || random.nextInt(20) == 0, random.nextBoolean()));
      for (int i = random.nextInt(4); i > 0; i--) {
        edges.add(
            new Diagram.Edge(q, random.nextInt(size), LABELS.get(random.nextInt(LABELS.size()))));
      }
    }
    return new Diagram(states, edges);
  }

  @Test
  void nothingLiesOnAnythingElse() {
    for (int seed = 0; seed < DIAGRAMS; seed++) {
      Diagram diagram = random(new int[] {1, 3, 8, 20}[seed % 4], new Random(seed));
      Drawing drawing = Layout.of(diagram);
      assertEquals(diagram.edges().size(), drawing.arrows().size());
      for (Arrow arrow : drawing.arrows()) {
        check(arrow, drawing, "seed " + seed + ", " + arrow.label());
      }
    }
  }

  private static void check(Arrow arrow, Drawing drawing, String where) {
    Label label = arrow.label();
    List<Point> line = arrow.curve().samples();
    for (Arrow other : drawing.arrows()) {
      Point centre = other.label().centre();
      boolean apart =
          Math.abs(centre.x() - label.centre().x()) >= (label.width() + other.label().width()) / 2
              || Math.abs(centre.y() - label.centre().y())
                  >= (label.height() + other.label().height()) / 2;
      assertTrue(apart || other.equals(arrow), "labels overlap: " + where);
      assertFalse(
          line.stream().anyMatch(p -> other.label().within(-3, p)), "line on a label: " + where);
    }
    for (Circle circle : drawing.circles()) {
      assertFalse(line.stream().anyMatch(p -> circle.within(-2, p)), "line on a state: " + where);
      for (int degrees = 0; degrees < 360; degrees += 10) {
        assertFalse(label.within(0, circle.rim(degrees)), "label on a state: " + where);
      }
    }
    Label page =
        new Label(
            List.of(),
            new Point(drawing.width() / 2, drawing.height() / 2),
            drawing.width(),
            drawing.height());
    assertTrue(line.stream().allMatch(p -> page.within(0, p)), "off the page: " + where);
  }

  @Test
  void aChainRunsLeftToRightWithParallelEdgesMerged() {
    Diagram chain =
        new Diagram(
            List.of(new Diagram.State("end", false, true), new Diagram.State("start", true, false)),
            List.of(new Diagram.Edge(1, 0, List.of("a")), new Diagram.Edge(1, 0, List.of("b"))));
    Drawing drawing = Layout.of(chain);
    assertEquals(
        List.of(List.of("a", "b")), drawing.arrows().stream().map(a -> a.label().lines()).toList());
    Circle end = drawing.circles().get(0);
    assertTrue(drawing.circles().get(1).centre().x() < end.centre().x());
    assertEquals(end.radius(), end.centre().distance(drawing.arrows().get(0).curve().end()), 0.1);
  }
}
