package dev.kleene.cli.command;

import dev.kleene.Syntax;

/** The flags that choose a pattern's syntax, the same in every command. */
public final class Dialects {
  public static final FlagGroup FLAGS = new FlagGroup("Syntax");

  private static final Flag[] CHOICES = {
    FLAGS.add(Flag.of("--textbook", "Textbook syntax: + is union, ε the empty word").yielding()),
    FLAGS.add("-G --basic-regexp", "POSIX basic syntax, with GNU's extensions"),
    FLAGS.add("-E --extended-regexp", "POSIX extended syntax, with GNU's extensions"),
    FLAGS.add("-F --fixed-strings", "Plain text: no character is special"),
    FLAGS.add("-P --perl-regexp", "Like --perl in grep and search, and like --java elsewhere"),
    FLAGS.add(Flag.of("--perl", "Perl's syntax, as PCRE2 reads it").yielding()),
    FLAGS.add(Flag.of("--java", "The syntax of java.util.regex").yielding()),
  };

  private Dialects() {}

  /** The syntax that the arguments ask for. Asking for two is an error. */
  public static Syntax chosen(Arguments arguments, Syntax fallback) {
    return chosen(arguments, fallback, Syntax.JAVA);
  }

  /** As {@link #chosen(Arguments, Syntax)}, where {@code -P} means {@code ofP}. */
  public static Syntax chosen(Arguments arguments, Syntax fallback, Syntax ofP) {
    Syntax[] syntaxes = {
      Syntax.TEXTBOOK,
      Syntax.POSIX_BASIC,
      Syntax.POSIX_EXTENDED,
      Syntax.LITERAL,
      ofP,
      Syntax.PERL,
      Syntax.JAVA
    };
    int chosen = -1;
    for (int i = 0; i < CHOICES.length; i++) {
      if (arguments.has(CHOICES[i])) {
        if (chosen >= 0 && syntaxes[chosen] != syntaxes[i]) {
          throw new CommandException(
              CHOICES[chosen].spelling() + " and " + CHOICES[i].spelling() + " conflict");
        }
        chosen = i;
      }
    }
    return chosen < 0 ? fallback : syntaxes[chosen];
  }
}
