package dev.kleene.cli.jdk;

import java.util.BitSet;
import java.util.Comparator;

/**
 * An input that has hurt the running JDK.
 *
 * @param degree of a polynomial; otherwise 0
 * @param fault the indexes of the chars of the pattern that are to blame
 * @param observed what was counted, in words
 */
public record Evidence(
    AuditVerdict verdict, int degree, PumpedInput input, BitSet fault, String observed) {
  static final Comparator<Evidence> WORST_FIRST =
      Comparator.comparing(Evidence::verdict).thenComparingInt(Evidence::degree).reversed();

  /** The verdict with any degree. */
  public String summary() {
    return verdict.word() + (degree > 0 ? " of degree " + degree : "");
  }
}
