package dev.kleene.cli.search;

import static dev.kleene.cli.search.SearchFlags.ALL_MATCH;
import static dev.kleene.cli.search.SearchFlags.AND;
import static dev.kleene.cli.search.SearchFlags.BYTES;
import static dev.kleene.cli.search.SearchFlags.ENCODING;
import static dev.kleene.cli.search.SearchFlags.IGNORE_CASE;
import static dev.kleene.cli.search.SearchFlags.INVERT;
import static dev.kleene.cli.search.SearchFlags.LINES;
import static dev.kleene.cli.search.SearchFlags.MATCH_CASE;
import static dev.kleene.cli.search.SearchFlags.MULTILINE;
import static dev.kleene.cli.search.SearchFlags.NOT;
import static dev.kleene.cli.search.SearchFlags.RAW;
import static dev.kleene.cli.search.SearchFlags.SMART_CASE;
import static dev.kleene.cli.search.SearchFlags.WORDS;
import static dev.kleene.cli.search.SearchFlags.ZERO_LINES;

import dev.kleene.LinePattern;
import dev.kleene.MemoryLimitException;
import dev.kleene.Options;
import dev.kleene.Pattern;
import dev.kleene.Syntax;
import dev.kleene.cli.command.Arguments;
import dev.kleene.cli.command.CommandException;
import dev.kleene.cli.command.Environment;
import dev.kleene.cli.command.Flag;
import dev.kleene.cli.command.SyntaxErrors;
import dev.kleene.cli.search.match.ByteLineMatcher;
import dev.kleene.cli.search.match.LineMatcher;
import dev.kleene.cli.search.match.RegexLineMatcher;
import dev.kleene.cli.search.match.StringSetMatcher;
import dev.kleene.cli.search.read.ByteScan;
import dev.kleene.cli.search.scan.Query;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.PatternSyntaxException;

/** Chooses how to match the patterns of a command line, and compiles them. */
final class Patterns {
  private static final int MOST_HINTED = 100;

  /** From this many bytes on, a list of fixed strings is hashed rather than made an automaton. */
  private static final int BIG_LIST = 64 << 10;

  private final Arguments arguments;
  private final Syntax syntax;
  private final PatternSources sources;
  private final List<String> required = new ArrayList<>();
  private final boolean isBigList;

  /** All the patterns, but for those in a big list. */
  private final List<String> patterns;

  /** The same, with those of {@code --and} and {@code --not}. */
  private final List<String> mentioned;

  private final boolean isBytes;
  private final boolean ignoresCase;

  Patterns(Arguments arguments, Syntax syntax, Environment environment) {
    refuseTogether(arguments, BYTES, ENCODING);
    refuseTogether(arguments, MULTILINE, AND, NOT, ALL_MATCH);
    this.arguments = arguments;
    this.syntax = syntax;
    sources = new PatternSources(arguments, environment);
    for (String condition : arguments.values(AND)) {
      required.addAll(sources.split(condition));
    }
    isBigList =
        sources.listedBytes() >= BIG_LIST
            && arguments.last(ALL_MATCH, MULTILINE) == null
            && areAllFixed();
    patterns = isBigList ? sources.written : sources.all();
    mentioned = new ArrayList<>(patterns);
    mentioned.addAll(required);
    mentioned.addAll(arguments.values(NOT));
    isBytes =
        arguments.has(BYTES)
            || (!arguments.has(ENCODING)
                && FlagResolver.localeIsC(environment)
                && PatternText.mayNameByte(mentioned)
                && BytePatterns.nameHighByte(mentioned, syntax));
    Flag casing = arguments.last(IGNORE_CASE, MATCH_CASE, SMART_CASE);
    ignoresCase =
        IGNORE_CASE.equals(casing)
            || (SMART_CASE.equals(casing)
                && !PatternText.hasCapital(mentioned, syntax)
                && !(isBigList && PatternText.hasCapital(sources.all(), syntax)));
  }

  private static void refuseTogether(Arguments arguments, Flag flag, Flag... rivals) {
    Flag rival = arguments.last(rivals);
    if (arguments.has(flag) && rival != null) {
      throw new CommandException(flag.spelling() + " and " + rival.spelling() + " conflict");
    }
  }

  /** A list without operators means the same in POSIX syntax as under {@code -F}. */
  private boolean areAllFixed() {
    if (syntax != Syntax.POSIX_BASIC && syntax != Syntax.POSIX_EXTENDED) {
      return syntax == Syntax.LITERAL;
    }
    String operators = syntax == Syntax.POSIX_BASIC ? "\\.[*^$" : "\\.[*^$+?({|";
    return !sources.joined(required).holdsAny(operators);
  }

  /** The operands that are not a pattern. */
  List<String> files() {
    return sources.files;
  }

