package dev.kleene.cli.picture;

/** A position in pixels; y grows downward. */
public record Point(double x, double y) {
  Point plus(double dx, double dy) {
    return new Point(x + dx, y + dy);
  }

  Point toward(Point other, double fraction) {
    return plus((other.x - x) * fraction, (other.y - y) * fraction);
  }

  double distance(Point other) {
    return Math.hypot(other.x - x, other.y - y);
  }
}
