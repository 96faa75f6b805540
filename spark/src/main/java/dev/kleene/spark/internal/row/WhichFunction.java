package dev.kleene.spark.internal.row;

import dev.kleene.PatternSet;
import dev.kleene.spark.internal.pattern.PatternCache;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.spark.sql.catalyst.expressions.UnsafeArrayData;
import org.apache.spark.sql.catalyst.util.ArrayData;
import org.apache.spark.unsafe.types.UTF8String;
import org.jspecify.annotations.Nullable;

/** {@code kleene_which(text, patterns)}. */
public final class WhichFunction implements RowFunction {
  /** Stands for a null in the list, so that later patterns keep their indexes. */
  private static final UTF8String MATCHES_NOTHING = UTF8String.fromString("[^\\s\\S]");

  private final PatternCache cache;
  private final int flags;
  private final Utf8Row row = new Utf8Row();
  private List<UTF8String> regexes = List.of();
  private @Nullable PatternSet patterns;

  public WhichFunction(PatternCache cache, int flags) {
    this.cache = cache;
    this.flags = flags;
  }

  @Override
  public Object apply(Object[] arguments) {
    ArrayData array = (ArrayData) arguments[1];
    if (patterns == null || (cache == PatternCache.COLUMNS && !isCurrent(array))) {
      regexes =
          IntStream.range(0, array.numElements()).mapToObj(i -> regex(array, i).copy()).toList();
      patterns = cache.set(regexes.stream().map(UTF8String::toString).toList(), flags);
    }
    row.load((UTF8String) arguments[0]);
    BitSet matching = patterns.find(row.toArray());
    int[] indexes = new int[matching.cardinality()];
    for (int i = 0; i < indexes.length; i++) {
      indexes[i] = matching.nextSetBit(i == 0 ? 0 : indexes[i - 1] + 1);
    }
    return UnsafeArrayData.fromPrimitiveArray(indexes);
  }

  private boolean isCurrent(ArrayData array) {
    boolean same = array.numElements() == regexes.size();
    for (int i = 0; same && i < regexes.size(); i++) {
      same = regexes.get(i).equals(regex(array, i));
    }
    return same;
  }

  private static UTF8String regex(ArrayData array, int index) {
    return array.isNullAt(index) ? MATCHES_NOTHING : array.getUTF8String(index);
  }
}
