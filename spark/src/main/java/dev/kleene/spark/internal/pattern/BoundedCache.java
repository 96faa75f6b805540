package dev.kleene.spark.internal.pattern;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Supplier;

/**
 * A cache that threads read without a lock. When full it evicts at random: under LRU, rows that
 * cycle through one key too many would never hit.
 */
final class BoundedCache {
  private final int capacity;
  private final Map<Object, Object> values = new ConcurrentHashMap<>();

  /** The keys of {@link #values}; guarded by this cache. */
  private final List<Object> keys = new ArrayList<>();

  BoundedCache(int capacity) {
    this.capacity = capacity;
  }

  /** Threads that miss the same key at once make one value between them. */
  Object get(Object key, Supplier<?> maker) {
    Object value = values.get(key);
    if (value != null) {
      return value;
    }
    boolean[] made = {false};
    value =
        values.computeIfAbsent(
            key,
            absent -> {
              made[0] = true;
              return maker.get();
            });
    if (made[0]) {
      admit(key);
    }
    return value;
  }

  private synchronized void admit(Object key) {
    if (keys.size() < capacity) {
      keys.add(key);
    } else {
      values.remove(keys.set(ThreadLocalRandom.current().nextInt(capacity), key));
    }
  }
}
