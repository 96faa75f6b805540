package dev.kleene.audit;

import dev.kleene.internal.text.CodePointSet;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * One code point for each class that a program cannot tell apart. The most readable come first, so
 * that a breadth-first search prefers them.
 */
final class InputLetters {
  private static final String PREFERRED =
      "abcdefghijklmnopqrstuvwxyz0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ"
          + "!#$%&()*+,-./:;<=>?@[]^_`{|}~ '\"\\\n\t\ré\u0301😀";

  /** Members of these differ in how many chars they take. */
  private static final List<CodePointSet> PLANES =
      List.of(CodePointSet.WITH_SURROGATES, Extent.BMP);

  private InputLetters() {}

  static int[] of(List<CodePointSet> sets, StepLimit limit) {
    List<CodePointSet> classes = new ArrayList<>(List.of(CodePointSet.ALL));
    for (List<CodePointSet> group : List.of(PLANES, sets)) {
      for (CodePointSet set : group) {
        for (int i = classes.size() - 1; i >= 0; i--) {
          CodePointSet whole = classes.get(i);
          limit.spend(StepLimit.HASHED + whole.rangeCount() + set.rangeCount());
          CodePointSet inside = whole.intersection(set);
          if (!inside.isEmpty() && !inside.equals(whole)) {
            classes.set(i, inside);
            classes.add(whole.minus(set));
          }
        }
      }
    }
    return classes.stream()
        .map(set -> PREFERRED.codePoints().filter(set::contains).findFirst().orElse(set.first(0)))
        .sorted(Comparator.comparingInt(InputLetters::rank))
        .mapToInt(Integer::intValue)
        .toArray();
  }

  private static int rank(int codePoint) {
    int index = PREFERRED.indexOf(codePoint);
    boolean surrogate = Character.getType(codePoint) == Character.SURROGATE;
    return surrogate ? Integer.MAX_VALUE : index >= 0 ? index : PREFERRED.length() + codePoint;
  }
}
