package dev.kleene.internal.strategy;

import dev.kleene.internal.backtrack.BoundedBacktracker;
import dev.kleene.internal.backtrack.Program;
import dev.kleene.internal.engine.Allowance;
import dev.kleene.internal.engine.SearchCall;
import dev.kleene.internal.engine.Verdict;
import dev.kleene.internal.text.CodePointSet;
import dev.kleene.internal.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * Answers {@code hitEnd} and {@code requireEnd}, which the JDK defines by the paths that it tries,
 * by making a call again with plain backtracking. Where that would not be linear, both are true.
 */
public final class EndWatch {
  private static final int STEPS = 100_000;

  /** The most units in a terminator that {@code $} may stand before. */
  private static final int LONGEST_TERMINATOR = 3;

  private final Program plain;
  private final Text text;
  private final BoundedBacktracker backtracker;
  private final SearchCall call = new SearchCall();
  private @Nullable CodePointSet passable;

  /** The pattern can pass all the text from {@code scannedFrom} up to here. */
  private int barrier = -1;

  private int scannedFrom;
  private boolean gaveUp;

  EndWatch(Strategy pattern, Text text) {
    Allowance allowance = new Allowance(STEPS, 16 + (int) Math.min(pattern.plain.nfaSize, 1 << 20));
    this.plain = pattern.plain;
    this.text = text;
    this.backtracker =
        new BoundedBacktracker(
            plain, text, new EveryStart(plain, text), allowance, pattern.config.workingBytes() / 8);
  }

  void reset() {
    backtracker.reset();
    barrier = -1;
  }

  /** Makes a call again; the arguments are those of a {@link SearchCall}. */
  void repeat(int origin, boolean anchored, int exactEnd) {
    call.origin = origin;
    call.anchored = anchored;
    call.exactEnd = exactEnd;
    backtracker.watchEnd();
    gaveUp = backtracker.run(call) == Verdict.GAVE_UP;
  }

  public boolean hitEnd() {
    return gaveUp || backtracker.hitEnd();
  }

  public boolean requireEnd() {
    return gaveUp || backtracker.requireEnd();
  }

  /** Whether the JDK tries only one start, given that the pattern's text starts with an anchor. */
  public boolean triesOneStart() {
    return plain.startsWithAnchor();
  }

  /** False if no attempt that starts by this position can get near the region's end. */
  public boolean mayReachEnd(int at) {
    if (at > barrier || at < scannedFrom) {
      passable = passable != null ? passable : plain.passable();
      scannedFrom = at;
      barrier = text.skipMembers(passable, at, text.to);
    }
    return text.to - barrier <= LONGEST_TERMINATOR;
  }
}
