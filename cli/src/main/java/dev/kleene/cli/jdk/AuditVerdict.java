package dev.kleene.cli.jdk;

import java.util.Locale;

/** What a call can cost, from best to worst. An overflow needs only some thousands of chars. */
public enum AuditVerdict {
  LINEAR,
  UNKNOWN,
  POLYNOMIAL,
  OVERFLOW,
  EXPONENTIAL;

  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  public boolean isAtLeast(AuditVerdict other) {
    return compareTo(other) >= 0;
  }
}
