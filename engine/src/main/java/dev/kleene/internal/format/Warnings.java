package dev.kleene.internal.format;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.ObjIntConsumer;

/** What one attempt at reading a text has to say, held back until the attempt succeeds. */
public final class Warnings {
  /** The line of a warning about the text as a whole. */
  public static final int WHOLE_TEXT = 0;

  /** Any more are dropped. */
  public static final int MAX = 20;

  private final Map<String, Integer> firstLines = new LinkedHashMap<>();

  /** A message that repeats is kept for its first line only. */
  public void add(int line, String message) {
    if (firstLines.size() < MAX) {
      firstLines.putIfAbsent(message, line);
    }
  }

  public void report(ObjIntConsumer<String> listener) {
    firstLines.forEach(listener::accept);
  }
}
