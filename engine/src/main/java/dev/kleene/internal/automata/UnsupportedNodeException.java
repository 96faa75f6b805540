package dev.kleene.internal.automata;

/** An expression holds a construct, which the message names, that has no automaton here. */
public final class UnsupportedNodeException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  UnsupportedNodeException(String construct) {
    super(construct);
  }
}
