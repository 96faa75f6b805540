package dev.kleene.cli.repl;

import dev.kleene.Options;
import dev.kleene.Pattern;
import dev.kleene.RegexLimitException;
import dev.kleene.Syntax;
import dev.kleene.automata.Automaton;
import dev.kleene.automata.Language;
import dev.kleene.automata.Regex;
import dev.kleene.automata.SymbolSet;
import dev.kleene.automata.TooLargeException;
import dev.kleene.cli.command.CommandException;
import dev.kleene.cli.workbench.Operand;
import dev.kleene.cli.workbench.Rejections;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * What {@code use} chose. As in a search, Σ is every code point.
 *
 * @param pattern finds matches; null for a grammar, or an automaton whose expression is too large
 * @param reasons why a text is rejected; empty where that is not known
 */
record PatternInUse(
    String name,
    Predicate<String> language,
    @Nullable Pattern pattern,
    Function<String, String> reasons) {
  /** A backreference gets few enough steps that typing never stalls. */
  private static final Options OPTIONS = Options.DEFAULT.withBackreferences(5_000_000);

  /** Builds what explains rejections now, while Ctrl-C can stop it, and not at the first key. */
  static PatternInUse explaining(Operand operand) {
    PatternInUse plain = of(operand);
    try {
      return new PatternInUse(plain.name, plain.language, plain.pattern, Rejections.of(operand));
    } catch (TooLargeException e) {
      return plain;
    }
  }

  static PatternInUse of(Operand operand) {
    if (operand instanceof Operand.NonRegular other) {
      return new PatternInUse(operand.name(), other::accepts, null, text -> "");
    }
    Operand.Regular regular = (Operand.Regular) operand;
    Language language = regular.language();
    if (regular.dialect() != null) {
      return of(operand.name(), compile(language.toString(), regular.dialect()));
    }
    Automaton automaton = language.toNfa(SymbolSet.ALL, Language.DEFAULT_STATE_LIMIT);
    try {
      Regex regex = language.toRegex(SymbolSet.ALL, Language.DEFAULT_STATE_LIMIT);
      return of(operand.name(), compile(regex.format(Syntax.TEXTBOOK), Syntax.TEXTBOOK));
    } catch (TooLargeException | RegexLimitException e) {
      return new PatternInUse(operand.name(), automaton::accepts, null, text -> "");
    }
  }

  private static PatternInUse of(String name, Pattern pattern) {
    return new PatternInUse(name, pattern.asMatchPredicate(), pattern, text -> "");
  }

  private static Pattern compile(String text, Syntax syntax) {
    return Pattern.compile(text, syntax, 0, OPTIONS);
  }

  Pattern requirePattern() {
    if (pattern == null) {
      throw new CommandException(name + " has no expression to search with");
    }
    return pattern;
  }

  /** Whether the whole of a text is surely accepted; false if finding out passes a limit. */
  boolean accepts(String text) {
    try {
      return language.test(text);
    } catch (TooLargeException | RegexLimitException e) {
      return false;
    }
  }

  /** Tries a typed line. Single quotes around it are dropped, and ε alone is the empty word. */
  MatchReport test(String line) {
    boolean isEmpty = line.equals("ε") && !language.test(line);
    String text =
        isEmpty ? "" : CommandLine.isQuoted(line, '\'') ? CommandLine.unquote(line) : line;
    boolean accepted = language.test(text);
    return MatchReport.of(text, accepted, accepted ? "" : reason(text), pattern);
  }

  /** A verdict stands even if explaining it passes a limit. */
  private String reason(String text) {
    try {
      return reasons.apply(text);
    } catch (TooLargeException e) {
      return "";
    }
  }
}
