package dev.kleene.cli.jdk;

import dev.kleene.audit.BacktrackingAnalysis.Call;
import dev.kleene.audit.BacktrackingAnalysis.Suspect;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Tries suspects on the running JDK. It counts reads, not time, so load cannot sway it. */
final class Confirmation {
  /** Each about doubles the one before. */
  private static final int[] PUMPS = {3, 6, 12, 25, 50, 100, 200, 400};

  private static final int DEEP_PUMPS = 25_000;
  private static final int MAX_CHARS = 10_000_000;
  private static final long CAP = 50_000_000;
  private static final long CAP_FOR_ALL = 10 * CAP;

  /** Below this many reads, constant costs distort the growth. */
  private static final long FEW_READS = 20_000;

  /** Past this many, the growth has shown itself. */
  private static final long ENOUGH_READS = 1_000_000;

  /** Reads that grow at least as this power of the pumps are more than linear. */
  private static final double SUPERLINEAR = 1.7;

  /** Past this power, reads this few cannot tell a degree, so the analysis gives it. */
  private static final double STEEP = 5.5;

  private final Pattern pattern;
  private final Call call;
  private long readsLeft = CAP_FOR_ALL;
  private @Nullable Evidence slow;
  private @Nullable Evidence deep;

  Confirmation(Pattern pattern, Call call) {
    this.pattern = pattern;
    this.call = call;
  }

  /** The worst that the suspects show of time and of stack, the worse of the two first. */
  List<Evidence> of(List<Suspect> suspects) {
    for (Suspect suspect : suspects) {
      PumpedInput input = new PumpedInput(suspect.prefix(), suspect.pump(), suspect.suffix());
      if (suspect.degree() == Suspect.DEEP) {
        if (deep == null) {
          tryStack(suspect, input);
        }
      } else if (readsLeft > 0 && suspect.degree() > degreeShown()) {
        // A longer pump brings out growth that a large linear cost hides.
        for (int times = 1; times <= 64 && tryTime(suspect, input); times *= 4) {
          input = new PumpedInput(input.prefix(), input.pump().repeat(4), input.suffix());
        }
      }
    }
    return Stream.of(slow, deep).filter(Objects::nonNull).sorted(Evidence.WORST_FIRST).toList();
  }

  private int degreeShown() {
    if (slow == null) {
      return 1;
    }
    return slow.verdict() == AuditVerdict.EXPONENTIAL ? Suspect.EXPONENTIAL : slow.degree();
  }

  private void tryStack(Suspect suspect, PumpedInput input) {
    int pumps = Math.min(DEEP_PUMPS, MAX_CHARS / input.pump().length());
    // A short text first: on a long one, slow parts before the loop may use up the cap.
    for (int count : new int[] {pumps / 5, pumps}) {
      if (run(input.text(count), CAP / 5).overflowed()) {
        noteOverflow(suspect, input, pumps);
        return;
      }
    }
  }

  private void noteOverflow(Suspect suspect, PumpedInput input, int pumps) {
    String observed = "StackOverflowError by n = " + number(pumps);
    deep = new Evidence(AuditVerdict.OVERFLOW, 0, input, fault(suspect), observed);
  }

  /** Returns whether the reads grew faster than the text, yet not clearly so. */
  private boolean tryTime(Suspect suspect, PumpedInput input) {
    long[] reads = new long[PUMPS.length];
    int last = -1;
    // The growth under a count may end anywhere, so it has to last to the longest text.
    while (last < 2
        || (last < PUMPS.length - 1 && (suspect.isCounted() || !isClear(reads, last)))) {
      ReadCounter counter = run(input.text(PUMPS[++last]), CAP);
      reads[last] = counter.reads();
      if (counter.overflowed()) {
        if (deep == null) {
          noteOverflow(suspect, input, PUMPS[last]);
        }
        return false;
      }
      if (counter.passedCap()) {
        String observed = "over " + number(CAP) + " reads at n = " + PUMPS[last];
        noteSlow(suspect, input, suspect.degree(), observed);
        return false;
      }
    }
    double power = power(reads, last, 1);
    if (reads[last] < FEW_READS || Math.min(power, power(reads, last, 2)) < SUPERLINEAR) {
      return power > 1.02 && !suspect.isCounted();
    }
    int degree = power > STEEP ? suspect.degree() : (int) Math.ceil(power - 0.3);
    String observed =
        "%s reads at n = %d, and %s at n = %d"
            .formatted(number(reads[last - 1]), PUMPS[last - 1], number(reads[last]), PUMPS[last]);
    noteSlow(suspect, input, Math.min(degree, suspect.degree()), observed);
    return false;
  }

  private static boolean isClear(long[] reads, int last) {
    return reads[last] > ENOUGH_READS
        && Math.min(power(reads, last, 1), power(reads, last - 1, 1)) > SUPERLINEAR;
  }

  /** The power of the pumps that the reads grew as, over some doublings up to the last. */
  private static double power(long[] reads, int last, int doublings) {
    int first = last - doublings;
    return Math.log(reads[last] / Math.max(1.0, (double) reads[first]))
        / Math.log(PUMPS[last] / (double) PUMPS[first]);
  }

  private void noteSlow(Suspect suspect, PumpedInput input, int degree, String observed) {
    if (degree > degreeShown()) {
      String note = observed + (suspect.isCounted() ? "; it grows until a count is used up" : "");
      slow =
          degree == Suspect.EXPONENTIAL
              ? new Evidence(AuditVerdict.EXPONENTIAL, 0, input, fault(suspect), note)
              : new Evidence(AuditVerdict.POLYNOMIAL, degree, input, fault(suspect), note);
    }
  }

  private BitSet fault(Suspect suspect) {
    BitSet fault = suspect.fault();
    if (fault.isEmpty()) {
      fault.set(0, pattern.pattern().length());
    }
    return fault;
  }

  private ReadCounter run(String text, long cap) {
    ReadCounter counter = ReadCounter.run(pattern, call, text, cap);
    readsLeft -= counter.reads();
    return counter;
  }

  private static String number(long value) {
    return String.format(Locale.ROOT, "%,d", value);
  }
}
