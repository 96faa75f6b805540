package dev.kleene.cli.picture;

import java.util.ArrayList;
import java.util.List;

/** A diagram with everything placed. Circles are in the order of the diagram's states. */
record Drawing(List<Circle> circles, List<Arrow> arrows, double width, double height) {
  static final double CAPTION_MARGIN = 12;

  /** A caption, set at the left just below everything else. */
  Label caption(List<String> lines) {
    return new Label(
        lines,
        new Point(
            CAPTION_MARGIN + Lettering.width(lines) / 2, height + Lettering.height(lines) / 2));
  }

  /** Whether an arrow runs through a label or a state. */
  boolean hasCollision() {
    List<Shape> shapes = new ArrayList<>(circles);
    arrows.forEach(arrow -> shapes.add(arrow.label()));
    return arrows.stream()
        .flatMap(arrow -> arrow.curve().samples().stream())
        .anyMatch(point -> shapes.stream().anyMatch(shape -> shape.within(-2, point)));
  }

  /** Something that an arrow must go around. */
  sealed interface Shape {
    Point centre();

    boolean within(double margin, Point point);
  }

  /** A state; {@code entry} is where its start arrow would begin. */
  record Circle(Diagram.State state, Point centre, double radius, Point entry) implements Shape {
    @Override
    public boolean within(double margin, Point point) {
      return centre.distance(point) < radius + margin;
    }

    /** The point on the rim at an angle, in degrees anticlockwise from the right. */
    Point rim(double degrees) {
      double angle = Math.toRadians(degrees);
      return centre.plus(radius * Math.cos(angle), -radius * Math.sin(angle));
    }
  }

  /** Centred lines of text. */
  record Label(List<String> lines, Point centre, double width, double height) implements Shape {
    Label(List<String> lines, Point centre) {
      this(lines, centre, Lettering.width(lines), Lettering.height(lines));
    }

    @Override
    public boolean within(double margin, Point point) {
      return Math.abs(point.x() - centre.x()) < width / 2 + margin
          && Math.abs(point.y() - centre.y()) < height / 2 + margin;
    }
  }

  /** An edge, from rim to rim. */
  record Arrow(Curve curve, Label label) {}
}
