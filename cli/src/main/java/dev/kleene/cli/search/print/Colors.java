package dev.kleene.cli.search.print;

import dev.kleene.cli.command.SystemText;
import java.util.HashMap;
import java.util.Map;

/** The terminal codes round each part of the output, as {@code GREP_COLORS} sets them. */
public record Colors(
    Color selectedMatch,
    Color contextMatch,
    Color selectedLine,
    Color contextLine,
    Color name,
    Color number,
    Color offset,
    Color separator) {

  private static final Color PLAIN = new Color(new byte[0], new byte[0]);
  public static final Colors NONE =
      new Colors(PLAIN, PLAIN, PLAIN, PLAIN, PLAIN, PLAIN, PLAIN, PLAIN);

  /** The codes that start and end a colour; both are empty for none. */
  public static final class Color {
    final byte[] start;
    final byte[] end;

    private Color(byte[] start, byte[] end) {
      this.start = start;
      this.end = end;
    }

    String paint(String text) {
      return SystemText.decode(start, 0, start.length)
          + text
          + SystemText.decode(end, 0, end.length);
    }

    boolean isSet() {
      return start.length > 0;
    }
  }

  /**
   * Reads a list such as {@code ms=01;31:fn=35:ne}, as far as it is well formed.
   *
   * @param match the older variable {@code GREP_COLOR}
   * @param inverted whether {@code rv} is to swap the colours of selected lines and context
   */
  public static Colors parse(String list, String match, boolean inverted) {
    Map<String, String> codes =
        new HashMap<>(Map.of("fn", "35", "ln", "32", "bn", "32", "se", "36"));
    String defaults = "mt=" + (match.isEmpty() || !isCode(match) ? "01;31" : match) + ":";
    for (String item : (defaults + list).split(":", -1)) {
      int equals = item.indexOf('=');
      String name = equals < 0 ? item : item.substring(0, equals);
      if (equals == 0 || (equals > 0 && !isCode(item.substring(equals + 1)))) {
        break;
      }
      String key = name.equals("mt") ? "ms" : name;
      codes.put(key, equals < 0 ? codes.getOrDefault(key, "") : item.substring(equals + 1));
      if (name.equals("mt")) {
        codes.put("mc", codes.getOrDefault("ms", ""));
      }
    }
    boolean swaps = inverted && codes.containsKey("rv");
    return new Colors(
        color(codes, "ms"),
        color(codes, "mc"),
        color(codes, swaps ? "cx" : "sl"),
        color(codes, swaps ? "sl" : "cx"),
        color(codes, "fn"),
        color(codes, "ln"),
        color(codes, "bn"),
        color(codes, "se"));
  }

  private static boolean isCode(String text) {
    for (int i = 0; i < text.length(); i++) {
      if ("0123456789;".indexOf(text.charAt(i)) < 0) {
        return false;
      }
    }
    return true;
  }

  private static Color color(Map<String, String> codes, String name) {
    String code = codes.getOrDefault(name, "");
    String erase = codes.containsKey("ne") ? "" : "\033[K";
    return code.isEmpty()
        ? PLAIN
        : new Color(
            SystemText.encode("\033[" + code + "m" + erase), SystemText.encode("\033[m" + erase));
  }
}
