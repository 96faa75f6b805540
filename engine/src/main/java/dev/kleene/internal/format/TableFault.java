package dev.kleene.internal.format;

/** A fault on a line of a table, counted from 1. */
public final class TableFault extends RuntimeException {
  private static final long serialVersionUID = 1;

  public final int line;
  public final String reason;

  TableFault(int line, String reason) {
    super(reason);
    this.line = line;
    this.reason = reason;
  }
}
