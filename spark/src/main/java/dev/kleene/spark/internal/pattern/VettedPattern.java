package dev.kleene.spark.internal.pattern;

import dev.kleene.MemoryLimitException;
import dev.kleene.Options;
import dev.kleene.Pattern;
import dev.kleene.Syntax;
import java.util.BitSet;
import java.util.Optional;
import java.util.Set;
import java.util.regex.PatternSyntaxException;

/** A Java pattern, and how far its answers are sure to be the JDK's. Immutable. */
public final class VettedPattern {
  /** Spark accepts backreferences, so they run under the default budget. */
  static final Options OPTIONS = Options.DEFAULT.withBackreferences();

  private final Pattern pattern;
  private final int groupCount;
  private final Set<Hazard> hazards;
  private final BitSet staleGroups;

  private VettedPattern(Pattern pattern, HazardScanner scan) {
    this.pattern = pattern;
    this.groupCount = scan.groupCount;
    this.hazards = scan.hazards;
    this.staleGroups = scan.staleGroups;
  }

  /** Empty if either engine refuses the pattern, or if they may disagree on any text. */
  static Optional<VettedPattern> compile(String regex, int flags) {
    try {
      int groupCount = java.util.regex.Pattern.compile(regex, flags).matcher("").groupCount();
      HazardScanner scan = new HazardScanner(regex, (flags & Pattern.CASE_INSENSITIVE) != 0);
      if (scan.hazards.contains(Hazard.ANY_TEXT) || scan.groupCount != groupCount) {
        return Optional.empty();
      }
      return Optional.of(
          new VettedPattern(Pattern.compile(regex, Syntax.JAVA, flags, OPTIONS), scan));
    } catch (PatternSyntaxException | MemoryLimitException refused) {
      return Optional.empty();
    }
  }

  public Pattern pattern() {
    return pattern;
  }

  public boolean has(Hazard hazard) {
    return hazards.contains(hazard);
  }

  /** Whether the group exists and captures what the JDK's does. */
  public boolean trustsGroup(int group) {
    return group >= 0 && group <= groupCount && !staleGroups.get(group);
  }

  /** Whether a replacement is well formed and inserts only groups that can be trusted. */
  public boolean trustsReplacement(String replacement) {
    try {
      pattern.replacement(replacement);
    } catch (IllegalArgumentException | IndexOutOfBoundsException malformed) {
      return false;
    }
    return staleGroups.stream().noneMatch(group -> mayInsert(replacement, group));
  }

  private static boolean mayInsert(String replacement, int group) {
    return replacement.contains("$" + group)
        || replacement.contains("${")
        || replacement.matches("(?s).*\\$0\\d.*");
  }
}
