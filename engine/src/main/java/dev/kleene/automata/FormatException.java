package dev.kleene.automata;

/** A fault in the text of a table, a grammar or a pushdown automaton. */
public final class FormatException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  private final int line;
  private final String reason;

  /** Reports a fault on a line, counted from 1. */
  public FormatException(int line, String reason) {
    super("line " + line + ": " + reason);
    this.line = line;
    this.reason = reason;
  }

  /** The faulty line, counted from 1. */
  public int line() {
    return line;
  }

  /** The message without the line. */
  public String reason() {
    return reason;
  }
}
