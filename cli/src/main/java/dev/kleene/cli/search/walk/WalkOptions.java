package dev.kleene.cli.search.walk;

/**
 * Which files a search visits.
 *
 * @param followsLinks whether links inside directories are followed; operands always are
 * @param label the name of standard input
 */
public record WalkOptions(
    Directories directories,
    Devices devices,
    boolean followsLinks,
    NameFilter fileNames,
    NameFilter directoryNames,
    boolean obeysGit,
    String label) {

  public enum Directories {
    READ,
    RECURSE,
    SKIP
  }

  /** What to do with devices, FIFOs and sockets. */
  public enum Devices {
    READ,
    READ_OPERANDS,
    SKIP
  }
}
