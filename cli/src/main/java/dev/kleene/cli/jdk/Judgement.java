package dev.kleene.cli.jdk;

import dev.kleene.Options;
import dev.kleene.Syntax;
import dev.kleene.audit.BacktrackingAnalysis;
import dev.kleene.audit.BacktrackingAnalysis.Call;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;

/**
 * What one call of a pattern can cost the running JDK.
 *
 * @param evidence the worst first: at most one input for time and one for the stack
 * @param reason why the verdict is unknown; otherwise empty
 */
public record Judgement(Call call, AuditVerdict verdict, List<Evidence> evidence, String reason) {
  public static final Comparator<Judgement> WORST_FIRST =
      Comparator.comparing(Judgement::verdict).thenComparingInt(Judgement::degree).reversed();

  /**
   * Analyses a pattern, and tries each input that the analysis suspects.
   *
   * @throws PatternSyntaxException if the JDK refuses the pattern
   */
  public static Judgement of(String regex, int flags, Call call) {
    Pattern pattern = compile(regex, flags);
    BacktrackingAnalysis analysis;
    try {
      analysis = BacktrackingAnalysis.of(regex, flags, call);
    } catch (PatternSyntaxException e) {
      return unknown(call, "Kleene cannot read it: " + e.getDescription());
    }
    if (analysis.doubt().isEmpty()) {
      return new Judgement(call, AuditVerdict.LINEAR, List.of(), "");
    }
    List<Evidence> evidence = new Confirmation(pattern, call).of(analysis.suspects());
    return evidence.isEmpty()
        ? unknown(call, analysis.doubt().get() + ", but no input was found that hurts")
        : new Judgement(call, evidence.get(0).verdict(), evidence, "");
  }

  public static Judgement unknown(Call call, String reason) {
    return new Judgement(call, AuditVerdict.UNKNOWN, List.of(), reason);
  }

  private static Pattern compile(String regex, int flags) {
    try {
      return Pattern.compile(regex, flags);
    } catch (PatternSyntaxException e) {
      // Kleene's error, if it has one too, says what to write instead.
      dev.kleene.Pattern.compile(regex, Syntax.JAVA, flags, Options.DEFAULT.withBackreferences());
      throw e;
    } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
      throw new PatternSyntaxException("java.util.regex refuses it: " + e.getMessage(), regex, -1);
    }
  }

  private int degree() {
    return evidence.isEmpty() ? 0 : evidence.get(0).degree();
  }

  /** The verdict with any degree. */
  public String summary() {
    return evidence.isEmpty() ? verdict.word() : evidence.get(0).summary();
  }
}
