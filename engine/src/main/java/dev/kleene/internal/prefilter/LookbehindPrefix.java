package dev.kleene.internal.prefilter;

import dev.kleene.internal.ast.Analysis;
import dev.kleene.internal.ast.Facts;
import dev.kleene.internal.ast.Node;
import org.jspecify.annotations.Nullable;

/**
 * The text that a lookbehind at the head of an expression requires before every match, which may
 * hold better needles than the match does. Its lengths count units.
 */
record LookbehindPrefix(Node body, int shortest, int longest) {
  static final LookbehindPrefix NONE = new LookbehindPrefix(new Node.Empty(), 0, 0);

  private static final int MAX_LENGTH = 64;

  static @Nullable LookbehindPrefix of(Node root, Analysis analysis, boolean utf8) {
    Node head = root;
    while (head instanceof Node.Concat || head instanceof Node.Group) {
      head = head.children().get(0);
    }
    if (!(head instanceof Node.Look look) || !look.behind() || look.negated()) {
      return null;
    }
    Facts facts = analysis.of(look.body());
    int widest = facts.consumed().isAscii() ? 1 : utf8 ? 4 : 2;
    return facts.maxLength() > MAX_LENGTH
        ? null
        : new LookbehindPrefix(look.body(), facts.minLength(), widest * facts.maxLength());
  }
}
