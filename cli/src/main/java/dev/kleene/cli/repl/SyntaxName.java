package dev.kleene.cli.repl;

import dev.kleene.Syntax;
import dev.kleene.cli.command.CommandException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** What the {@code syntax} command calls each dialect. The first name is the one shown. */
enum SyntaxName {
  TEXTBOOK(Syntax.TEXTBOOK, "--textbook", "textbook"),
  JAVA(Syntax.JAVA, "--java", "java", "perl"),
  PERL(Syntax.PERL, "--perl", "pcre"),
  EXTENDED(Syntax.POSIX_EXTENDED, "-E", "extended", "posix", "posix-extended", "ere"),
  BASIC(Syntax.POSIX_BASIC, "-G", "basic", "posix-basic", "bre"),
  LITERAL(Syntax.LITERAL, "-F", "literal", "fixed");

  final Syntax syntax;
  final String flag;

  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
  private final List<String> names;

  SyntaxName(Syntax syntax, String flag, String... names) {
    this.syntax = syntax;
    this.flag = flag;
    this.names = List.of(names);
  }

  static SyntaxName of(Syntax syntax) {
    return Arrays.stream(values()).filter(d -> d.syntax == syntax).findFirst().orElseThrow();
  }

  static SyntaxName named(String name) {
    for (SyntaxName dialect : values()) {
      if (dialect.isChosenBy(name)
          || dialect.names.contains(name.toLowerCase(Locale.ROOT).replace('_', '-'))) {
        return dialect;
      }
    }
    throw new CommandException(
        "'" + name + "' is not a syntax; choose from " + String.join(", ", labels()));
  }

  static List<String> labels() {
    return Arrays.stream(values()).map(SyntaxName::label).toList();
  }

  /** Outside a search, {@code -P} is Java's syntax. */
  boolean isChosenBy(String option) {
    return flag.equals(option) || shortFlag().equals(option);
  }

  String shortFlag() {
    return this == JAVA ? "-P" : flag;
  }

  String label() {
    return names.get(0);
  }
}
