package dev.kleene.cli.picture;

import dev.kleene.cli.picture.Drawing.Arrow;
import dev.kleene.cli.picture.Drawing.Circle;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Moves apart the arrows that meet a circle at one place, so that each head has one shaft. */
final class ArrowEndSpacing {
  private static final double SPACING = 12;
  private static final int ROUNDS = 30;

  /** An end of the arrow at an index; {@code degrees} runs from -90 at the bottom to 270. */
  private record End(int arrow, boolean isHead, double degrees) {}

  private ArrowEndSpacing() {}

  /** Spreads the ends on one circle, replacing the arrows in the list. Loops stay as they are. */
  static void spread(Circle circle, List<Arrow> arrows) {
    List<End> ends = new ArrayList<>();
    for (int i = 0; i < arrows.size(); i++) {
      Curve curve = arrows.get(i).curve();
      if (circle.within(1, curve.start())) {
        ends.add(new End(i, false, degrees(circle, curve.start())));
      }
      if (circle.within(1, curve.end())) {
        ends.add(new End(i, true, degrees(circle, curve.end())));
      }
    }
    ends.sort(Comparator.comparingDouble(End::degrees));
    double gap = Math.min(Math.toDegrees(SPACING / circle.radius()), 160.0 / ends.size());
    double[] angles = ends.stream().mapToDouble(End::degrees).toArray();
    for (int round = 0; round < ROUNDS; round++) {
      for (int i = 1; i < angles.length; i++) {
        double shortfall = Math.max(0, gap - (angles[i] - angles[i - 1]));
        angles[i - 1] -= isLoop(circle, arrows.get(ends.get(i - 1).arrow)) ? 0 : shortfall / 2;
        angles[i] += isLoop(circle, arrows.get(ends.get(i).arrow)) ? 0 : shortfall / 2;
      }
    }
    for (int i = 0; i < angles.length; i++) {
      End end = ends.get(i);
      Arrow arrow = arrows.get(end.arrow);
      Point rim = circle.rim(angles[i]);
      Curve moved =
          end.isHead
              ? arrow.curve().endingAt(rim)
              : arrow.curve().reversed().endingAt(rim).reversed();
      arrows.set(end.arrow, new Arrow(moved, arrow.label()));
    }
  }

  private static boolean isLoop(Circle circle, Arrow arrow) {
    return circle.within(1, arrow.curve().start()) && circle.within(1, arrow.curve().end());
  }

  private static double degrees(Circle circle, Point point) {
    Point centre = circle.centre();
    double degrees = Math.toDegrees(Math.atan2(centre.y() - point.y(), point.x() - centre.x()));
    return degrees < -90 ? degrees + 360 : degrees;
  }
}
