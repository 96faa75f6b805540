package dev.kleene.internal.ast;

import java.util.Map;

/**
 * A parsed pattern.
 *
 * @param groupCount how many capturing groups the tree has, the hidden ones included, which come
 *     last
 * @param longest whether it matches leftmost-longest rather than leftmost-first
 * @param startsInsidePairs whether a search also tries the middle of each surrogate pair, as the
 *     JDK's does for a pattern that it takes to need only the Basic Multilingual Plane
 * @param flags the flags in force at its end, which inline flags outside any group may have changed
 * @param keepGroup the hidden, empty group that stands for {@code \K}, or 0
 * @param skipGroup the hidden, empty group that stands for {@code (*SKIP)}, or 0
 */
public record Expression(
    Node root,
    int groupCount,
    Map<String, Integer> groupNames,
    boolean longest,
    boolean startsInsidePairs,
    int flags,
    int keepGroup,
    int skipGroup) {

  /** An expression without hidden groups. */
  public Expression(
      Node root,
      int groupCount,
      Map<String, Integer> groupNames,
      boolean longest,
      boolean startsInsidePairs,
      int flags) {
    this(root, groupCount, groupNames, longest, startsInsidePairs, flags, 0, 0);
  }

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
    return new Expression(
        root, groupCount, groupNames, longest, startsInsidePairs, flags, keepGroup, skipGroup);
  }

  /** How many groups the pattern's author wrote. */
  public int visibleGroupCount() {
    return groupCount - Integer.signum(keepGroup) - Integer.signum(skipGroup);
  }
}
