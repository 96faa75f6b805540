package dev.kleene.cli.picture;

import java.util.List;
import java.util.stream.IntStream;

/** Decides whether a diagram is small enough to lay out, before any class of ELK's is loaded. */
public final class Placement {
  private static final int MAX_STATES = 200;
  private static final int MAX_EDGES = 400;
  private static final int GRID = 120;

  private Placement() {}

  /** The centre of each state; on a grid where there are too many to lay out. */
  public static List<Point> centres(Diagram diagram) {
    if (fits(diagram)) {
      return Layout.of(diagram).circles().stream().map(Drawing.Circle::centre).toList();
    }
    int columns = (int) Math.ceil(Math.sqrt(diagram.states().size()));
    return IntStream.range(0, diagram.states().size())
        .mapToObj(i -> new Point(GRID * (i % columns + 1), GRID * (Math.floorDiv(i, columns) + 1)))
        .toList();
  }

  static Drawing draw(Diagram diagram) {
    if (!fits(diagram)) {
      throw new TooLargeToDraw(
          "%s states and %s edges are too many to lay out (the limits are %s and %s);"
                  .formatted(diagram.states().size(), diagram.edges().size(), MAX_STATES, MAX_EDGES)
              + " --format dot and --format table take any size");
    }
    return Layout.of(diagram);
  }

  private static boolean fits(Diagram diagram) {
    return diagram.states().size() <= MAX_STATES && diagram.edges().size() <= MAX_EDGES;
  }
}