  /** Whether a byte-order mark is to be searched like any other text. */
  boolean seeMarks() {
    return isBytes || String.join("", sources.written).indexOf('\uFEFF') >= 0;
  }

  /** Whether it is plain without reading anything that no line will be selected. */
  boolean selectNothing() {
    if (isBigList || !arguments.has(INVERT)) {
      return !isBigList && patterns.isEmpty();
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
        hints.addAll(
            syntax.hints(arguments.has(MULTILINE) ? pattern.replace("\\n", "\\.") : pattern, 0));
      }
    }
    return hints;
  }

  Query compile() {
    try {
      LineMatcher pattern = compileWith(List.of());
      return new Query(
          pattern,
          compileEach(arguments.values(AND)),
          compileEach(arguments.values(NOT)),
          arguments.has(INVERT),
          arguments.has(AND) ? compileWith(required) : pattern,
          compileEach(arguments.has(ALL_MATCH) ? patterns : List.of()),
          !arguments.has(RAW) && !isBytes && needUtf8(),
          isBytes ? BytePatterns.alphabet(syntax) : null,
          arguments.has(MULTILINE) ? builder(patterns).buildMultiline() : null);
    } catch (PatternSyntaxException e) {
      String place = sources.place(e.getPattern());
      throw place == null ? e : new CommandException(place + ": " + SyntaxErrors.render(e));
    } catch (MemoryLimitException e) {
      throw patterns.size() <= MOST_HINTED ? e : new CommandException(tooMany());
    }
  }

  private String tooMany() {
    Flag obstacle = arguments.last(ALL_MATCH, MULTILINE);
    return ("the " + patterns.size() + " patterns are too large together; ")
        + (obstacle == null
            ? "if they are plain text, -F takes millions"
            : "without " + obstacle.spelling() + ", -F takes millions");
  }

  private boolean needUtf8() {
    for (ListFile list : isBigList ? sources.lists : List.<ListFile>of()) {
      if (ByteScan.countHigh(list.bytes, 0, list.length) > 0) {
        return ByteScan.isUtf8(list.bytes, 0, list.length);
      }
    }
    return PatternText.needsUtf8(mentioned, syntax);
  }

  /** The search's own patterns, and some more. */
  private LineMatcher compileWith(List<String> more) {
    if (!isBigList) {
      List<String> alternatives = new ArrayList<>(patterns);
      alternatives.addAll(more);
      return compile(alternatives);
    }
    ListFile list = sources.joined(more);
    return StringSetMatcher.of(
        list.bytes,
        list.length,
        new StringSetMatcher.Modes(
            ignoresCase,
            arguments.has(WORDS),
            arguments.has(LINES),
            crlf(),
            isBytes,
            terminator()));
  }

  private List<LineMatcher> compileEach(List<String> texts) {
    List<LineMatcher> compiled = new ArrayList<>();
    for (String text : texts) {
      compiled.add(compile(sources.split(text)));
    }
    return compiled;
  }

  private LineMatcher compile(List<String> alternatives) {
    LineMatcher matcher = new RegexLineMatcher(builder(alternatives).build());
    return isBytes ? ByteLineMatcher.of(matcher, BytePatterns.alphabet(syntax)) : matcher;
  }

  private LinePattern.Builder builder(List<String> alternatives) {
    // Fixed strings are POSIX's too: they ignore case as its other patterns do.
    boolean fixed = syntax == Syntax.LITERAL;
    int flags =
        (fixed ? Pattern.LITERAL : 0)
            | (syntax == Syntax.JAVA ? Pattern.UNIX_LINES : 0)
            | (ignoresCase ? Pattern.CASE_INSENSITIVE | (isBytes ? 0 : Pattern.UNICODE_CASE) : 0);
    return LinePattern.builder(fixed ? Syntax.POSIX_BASIC : syntax)
        .addAll(isBytes ? recoded(alternatives) : alternatives)
        .flags(flags)
        .options(Options.DEFAULT.withBackreferences())
        .wholeWords(arguments.has(WORDS))
        .wholeLines(arguments.has(LINES))
        .crlf(crlf())
        .matchInvalidBytes(!arguments.has(RAW))
        .terminator(terminator());
  }

  private List<String> recoded(List<String> alternatives) {
    List<String> recoded = new ArrayList<>();
    for (String pattern : alternatives) {
      recoded.add(BytePatterns.recode(pattern, syntax));
      if (syntax == Syntax.PERL) {
        // Throws any error in terms of the pattern as it was written.
        syntax.hints(pattern, 0);
      }
    }
    return recoded;
  }

  private boolean crlf() {
    return arguments.last(RAW, ZERO_LINES) == null;
  }

  private byte terminator() {
    return arguments.has(ZERO_LINES) ? 0 : (byte) '\n';
  }
}
