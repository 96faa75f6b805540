package dev.kleene.cli.picture;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Cubic Bézier pieces end to end: a start, then two control points and an end for each piece. */
record Curve(List<Point> points) {
  static Curve line(Point from, Point to) {
    return new Curve(List.of(from, from.toward(to, 1 / 3.0), from.toward(to, 2 / 3.0), to));
  }

  int pieces() {
    return points.size() / 3;
  }

  Point start() {
    return points.get(0);
  }

  /** The curve with its end moved, and pointing the same way there. */
  Curve endingAt(Point point) {
    List<Point> moved = new ArrayList<>(points);
    int last = moved.size() - 1;
    moved.set(last - 1, moved.get(last - 1).plus(point.x() - end().x(), point.y() - end().y()));
    moved.set(last, point);
    return new Curve(moved);
  }

  Point end() {
    return points.get(points.size() - 1);
  }

  Curve reversed() {
    List<Point> backward = new ArrayList<>(points);
    Collections.reverse(backward);
    return new Curve(backward);
  }

  /** The point at {@code t}, which runs from 0 to {@link #pieces}. */
  Point at(double t) {
    return split(t)[2];
  }

  /** Points along the curve, a few pixels apart. */
  List<Point> samples() {
    List<Point> samples = new ArrayList<>();
    for (int piece = 0; piece < pieces(); piece++) {
      int count = 4 + (int) (points.get(3 * piece).distance(points.get(3 * piece + 3)) / 4);
      for (int i = 0; i < count; i++) {
        samples.add(at(piece + (double) i / count));
      }
    }
    return samples;
  }

  /** The curve without its last stretch, which lies within {@code radius} of its end. */
  Curve shortened(double radius) {
    double inside = pieces();
    double outside = inside;
    while (outside > 0 && at(outside).distance(end()) < radius) {
      inside = outside;
      outside -= 0.125;
    }
    for (int i = 0; i < 16; i++) {
      double middle = (inside + outside) / 2;
      if (at(middle).distance(end()) < radius) {
        inside = middle;
      } else {
        outside = middle;
      }
    }
    List<Point> kept = new ArrayList<>(points.subList(0, 3 * piece(outside) + 1));
    kept.addAll(List.of(split(outside)));
    return new Curve(kept);
  }

  private int piece(double t) {
    return Math.min((int) t, pieces() - 1);
  }

  /** De Casteljau's construction: the controls and end of the piece's part before {@code t}. */
  private Point[] split(double t) {
    int first = 3 * piece(t);
    double f = t - piece(t);
    Point a = points.get(first).toward(points.get(first + 1), f);
    Point b = points.get(first + 1).toward(points.get(first + 2), f);
    Point c = points.get(first + 2).toward(points.get(first + 3), f);
    Point ab = a.toward(b, f);
    return new Point[] {a, ab, ab.toward(b.toward(c, f), f)};
  }
}
