package dev.kleene.automata;

/** An expression uses a construct, named in the message, that has no automaton here. */
public final class UnsupportedConstructException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  UnsupportedConstructException(String construct) {
    super(construct + " cannot be modelled as a finite automaton here");
  }
}
