package dev.kleene;

import dev.kleene.internal.ast.Expression;
import dev.kleene.internal.strategy.EngineConfig;
import java.io.InvalidObjectException;
import java.io.NotSerializableException;
import java.io.ObjectInputStream;
import java.io.Serializable;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;

/**
 * A compiled regular expression, with the methods, flags and answers of {@link
 * java.util.regex.Pattern}. Immutable, and made to be shared between threads.
 *
 * <p>Matching takes time linear in the input, lookaround and atomic groups included, and no stack
 * to speak of. Backreferences would break that promise, so they are refused unless {@linkplain
 * Options#withBackreferences() asked for}.
 */
public final class Pattern implements Serializable {
  private static final long serialVersionUID = 1;

  /** Only {@code \n} ends a line; {@code (?d)}. */
  public static final int UNIX_LINES = 0x01;

  /** ASCII letters match in either case; {@code (?i)}. */
  public static final int CASE_INSENSITIVE = 0x02;

  /** White space and {@code #} comments in the pattern are ignored; {@code (?x)}. */
  public static final int COMMENTS = 0x04;

  /** {@code ^} and {@code $} match at the ends of each line; {@code (?m)}. */
  public static final int MULTILINE = 0x08;

  /** Every character of the pattern stands for itself. */
  public static final int LITERAL = 0x10;

  /** The dot matches line terminators too; {@code (?s)}. */
  public static final int DOTALL = 0x20;

  /** {@link #CASE_INSENSITIVE} applies to all of Unicode; {@code (?u)}. */
  public static final int UNICODE_CASE = 0x40;

  /** Canonically equivalent spellings of a character match each other. */
  public static final int CANON_EQ = 0x80;

  /** {@code \w}, {@code \d} and the like follow Unicode, as does case; {@code (?U)}. */
  public static final int UNICODE_CHARACTER_CLASS = 0x100;

  private final transient String regex;
  private final transient Syntax syntax;

  /** The flags as they were given. */
  private final transient int flags;

  private final transient int flagsAtEnd;
  final transient Compiled compiled;

  private Pattern(String regex, Syntax syntax, int flags, int flagsAtEnd, Compiled compiled) {
    this.regex = regex;
    this.syntax = syntax;
    this.flags = flags;
    this.flagsAtEnd = flagsAtEnd;
    this.compiled = compiled;
  }

  /** Compiles a pattern in Java's syntax; see {@link #compile(String, Syntax, int, Options)}. */
  public static Pattern compile(String regex) {
    return compile(regex, Syntax.JAVA, 0, Options.DEFAULT);
  }

  /** Compiles a pattern in Java's syntax, with flags. */
  public static Pattern compile(String regex, int flags) {
    return compile(regex, Syntax.JAVA, flags, Options.DEFAULT);
  }

  /** Compiles a pattern in Java's syntax, with options. */
  public static Pattern compile(String regex, Options options) {
    return compile(regex, Syntax.JAVA, 0, options);
  }

  /** Compiles a pattern in any syntax. */
  public static Pattern compile(String regex, Syntax syntax) {
    return compile(regex, syntax, 0, Options.DEFAULT);
  }

  /** Compiles a pattern in any syntax, with flags. */
  public static Pattern compile(String regex, Syntax syntax, int flags) {
    return compile(regex, syntax, flags, Options.DEFAULT);
  }

  /**
   * Compiles a pattern. This is cheap: automata and prefilters are built as matching needs them.
   *
   * @throws PatternSyntaxException if it is malformed, or has a backreference that the options
   *     refuse
   * @throws MemoryLimitException if it is too large
   * @throws IllegalArgumentException if a flag is unknown
   */
  public static Pattern compile(String regex, Syntax syntax, int flags, Options options) {
    return compile(regex, syntax, flags, options, options.config());
  }

  /** Lets tests choose the strategy and the size of the cache. */
  static Pattern compile(
      String regex, Syntax syntax, int flags, Options options, EngineConfig config) {
    Expression expression = Compiled.parse(regex, syntax, flags);
    Compiled compiled = new Compiled(expression, options, config);
    Compiled.checkBackreferences(regex, compiled.strategy, options);
    return new Pattern(regex, syntax, flags, expression.flags(), compiled);
  }

