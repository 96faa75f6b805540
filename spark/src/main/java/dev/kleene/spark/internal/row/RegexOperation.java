package dev.kleene.spark.internal.row;

import dev.kleene.spark.internal.pattern.VettedPattern;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.apache.spark.sql.catalyst.util.GenericArrayData;
import org.apache.spark.unsafe.types.UTF8String;
import org.jspecify.annotations.Nullable;

/**
 * What one of Spark's functions does with a row's matches. The arguments are the function's own:
 * the text, the pattern, and up to two more. An instance serves one thread.
 */
public abstract class RegexOperation {
  RegexOperation() {}

  /** Whether the answer for this pattern and this third argument is sure to be Spark's. */
  public boolean accepts(VettedPattern pattern, Object third) {
    return true;
  }

  /** The answer, once {@link #accepts} has agreed to the row's arguments. */
  abstract Object answer(RowMatcher matcher, Object[] arguments);

  /** {@code rlike(text, pattern)}. */
  public static final class Test extends RegexOperation {
    @Override
    Object answer(RowMatcher matcher, Object[] arguments) {
      return matcher.find();
    }
  }

  /** {@code regexp_count(text, pattern)}. */
  public static final class Count extends RegexOperation {
    @Override
    Object answer(RowMatcher matcher, Object[] arguments) {
      int count = 0;
      while (matcher.find()) {
        count++;
      }
      return count;
    }
  }

  /** {@code regexp_instr(text, pattern, group)}, whose group Spark ignores. */
  public static final class Locate extends RegexOperation {
    @Override
    Object answer(RowMatcher matcher, Object[] arguments) {
      return matcher.find() ? matcher.codePointsBefore(matcher.start(0)) + 1 : 0;
    }
  }

  /** {@code regexp_extract(text, pattern, group)}. */
  public static class Extract extends RegexOperation {
    @Override
    public final boolean accepts(VettedPattern pattern, Object group) {
      return pattern.trustsGroup((Integer) group);
    }

    @Override
    Object answer(RowMatcher matcher, Object[] arguments) {
      return matcher.find() ? matcher.group((Integer) arguments[2]) : UTF8String.EMPTY_UTF8;
    }
  }

  /** {@code regexp_extract_all(text, pattern, group)}. */
  public static final class ExtractAll extends Extract {
    @Override
    Object answer(RowMatcher matcher, Object[] arguments) {
      List<UTF8String> groups = new ArrayList<>();
      while (matcher.find()) {
        groups.add(matcher.group((Integer) arguments[2]));
      }
      return new GenericArrayData(groups.toArray());
    }
  }

  /** {@code split(text, pattern, limit)}, which keeps empty parts at the end. */
  public static final class Split extends RegexOperation {
    /** Spark splits at an empty pattern by rules of its own, without a regex. */
    @Override
    public boolean accepts(VettedPattern pattern, Object limit) {
      return !pattern.pattern().pattern().isEmpty();
    }

    @Override
    Object answer(RowMatcher matcher, Object[] arguments) {
      int limit = (Integer) arguments[2];
      List<UTF8String> parts = new ArrayList<>();
      int partStart = matcher.textStart();
      while ((limit <= 0 || parts.size() < limit - 1) && matcher.find()) {
        if (matcher.end(0) > matcher.textStart()) {
          parts.add(matcher.slice(partStart, matcher.start(0)));
          partStart = matcher.end(0);
        }
      }
      parts.add(matcher.slice(partStart, matcher.textEnd()));
      return new GenericArrayData(parts.toArray());
    }
  }

  /** {@code regexp_replace(text, pattern, replacement, position)}. */
  public static final class Replace extends RegexOperation {
    private @Nullable VettedPattern lastPattern;
    private UTF8String lastText = UTF8String.EMPTY_UTF8;

    /** Null if the last text was not accepted. */
    private @Nullable ReplacementText replacement;

    @Override
    public boolean accepts(VettedPattern pattern, Object third) {
      if (pattern != lastPattern || !lastText.equals(third)) {
        lastPattern = pattern;
        lastText = ((UTF8String) third).copy();
        String text = lastText.toString();
        replacement =
            pattern.trustsReplacement(text)
                ? new ReplacementText(text, pattern.pattern().replacement(text))
                : null;
      }
      return replacement != null;
    }

    @Override
    Object answer(RowMatcher matcher, Object[] arguments) {
      int skipped = (Integer) arguments[3] - 1;
      return skipped > 0 && skipped >= matcher.codePointsBefore(matcher.textEnd())
          ? matcher.slice(matcher.textStart(), matcher.textEnd())
          : matcher.replaceAll(Objects.requireNonNull(replacement), skipped);
    }
  }
}
