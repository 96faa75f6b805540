package dev.kleene.cli.command;

import java.util.ArrayList;
import java.util.List;

/**
 * How a command is called.
 *
 * @param operands what follows the options in the synopsis, such as {@code PATTERN [FILE]...}
 * @param description paragraphs between blank lines; the help wraps those that are not indented
 * @param groups the flags, to which {@code --help} and {@code --version} are added
 */
public record Usage(
    String operands, String description, List<FlagGroup> groups, List<Example> examples) {

  private static final FlagGroup INFORMATION = new FlagGroup("Information");
  public static final Flag HELP = INFORMATION.add("--help", "Show this help");
  public static final Flag VERSION = INFORMATION.add("-V --version", "Show the version");

  /**
   * A command line worth copying.
   *
   * @param arguments what follows the command's name, quoted for a shell
   */
  public record Example(String arguments, String purpose) {}

  public Usage {
    List<FlagGroup> all = new ArrayList<>(groups);
    all.add(INFORMATION);
    groups = List.copyOf(all);
  }

  public List<Flag> flags() {
    List<Flag> flags = new ArrayList<>();
    for (FlagGroup group : groups) {
      flags.addAll(group.flags());
    }
    return flags;
  }

  /** The line that shows how to call the command known as {@code name}. */
  public String synopsis(String name) {
    return (name + " [OPTION]... " + operands).strip();
  }
}
