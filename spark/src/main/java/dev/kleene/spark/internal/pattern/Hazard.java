package dev.kleene.spark.internal.pattern;

/**
 * A trait of a pattern that can make the JDK's answer differ from Kleene's on UTF-8. The accidents
 * behind them are those of docs/differences.md.
 */
public enum Hazard {
  /** The JDK may misread the pattern, or mismatch it on any text. */
  ANY_TEXT,

  /** The JDK may mismatch a text with a supplementary character. */
  SUPPLEMENTARY_TEXT,

  /** The JDK may misplace a word boundary by a supplementary letter, digit or mark. */
  SUPPLEMENTARY_WORD,

  /** A match may start inside a surrogate pair, a place that UTF-8 lacks. */
  SPLIT_PAIR
}
