package dev.kleene.cli.picture;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Makes text visible and estimates its size, without needing fonts on this machine. */
public final class Lettering {
  static final double FONT_SIZE = 14;
  static final double LINE_HEIGHT = 17;

  private Lettering() {}

  /** Spells out what would be unseen, would steer a terminal, or is illegal in XML. */
  public static String visible(String text) {
    StringBuilder out = new StringBuilder();
    for (int c : text.codePoints().toArray()) {
      switch (c) {
        case '\n' -> out.append("\\n");
        case '\r' -> out.append("\\r");
        case '\t' -> out.append("\\t");
        default -> {
          if (isVisible(c)) {
            out.appendCodePoint(c);
          } else {
            out.append("\\x{").append(Integer.toHexString(c).toUpperCase(Locale.ROOT)).append('}');
          }
        }
      }
    }
    return out.toString();
  }

  private static boolean isVisible(int c) {
    return switch (Character.getType(c)) {
      case Character.CONTROL,
          Character.FORMAT,
          Character.SURROGATE,
          Character.PRIVATE_USE,
          Character.UNASSIGNED,
          Character.LINE_SEPARATOR,
          Character.PARAGRAPH_SEPARATOR ->
          false;
      case Character.SPACE_SEPARATOR -> c == ' ';
      default -> true;
    };
  }

  /** How many terminal cells the text takes. */
  public static int columns(String text) {
    return text.codePoints().map(Lettering::columns).sum();
  }

  private static int columns(int c) {
    if (c < 0x300) {
      return 1;
    }
    if (Character.getType(c) == Character.NON_SPACING_MARK) {
      return 0;
    }
    boolean wide =
        Character.isIdeographic(c)
            || (c >= 0x3000 && c <= 0x30FF)
            || (c >= 0xAC00 && c <= 0xD7A3)
            || (c >= 0xFF01 && c <= 0xFF60)
            || (c >= 0x1F300 && c <= 0x1FAFF);
    return wide ? 2 : 1;
  }

  /** The width of the widest line in pixels, erring on the wide side for common sans-serifs. */
  static double width(List<String> lines) {
    double widest = 0;
    for (String line : lines) {
      widest = Math.max(widest, visible(line).codePoints().mapToDouble(Lettering::ems).sum());
    }
    return widest * FONT_SIZE;
  }

  private static double ems(int c) {
    if (" ,.:;|!()[]ijl-".indexOf(c) >= 0) {
      return 0.36;
    }
    if ("mwMW@%".indexOf(c) >= 0 || c >= 0x2000) {
      return columns(c) == 2 ? 1.25 : 1;
    }
    return Character.isLowerCase(c) || Character.isDigit(c) ? 0.62 : 0.78;
  }

  static double height(List<String> lines) {
    return lines.size() * LINE_HEIGHT;
  }

  /** Breaks a long state name after commas, into a block that suits a circle. */
  static List<String> wrap(String name) {
    int lineLength = Math.max(8, (int) Math.sqrt(name.length() * 3.0));
    List<String> lines = new ArrayList<>();
    int start = 0;
    while (name.length() - start > lineLength + 2) {
      int comma = name.indexOf(',', start + lineLength - 2);
      if (comma < 0 || comma == name.length() - 1) {
        break;
      }
      lines.add(name.substring(start, comma + 1));
      start = comma + 1;
    }
    lines.add(name.substring(start));
    return lines;
  }

  /** A coordinate to a tenth of a pixel, in any locale. */
  static String number(double value) {
    long tenths = Math.round(value * 10);
    return tenths % 10 == 0 ? Long.toString(tenths / 10) : Double.toString(tenths / 10.0);
  }
}
