package dev.kleene.internal.format;

/** A fault on a line. The public readers report it as a {@code FormatException}. */
public final class LineFault extends RuntimeException {
  private static final long serialVersionUID = 1;

  public final int line;
  public final String reason;

  public LineFault(int line, String reason) {
    super("line " + line + ": " + reason);
    this.line = line;
    this.reason = reason;
  }
}
