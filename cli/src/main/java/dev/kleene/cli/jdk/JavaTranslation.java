package dev.kleene.cli.jdk;

import dev.kleene.Pattern;
import dev.kleene.Syntax;
import dev.kleene.automata.Regex;
import dev.kleene.cli.command.CommandException;

/** Puts a pattern into Java's syntax, so that it finds a match in the same texts. */
public final class JavaTranslation {
  /** A bracket expression, an escape, or as group 1 what may be an anchor or a backreference. */
  private static final Pattern POSIX_TOKEN =
      Pattern.compile("\\[\\^?]?(?:\\[[:.=].*?[:.=]]|[^]])*]|([$^]|\\\\[bB<>`'1-9])|\\\\.");

  /** What POSIX and Java may read differently. */
  private static final Pattern AMBIGUOUS =
      Pattern.compile("\\\\[\\w<>`']|\\[\\^?]?[^]]*(?:[\\[\\\\]|&&)|[*+?}(|^][*+?{]|\\{,");

  private JavaTranslation() {}

  public static String toJava(String regex, Syntax syntax) {
    // Perl's syntax is near enough to go as it is; the JDK refuses most of what differs.
    if (syntax == Syntax.JAVA || syntax == Syntax.PERL) {
      return regex;
    }
    if (syntax == Syntax.LITERAL) {
      return Pattern.quote(regex);
    }
    // A translation by way of the language would lose what an anchor says about a match's place.
    if (syntax == Syntax.TEXTBOOK
        || POSIX_TOKEN.matcher(regex).results().allMatch(token -> token.group(1) == null)) {
      return Regex.parse(regex, syntax).format(Syntax.JAVA);
    }
    boolean basicOperators = Pattern.compile("[+?|(){}]|.\\^|\\$.").matcher(regex).find();
    if (AMBIGUOUS.matcher(regex).find() || (syntax == Syntax.POSIX_BASIC && basicOperators)) {
      throw new CommandException(
          "this pattern's anchors or backreferences cannot be translated for java.util.regex;"
              + " write it in Java's syntax, with --java");
    }
    return regex;
  }
}
