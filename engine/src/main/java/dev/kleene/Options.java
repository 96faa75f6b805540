package dev.kleene;

import dev.kleene.internal.strategy.EngineConfig;
import java.time.Duration;
import java.time.Instant;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Limits on compiling and matching. Immutable: each method returns a changed copy.
 *
 * <p>The work budget and the timeout apply to each call, be it one {@code find} or a whole {@code
 * replaceAll} or {@code split}. The deadline bounds any number of calls. The clock and the
 * cancellation are consulted as a call starts, and about every 65,536 steps after that.
 */
public final class Options {
  static final long UNLIMITED = Long.MAX_VALUE;

  /** No backreferences, the default memory limit, and no bound on work or time. */
  public static final Options DEFAULT =
      new Options(0, EngineConfig.MEMORY_LIMIT, UNLIMITED, UNLIMITED, null, null);

  /** Zero if backreferences are refused. */
  final long backreferenceSteps;

  final long memoryLimit;
  final long workBudget;
  final long timeoutNanos;
  final @Nullable Instant deadline;
  final @Nullable BooleanSupplier cancellation;

  /** Whether matching needs a {@link Limiter}. */
  final boolean metered;

  private Options(
      long backreferenceSteps,
      long memoryLimit,
      long workBudget,
      long timeoutNanos,
      @Nullable Instant deadline,
      @Nullable BooleanSupplier cancellation) {
    this.backreferenceSteps = backreferenceSteps;
    this.memoryLimit = memoryLimit;
    this.workBudget = workBudget;
    this.timeoutNanos = timeoutNanos;
    this.deadline = deadline;
    this.cancellation = cancellation;
    this.metered =
        workBudget != UNLIMITED
            || timeoutNanos != UNLIMITED
            || deadline != null
            || cancellation != null;
  }

  /** Accepts backreferences, under the default step budget. */
  public Options withBackreferences() {
    return withBackreferences(EngineConfig.BACKREFERENCE_STEPS);
  }

  /**
   * Accepts backreferences. No algorithm matches them in linear time, so a search for a pattern
   * that has one throws {@link WorkBudgetException} once it has backtracked for too many steps.
   */
  public Options withBackreferences(long steps) {
    requirePositive(steps, "step budget");
    return new Options(steps, memoryLimit, workBudget, timeoutNanos, deadline, cancellation);
  }

  /** Refuses with {@link MemoryLimitException} a pattern whose automata would take more bytes. */
  public Options withMemoryLimit(long bytes) {
    requirePositive(bytes, "memory limit");
    return new Options(backreferenceSteps, bytes, workBudget, timeoutNanos, deadline, cancellation);
  }

  /**
   * Stops a call with {@link WorkBudgetException} soon after this many steps. A step is a char or
   * byte scanned or an automaton state visited; how many a call takes varies with the strategy.
   */
  public Options withWorkBudget(long steps) {
    requirePositive(steps, "work budget");
    return new Options(
        backreferenceSteps, memoryLimit, steps, timeoutNanos, deadline, cancellation);
  }

  /** Stops a call with {@link MatchTimeoutException} once it has run for this long. */
  public Options withTimeout(Duration timeout) {
    if (timeout.isNegative() || timeout.isZero()) {
      throw new IllegalArgumentException("the timeout must be positive, not " + timeout);
    }
    long nanos = timeout.compareTo(Duration.ofNanos(UNLIMITED)) < 0 ? timeout.toNanos() : UNLIMITED;
    return new Options(backreferenceSteps, memoryLimit, workBudget, nanos, deadline, cancellation);
  }

  /** Stops every call with {@link MatchTimeoutException} from this instant on. */
  public Options withDeadline(Instant deadline) {
    Objects.requireNonNull(deadline, "deadline");
    return new Options(
        backreferenceSteps, memoryLimit, workBudget, timeoutNanos, deadline, cancellation);
  }

  /**
   * Stops a call with {@link MatchCancelledException} if {@code cancelled} says so. It is asked on
   * the matching thread, so {@code () -> Thread.currentThread().isInterrupted()} makes matching
   * interruptible. A pattern with this option cannot be serialized.
   */
  public Options withCancellation(BooleanSupplier cancelled) {
    Objects.requireNonNull(cancelled, "cancelled");
    return new Options(
        backreferenceSteps, memoryLimit, workBudget, timeoutNanos, deadline, cancelled);
  }

  private static void requirePositive(long value, String name) {
    if (value <= 0) {
      throw new IllegalArgumentException("the " + name + " must be positive, not " + value);
    }
  }

  /** Whether a pattern compiled under these options would come out the same under the others. */
  boolean compilesLike(Options other) {
    return backreferenceSteps == other.backreferenceSteps && memoryLimit == other.memoryLimit;
  }

  EngineConfig config() {
    return compilesLike(DEFAULT)
        ? EngineConfig.DEFAULT
        : EngineConfig.of(memoryLimit, backreferenceSteps);
  }
}
