package dev.kleene;

import dev.kleene.internal.text.Meter;
import dev.kleene.internal.text.Text;
import java.time.Duration;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** Holds one matcher's calls to the limits on work and time. */
final class Limiter implements Meter {
  /** Reading the clock costs about as much as a few dozen steps. */
  private static final int STEPS_BETWEEN_CHECKS = 4096;

  private final Options options;
  private long startNanos;
  private long spent;
  private long nextCheck;

  private Limiter(Options options) {
    this.options = options;
  }

  /** Null when there is nothing to enforce, which spares the engines their reports. */
  static @Nullable Limiter of(Options options) {
    return options.metered ? new Limiter(options) : null;
  }

  static void attach(Text text, Options options) {
    text.meter = of(options);
  }

  /** Starts a call, with a fresh budget and timeout. */
  static void begin(@Nullable Meter meter) {
    if (meter instanceof Limiter limiter) {
      limiter.spent = 0;
      limiter.startNanos = System.nanoTime();
      limiter.check();
    }
  }

  @Override
  public void spend(long steps) {
    spent += steps;
    if (spent > options.workBudget) {
      throw new WorkBudgetException(
          "matching took more than its budget of " + options.workBudget + " steps");
    }
    if (spent >= nextCheck) {
      poll();
    }
  }

  @Override
  public void poll() {
    if (System.nanoTime() - startNanos > options.timeoutNanos) {
      throw new MatchTimeoutException(
          "matching took longer than its timeout of " + Duration.ofNanos(options.timeoutNanos));
    }
    check();
  }

  private void check() {
    nextCheck = spent + STEPS_BETWEEN_CHECKS;
    if (options.cancellation != null && options.cancellation.getAsBoolean()) {
      throw new MatchCancelledException("matching was cancelled");
    }
    if (options.deadline != null && !Instant.now().isBefore(options.deadline)) {
      throw new MatchTimeoutException("matching passed its deadline of " + options.deadline);
    }
  }
}
