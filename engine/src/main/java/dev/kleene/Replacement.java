package dev.kleene;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

/**
 * A replacement that has been checked against a pattern's groups, for {@link Utf8Matcher#expand}.
 * Immutable. Get one from {@link Pattern#replacement} or {@link LinePattern#replacement}.
 */
public final class Replacement {
  final byte[] encoded;
  final Template template;

  Replacement(String text, Compiled pattern) {
    encoded = text.getBytes(UTF_8);
    template = new Template(new String(encoded, ISO_8859_1), pattern);
  }

  /** The replacement as it was written. */
  @Override
  public String toString() {
    return new String(encoded, UTF_8);
  }
}
