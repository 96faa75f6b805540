package dev.kleene.cli.picture;

import dev.kleene.cli.picture.Drawing.Label;
import dev.kleene.cli.picture.Drawing.Shape;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Turns the corridor that the layout left for an edge into a smooth arrow with a label.
 *
 * <p>Corridors run left to right, so an edge is a function y(x). It starts as the simplest curve
 * through its ends and its label's place, and is pinned to the corridor wherever it hits something.
 */
final class Route {
  /** How far a label may move to clear its own sloping line. The layout leaves this much free. */
  static final double LABEL_SLACK = 7;

  static final double LABEL_GAP = 2;
  private static final double CLEARANCE = 5;
  private static final double LEAN = 36;
  private static final double SHARP_TURN = Math.toRadians(55);
  private static final double MIN_PIN_DISTANCE = 6;

  private final NavigableMap<Double, Double> corridor = new TreeMap<>();
  private final NavigableMap<Double, Double> pins = new TreeMap<>();
  private final double offset;
  private final double labelX;
  private final double maxLabelSlope;
  private final Label label;

  /**
   * Plans an arrow along {@code bends}, which run from centre to centre.
   *
   * @param offset how far below the corridor to run; the label of a lowered arrow goes under it
   */
  Route(List<Point> bends, double offset, List<String> lines, double labelX) {
    this.offset = offset;
    this.labelX = labelX;
    bends.forEach(bend -> corridor.put(bend.x(), bend.y()));
    pins.put(corridor.firstKey(), corridor.firstEntry().getValue());
    pins.put(corridor.lastKey(), corridor.lastEntry().getValue());
    pin(labelX);
    double halfWidth = Math.max(1, Lettering.width(lines) / 2);
    maxLabelSlope = LABEL_SLACK / halfWidth;
    double lift = Lettering.height(lines) / 2 + LABEL_GAP + Math.abs(slope(labelX)) * halfWidth;
    label = new Label(lines, new Point(labelX, corridorAt(labelX) + (offset > 0 ? lift : -lift)));
  }

  Label label() {
    return label;
  }

  /** The curve from centre to centre, left to right. */
  Curve around(List<Shape> obstacles) {
    List<Shape> near =
        obstacles.stream()
            .filter(shape -> shape.centre().x() >= corridor.firstKey())
            .filter(shape -> shape.centre().x() <= corridor.lastKey())
            .sorted(Comparator.comparingDouble(shape -> shape.centre().x()))
            .toList();
    while (true) {
      Curve curve = curve();
      Point worst = worstCollision(curve, near);
      if (worst == null) {
        return curve;
      }
      pin(worst.x());
    }
  }

  /** Of the points that touch an obstacle and can be pinned, the farthest from the corridor. */
  private @Nullable Point worstCollision(Curve curve, List<Shape> obstacles) {
    Point worst = null;
    double farthest = 0.5;
    for (Point point : curve.samples()) {
      double distance = Math.abs(point.y() - corridorAt(point.x()));
      if (distance > farthest
          && pins.subMap(point.x() - MIN_PIN_DISTANCE, point.x() + MIN_PIN_DISTANCE).isEmpty()
          && obstacles.stream().anyMatch(shape -> shape.within(margin(shape), point))) {
        worst = point;
        farthest = distance;
      }
    }
    return worst;
  }

  private double margin(Shape shape) {
    return shape.equals(label) ? 0 : shape instanceof Label ? CLEARANCE : 2 * CLEARANCE;
  }

  private void pin(double x) {
    pins.put(x, corridorAt(x));
  }

  private double corridorAt(double x) {
    Map.Entry<Double, Double> left = corridor.floorEntry(x);
    Map.Entry<Double, Double> right = corridor.higherEntry(x);
    if (left == null || right == null) {
      return (left == null ? corridor.firstEntry() : corridor.lastEntry()).getValue();
    }
    return offset + left.getValue() + gradient(left, right) * (x - left.getKey());
  }

  private Curve curve() {
    List<Point> points = new ArrayList<>();
    double previousSlope = 0;
    for (Map.Entry<Double, Double> pin : pins.entrySet()) {
      Point point = new Point(pin.getKey(), pin.getValue());
      double slope = slope(point.x());
      if (!points.isEmpty()) {
        Point previous = points.get(points.size() - 1);
        double third = (point.x() - previous.x()) / 3;
        points.add(previous.plus(third, third * previousSlope));
        points.add(point.plus(-third, -third * slope));
      }
      points.add(point);
      previousSlope = slope;
    }
    return new Curve(points);
  }

  /** Slopes near those that never overshoot (Fritsch and Butland); each end piece is a parabola. */
  private double slope(double x) {
    Map.Entry<Double, Double> here = pins.floorEntry(x);
    Map.Entry<Double, Double> left = pins.lowerEntry(x);
    Map.Entry<Double, Double> right = pins.higherEntry(x);
    if (left == null || right == null) {
      Map.Entry<Double, Double> inner = left == null ? right : left;
      return 2 * gradient(here, inner) - slope(inner.getKey());
    }
    double before = gradient(left, here);
    double after = gradient(here, right);
    double slope = before * after <= 0 ? 0 : 2 * before * after / (before + after);
    if (x == labelX) {
      return Math.max(-maxLabelSlope, Math.min(maxLabelSlope, slope));
    }
    if (Math.abs(Math.atan(before) - Math.atan(after)) < SHARP_TURN) {
      return slope;
    }
    // Leaning into a sharp turn rounds its corner, at the price of a small overshoot.
    double reach = Math.max(x - left.getKey(), right.getKey() - x);
    double lean = Math.tan((Math.atan(before) + Math.atan(after)) / 2) - slope;
    return slope + Math.max(-LEAN / reach, Math.min(LEAN / reach, lean));
  }

  private static double gradient(Map.Entry<Double, Double> a, Map.Entry<Double, Double> b) {
    return (b.getValue() - a.getValue()) / (b.getKey() - a.getKey());
  }
}
