package dev.kleene;

import dev.kleene.internal.ast.Expression;
import dev.kleene.internal.strategy.EngineConfig;
import dev.kleene.internal.strategy.SetSearcher;
import dev.kleene.internal.text.LimitExceeded;
import dev.kleene.internal.text.Text;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.PatternSyntaxException;

/**
 * Tells which of many patterns match an input, in one pass over it. Immutable, and made to be
 * shared between threads. Each answer is a new set of indexes into {@link #patterns}.
 */
public final class PatternSet {
  private final List<String> patterns;
  private final Options options;
  private final SetSearcher searcher;

  /** By index, the patterns whose matches the searcher may report though (*SKIP) drops them. */
  private final Map<Integer, Pattern> skipping;

  private PatternSet(
      List<String> patterns,
      Options options,
      SetSearcher searcher,
      Map<Integer, Pattern> skipping) {
    this.skipping = skipping;
    this.patterns = patterns;
    this.options = options;
    this.searcher = searcher;
  }

  /** Compiles patterns in Java's syntax. */
  public static PatternSet compile(String... patterns) {
    return compile(List.of(patterns));
  }

  /** Compiles patterns in Java's syntax. */
  public static PatternSet compile(List<String> patterns) {
    return compile(patterns, Syntax.JAVA, 0, Options.DEFAULT);
  }

  /**
   * Compiles patterns, each as {@link Pattern#compile(String, Syntax, int, Options)} would.
   *
   * @throws PatternSyntaxException for the first that is malformed
   * @throws MemoryLimitException if they are too large together
   */
  public static PatternSet compile(
      List<String> patterns, Syntax syntax, int flags, Options options) {
    return compile(patterns, syntax, flags, options, options.config());
  }

  /** Lets tests choose the strategy and the size of the cache. */
  static PatternSet compile(
      List<String> patterns, Syntax syntax, int flags, Options options, EngineConfig config) {
    List<String> copy = List.copyOf(patterns);
    List<Expression> expressions = new ArrayList<>(copy.size());
    Map<Integer, Pattern> skipping = new HashMap<>();
    for (String regex : copy) {
      Expression expression = Compiled.parse(regex, syntax, flags);
      Compiled.checkBackreferences(regex, Compiled.strategy(expression, config), options);
      if (expression.skipGroup() > 0) {
        skipping.put(expressions.size(), Pattern.compile(regex, syntax, flags, options, config));
      }
      expressions.add(expression);
    }
    try {
      return new PatternSet(copy, options, new SetSearcher(expressions, config), skipping);
    } catch (LimitExceeded limit) {
      throw RegexLimitException.of(limit);
    }
  }

  /** The texts that were compiled, in order and unmodifiable. */
  public List<String> patterns() {
    return patterns;
  }

  /** The patterns that match somewhere in the input. */
  public BitSet find(CharSequence input) {
    return matching(new Text(input), false);
  }

  /** The patterns that match somewhere in some UTF-8, read as {@link Utf8Matcher} reads it. */
  public BitSet find(byte[] input) {
    return matching(new Text(input), false);
  }

  /** The patterns that match the whole input. */
  public BitSet matches(CharSequence input) {
    return matching(new Text(input), true);
  }

  /** The patterns that match the whole of some UTF-8. */
  public BitSet matches(byte[] input) {
    return matching(new Text(input), true);
  }

  private BitSet matching(Text text, boolean whole) {
    Limiter.attach(text, options);
    Limiter.begin(text.meter);
    try {
      BitSet found = searcher.matching(text, whole);
      for (Map.Entry<Integer, Pattern> entry : skipping.entrySet()) {
        if (found.get(entry.getKey())) {
          Pattern pattern = entry.getValue();
          AbstractMatcher matcher =
              text.utf8 ? pattern.utf8Matcher(text.bytes) : pattern.matcher(text.chars);
          found.set(entry.getKey(), whole ? matcher.matches() : matcher.find());
        }
      }
      return found;
    } catch (LimitExceeded limit) {
      throw RegexLimitException.of(limit);
    }
  }

  /** The texts that were compiled. */
  @Override
  public String toString() {
    return patterns.toString();
  }
}
