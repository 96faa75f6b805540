package dev.kleene.spark.internal.row;

import dev.kleene.PatternSet;
import dev.kleene.spark.internal.pattern.PatternCache;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.apache.spark.sql.catalyst.expressions.UnsafeArrayData;
import org.apache.spark.sql.catalyst.util.ArrayData;
import org.apache.spark.unsafe.types.UTF8String;
import org.jspecify.annotations.Nullable;

/** {@code kleene_which(text, patterns)}. */
public final class WhichFunction implements RowFunction {
  /** Stands for a null in the list, so that later patterns keep their indexes. */
  private static final String MATCHES_NOTHING = "[^\\s\\S]";

  private final PatternCache cache;
  private final int flags;
  private final Utf8Row row = new Utf8Row();
  private @Nullable PatternSet patterns;

  public WhichFunction(PatternCache cache, int flags) {
    this.cache = cache;
    this.flags = flags;
  }

  @Override
  public Object apply(Object[] arguments) {
    if (patterns == null || cache == PatternCache.COLUMNS) {
      patterns = cache.set(regexes((ArrayData) arguments[1]), flags);
    }
    row.load((UTF8String) arguments[0]);
    BitSet matching = patterns.find(row.toArray());
    int[] indexes = new int[matching.cardinality()];
    for (int i = 0; i < indexes.length; i++) {
      indexes[i] = matching.nextSetBit(i == 0 ? 0 : indexes[i - 1] + 1);
    }
    return UnsafeArrayData.fromPrimitiveArray(indexes);
  }

  private static List<String> regexes(ArrayData array) {
    List<String> regexes = new ArrayList<>(array.numElements());
    for (int i = 0; i < array.numElements(); i++) {
      regexes.add(array.isNullAt(i) ? MATCHES_NOTHING : array.getUTF8String(i).toString());
    }
    return regexes;
  }
}
