package dev.kleene.internal.dfa;

import java.lang.ref.Reference;
import java.lang.ref.ReferenceQueue;
import java.lang.ref.WeakReference;
import java.util.LinkedHashSet;
import java.util.Set;

/**
 * Keeps the caches of all DFAs in the JVM within one budget: 1/32 of the heap, or the bytes that
 * the system property {@value #PROPERTY} gives. Past it, caches that have not been used lately are
 * dropped, to be built again if needed. A DFA holds its cache softly, so all of them also give way
 * before the heap runs out.
 */
final class CacheBudget {
  static final String PROPERTY = "kleene.cacheBytes";
  static final long BYTES =
      Math.max(0, Long.getLong(PROPERTY, Runtime.getRuntime().maxMemory() / 32));

  /** In the order of the clock algorithm's hand. */
  private static final Set<Account> ACCOUNTS = new LinkedHashSet<>();

  private static final ReferenceQueue<DfaCache> COLLECTED = new ReferenceQueue<>();
  private static long total;

  private CacheBudget() {}

  /** What one cache has been granted. */
  static final class Account extends WeakReference<DfaCache> {
    private long bytes;
    private boolean closed;

    Account(DfaCache cache) {
      super(cache, COLLECTED);
    }
  }

  /** Grants a cache more bytes, at the expense of others if need be. */
  static synchronized void grant(Account account, long bytes) {
    for (Reference<?> dead; (dead = COLLECTED.poll()) != null; ) {
      close((Account) dead);
    }
    if (account.closed) {
      return;
    }
    ACCOUNTS.remove(account);
    total += bytes;
    account.bytes += bytes;
    for (int spared = 0; total > BYTES && !ACCOUNTS.isEmpty(); ) {
      Account oldest = ACCOUNTS.iterator().next();
      DfaCache cache = oldest.get();
      if (cache != null && cache.usedLately && spared++ < ACCOUNTS.size()) {
        cache.usedLately = false;
        ACCOUNTS.remove(oldest);
        ACCOUNTS.add(oldest);
      } else {
        close(oldest);
      }
    }
    ACCOUNTS.add(account);
  }

  /** Takes a cache from its DFA. Scans that are under way keep it until they end. */
  static synchronized void close(Account account) {
    DfaCache cache = account.get();
    if (cache != null) {
      cache.handle.clear();
    }
    ACCOUNTS.remove(account);
    account.closed = true;
    total -= account.bytes;
    account.bytes = 0;
  }
}
