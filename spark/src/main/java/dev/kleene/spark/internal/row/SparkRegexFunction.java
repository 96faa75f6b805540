package dev.kleene.spark.internal.row;

import dev.kleene.MemoryLimitException;
import dev.kleene.WorkBudgetException;
import dev.kleene.spark.internal.pattern.Hazard;
import dev.kleene.spark.internal.pattern.PatternCache;
import dev.kleene.spark.internal.pattern.VettedPattern;
import org.apache.spark.unsafe.types.UTF8String;
import org.jspecify.annotations.Nullable;

/** One of Spark's regex functions. Chooses for each row among its bytes, its chars and Spark. */
public final class SparkRegexFunction implements RowFunction {
  private final RegexOperation operation;
  private final PatternCache cache;
  private final int flags;
  private final RowFunction spark;
  private final Utf8Row row = new Utf8Row();

  private @Nullable UTF8String regex;

  /** Null if {@link #regex} is left to Spark. */
  private @Nullable VettedPattern pattern;

  private @Nullable ByteRowMatcher byteMatcher;

  /** Takes Spark's own function, for the rows whose answer or error only it can give. */
  public SparkRegexFunction(
      RegexOperation operation, PatternCache cache, int flags, RowFunction spark) {
    this.operation = operation;
    this.cache = cache;
    this.flags = flags;
    this.spark = spark;
  }

  @Override
  public Object apply(Object[] arguments) {
    if (regex == null || (cache == PatternCache.COLUMNS && !regex.equals(arguments[1]))) {
      usePattern((UTF8String) arguments[1]);
    }
    if (pattern == null || (arguments.length > 2 && !operation.accepts(pattern, arguments[2]))) {
      return spark.apply(arguments);
    }
    row.load((UTF8String) arguments[0]);
    RowMatcher matcher = matcher(pattern);
    try {
      return matcher == null ? spark.apply(arguments) : operation.answer(matcher, arguments);
    } catch (MemoryLimitException tooLarge) {
      return spark.apply(arguments);
    } catch (WorkBudgetException spent) {
      throw new IllegalArgumentException(
          "the backreferences of the pattern '%s' ran out of steps on a value of %d bytes;"
                  .formatted(regex, row.to - row.from)
              + " SET spark.kleene.enabled=false to let Spark try without a budget",
          spent);
    }
  }

  private void usePattern(UTF8String text) {
    pattern = cache.vetted(text.toString(), flags).orElse(null);
    regex = text.copy();
    byteMatcher = null;
  }

  /** A matcher at the start of the row, or null if only Spark can match it. */
  private @Nullable RowMatcher matcher(VettedPattern vetted) {
    if (row.supplementary && vetted.has(Hazard.SUPPLEMENTARY_TEXT)) {
      return null;
    }
    if (row.supplementary && vetted.has(Hazard.SPLIT_PAIR)) {
      String text = row.decode();
      return vetted.has(Hazard.SUPPLEMENTARY_WORD) && hasSupplementaryWord(text)
          ? null
          : new CharRowMatcher(vetted.pattern(), text);
    }
    if (byteMatcher == null) {
      byteMatcher = new ByteRowMatcher(vetted.pattern(), row);
    }
    return byteMatcher.reset();
  }

  private static boolean hasSupplementaryWord(String text) {
    for (int at = 0; at < text.length(); at++) {
      if (Character.isHighSurrogate(text.charAt(at))) {
        int c = text.codePointAt(at);
        if (Character.isLetterOrDigit(c) || Character.getType(c) == Character.NON_SPACING_MARK) {
          return true;
        }
      }
    }
    return false;
  }
}
