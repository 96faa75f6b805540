package dev.kleene.internal.dfa;

import java.lang.ref.SoftReference;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/**
 * The states and transitions that a DFA has built so far, within a budget of bytes. Only the holder
 * of the DFA's lock changes it.
 *
 * <p>Invariant, which lets threads read without a lock: an entry of a table is 0, for unknown,
 * until it gets its one value, and never leads to a row outside that same array. A full cache is
 * abandoned rather than emptied.
 */
final class DfaCache {
  /** The shared budget is asked for at least this many bytes at a time. */
  private static final int LEAST_GRANT = 2048;

  /** The only reference that its DFA keeps. */
  final SoftReference<DfaCache> handle = new SoftReference<>(this);

  final CacheBudget.Account account = new CacheBudget.Account(this);

  /** Set by scans and cleared by the {@link CacheBudget}; a lost update only shifts an eviction. */
  boolean usedLately;

  /** Entries for the start states, then a row for each state. A state is its row's offset. */
  volatile int[] table;

  private volatile DfaState[] states = new DfaState[4];
  private final Map<DfaState, Integer> rows = new HashMap<>();
  private final int header;
  private final int stride;
  private long bytesLeft;
  private long grantedLeft;

  DfaCache(int header, int stride, long bytes) {
    this.header = header;
    this.stride = stride;
    this.table = new int[header + states.length * stride];
    this.bytesLeft = Math.min(bytes, CacheBudget.BYTES / 2);
    this.grantedLeft = -4L * table.length;
  }

  /** Null to a thread without the lock that has outrun the state's publication. */
  DfaState state(int row) {
    return states[(row - header) / stride];
  }

  /** The row of a state, added if need be; 0 if there is no room. */
  int rowOf(DfaState state) {
    Integer known = rows.get(state);
    if (known != null) {
      return known;
    }
    int count = rows.size();
    int growth = count < states.length ? 0 : count / 2;
    long bytes = state.bytes() + 4L * growth * (stride + 1);
    int row = header + count * stride;
    if (bytes > bytesLeft || row + (long) (growth + 1) * stride > LazyDfa.MAX_ROW) {
      return 0;
    }
    bytesLeft -= bytes;
    grantedLeft -= bytes;
    if (grantedLeft < 0) {
      long grant = Math.max(LEAST_GRANT, 16L * count) - grantedLeft;
      CacheBudget.grant(account, grant);
      grantedLeft += grant;
    }
    if (growth > 0) {
      states = Arrays.copyOf(states, count + growth);
      table = Arrays.copyOf(table, row + growth * stride);
    }
    states[count] = state;
    rows.put(state, row);
    table[row + EquivalenceClasses.INFO] = state.isIdle() ? LazyDfa.IDLE : 0;
    return row;
  }
}
