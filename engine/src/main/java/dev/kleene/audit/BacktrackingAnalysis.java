package dev.kleene.audit;

import dev.kleene.internal.parse.SourceMap;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Either a proof that a call of {@code java.util.regex} takes linear time and bounded stack on
 * every text, or inputs on which it may not. Nothing is run here, and the JDK has optimisations
 * that the analysis ignores, so try a suspect before believing it, as {@code kleene audit} does.
 */
public final class BacktrackingAnalysis {
  /** What is asked of a matcher. */
  public enum Call {
    /** One {@code find()}. */
    FIND,
    /** {@code find()} until it fails, as {@code replaceAll} and {@code split} do. */
    FIND_ALL,
    /** {@code lookingAt()}. */
    LOOKING_AT,
    /** {@code matches()}. */
    MATCHES
  }

  /** The texts {@code prefix + pump.repeat(n) + suffix}, and how a backtracker fares as n grows. */
  public static final class Suspect {
    /** The degree of a suspect that deepens the stack, whatever time it takes. */
    public static final int DEEP = 0;

    /** The degree of a suspect that takes exponential time. */
    public static final int EXPONENTIAL = Integer.MAX_VALUE;

    private final String prefix;
    private final String pump;
    private final String suffix;
    private final int degree;
    private final boolean counted;
    private final BitSet fault;

    Suspect(String prefix, String pump, String suffix, int degree, boolean counted, BitSet fault) {
      this.prefix = prefix;
      this.pump = pump;
      this.suffix = suffix;
      this.degree = degree;
      this.counted = counted;
      this.fault = fault;
    }

    public String prefix() {
      return prefix;
    }

    public String pump() {
      return pump;
    }

    public String suffix() {
      return suffix;
    }

    /** The power of n that the time may grow as, or {@link #DEEP} or {@link #EXPONENTIAL}. */
    public int degree() {
      return degree;
    }

    /** Whether the growth ends at the maximum of a count such as {@code {1,5000}}. */
    public boolean isCounted() {
      return counted;
    }

    /** The indexes of the chars of the pattern that are at fault. */
    public BitSet fault() {
      return (BitSet) fault.clone();
    }

    Suspect with(String otherPump, String otherSuffix) {
      return new Suspect(prefix, otherPump, otherSuffix, degree, counted, fault);
    }
  }

  private final @Nullable String doubt;
  private final List<Suspect> suspects;

  private BacktrackingAnalysis(@Nullable String doubt, List<Suspect> suspects) {
    this.doubt = doubt;
    this.suspects = suspects;
  }

  /**
   * Analyses a pattern in Java's syntax, with the flags of {@code java.util.regex.Pattern}, in a
   * bounded number of steps.
   *
   * @throws java.util.regex.PatternSyntaxException if Kleene cannot parse the pattern
   * @throws java.util.concurrent.CancellationException if the thread is interrupted
   */
  public static BacktrackingAnalysis of(String regex, int flags, Call call) {
    SuspectSearch search = new SuspectSearch(new SourceMap(regex, flags), call);
    String doubt = search.run();
    return new BacktrackingAnalysis(doubt, doubt == null ? List.of() : search.suspects());
  }

  /** Why the call is not proved linear, in words for a user; empty if it is proved. */
  public Optional<String> doubt() {
    return Optional.ofNullable(doubt);
  }

  /** Inputs to try, from the highest degree down. There may be none despite a doubt. */
  public List<Suspect> suspects() {
    return suspects;
  }
}
