package dev.kleene.cli.command;

/** A mistake on the command line, reported with the synopsis and a pointer to the help. */
public final class UsageException extends CommandException {
  private static final long serialVersionUID = 1;

  public UsageException(String message) {
    super(message);
  }
}
