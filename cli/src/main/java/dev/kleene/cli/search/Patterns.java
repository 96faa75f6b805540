package dev.kleene.cli.search;

import static dev.kleene.cli.search.SearchFlags.ALL_MATCH;
import static dev.kleene.cli.search.SearchFlags.AND;
import static dev.kleene.cli.search.SearchFlags.IGNORE_CASE;
import static dev.kleene.cli.search.SearchFlags.INVERT;
import static dev.kleene.cli.search.SearchFlags.LINES;
import static dev.kleene.cli.search.SearchFlags.MATCH_CASE;
import static dev.kleene.cli.search.SearchFlags.NOT;
import static dev.kleene.cli.search.SearchFlags.PATTERN;
import static dev.kleene.cli.search.SearchFlags.PATTERN_FILE;
import static dev.kleene.cli.search.SearchFlags.RAW;
import static dev.kleene.cli.search.SearchFlags.SMART_CASE;
import static dev.kleene.cli.search.SearchFlags.WORDS;
import static dev.kleene.cli.search.SearchFlags.ZERO_LINES;

import dev.kleene.LinePattern;
import dev.kleene.Options;
import dev.kleene.Pattern;
import dev.kleene.Syntax;
import dev.kleene.cli.command.Arguments;
import dev.kleene.cli.command.Arguments.Option;
import dev.kleene.cli.command.Environment;
import dev.kleene.cli.command.Flag;
import dev.kleene.cli.command.UsageException;
import dev.kleene.cli.search.scan.Query;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Gathers the patterns of a command line and compiles them. */
final class Patterns {
  private static final int MOST_HINTED = 100;

  private final Arguments arguments;
  private final Syntax syntax;
  private final List<String> patterns = new ArrayList<>();
  private final List<String> files;

  Patterns(Arguments arguments, Syntax syntax, Environment environment) {
    this.arguments = arguments;
    this.syntax = syntax;
    for (Option option : arguments.options()) {
      if (option.flag().equals(PATTERN) && option.value() != null) {
        patterns.addAll(lines(option.value()));
      } else if (option.flag().equals(PATTERN_FILE) && option.value() != null) {
        patterns.addAll(ListFiles.read(option.value(), arguments.has(RAW), environment));
      }
    }
    List<String> operands = arguments.operands();
    if (arguments.last(PATTERN, PATTERN_FILE) != null) {
      files = operands;
    } else if (operands.isEmpty()) {
      throw new UsageException("no pattern was given");
    } else {
      patterns.addAll(lines(operands.get(0)));
      files = operands.subList(1, operands.size());
    }
  }

  /** The operands that are not a pattern. */
  List<String> files() {
    return files;
  }

  /** Whether it is plain without reading anything that no line will be selected. */
  boolean selectNothing() {
    if (!arguments.has(INVERT)) {
      return patterns.isEmpty();
    }
    return !patterns.isEmpty()
        && String.join("", patterns).isEmpty()
        && arguments.last(WORDS, LINES, AND, NOT) == null;
  }

  /** Where a pattern is valid but may not mean what its author thinks. Long lists are spared. */
  Set<String> hints() {
    Set<String> hints = new LinkedHashSet<>();
    if (syntax != Syntax.LITERAL
        && !PatternText.isPerlLike(syntax)
        && patterns.size() <= MOST_HINTED) {
      for (String pattern : patterns) {
        hints.addAll(syntax.hints(pattern, 0));
      }
    }
    return hints;
  }

  Query compile() {
    List<String> shown = new ArrayList<>(patterns);
    for (String required : arguments.values(AND)) {
      shown.addAll(lines(required));
    }
    List<String> all = new ArrayList<>(shown);
    all.addAll(arguments.values(NOT));
    Flag casing = arguments.last(IGNORE_CASE, MATCH_CASE, SMART_CASE);
    boolean folds =
        IGNORE_CASE.equals(casing)
            || (SMART_CASE.equals(casing) && !PatternText.hasCapital(all, syntax));
    LinePattern pattern = compile(patterns, folds);
    return new Query(
        pattern,
        compileEach(arguments.values(AND), folds),
        compileEach(arguments.values(NOT), folds),
        arguments.has(INVERT),
        arguments.has(AND) ? compile(shown, folds) : pattern,
        compileEach(arguments.has(ALL_MATCH) ? patterns : List.of(), folds),
        !arguments.has(RAW) && PatternText.needsUtf8(all, syntax));
  }

  private List<LinePattern> compileEach(List<String> texts, boolean folds) {
    List<LinePattern> compiled = new ArrayList<>();
    for (String text : texts) {
      compiled.add(compile(lines(text), folds));
    }
    return compiled;
  }

  private LinePattern compile(List<String> alternatives, boolean folds) {
    // Fixed strings are POSIX's too: they ignore case as its other patterns do.
    boolean fixed = syntax == Syntax.LITERAL;
    int flags =
        (fixed ? Pattern.LITERAL : 0)
            | (folds ? Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE : 0);
    return LinePattern.builder(fixed ? Syntax.POSIX_BASIC : syntax)
        .addAll(alternatives)
        .flags(syntax == Syntax.JAVA ? flags | Pattern.UNIX_LINES : flags)
        .options(Options.DEFAULT.withBackreferences())
        .wholeWords(arguments.has(WORDS))
        .wholeLines(arguments.has(LINES))
        .crlf(arguments.last(RAW, ZERO_LINES) == null)
        .matchInvalidBytes(!arguments.has(RAW))
        .terminator(arguments.has(ZERO_LINES) ? 0 : (byte) '\n')
        .build();
  }

  private static List<String> lines(String text) {
    return List.of(text.split("\n", -1));
  }
}
