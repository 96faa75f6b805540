package dev.kleene.bench.engine;

import java.util.Arrays;
import java.util.List;

/** The engines, in the order of the report's columns. */
public enum Contestant {
  KLEENE("Kleene"),
  JDK("java.util.regex"),
  RE2J("RE2/J"),
  JONI("Joni"),
  BRICS("dk.brics"),
  SAFERE("SafeRE");

  public final String label;

  Contestant(String label) {
    this.label = label;
  }

  /** Those that run on this JVM. */
  public static List<Contestant> available() {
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
   * @param whole whether it is for {@link CompiledRegex#matches}, rather than for searching
   */
  public CompiledRegex compile(String regex, boolean whole) {
    return switch (this) {
      case KLEENE -> new KleeneCompiledRegex(dev.kleene.Pattern.compile(regex));
      case JDK -> new JdkRegex(java.util.regex.Pattern.compile(regex));
      case RE2J -> new Re2jRegex(com.google.re2j.Pattern.compile(regex));
      case JONI -> JoniRegex.compile(regex, whole);
      case BRICS -> BricsRegex.compile(regex);
      case SAFERE -> SafeReRegex.compile(regex);
    };
  }
}
