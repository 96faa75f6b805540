package dev.kleene.spark;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.kleene.spark.internal.pattern.PatternCache;
import dev.kleene.spark.internal.row.RegexOperation;
import dev.kleene.spark.internal.row.RowFunction;
import dev.kleene.spark.internal.row.SparkRegexFunction;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.function.Supplier;
import org.apache.spark.sql.catalyst.expressions.BoundReference;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.GenericInternalRow;
import org.apache.spark.sql.catalyst.expressions.RLike;
import org.apache.spark.sql.catalyst.expressions.RegExpCount;
import org.apache.spark.sql.catalyst.expressions.RegExpExtract;
import org.apache.spark.sql.catalyst.expressions.RegExpExtractAll;
import org.apache.spark.sql.catalyst.expressions.RegExpInStr;
import org.apache.spark.sql.catalyst.expressions.RegExpReplace;
import org.apache.spark.sql.catalyst.expressions.StringSplit;
import org.apache.spark.sql.catalyst.util.ArrayData;
import org.apache.spark.sql.catalyst.util.CollationSupport;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StringType;
import org.apache.spark.unsafe.Platform;
import org.apache.spark.unsafe.types.UTF8String;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Compares each function with Spark's expression, without a session and so on many more cases than
 * queries could. {@code -Dkleene.scale} and {@code -Dkleene.seed} make a longer or another run.
 */
class RowAgreementTest {
  private static final int PATTERNS = 1500 * Integer.getInteger("kleene.scale", 1);
  private static final long SEED = Long.getLong("kleene.seed", 1);
  private static final byte[] PADDING = {'a', '\r', '\n', (byte) 0x80, (byte) 0xF0};
  private static final Object LEFT_TO_SPARK = new Object();

  private record Pair(Expression spark, RowFunction kleene, Supplier<List<Object>> moreArguments) {}

  @ParameterizedTest
  @ValueSource(strings = {"UTF8_BINARY", "UTF8_LCASE"})
  void whatKleeneAnswersIsWhatSparkAnswers(String collation) {
    RandomCases cases = new RandomCases(SEED + collation.length());
    List<Pair> pairs = pairs(StringType.apply(collation), cases);
    List<String> differences = new ArrayList<>();
    long asked = 0;
    long answered = 0;
    for (int i = 0; i < PATTERNS && differences.size() < 20; i++) {
      UTF8String pattern = UTF8String.fromString(cases.pattern());
      for (int j = 0; j < 8; j++) {
        byte[] text = cases.text();
        for (Pair pair : pairs) {
          List<Object> list = new ArrayList<>(List.of(placed(text, cases), pattern));
          list.addAll(pair.moreArguments.get());
          Object[] arguments = list.toArray();
          Object actual = pair.kleene.apply(arguments);
          asked++;
          if (actual != LEFT_TO_SPARK) {
            answered++;
            String expected = show(pair.spark.eval(new GenericInternalRow(arguments)));
            if (!expected.equals(show(actual))) {
              differences.add(
                  "%n%s%s on %s: %s, not %s"
                      .formatted(pair.spark.prettyName(), list, hex(text), show(actual), expected));
            }
          }
        }
      }
    }
    assertEquals(List.of(), differences);
    assertTrue(answered > asked / 2, "Kleene answered only " + answered + " of " + asked);
  }

  private static List<Pair> pairs(StringType type, RandomCases cases) {
    Expression text = new BoundReference(0, type, false);
    Expression regex = new BoundReference(1, type, false);
    Expression number = new BoundReference(2, DataTypes.IntegerType, false);
    Expression replacement = new BoundReference(2, type, false);
    Expression position = new BoundReference(3, DataTypes.IntegerType, false);
    int flags = CollationSupport.collationAwareRegexFlags(type.collationId());
    Supplier<List<Object>> group = () -> List.of(cases.below(1 + cases.below(5)));
    return List.of(
        new Pair(new RLike(text, regex), kleene(new RegexOperation.Test(), flags), List::of),
        new Pair(
            new RegExpCount(text, regex).replacement(),
            kleene(new RegexOperation.Count(), flags),
            List::of),
        new Pair(
            new RegExpInStr(text, regex, number),
            kleene(new RegexOperation.Locate(), flags),
            group),
        new Pair(
            new RegExpExtract(text, regex, number),
            kleene(new RegexOperation.Extract(), flags),
            group),
        new Pair(
            new RegExpExtractAll(text, regex, number),
            kleene(new RegexOperation.ExtractAll(), flags),
            group),
        new Pair(
            new StringSplit(text, regex, number),
            kleene(new RegexOperation.Split(), flags),
            () -> List.of(cases.below(5) - 1)),
        new Pair(
            new RegExpReplace(text, regex, replacement, position),
            kleene(new RegexOperation.Replace(), flags),
            () ->
                List.of(
                    UTF8String.fromString(cases.replacement()),
                    1 + cases.below(2) * cases.below(8))));
  }

  private static RowFunction kleene(RegexOperation operation, int flags) {
    return new SparkRegexFunction(operation, PatternCache.COLUMNS, flags, row -> LEFT_TO_SPARK);
  }

  /**
   * The text in each kind of memory that Spark uses on the heap, between bytes that would match.
   */
  private static UTF8String placed(byte[] text, RandomCases cases) {
    int kind = cases.below(3);
    if (kind == 0) {
      return UTF8String.fromBytes(text);
    }
    byte[] padded = new byte[text.length + 16];
    Arrays.fill(padded, PADDING[cases.below(PADDING.length)]);
    System.arraycopy(text, 0, padded, 3, text.length);
    if (kind == 1) {
      return UTF8String.fromBytes(padded, 3, text.length);
    }
    long[] page = new long[padded.length];
    UTF8String.fromBytes(padded).writeToMemory(page, Platform.LONG_ARRAY_OFFSET);
    return UTF8String.fromAddress(page, Platform.LONG_ARRAY_OFFSET + 3, text.length);
  }

  private static String show(Object value) {
    if (value instanceof ArrayData array) {
      return Arrays.stream(array.array()).map(RowAgreementTest::show).toList().toString();
    }
    return value instanceof UTF8String text ? "x" + hex(text.getBytes()) : value.toString();
  }

  private static String hex(byte[] bytes) {
    return HexFormat.of().formatHex(bytes);
  }
}
