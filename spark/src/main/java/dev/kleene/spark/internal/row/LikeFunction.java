package dev.kleene.spark.internal.row;

import dev.kleene.Syntax;
import dev.kleene.Utf8Matcher;
import dev.kleene.spark.internal.pattern.PatternCache;
import java.util.Arrays;
import java.util.Locale;
import org.apache.spark.unsafe.types.UTF8String;
import org.jspecify.annotations.Nullable;

/** {@code kleene_like(text, pattern, syntax)}. */
public final class LikeFunction implements RowFunction {
  private final PatternCache cache;
  private final int flags;
  private final Utf8Row row = new Utf8Row();

  private UTF8String regex = UTF8String.EMPTY_UTF8;
  private UTF8String syntaxName = UTF8String.EMPTY_UTF8;
  private @Nullable Utf8Matcher matcher;

  /** A textbook pattern has no anchors, and its complement would match somewhere in most texts. */
  private boolean wholeText;

  public LikeFunction(PatternCache cache, int flags) {
    this.cache = cache;
    this.flags = flags;
  }

  @Override
  public Object apply(Object[] arguments) {
    if (matcher == null
        || (cache == PatternCache.COLUMNS
            && !(regex.equals(arguments[1]) && syntaxName.equals(arguments[2])))) {
      Syntax syntax = syntaxNamed(arguments[2].toString());
      matcher = cache.pattern(arguments[1].toString(), syntax, flags).utf8Matcher(row.bytes);
      wholeText = syntax == Syntax.TEXTBOOK;
      regex = ((UTF8String) arguments[1]).copy();
      syntaxName = ((UTF8String) arguments[2]).copy();
    }
    row.load((UTF8String) arguments[0]);
    matcher.reset(row.bytes, row.from, row.to);
    return wholeText ? matcher.matches() : matcher.find();
  }

  private static Syntax syntaxNamed(String name) {
    for (Syntax syntax : Syntax.values()) {
      if (syntax.name().equalsIgnoreCase(name)) {
        return syntax;
      }
    }
    String known = Arrays.toString(Syntax.values()).toLowerCase(Locale.ROOT);
    throw new IllegalArgumentException("kleene_like has no syntax '" + name + "'; it has " + known);
  }
}
