package dev.kleene.cli.command;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A parsed command line. Where a flag is repeated, the last value counts. */
public record Arguments(List<Option> options, List<String> operands) {

  /** One use of a flag. The value is null for a switch, and for an optional value left out. */
  public record Option(Flag flag, @Nullable String value) {}

  /** Parses as GNU programs do, with options allowed after operands. */
  public static Arguments parse(Usage usage, List<String> words) {
    return new ArgumentParser(usage.flags(), words, false).parse();
  }

  public boolean has(Flag flag) {
    return last(flag) != null;
  }

  /** Which of some flags that override one another came last, if any. */
  public @Nullable Flag last(Flag... rivals) {
    for (int i = options.size() - 1; i >= 0; i--) {
      for (Flag rival : rivals) {
        if (options.get(i).flag().equals(rival)) {
          return rival;
        }
      }
    }
    return null;
  }

  public List<String> values(Flag flag) {
    List<String> values = new ArrayList<>();
    for (Option option : options) {
      if (option.flag().equals(flag) && option.value() != null) {
        values.add(option.value());
      }
    }
    return values;
  }

  public @Nullable String value(Flag flag) {
    for (int i = options.size() - 1; i >= 0; i--) {
      if (options.get(i).flag().equals(flag)) {
        return options.get(i).value();
      }
    }
    return null;
  }

  public String value(Flag flag, String fallback) {
    String value = value(flag);
    return value == null ? fallback : value;
  }

  /** The one of the flag's choices that its value names or abbreviates. */
  public String choice(Flag flag, String fallback) {
    String value = value(flag);
    if (value == null) {
      return fallback;
    }
    List<String> candidates = new ArrayList<>();
    for (String choice : flag.choices()) {
      if (choice.equals(value)) {
        return choice;
      }
      if (choice.startsWith(value)) {
        candidates.add(choice);
      }
    }
    if (candidates.size() != 1) {
      throw invalid(flag, value, "one of " + String.join(", ", flag.choices()));
    }
    return candidates.get(0);
  }

  public long number(Flag flag, long fallback) {
    long number = fallback;
    for (String value : values(flag)) {
      number = parseNumber(flag, value);
    }
    return number;
  }

  /** A value as a number that is not negative. One too big for a long is the biggest long. */
  public static long parseNumber(Flag flag, String value) {
    String digits = value.stripLeading();
    digits = digits.startsWith("+") ? digits.substring(1) : digits;
    long number = digits.isEmpty() ? -1 : 0;
    for (int i = 0; i < digits.length() && number >= 0; i++) {
      int digit = Flag.DIGITS.indexOf(digits.charAt(i));
      boolean overflows = number > (Long.MAX_VALUE - digit) / 10;
      number = digit < 0 ? -1 : overflows ? Long.MAX_VALUE : number * 10 + digit;
    }
    if (number < 0) {
      throw invalid(flag, value, "a number, 0 or more");
    }
    return number;
  }

  /** The error for a value that is not {@code expected}. */
  public static UsageException invalid(Flag flag, String value, String expected) {
    return new UsageException(flag.spelling() + " takes " + expected + ", not '" + value + "'");
  }
}
