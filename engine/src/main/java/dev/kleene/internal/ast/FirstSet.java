package dev.kleene.internal.ast;

import dev.kleene.internal.text.CodePointSet;

/**
 * What an expression asks of the next code point. The end of the text is left out: it may always
 * come next.
 *
 * @param members a superset of the code points that may come next, unless {@code open}
 * @param open whether it may be passed without consuming or restricting anything
 * @param guarded whether passing it in that way may still fail
 */
public record FirstSet(CodePointSet members, boolean open, boolean guarded) {
  /** Of the empty word. */
  public static final FirstSet FREE = new FirstSet(CodePointSet.EMPTY, true, false);

  /** Of a test that restricts nothing in a known way. */
  public static final FirstSet GUARDED = new FirstSet(CodePointSet.EMPTY, true, true);

  /** Nothing is known. */
  public static final FirstSet UNKNOWN = new FirstSet(CodePointSet.ALL, true, true);

  public static FirstSet of(CodePointSet members) {
    return new FirstSet(members, false, false);
  }

  public FirstSet then(FirstSet rest) {
    return open
        ? new FirstSet(members.union(rest.members), rest.open, guarded || rest.guarded)
        : this;
  }

  /** Of the expression or the empty word. */
  public FirstSet optional() {
    return new FirstSet(members, true, open && guarded);
  }

  public boolean admits(int codePoint) {
    return open || members.contains(codePoint);
  }
}
