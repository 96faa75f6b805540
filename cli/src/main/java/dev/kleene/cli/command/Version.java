package dev.kleene.cli.command;

/** The release, as the jar's manifest gives it. */
public final class Version {
  private Version() {}

  public static String number() {
    String number = Version.class.getPackage().getImplementationVersion();
    return number == null ? "unpackaged" : number;
  }

  /** What {@code --version} prints for a program. */
  public static String line(String program) {
    return program + " (Kleene) " + number() + "\n";
  }
}
