package dev.kleene.cli.command;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One row of a flag table. Parsing, help, man pages and completions all read it.
 *
 * @param letters the short spellings, one a character; {@link #DIGITS} stands for {@code -NUM}
 * @param names the long spellings, without their dashes
 * @param value what the help calls the value, or empty for a switch; {@code FILE} completes as one
 * @param valueIsOptional whether the value may be left out, and so must follow an {@code =}
 * @param choices the values to complete, which {@link Arguments#choice} insists on
 * @param yields whether an abbreviation that also fits another flag means that other
 */
public record Flag(
    String letters,
    List<String> names,
    String value,
    boolean valueIsOptional,
    List<String> choices,
    String summary,
    boolean yields) {

  /** The letters of a flag that is spelled as a number, which is then its value. */
  public static final String DIGITS = "0123456789";

  /**
   * Reads a flag from its spelling in the help: {@code "-c --count"}, {@code "-m --max-count=NUM"},
   * {@code "--color --colour[=WHEN]"} or {@code "-NUM"}.
   */
  public static Flag of(String spellings, String summary, String... choices) {
    if (spellings.equals("-NUM")) {
      return new Flag(DIGITS, List.of(), "NUM", false, List.of(), summary, false);
    }
    int equals = spellings.indexOf('=');
    boolean optional = spellings.endsWith("]");
    int bracket = optional ? 1 : 0;
    String value = equals < 0 ? "" : spellings.substring(equals + 1, spellings.length() - bracket);
    String[] words =
        (equals < 0 ? spellings : spellings.substring(0, equals - bracket)).split(" ", -1);
    StringBuilder letters = new StringBuilder();
    int first = 0;
    while (first < words.length && !words[first].startsWith("--")) {
      letters.append(words[first++].charAt(1));
    }
    String[] names = new String[words.length - first];
    for (int i = 0; i < names.length; i++) {
      names[i] = words[first + i].substring(2);
    }
    return new Flag(
        letters.toString(), List.of(names), value, optional, List.of(choices), summary, false);
  }

  /** This flag as an addition to a well-known set, whose abbreviations must keep their meaning. */
  public Flag yielding() {
    return new Flag(letters, names, value, valueIsOptional, choices, summary, true);
  }

  /** A flag is its row in the table. A record's own comparison would also slow start-up. */
  @Override
  public boolean equals(@Nullable Object other) {
    return this == other;
  }

  @Override
  public int hashCode() {
    return System.identityHashCode(this);
  }

  public boolean takesValue() {
    return !value.isEmpty();
  }

  public boolean isNumber() {
    return letters.equals(DIGITS);
  }

  /** How a message refers to this flag. */
  public String spelling() {
    return isNumber() ? "-NUM" : names.isEmpty() ? "-" + letters.charAt(0) : "--" + names.get(0);
  }

  /** Every spelling and the value, as in {@code -m, --max-count=NUM}. */
  public String synopsis() {
    if (isNumber()) {
      return spelling();
    }
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < letters.length(); i++) {
      text.append(", -").append(letters.charAt(i));
    }
    for (String name : names) {
      text.append(", --").append(name);
    }
    if (takesValue()) {
      text.append(valueIsOptional ? "[=" + value + "]" : (names.isEmpty() ? " " : "=") + value);
    }
    return text.substring(2);
  }
}
