package dev.kleene.internal.ast;

import dev.kleene.internal.text.CodePointSet;

/**
 * What holds for every match of an expression. Lengths count code points.
 *
 * @param maxLength {@link Node.Repeat#UNBOUNDED} if there is no bound
 * @param consumed a superset of the code points in its matches
 * @param anchored whether it matches only where {@code \A} does
 */
public record Facts(
    int minLength, int maxLength, CodePointSet consumed, FirstSet firstSet, boolean anchored) {

  public boolean nullable() {
    return minLength == 0;
  }
}
