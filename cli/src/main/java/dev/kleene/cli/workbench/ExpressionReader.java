package dev.kleene.cli.workbench;

import dev.kleene.Syntax;
import dev.kleene.automata.Language;
import dev.kleene.automata.Regex;
import dev.kleene.cli.command.CommandException;
import dev.kleene.cli.command.SystemText;
import dev.kleene.cli.picture.Lettering;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.IntStream;

/** Reads an expression as an operand, and warns of whatever its author may have meant otherwise. */
final class ExpressionReader {
  private static final Pattern REFERENCE = Pattern.compile("\\$(" + Session.NAME + ")");

  /** Textbooks put spaces between symbols, as in {@code a b}, but not between words. */
  private static final Pattern SPACED_WORDS =
      Pattern.compile("(?<!\\p{L})\\p{L}{2,}+ ++\\p{L}{2,}+");

  private static final Pattern SHARED_COMMAND =
      Pattern.compile("\\\\(?:cup|cap|cdot|(?:var)?epsilon|lambda|emptyset|varnothing|Sigma)");

  private ExpressionReader() {}

  static Operand read(
      String typed, Syntax dialect, Map<String, Operand> names, Consumer<String> warnings) {
    boolean textbook = dialect == Syntax.TEXTBOOK;
    String name = Lettering.visible(typed);
    if (IntStream.range(0, typed.length()).anyMatch(i -> SystemText.isRawByte(typed, i))) {
      warnings.accept("warning: " + name + " has bytes that are not UTF-8; each is a symbol");
    }
    if (textbook && Session.isRule(typed)) {
      warnings.accept(
          "warning: %s is read as an expression; put a grammar in a file, or name it with let"
              .formatted(name));
    }
    String text = textbook ? asLatexIfMeant(typed) : typed;
    Map<String, Language> languages = new LinkedHashMap<>();
    for (Matcher use = REFERENCE.matcher(text); textbook && use.find(); ) {
      Operand named = names.get(use.group(1));
      Operand.Regular regular =
          named instanceof Operand.NonRegular other ? other.asRegular() : (Operand.Regular) named;
      if (regular != null) {
        languages.put(use.group(1), regular.language());
      } else if (named != null) {
        throw new CommandException(
            use.group()
                + " is neither an automaton nor a right- or left-linear grammar, so it"
                + " cannot be in an expression");
      }
    }
    Regex regex = Regex.parse(text, dialect, languages);
    boolean usesNames = !languages.isEmpty() && !text.strip().endsWith("$");
    for (String hint : hints(usesNames ? REFERENCE.matcher(text).replaceAll("Σ") : text, dialect)) {
      warnings.accept("warning: " + hint);
    }
    return new Operand.Regular(name, regex, languages.isEmpty() ? dialect : null);
  }

  /**
   * Beside {@code \cup} or {@code \epsilon}, escaped braces are a set. The library leaves them as
   * symbols there, since it has nowhere to say how it read them.
   */
  private static String asLatexIfMeant(String text) {
    if (!text.contains("\\{") || text.contains("$") || !SHARED_COMMAND.matcher(text).find()) {
      return text;
    }
    String latex = "$" + text.replaceAll("^\\s*+\\\\[(\\[](.*)\\\\[)\\]]\\s*+$", "$1") + "$";
    try {
      Regex.parse(latex, Syntax.TEXTBOOK);
      return latex;
    } catch (PatternSyntaxException e) {
      return text;
    }
  }

  static List<String> hints(String text, Syntax dialect) {
    return dialect.hints(text, 0).stream()
        .filter(hint -> !hint.contains("ignores spaces") || hasSpacedWords(text))
        .toList();
  }

  /** Words have more letters than the alphabets of exercises do. */
  private static boolean hasSpacedWords(String text) {
    return SPACED_WORDS
        .matcher(text)
        .results()
        .anyMatch(words -> words.group().chars().distinct().count() > 4);
  }
}
