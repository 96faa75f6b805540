package dev.kleene.cli.picture;

import static dev.kleene.cli.picture.Lettering.number;
import static java.util.stream.Collectors.joining;

import dev.kleene.cli.picture.Drawing.Arrow;
import dev.kleene.cli.picture.Drawing.Circle;
import dev.kleene.cli.picture.Drawing.Label;
import java.util.List;

/** A {@code tikzpicture} to paste or input into LaTeX; it needs no TikZ library. */
public final class Tikz implements PictureFormat {
  /** At this scale the layout's 14-pixel text is as large as LaTeX's default 10 points. */
  private static final double POINTS_PER_PIXEL = 0.7;

  /** TeX's numbers end at 16,383. */
  private static final double MAX_PIXELS = 16_000;

  private static final String MATH_SYMBOLS = "αβγδεϵλΓΔΛΣ∅→∪∩¬·−";
  private static final List<String> MATH_MACROS =
      List.of(
          "alpha",
          "beta",
          "gamma",
          "delta",
          "varepsilon",
          "epsilon",
          "lambda",
          "Gamma",
          "Delta",
          "Lambda",
          "Sigma",
          "emptyset",
          "to",
          "cup",
          "cap",
          "neg",
          "cdot",
          "mathord{-}");
  private static final String END = "\\end{tikzpicture}\n";

  @Override
  public String write(Diagram diagram) {
    Drawing drawing = Placement.draw(diagram);
    StringBuilder tex = open(drawing.width(), drawing.height());
    for (Circle circle : drawing.circles()) {
      String centre = at(circle.centre());
      tex.append("  \\draw " + centre + " circle (" + number(circle.radius()) + ")");
      if (circle.state().accepting()) {
        tex.append(" " + centre + " circle (" + number(circle.radius() - 4) + ")");
      }
      tex.append(";\n");
      text(tex, new Label(Lettering.wrap(circle.state().name()), circle.centre()));
      if (circle.state().start()) {
        Point tip = Curve.line(circle.entry(), circle.centre()).shortened(circle.radius()).end();
        tex.append("  \\draw[->] " + at(circle.entry()) + " -- " + at(tip) + ";\n");
      }
    }
    for (Arrow arrow : drawing.arrows()) {
      List<Point> points = arrow.curve().points();
      tex.append("  \\draw[->] " + at(points.get(0)));
      for (int i = 1; i < points.size(); i += 3) {
        tex.append(" .. controls " + at(points.get(i)) + " and " + at(points.get(i + 1)));
        tex.append(" .. " + at(points.get(i + 2)));
      }
      tex.append(";\n");
      text(tex, arrow.label());
    }
    if (!diagram.caption().isEmpty()) {
      text(tex, drawing.caption(diagram.caption()));
    }
    return tex.append(END).toString();
  }

  @Override
  public String write(PreorderTree tree) {
    TreeLayout layout = TreeLayout.of(tree);
    StringBuilder tex = open(layout.width(), layout.height());
    for (int i = 0; i < tree.preorder().size(); i++) {
      if (i > 0) {
        List<Point> branch = layout.branch(tree.preorder().get(i).parent(), i);
        tex.append("  \\draw " + at(branch.get(0)) + " -- " + at(branch.get(1)) + ";\n");
      }
      text(tex, layout.labels().get(i));
    }
    return tex.append(END).toString();
  }

  private static StringBuilder open(double width, double height) {
    if (Math.max(width, height) > MAX_PIXELS) {
      throw new TooLargeToDraw("the picture is larger than TeX can measure; try --format svg");
    }
    return new StringBuilder(
        "\\begin{tikzpicture}[x=%1$spt, y=%1$spt, >=stealth, semithick, align=center]\n"
            .formatted(POINTS_PER_PIXEL));
  }

  private static void text(StringBuilder tex, Label label) {
    String lines = label.lines().stream().map(Tikz::escape).collect(joining("\\\\"));
    tex.append("  \\node at " + at(label.centre()) + " {" + lines + "};\n");
  }

  private static String at(Point point) {
    return "(" + number(point.x()) + "," + number(-point.y()) + ")";
  }

  /**
   * Braces stop ligatures such as {@code --}, and keep a leading {@code [} or {@code *} from being
   * read as part of the line break before it.
   */
  private static String escape(String line) {
    StringBuilder out = new StringBuilder();
    for (int c : Lettering.visible(line).codePoints().toArray()) {
      switch (c) {
        case '#', '$', '%', '&', '_', '{', '}' -> out.append('\\').append((char) c);
        case '\\' -> out.append("\\textbackslash{}");
        case '^' -> out.append("\\textasciicircum{}");
        case '~' -> out.append("\\textasciitilde{}");
        case '<' -> out.append("\\textless{}");
        case '>' -> out.append("\\textgreater{}");
        case '|' -> out.append("\\textbar{}");
        case '"' -> out.append("\\texttt{\\char34}");
        case '␣' -> out.append("\\textvisiblespace{}");
        case '[', ']', '*', '-', '`', '\'' -> out.append('{').append((char) c).append('}');
        default -> {
          int math = MATH_SYMBOLS.indexOf(c);
          out.append(math < 0 ? Character.toString(c) : "$\\" + MATH_MACROS.get(math) + "$");
        }
      }
    }
    return out.toString();
  }
}
