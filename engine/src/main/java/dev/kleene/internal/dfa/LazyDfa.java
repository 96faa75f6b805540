package dev.kleene.internal.dfa;

import dev.kleene.internal.nfa.Assertion;
import dev.kleene.internal.nfa.Neighbour;
import dev.kleene.internal.nfa.ThompsonNfa;
import dev.kleene.internal.text.CodePointSet;
import dev.kleene.internal.text.IntList;
import dev.kleene.internal.text.Text;
import java.lang.ref.SoftReference;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A DFA built as texts call for its transitions, and shared by threads: known transitions are read
 * from the {@link DfaCache} without a lock, and only building one takes it.
 *
 * <p>A transition is 0 if unknown, the next row if plain, or negative if it has flags, so a scan
 * needs one comparison to go on.
 */
public final class LazyDfa {
  /** Flag: a match ended before this symbol. */
  static final int MATCH = 1;

  /** Flag: no match can end later. */
  static final int DEAD = 2;

  /** Flag: the state loops here, and likely for a while. */
  static final int LOOP = 4;

  /** Flag: the symbol is beyond a DFA. */
  static final int QUIT = 8;

  /** In a row's {@link EquivalenceClasses#INFO} column: see {@link DfaState#isIdle}. */
  static final int IDLE = 1;

  /** In that column, plus an ASCII character: the state loops on every other code point. */
  static final int LOOPS_UNTIL = 2;

  static final int MAX_ROW = 1 << 27;
  private static final int FLAG_BITS = 4;
  private static final int EDGE_SHIFT = Integer.numberOfTrailingZeros(Neighbour.EDGES);

  final EquivalenceClasses alphabet;
  final MatchKind kind;

  /** Whether the state that a scan starts in depends on its neighbour. */
  final boolean readsContext;

  private volatile boolean overflowed;

  /** Null until first used, so that a DFA may be published by a race. */
  private volatile @Nullable SoftReference<DfaCache> cache;

  private final TransitionBuilder transitions;
  private final long cacheBytes;

  /** For each column, the index in {@link #contexts} of what assertions make of it afterward. */
  private final int[] contextIndices;

  private final int[] contexts;

  public LazyDfa(ThompsonNfa nfa, EquivalenceClasses alphabet, MatchKind kind, long cacheBytes) {
    this.alphabet = alphabet;
    this.kind = kind;
    this.cacheBytes = cacheBytes;
    this.transitions = new TransitionBuilder(nfa, kind);
    this.readsContext = !nfa.assertions().isEmpty();
    this.contextIndices = new int[alphabet.size()];
    this.contexts = classifyContexts(nfa);
  }

  private int[] classifyContexts(ThompsonNfa nfa) {
    Set<CodePointSet> read = new LinkedHashSet<>();
    for (Assertion assertion : nfa.assertions()) {
      read.addAll(assertion.reads(kind != MatchKind.BACKWARD));
    }
    int keptFlags = kind == MatchKind.BACKWARD ? Neighbour.LAST_TERMINATOR : 0;
    Map<BitSet, Integer> indices = new HashMap<>();
    IntList found = new IntList();
    for (int column = 0; column < alphabet.size(); column++) {
      int codePoint = Neighbour.codePoint(alphabet.symbol(column));
      int flags = alphabet.symbol(column) & keptFlags;
      BitSet signature = new BitSet();
      int bit = 0;
      signature.set(bit++, flags != 0);
      for (CodePointSet set : read) {
        signature.set(bit++, set.contains(codePoint));
      }
      Integer index = indices.get(signature);
      if (index == null) {
        index = found.size();
        indices.put(signature, index);
        found.add(codePoint | flags);
      }
      contextIndices[column] = index;
    }
    return found.toArray();
  }

  /** Whether it has ever outgrown its cache. */
  public boolean hasOverflowed() {
    return overflowed;
  }

  DfaCache cache() {
    DfaCache current = current();
    if (current == null) {
      return replace(null);
    } else if (!current.usedLately) {
      current.usedLately = true;
    }
    return current;
  }

  private @Nullable DfaCache current() {
    SoftReference<DfaCache> handle = cache;
    return handle == null ? null : handle.get();
  }

