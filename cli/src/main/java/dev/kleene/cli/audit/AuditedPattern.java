package dev.kleene.cli.audit;

import dev.kleene.cli.audit.source.PatternUse;
import dev.kleene.cli.jdk.AuditVerdict;
import dev.kleene.cli.jdk.CallNames;
import dev.kleene.cli.jdk.Judgement;
import java.util.Comparator;

/** A constant pattern, judged for the worst of the calls that use it. */
record AuditedPattern(
    PatternUse use, String regex, Judgement judgement, boolean isValid, boolean hasBackreference) {
  static final Comparator<AuditedPattern> WORST_FIRST =
      Comparator.comparing(AuditedPattern::judgement, Judgement.WORST_FIRST);

  AuditVerdict verdict() {
    return judgement.verdict();
  }

  /** Whether the source does not show which call uses it. */
  boolean isCallAssumed() {
    return use.calls().isEmpty();
  }

  /** Reads "polynomial of degree 2 in String.split". */
  String headline() {
    String call = use.staysOnJdk() ? use.api() : CallNames.phrase(judgement.call());
    return judgement.summary() + " in " + call + (isCallAssumed() ? ", if that is the call" : "");
  }
}
