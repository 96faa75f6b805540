package dev.kleene.cli.jdk;

/** A family of texts: a prefix, any number of pumps, and a suffix. */
public record PumpedInput(String prefix, String pump, String suffix) {
  public String text(int pumps) {
    return prefix + pump.repeat(pumps) + suffix;
  }

  /** The text of n pumps, as a Java expression. */
  public String toJava() {
    return (prefix.isEmpty() ? "" : literal(prefix) + " + ")
        + literal(pump)
        + ".repeat(n)"
        + (suffix.isEmpty() ? "" : " + " + literal(suffix));
  }

  private static String literal(String text) {
    StringBuilder literal = new StringBuilder("\"");
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      int escape = "\"\\\n\r\t".indexOf(c);
      if (escape >= 0) {
        literal.append('\\').append("\"\\nrt".charAt(escape));
      } else if (c < ' ' || c > '~') {
        literal.append("\\u%04X".formatted((int) c));
      } else {
        literal.append(c);
      }
    }
    return literal.append('"').toString();
  }
}
