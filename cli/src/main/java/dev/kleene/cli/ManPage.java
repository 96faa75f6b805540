package dev.kleene.cli;

import dev.kleene.cli.Manuals.Topic;
import dev.kleene.cli.command.Flag;
import dev.kleene.cli.command.FlagGroup;
import dev.kleene.cli.command.Help;
import dev.kleene.cli.command.Usage;
import dev.kleene.cli.command.Usage.Example;
import dev.kleene.cli.command.Version;
import java.util.List;
import java.util.Locale;

/** Sets a command's usage in roff. */
final class ManPage {
  private final StringBuilder roff = new StringBuilder();

  private ManPage(String name, String summary, String synopsis, String description) {
    String title = name.replace(' ', '-');
    roff.append(
        ".TH %s 1 \"\" \"Kleene %s\" \"Kleene manual\"\n.nh\n.ad l\n"
            .formatted(title.toUpperCase(Locale.ROOT), Version.number()));
    add(".SH NAME", title + " - " + summary);
    add(".SH SYNOPSIS", synopsis);
    roff.append(".SH DESCRIPTION\n");
    for (String paragraph : description.stripTrailing().split("\n\n", -1)) {
      add(paragraph.startsWith(" ") ? ".PP\n.nf" : ".PP", paragraph);
      roff.append(".fi\n");
    }
  }

  static String overview() {
    ManPage page = new ManPage("kleene", Overview.SUMMARY, Overview.SYNOPSIS, Overview.DESCRIPTION);
    page.roff.append(".SH COMMANDS\n");
    for (Commands.Section section : Commands.sections()) {
      page.add(".SS", section.heading());
      section
          .entries()
          .forEach(entry -> page.item("kleene-" + entry.name() + "(1)", entry.summary()));
    }
    page.roff.append(".SH ENVIRONMENT\n");
    page.item("JAVA_HOME", "The Java runtime to use, 17 or newer");
    page.item("KLEENE_JAVA_OPTS", "More options for it, such as -Xmx8g");
    page.item("XDG_CACHE_HOME", "Where the classes that speed start-up are kept, under kleene/");
    page.examples("kleene", Overview.EXAMPLES);
    return page.roff.toString();
  }

  static String of(String name, Topic topic) {
    Usage usage = topic.usage();
    ManPage page = new ManPage(name, topic.summary(), usage.synopsis(name), usage.description());
    page.roff.append(".SH OPTIONS\n");
    for (FlagGroup group : usage.groups()) {
      page.add(".SS", group.heading());
      for (Flag flag : group.flags()) {
        page.item(flag.synopsis(), Help.summary(flag));
      }
    }
    page.examples(name, usage.examples());
    page.add(".SH SEE ALSO", "kleene(1)");
    return page.roff.toString();
  }

  private void examples(String name, List<Example> examples) {
    roff.append(examples.isEmpty() ? "" : ".SH EXAMPLES\n");
    examples.forEach(example -> item(name + " " + example.arguments(), example.purpose()));
  }

  private void item(String term, String meaning) {
    add(".TP\n.B", term);
    roff.append(escape(meaning)).append('\n');
  }

  private void add(String request, String text) {
    roff.append(request).append('\n').append(escape(text)).append('\n');
  }

  /** Keeps text from being read as requests, and keeps what a user may copy from being typeset. */
  private static String escape(String text) {
    StringBuilder escaped = new StringBuilder();
    for (int c : text.codePoints().toArray()) {
      escaped.append(
          switch (c) {
            case '\\' -> "\\e";
            case '-' -> "\\-";
            case '\'' -> "\\(aq";
            case '`' -> "\\(ga";
            case '^' -> "\\(ha";
            case '~' -> "\\(ti";
            default -> c < 0x80 ? Character.toString(c) : "\\[u%04X]".formatted(c);
          });
    }
    return (text.startsWith(".") ? "\\&" : "") + escaped.toString().replace("\n.", "\n\\&.");
  }
}
