package dev.kleene.cli.audit;

import dev.kleene.cli.audit.source.PatternUse;
import java.util.List;

/**
 * All that an audit learnt.
 *
 * @param patterns in the order in which they were given or found
 * @param variable the places whose pattern is not constant
 * @param files how many Java sources were read
 * @param skipped a message for each file or pattern that could not be audited
 */
record AuditResults(
    List<AuditedPattern> patterns, List<PatternUse> variable, int files, List<String> skipped) {

  List<AuditedPattern> worstFirst() {
    return patterns.stream().sorted(AuditedPattern.WORST_FIRST).toList();
  }
}
