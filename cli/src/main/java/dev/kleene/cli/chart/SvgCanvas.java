package dev.kleene.cli.chart;

import java.util.List;
import java.util.Locale;

/** An SVG drawing with a title. A series has one colour and one marker, chosen by its number. */
public final class SvgCanvas {
  /** Okabe and Ito's palette, which colour-blind readers can tell apart. */
  private static final List<String> COLORS =
      List.of("#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#555555");

  private static final List<String> MARKERS =
      List.of(
          "m-6 0a6 6 0 1 0 12 0a6 6 0 1 0-12 0",
          "m-4-4h8v8h-8z",
          "m0-5.5l5.5 10h-11z",
          "m0-5.5l5.5 5.5l-5.5 5.5l-5.5-5.5z",
          "m0 5.5l5.5-10h-11z",
          "m-1.5-5h3v3.5h3.5v3h-3.5v3.5h-3v-3.5h-3.5v-3h3.5z");

  private static final int MAX_TITLE = 72;

  private final StringBuilder svg = new StringBuilder();

  /** Which point of a text is given. */
  public enum Alignment {
    START,
    MIDDLE,
    END
  }

  public SvgCanvas(int width, int height, String title) {
    add(
        "<svg xmlns='http://www.w3.org/2000/svg' width='%d' height='%d' viewBox='0 0 %1$d %2$d'"
            + " font-family='sans-serif' font-size='13' fill='#222'>",
        width, height);
    add("<title>%s</title>", escape(title));
    add("<rect width='100%%' height='100%%' fill='white'/>");
    add("<text x='16' y='26' font-size='15' font-weight='bold'>%s</text>", escape(shorten(title)));
  }

  private static String shorten(String title) {
    return title.codePointCount(0, title.length()) <= MAX_TITLE
        ? title
        : title.substring(0, title.offsetByCodePoints(0, MAX_TITLE - 1)) + "…";
  }

  /** Writes text, centred vertically on {@code y}. */
  public void text(double x, double y, Alignment alignment, String text) {
    add(
        "<text x='%.1f' y='%.1f' text-anchor='%s'>%s</text>",
        x, y + 4.5, alignment.name().toLowerCase(Locale.ROOT), escape(text));
  }

  public void gridLine(double x1, double y1, double x2, double y2) {
    add("<path d='M%.1f %.1fL%.1f %.1f' stroke='#ddd'/>", x1, y1, x2, y2);
  }

  public void line(int series, double x1, double y1, double x2, double y2) {
    add(
        "<path d='M%.1f %.1fL%.1f %.1f' stroke='%s' stroke-width='2'/>",
        x1, y1, x2, y2, COLORS.get(series % COLORS.size()));
  }

  public void dottedLine(int series, double x1, double y1, double x2, double y2) {
    add(
        "<path d='M%.1f %.1fL%.1f %.1f' stroke='%s' stroke-width='2' stroke-dasharray='2 3'/>",
        x1, y1, x2, y2, COLORS.get(series % COLORS.size()));
  }

  public void cross(int series, double x, double y) {
    add(
        "<path d='M%.1f %.1fm-6-6l12 12m0-12l-12 12' stroke='%s' stroke-width='3'/>",
        x, y, COLORS.get(series % COLORS.size()));
  }

  public void marker(int series, double x, double y) {
    add(
        "<path d='M%.1f %.1f%s' fill='%s'/>",
        x, y, MARKERS.get(series % MARKERS.size()), COLORS.get(series % COLORS.size()));
  }

  public String toSvg() {
    return svg + "</svg>\n";
  }

  @SuppressWarnings("AnnotateFormatMethod") // That annotation would be a dependency.
  private void add(String format, Object... arguments) {
    svg.append(String.format(Locale.ROOT, format, arguments)).append('\n');
  }

  /** Spells out the characters that XML cannot hold or would not show. */
  private static String escape(String text) {
    StringBuilder escaped = new StringBuilder();
    for (int c : text.codePoints().toArray()) {
      if (c == '&' || c == '<' || c == '>') {
        escaped.append("&#").append(c).append(';');
      } else if (c < ' ' || c == 0xFFFE || c == 0xFFFF || (c >= 0xD800 && c <= 0xDFFF)) {
        escaped.append("\\x{").append(Integer.toHexString(c)).append('}');
      } else {
        escaped.appendCodePoint(c);
      }
    }
    return escaped.toString();
  }
}
