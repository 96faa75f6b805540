package dev.kleene.cli.command;

import dev.kleene.cli.command.Usage.Example;
import java.util.List;

/** Lays out {@code --help} for 80 columns. */
public final class Help {
  private static final int WIDTH = 80;
  private static final int FLAG_COLUMN = 30;

  private Help() {}

  /** The whole help of the command known as {@code name}. */
  public static String of(String name, Usage usage) {
    StringBuilder text = new StringBuilder("Usage: " + usage.synopsis(name) + "\n");
    for (String paragraph : usage.description().stripTrailing().split("\n\n", -1)) {
      text.append('\n')
          .append(paragraph.startsWith(" ") ? paragraph + "\n" : row("", 0, paragraph));
    }
    for (FlagGroup group : usage.groups()) {
      text.append('\n').append(group.heading()).append(":\n");
      for (Flag flag : group.flags()) {
        String indent = flag.letters().isEmpty() ? "      " : "  ";
        text.append(row(indent + flag.synopsis(), FLAG_COLUMN, summary(flag)));
      }
    }
    return text.append(examples(name, usage.examples())).toString();
  }

  public static String examples(String name, List<Example> examples) {
    StringBuilder text = new StringBuilder(examples.isEmpty() ? "" : "\nExamples:\n");
    for (Example example : examples) {
      text.append(("  " + name + " " + example.arguments()).stripTrailing()).append('\n');
      text.append(row("", 6, example.purpose()));
    }
    return text.toString();
  }

  /** A flag's summary, followed by its choices. */
  public static String summary(Flag flag) {
    return flag.summary()
        + (flag.choices().isEmpty() ? "" : ": " + String.join(", ", flag.choices()));
  }

  /** A label, then prose that starts at {@code column} and wraps back to it. */
  public static String row(String label, int column, String prose) {
    StringBuilder text = new StringBuilder();
    StringBuilder line = new StringBuilder(label);
    if (!label.isEmpty() && label.length() + 2 > column) {
      text.append(label).append('\n');
      line.setLength(0);
    }
    for (String word : prose.strip().replace('\n', ' ').split(" ", -1)) {
      if (line.length() > column && line.length() + 1 + word.length() > WIDTH) {
        text.append(line).append('\n');
        line.setLength(0);
      }
      line.append(" ".repeat(line.length() > column ? 1 : column - line.length())).append(word);
    }
    return text.append(line).append('\n').toString();
  }
}
