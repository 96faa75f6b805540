package dev.kleene.internal.ast;

import java.util.Map;

/**
 * A parsed pattern.
 *
 * @param groupCount how many capturing groups it declares
 * @param longest whether it matches leftmost-longest rather than leftmost-first
 * @param startsInsidePairs whether a search also tries the middle of each surrogate pair, as the
 *     JDK's does for a pattern that it takes to need only the Basic Multilingual Plane
 * @param flags the flags in force at its end, which inline flags outside any group may have changed
 */
public record Expression(
    Node root,
    int groupCount,
    Map<String, Integer> groupNames,
    boolean longest,
    boolean startsInsidePairs,
    int flags) {

  /** An expression that was built rather than parsed, and so has no flags. */
  public Expression(
      Node root,
      int groupCount,
      Map<String, Integer> groupNames,
      boolean longest,
      boolean startsInsidePairs) {
    this(root, groupCount, groupNames, longest, startsInsidePairs, 0);
  }

  public Expression withRoot(Node root) {
    return new Expression(root, groupCount, groupNames, longest, startsInsidePairs, flags);
  }
}