  static int row(int transition) {
    return transition >= 0 ? transition : (transition & Integer.MAX_VALUE) >> FLAG_BITS;
  }

  static boolean has(int transition, int flag) {
    return transition < 0 && (transition & flag) != 0;
  }

  private static int transition(int row, int flags) {
    return flags == 0 ? row : Integer.MIN_VALUE | row << FLAG_BITS | flags;
  }

  /** Where a table keeps the start state next to a neighbour, or -1 if a DFA cannot start there. */
  int startSlot(int neighbour, boolean seeking) {
    int column = alphabet.column(neighbour);
    boolean insidePair =
        kind != MatchKind.BACKWARD
            && Neighbour.codePoint(neighbour) >> 10 == Character.MIN_HIGH_SURROGATE >> 10;
    if (column == EquivalenceClasses.QUIT || insidePair) {
      return -1;
    }
    int edges = (neighbour & Neighbour.EDGES) >> EDGE_SHIFT;
    return 8 * contextIndices[column] + 2 * edges + (seeking ? 1 : 0);
  }

  /** Builds a start state, and returns its row; 0 if the cache is full. */
  synchronized int learnStart(DfaCache in, int slot) {
    int context = contexts[slot / 8] | (slot / 2 % 4) << EDGE_SHIFT;
    int row = in.rowOf(transitions.start(slot % 2 == 1, context));
    in.table[slot] = row;
    return row;
  }

  /** Builds a transition and returns it; 0 if the cache is full. */
  int learn(DfaCache in, int row, int column, Text text) {
    int transition;
    int steps;
    synchronized (this) {
      transition =
          column == EquivalenceClasses.QUIT ? transition(0, QUIT | DEAD) : build(in, row, column);
      steps = transitions.steps;
      in.table[row + column] = transition;
    }
    text.spend(steps);
    return transition;
  }

  private int build(DfaCache in, int row, int column) {
    DfaState from = in.state(row);
    DfaState to = transitions.next(from, alphabet.symbol(column), contexts[contextIndices[column]]);
    int flags = transitions.matched ? MATCH : 0;
    if (kind == MatchKind.LINES) {
      if (column != EquivalenceClasses.EDGE) {
        return in.rowOf(to);
      }
      to = transitions.start(true, contexts[0] | Neighbour.EDGES);
    } else if (column == EquivalenceClasses.EDGE || to.isDead()) {
      flags |= DEAD;
    } else if (to.equals(from) && (transitions.matched || transitions.broad)) {
      flags |= LOOP;
      noteOnlyExit(in, row, column);
    }
    int next = in.rowOf(to);
    return next == 0 ? 0 : transition(next, flags);
  }

  private void noteOnlyExit(DfaCache in, int row, int loopingColumn) {
    int exit = transitions.exception == TransitionBuilder.NO_EXCEPTION ? 0 : transitions.exception;
    boolean loopsOnOthers =
        transitions.exception != Neighbour.codePoint(alphabet.symbol(loopingColumn));
    if (exit >= 0
        && exit < 128
        && loopsOnOthers
        && !alphabet.quits
        && in.table[row + EquivalenceClasses.INFO] == 0) {
      in.table[row + EquivalenceClasses.INFO] = LOOPS_UNTIL + exit;
    }
  }

  /** Whether a match ends before a neighbour, worked out afresh since no column stands for it. */
  synchronized boolean matchesBefore(DfaCache in, int row, int neighbour) {
    transitions.next(in.state(row), neighbour, 0);
    return transitions.matched;
  }

  /** The cache that takes over from a full one. */
  synchronized DfaCache replace(@Nullable DfaCache full) {
    if (full != null) {
      CacheBudget.close(full.account);
      overflowed = true;
    }
    DfaCache current = current();
    if (current == null) {
      current = new DfaCache(8 * contexts.length, alphabet.size(), cacheBytes);
      cache = current.handle;
    }
    return current;
  }

  /** The row in one cache of a state of another; 0 if there is no room. */
  synchronized int carry(DfaCache from, int row, DfaCache to) {
    return to.rowOf(from.state(row));
  }

  synchronized DfaState stateUnderLock(DfaCache in, int row) {
    return in.state(row);
  }
}
