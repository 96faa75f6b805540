package dev.kleene.bench.engine;

import java.util.Arrays;
import java.util.List;

/** The engines, in the order of the report's columns. */
public enum Engine {
  KLEENE("Kleene"),
  JDK("java.util.regex"),
  RE2J("RE2/J"),
  JONI("Joni"),
  BRICS("dk.brics"),
  SAFERE("SafeRE");

  public final String label;

  Engine(String label) {
    this.label = label;
  }

  /** Those that run on this JVM. */
  public static List<Engine> available() {
    return Arrays.stream(values())
        .filter(engine -> engine != SAFERE || Runtime.version().feature() >= 21)
        .toList();
  }

  /** Whether its spans count UTF-8 bytes rather than chars. */
  public boolean countsBytes() {
    return this == JONI;
  }

  /**
   * Compiles a pattern in Java's syntax, or throws the engine's own refusal.
   *
   * @param whole whether it is for {@link Program#matches}, rather than for searching
   */
  public Program compile(String regex, boolean whole) {
    return switch (this) {
      case KLEENE -> new KleeneProgram(dev.kleene.Pattern.compile(regex));
      case JDK -> new JdkProgram(java.util.regex.Pattern.compile(regex));
      case RE2J -> new Re2jProgram(com.google.re2j.Pattern.compile(regex));
      case JONI -> JoniProgram.compile(regex, whole);
      case BRICS -> BricsProgram.compile(regex);
      case SAFERE -> SafeReProgram.compile(regex);
    };
  }
}