  /**
   * The same pattern, with the flags that it was compiled with.
   *
   * @throws PatternSyntaxException if it has a backreference
   */
  public static Pattern from(java.util.regex.Pattern pattern) {
    return from(pattern, Options.DEFAULT);
  }

  /** As {@link #from(java.util.regex.Pattern)}, with options. */
  public static Pattern from(java.util.regex.Pattern pattern, Options options) {
    return JdkPatterns.convert(pattern, options);
  }

  /**
   * The same pattern for {@code java.util.regex}, which has neither its guarantees nor its options.
   *
   * @throws UnsupportedOperationException unless its syntax is Java's or {@link Syntax#LITERAL}
   */
  public java.util.regex.Pattern toJavaPattern() {
    return JdkPatterns.compile(regex, syntax, flags);
  }

  /** Whether a pattern in Java's syntax matches the whole of an input. */
  public static boolean matches(String regex, CharSequence input) {
    return compile(regex).matcher(input).matches();
  }

  /** A pattern in Java's syntax that matches exactly this text. */
  public static String quote(String text) {
    return "\\Q" + text.replace("\\E", "\\E\\\\E\\Q") + "\\E";
  }

  /**
   * The same pattern under other options. The two share their automata unless the memory limit or
   * the steps for backreferences differ, so a deadline for each request costs next to nothing.
   */
  public Pattern withOptions(Options options) {
    return options.compilesLike(compiled.options)
        ? new Pattern(regex, syntax, flags, flagsAtEnd, new Compiled(compiled, options))
        : compile(regex, syntax, flags, options);
  }

  /** A matcher for a sequence of chars. */
  public Matcher matcher(CharSequence input) {
    return new Matcher(this, input);
  }

  /** A matcher for UTF-8. */
  public Utf8Matcher utf8Matcher(byte[] input) {
    return new Utf8Matcher(compiled, input);
  }

  /**
   * Checks a replacement once, for use with {@link Utf8Matcher#expand}.
   *
   * @see Matcher#appendReplacement(StringBuilder, String)
   */
  public Replacement replacement(String replacement) {
    return new Replacement(replacement, compiled);
  }

  /** The parts of an input between matches, without empty parts at the end. */
  public String[] split(CharSequence input) {
    return split(input, 0);
  }

  /**
   * The parts of an input between matches. An empty match at the start makes no part.
   *
   * @param limit if positive, the most parts to make; if zero, empty parts at the end are dropped
   */
  public String[] split(CharSequence input, int limit) {
    return Splitter.split(matcher(input), limit, false);
  }

  /** As {@link #split(CharSequence, int)}, with each match between the parts that it separates. */
  public String[] splitWithDelimiters(CharSequence input, int limit) {
    return Splitter.split(matcher(input), limit, true);
  }

  /** The parts that {@link #split(CharSequence)} gives, found as the stream asks for them. */
  public Stream<String> splitAsStream(CharSequence input) {
    return StreamSupport.stream(new Splitter.Parts(this, input), false);
  }

  /** Tests whether a string holds a match. */
  public Predicate<String> asPredicate() {
    return input -> matcher(input).find();
  }

  /** Tests whether a whole string matches. */
  public Predicate<String> asMatchPredicate() {
    return input -> matcher(input).matches();
  }

  /** The text that was compiled. */
  public String pattern() {
    return regex;
  }

  /** The syntax of that text. */
  public Syntax syntax() {
    return syntax;
  }

  /** The flags in force at the end of the pattern, so inline ones outside any group count. */
  public int flags() {
    return flagsAtEnd;
  }

  /** The limits under which it matches. */
  public Options options() {
    return compiled.options;
  }

  /** The numbers of the named groups, unmodifiable. */
  public Map<String, Integer> namedGroups() {
    return compiled.groupNames;
  }

  /** Whether matching is sure to take linear time, as it is for all but backreferences. */
  public boolean isLinear() {
    return compiled.strategy.isLinear();
  }

  /** Which strategy and prefilter the pattern gets. For people to read: the wording may change. */
  public String explain() {
    return compiled.strategy.explain();
  }

  /** The text that was compiled. */
  @Override
  public String toString() {
    return regex;
  }

  private Object writeReplace() throws NotSerializableException {
    return new SerialPattern(regex, syntax, flags, compiled.options);
  }

  private void readObject(ObjectInputStream in) throws InvalidObjectException {
    throw new InvalidObjectException("a pattern is stored as a " + SerialPattern.class.getName());
  }
}
