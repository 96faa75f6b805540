package dev.kleene.internal.algebra;

import java.util.List;

/**
 * A quick test, by shape alone, that one term's words are all another's. "No" may mean "not found":
 * each test gives up after a fixed number of steps, which also bounds its recursion.
 */
final class SyntacticInclusion {
  private static final int STEPS = 100;

  private int steps;

  private SyntacticInclusion() {}

  static boolean holds(Term small, Term large) {
    return new SyntacticInclusion().within(small, large);
  }

  private boolean within(Term a, Term b) {
    if (a.equals(b) || a.isNothing() || (a.isEmptyWord() && b.nullable)) {
      return true;
    }
    if ((a.nullable && !b.nullable) || ++steps > STEPS) {
      return false;
    }
    if (a.kind == Term.Kind.UNION) {
      return allWithin(a.parts, b);
    }
    return switch (b.kind) {
      case SYMBOLS -> a.kind == Term.Kind.SYMBOLS && a.symbols.minus(b.symbols).isEmpty();
      case UNION -> withinAny(a, b.parts);
      case STAR -> within(a, b.body()) || (a.kind != Term.Kind.SYMBOLS && allWithin(a.parts, b));
      case CONCAT -> aligns(a.factors(), 0, b.parts, 0);
    };
  }

  private boolean allWithin(List<Term> terms, Term b) {
    for (Term term : terms) {
      if (!within(term, b)) {
        return false;
      }
    }
    return true;
  }

  private boolean withinAny(Term a, List<Term> terms) {
    for (int i = 0; i < terms.size() && steps <= STEPS; i++) {
      if (within(a, terms.get(i))) {
        return true;
      }
    }
    return false;
  }

  /** Whether the factors from i on fit those from j on; a star can take several, or none. */
  private boolean aligns(List<Term> a, int i, List<Term> b, int j) {
    if (j == b.size() || ++steps > STEPS) {
      return j == b.size() && i == a.size();
    }
    Term slot = b.get(j);
    return (i < a.size()
            && within(a.get(i), slot)
            && aligns(a, i + 1, b, slot.kind == Term.Kind.STAR ? j : j + 1))
        || (slot.nullable && aligns(a, i, b, j + 1));
  }
}
