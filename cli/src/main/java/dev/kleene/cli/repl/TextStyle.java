package dev.kleene.cli.repl;

import java.util.Arrays;
import java.util.List;

/** The REPL's colours, taken from the terminal's own palette so that they suit its background. */
enum TextStyle {
  PLAIN("0"),
  COMMAND("1"),
  FLAG("33"),
  OPERATOR("36"),
  CONSTANT("35"),
  NAME("32"),
  FAINT("2"),
  PARTNER("1;7"),
  YES("32"),
  NO("31"),
  PARTLY("33"),
  MATCH("1;4"),
  GROUP_1("1;4;36"),
  GROUP_2("1;4;35"),
  GROUP_3("1;4;33"),
  GROUP_4("1;4;34");

  private static final List<TextStyle> GROUPS = List.of(GROUP_1, GROUP_2, GROUP_3, GROUP_4);

  private final String code;

  TextStyle(String code) {
    this.code = code;
  }

  /** The colour of a group; group 0 is the match. */
  static TextStyle ofGroup(int group) {
    return group == 0 ? MATCH : GROUPS.get((group - 1) % GROUPS.size());
  }

  /** A style for each character of a text, all plain. */
  static TextStyle[] blank(String text) {
    TextStyle[] styles = new TextStyle[text.length()];
    Arrays.fill(styles, PLAIN);
    return styles;
  }

  /** The text with each character in its style. */
  static String apply(String text, TextStyle[] styles) {
    StringBuilder painted = new StringBuilder();
    for (int start = 0, end = 0; start < text.length(); start = end) {
      while (end < text.length() && styles[end] == styles[start]) {
        end++;
      }
      painted.append(styles[start].on(text.substring(start, end)));
    }
    return painted.toString();
  }

  String on(String text) {
    return this == PLAIN ? text : "\033[" + code + "m" + text + "\033[0m";
  }

  String on(String text, boolean coloured) {
    return coloured ? on(text) : text;
  }
}
