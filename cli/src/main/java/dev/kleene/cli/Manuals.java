package dev.kleene.cli;

import dev.kleene.cli.command.Usage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Writes the man pages and completions into a {@code share} folder. The build runs it. */
public final class Manuals {
  /** A command with all that there is to say of it. */
  record Topic(String name, String summary, Usage usage) {}

  private Manuals() {}

  public static void main(String[] arguments) throws IOException {
    Path share = Path.of(arguments[0]);
    List<Topic> topics = new ArrayList<>();
    for (Commands.Section section : Commands.sections()) {
      for (Commands.Entry entry : section.entries()) {
        Usage usage = Objects.requireNonNull(Commands.create(entry.name()), entry.name()).usage();
        topics.add(new Topic(entry.name(), entry.summary(), usage));
      }
    }
    write(share, "man/man1/kleene.1", ManPage.overview());
    for (Topic topic : topics) {
      write(
          share,
          "man/man1/kleene-" + topic.name() + ".1",
          ManPage.of("kleene " + topic.name(), topic));
      if (topic.name().equals("grep")) {
        write(share, "man/man1/kgrep.1", ManPage.of("kgrep", topic));
      }
    }
    // Bash and fish look for a file named after the program; zsh reads the first line.
    for (String program : List.of("kleene", "kgrep")) {
      write(share, "bash-completion/completions/" + program, Completions.bash(topics));
      write(
          share,
          "fish/vendor_completions.d/" + program + ".fish",
          Completions.fish(program, topics));
    }
    write(share, "zsh/site-functions/_kleene", Completions.zsh(topics));
  }

  private static void write(Path share, String name, String text) throws IOException {
    Path file = share.resolve(name);
    Files.createDirectories(file.getParent());
    Files.writeString(file, text);
  }
}
