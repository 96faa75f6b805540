package dev.kleene.bench.engine;

import static java.nio.charset.StandardCharsets.UTF_8;

/** A text to match, encoded beforehand so that an engine that reads bytes is not charged for it. */
public final class Subject {
  public final String text;
  public final byte[] utf8;

  public Subject(String text) {
    this.text = text;
    this.utf8 = text.getBytes(UTF_8);
  }
}
