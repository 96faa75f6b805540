package dev.kleene.spark.internal.pattern;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PatternCacheTest {
  private static VettedPattern column(int i) {
    return PatternCache.COLUMNS.vetted("row" + i, 0).orElseThrow();
  }

  @Test
  void aColumnOfPatternsIsBoundedAndEvictsNoConstant() {
    VettedPattern constant = PatternCache.CONSTANTS.vetted("a+", 0).orElseThrow();
    int count = 4 * PatternCache.CAPACITY;
    List<VettedPattern> first = IntStream.range(0, count).mapToObj(i -> column(i)).toList();
    assertSame(first.get(count - 1), column(count - 1));
    long kept = IntStream.range(0, count).filter(i -> column(i) == first.get(i)).count();
    assertTrue(kept <= PatternCache.CAPACITY, kept + " were kept");
    assertSame(constant, PatternCache.CONSTANTS.vetted("a+", 0).orElseThrow());
    assertNotSame(constant, PatternCache.CONSTANTS.vetted("a+", 2).orElseThrow());
  }

  @Test
  void threadsMakeOneValueBetweenThem() {
    BoundedCache cache = new BoundedCache(8);
    assertEquals(
        8,
        IntStream.range(0, 10_000)
            .parallel()
            .mapToObj(i -> cache.get(i % 8, Object::new))
            .distinct()
            .count());
  }
}
