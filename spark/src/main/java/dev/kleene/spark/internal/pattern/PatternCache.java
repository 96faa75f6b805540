package dev.kleene.spark.internal.pattern;

import dev.kleene.Pattern;
import dev.kleene.PatternSet;
import dev.kleene.Syntax;
import java.lang.ref.SoftReference;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * The compiled patterns of one JVM, which all its tasks share. Constants have a cache of their own,
 * so that a column of patterns cannot evict them.
 */
public enum PatternCache {
  CONSTANTS,
  COLUMNS;

  static final int CAPACITY = 1024;

  private record VettedKey(String regex, int flags) {}

  private record DialectKey(String regex, Syntax syntax, int flags) {}

  private record SetKey(List<String> regexes, int flags) {}

  /** Soft, since a count does not bound the bytes: each pattern's DFA may grow to megabytes. */
  @SuppressWarnings("ImmutableEnumChecker")
  private volatile SoftReference<BoundedCache> cache = new SoftReference<>(null);

  /** A Java pattern, unless it must be left to Spark. */
  public Optional<VettedPattern> vetted(String regex, int flags) {
    return get(new VettedKey(regex, flags), () -> VettedPattern.compile(regex, flags));
  }

  /** Throws as {@link Pattern#compile} does. */
  public Pattern pattern(String regex, Syntax syntax, int flags) {
    return get(
        new DialectKey(regex, syntax, flags),
        () -> Pattern.compile(regex, syntax, flags, VettedPattern.OPTIONS));
  }

  /** Throws as {@link PatternSet#compile} does. */
  public PatternSet set(List<String> regexes, int flags) {
    return get(
        new SetKey(regexes, flags),
        () -> PatternSet.compile(regexes, Syntax.JAVA, flags, VettedPattern.OPTIONS));
  }

  @SuppressWarnings("unchecked") // Each type of key has one type of value.
  private <T> T get(Object key, Supplier<T> compiler) {
    BoundedCache current = cache.get();
    return (T) (current != null ? current : renew()).get(key, compiler);
  }

  private synchronized BoundedCache renew() {
    BoundedCache current = cache.get();
    if (current == null) {
      current = new BoundedCache(CAPACITY);
      cache = new SoftReference<>(current);
    }
    return current;
  }
}
