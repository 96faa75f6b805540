package dev.kleene.cli;

import dev.kleene.Syntax;
import dev.kleene.cli.bench.BenchCommand;
import dev.kleene.cli.command.Command;
import dev.kleene.cli.resident.ResidentCommand;
import dev.kleene.cli.search.SearchCommand;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The list of commands. A command's classes load only when {@link #create} makes it. */
final class Commands {
  record Entry(String name, String summary) {}

  record Section(String heading, List<Entry> entries) {
    Section(String heading, Entry... entries) {
      this(heading, List.of(entries));
    }
  }

  private Commands() {}

  /** Every command, as the help lists them. */
  static List<Section> sections() {
    return List.of(
        new Section(
            "Searching",
            new Entry("search", "Search files with a textbook expression"),
            new Entry("grep", "Search files as GNU grep does; also called kgrep"),
            new Entry("resident", "Show or stop the JVM that keeps searches warm")),
        // Regular languages, then grammars.
        new Section("Workbench", WorkbenchCommands.ENTRIES),
        // Benchmarks on the user's own data.
        new Section(
            "Measuring",
            new Entry("audit", "Find the patterns that can hurt java.util.regex"),
            new Entry("bench", "Time a pattern beside java.util.regex")));
  }

  static @Nullable Command create(String name) {
    return switch (name) {
      case "search" -> new SearchCommand(Syntax.TEXTBOOK);
      case "grep" -> new SearchCommand(Syntax.POSIX_BASIC);
      case "resident" -> new ResidentCommand();
      case "bench" -> new BenchCommand();
      default -> WorkbenchCommands.create(name);
    };
  }
}
