package dev.kleene.internal.automata;

import java.util.Locale;
import java.util.concurrent.CancellationException;

/**
 * How large one automaton may grow. Transitions and stored subsets are capped in proportion to
 * states, so that the default fits a 1 GB heap whatever the alphabet.
 */
public class ConstructionBudget {
  public static final int DEFAULT_STATE_LIMIT = 2_000_000;

  private static final int TRANSITIONS_PER_STATE = 16;
  private static final int SUBSET_BYTES_PER_STATE = 128;
  private static final int LONGEST_ARRAY = 1 << 30;

  /** Makes the exception that the caller's own API promises for work past a limit. */
  public interface Refusal {
    RuntimeException of(String message, boolean higherStateLimitHelps);
  }

  public final int stateLimit;
  private final Refusal refusal;

  public ConstructionBudget(int stateLimit, Refusal refusal) {
    if (stateLimit < 1) {
      throw new IllegalArgumentException("the state limit must be at least 1");
    }
    this.stateLimit = stateLimit;
    this.refusal = refusal;
  }

  /**
   * Hears of work done, where a byte kept counts as a step. This budget only notices interrupts.
   */
  public void spend(long steps) {
    poll();
  }

  /** For a limit that the state limit does not move. */
  public final RuntimeException refusal(String message) {
    return refusal.of(message, false);
  }

  /** Checks the size of an NFA, or of one about to be built. */
  public void checkNfaStates(long count) {
    checkStates(count);
  }

  public void checkStates(long count) {
    spend(1);
    if (count > stateLimit) {
      throw refusal.of("the automaton needs more than " + number(stateLimit) + " states", true);
    }
  }

  /** Checks that a DFA with so many states could be written out as a table. */
  protected void checkTable(int states, int columns) {
    checkTransitions((long) states * columns, 1);
  }

  /** A move of an NFA costs twice the working space of a DFA's. */
  public void checkNfaTransitions(long count) {
    checkTransitions(count, 2);
  }

  private void checkTransitions(long count, int cost) {
    long room = Math.min(TRANSITIONS_PER_STATE * scale(), LONGEST_ARRAY);
    if (count * cost > room) {
      throw refusal.of(
          "the automaton needs more than " + number(room / cost) + " transitions",
          room < LONGEST_ARRAY);
    }
  }

  void checkSubsetBytes(long count) {
    long limit = SUBSET_BYTES_PER_STATE * scale();
    if (count > limit) {
      throw refusal.of(
          "the sets of states need more than " + number(limit / 1_000_000) + " MB", true);
    }
  }

  private long scale() {
    return Math.max(stateLimit, DEFAULT_STATE_LIMIT);
  }

  public static void poll() {
    if (Thread.interrupted()) {
      throw new CancellationException("interrupted");
    }
  }

  public static String number(long value) {
    return String.format(Locale.ROOT, "%,d", value);
  }
}
