package dev.kleene.cli.search;

import dev.kleene.cli.command.Environment;

/** The text of {@code --replace}, which has more escapes than the library's replacements. */
final class ReplaceOption {
  private ReplaceOption() {}

  /**
   * The same replacement in the library's syntax. Warns of {@code \1}, which is a plain digit.
   *
   * @throws IndexOutOfBoundsException if <code>${12}</code> names no group
   */
  static String toTemplate(String text, int groupCount, Environment environment) {
    StringBuilder template = new StringBuilder();
    boolean hasWarned = false;
    for (int at = 0; at < text.length(); at++) {
      int close = text.startsWith("${", at) ? afterDigits(text, at + 2) : at;
      if (text.charAt(at) == '\\' && at + 1 < text.length()) {
        char escaped = text.charAt(++at);
        int control = "tnr".indexOf(escaped);
        template.append('\\').append(control < 0 ? escaped : "\t\n\r".charAt(control));
        if (afterDigits(text, at) > at && !hasWarned) {
          environment.warn(
              "warning: \\%c in --replace is a plain %<c: write $%<c for the group"
                  .formatted(escaped));
          hasWarned = true;
        }
      } else if (close > at + 2 && text.startsWith("}", close)) {
        String number = text.substring(at + 2, close);
        if (number.length() > 9 || Integer.parseInt(number) > groupCount) {
          throw new IndexOutOfBoundsException("the pattern has no group " + number);
        }
        // The backslash keeps a digit that follows out of the number.
        template
            .append('$')
            .append(number)
            .append(afterDigits(text, close + 1) > close + 1 ? "\\" : "");
        at = close;
      } else {
        template.append(text.charAt(at));
      }
    }
    return template.toString();
  }

  private static int afterDigits(String text, int from) {
    int at = from;
    while (at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9') {
      at++;
    }
    return at;
  }
}
