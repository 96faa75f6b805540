package dev.kleene.internal.ast;

import dev.kleene.internal.text.CodePointSet;

/**
 * What an expression asks of the next code point. The end of the text is left out: it may always
 * come next.
 *
 * @param first a superset of the code points that may come next, unless {@code open}
 * @param open whether it may be passed without consuming or restricting anything
 * @param guarded whether passing it in that way may still fail
 */
public record Outlook(CodePointSet first, boolean open, boolean guarded) {
  /** Of the empty word. */
  public static final Outlook FREE = new Outlook(CodePointSet.EMPTY, true, false);

  /** Of a test that restricts nothing in a known way. */
  public static final Outlook GUARDED = new Outlook(CodePointSet.EMPTY, true, true);

  /** Nothing is known. */
  public static final Outlook UNKNOWN = new Outlook(CodePointSet.ALL, true, true);

  public static Outlook of(CodePointSet first) {
    return new Outlook(first, false, false);
  }

  public Outlook then(Outlook rest) {
    return open ? new Outlook(first.union(rest.first), rest.open, guarded || rest.guarded) : this;
  }

  /** Of the expression or the empty word. */
  public Outlook optional() {
    return new Outlook(first, true, open && guarded);
  }

  public boolean admits(int codePoint) {
    return open || first.contains(codePoint);
  }
}
