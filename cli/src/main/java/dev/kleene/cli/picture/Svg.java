package dev.kleene.cli.picture;

import static dev.kleene.cli.picture.Lettering.number;

import dev.kleene.Pattern;
import dev.kleene.cli.picture.Drawing.Arrow;
import dev.kleene.cli.picture.Drawing.Circle;
import dev.kleene.cli.picture.Drawing.Label;
import java.util.List;

/** Self-contained SVG: no style sheet, script or marker, so every viewer shows the same. */
public final class Svg implements PictureFormat {
  private static final String INK = "#1f2933";
  private static final String ACCENT = "#0b4f9e";
  private static final String FAINT = "#52606d";
  private static final double HEAD_LENGTH = 9;

  /** A full stop in a thin proportional face is two pixels wide. */
  private static final Pattern QUOTED_MARK = Pattern.compile("'[.,:;`·\"]'|\"'\"");

  @Override
  public String write(Diagram diagram) {
    Drawing drawing = Placement.draw(diagram);
    Label caption = drawing.caption(diagram.caption());
    double margin = caption.lines().isEmpty() ? 0 : Drawing.CAPTION_MARGIN;
    StringBuilder svg =
        open(
            Math.max(drawing.width(), caption.width() + 2 * margin),
            drawing.height() + caption.height() + margin);
    text(svg, caption, FAINT);
    for (Arrow arrow : drawing.arrows()) {
      arrow(svg, arrow.curve());
    }
    for (Circle circle : drawing.circles()) {
      Point centre = circle.centre();
      circle(svg, centre, circle.radius(), circle.state().accepting() ? "#e6f4ea" : "#f4f7fb");
      if (circle.state().accepting()) {
        circle(svg, centre, circle.radius() - 4, "none");
      }
      if (circle.state().start()) {
        arrow(svg, Curve.line(circle.entry(), centre).shortened(circle.radius()));
      }
      text(svg, new Label(Lettering.wrap(circle.state().name()), centre), INK);
    }
    for (Arrow arrow : drawing.arrows()) {
      text(svg, arrow.label(), ACCENT);
    }
    return svg.append("</svg>\n").toString();
  }

  @Override
  public String write(PreorderTree tree) {
    TreeLayout layout = TreeLayout.of(tree);
    StringBuilder svg = open(layout.width(), layout.height());
    for (int i = 0; i < tree.preorder().size(); i++) {
      PreorderTree.Node node = tree.preorder().get(i);
      if (i > 0) {
        path(svg, "L", layout.branch(node.parent(), i));
      }
      text(svg, layout.labels().get(i), node.leaf() ? ACCENT : INK);
    }
    return svg.append("</svg>\n").toString();
  }

  private static StringBuilder open(double width, double height) {
    return new StringBuilder(
        """
        <?xml version="1.0" encoding="UTF-8"?>
        <svg xmlns="http://www.w3.org/2000/svg" width="%1$s" height="%2$s" viewBox="0 0 %1$s %2$s" \
        font-family="Helvetica, Arial, sans-serif" font-size="%3$s" text-anchor="middle" \
        stroke-width="1.3" xml:space="preserve">
        <rect width="%1$s" height="%2$s" fill="white"/>
        """
            .formatted(
                number(Math.ceil(width)), number(Math.ceil(height)), number(Lettering.FONT_SIZE)));
  }

  private static void circle(StringBuilder svg, Point centre, double radius, String fill) {
    svg.append(
        "<circle cx=\"%s\" cy=\"%s\" r=\"%s\" fill=\"%s\" stroke=\"%s\"/>\n"
            .formatted(number(centre.x()), number(centre.y()), number(radius), fill, INK));
  }

  private static void arrow(StringBuilder svg, Curve curve) {
    Curve shaft = curve.shortened(HEAD_LENGTH);
    path(svg, "C", shaft.points());
    Point tip = curve.end();
    Point base = shaft.end();
    double dx = (tip.y() - base.y()) * 0.38;
    double dy = (base.x() - tip.x()) * 0.38;
    svg.append(
        "<polygon points=\"%s %s %s\" fill=\"%s\"/>\n"
            .formatted(pair(tip), pair(base.plus(dx, dy)), pair(base.plus(-dx, -dy)), INK));
  }

  private static void path(StringBuilder svg, String command, List<Point> points) {
    svg.append("<path d=\"M").append(pair(points.get(0))).append(' ').append(command);
    points.stream().skip(1).forEach(point -> svg.append(' ').append(pair(point)));
    svg.append("\" fill=\"none\" stroke=\"" + INK + "\"/>\n");
  }

  private static void text(StringBuilder svg, Label label, String colour) {
    double baseline = label.centre().y() - label.height() / 2 + 13.3;
    for (String line : label.lines()) {
      String text =
          Lettering.visible(line).replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
      String marked =
          QUOTED_MARK
              .matcher(text)
              .replaceAll("<tspan font-family=\"monospace\" font-weight=\"bold\">$0</tspan>");
      svg.append(
          "<text x=\"%s\" y=\"%s\" fill=\"%s\">%s</text>\n"
              .formatted(number(label.centre().x()), number(baseline), colour, marked));
      baseline += Lettering.LINE_HEIGHT;
    }
  }

  private static String pair(Point point) {
    return number(point.x()) + "," + number(point.y());
  }
}
