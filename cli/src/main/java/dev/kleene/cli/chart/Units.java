package dev.kleene.cli.chart;

import java.math.BigDecimal;
import java.math.MathContext;

/** Writes measurements to three significant digits. */
public final class Units {
  private static final MathContext DIGITS = new MathContext(3);

  private Units() {}

  public static String number(double value) {
    return BigDecimal.valueOf(value).round(DIGITS).stripTrailingZeros().toPlainString();
  }

  public static String count(double value) {
    return scaled(value, "", "k", "M", "G");
  }

  public static String time(double nanos) {
    return scaled(nanos, " ns", " µs", " ms", " s");
  }

  public static String bytes(double bytes) {
    return scaled(bytes, " B", " kB", " MB", " GB");
  }

  private static String scaled(double value, String... units) {
    int unit = 0;
    double scaled = value;
    while (scaled >= 999.5 && unit < units.length - 1) {
      scaled /= 1000;
      unit++;
    }
    return number(scaled) + units[unit];
  }
}
