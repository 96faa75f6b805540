package dev.kleene.internal.backtrack;

import static dev.kleene.internal.backtrack.BoundedBacktracker.FRAME;

import dev.kleene.internal.text.Text;
import java.util.BitSet;

/**
 * Clears a {@link BoundedBacktracker}'s stack of what can never be used, so that a long loop needs
 * memory only for iterations that it might return to. A choice is dead if a short look ahead shows
 * that it fails, or that a later one is sure to succeed. Between two live choices only the oldest
 * value of each register matters. Linear in the frames and in the runs that they could give back.
 */
final class StackCompactor {
  /** The steps that one look ahead may take. */
  private static final int MAX_STEPS = 48;

  /** The longest run that it follows. */
  private static final int MAX_RUN = 32;

  private enum Fate {
    FAILS,
    UNKNOWN,
    SUCCEEDS
  }

  private final Program program;
  private final Text text;
  private final int exactEnd;
  private int stepsLeft;

  StackCompactor(Program program, Text text, int exactEnd) {
    this.program = program;
    this.text = text;
    this.exactEnd = exactEnd;
  }

  /** Returns the new height, having told each call under way where its frame now is. */
  int compact(int[] stack, int height, int[] registers) {
    BitSet dead = deadChoices(stack, height);
    int[] keptAbove = new int[registers.length];
    int liveChoices = 0;
    int kept = 0;
    for (int frame = 0; frame < height; frame += FRAME) {
      int what = stack[frame];
      if (what < 0 ? keptAbove[~what] == liveChoices : dead.get(frame / FRAME)) {
        continue;
      } else if (what < 0) {
        keptAbove[~what] = liveChoices;
      } else {
        liveChoices++;
      }
      if (isCall(stack, frame)) {
        registers[program.steps[what].register] = kept + FRAME;
      }
      System.arraycopy(stack, frame, stack, kept, FRAME);
      kept += FRAME;
    }
    return kept;
  }

  private boolean isCall(int[] stack, int frame) {
    return stack[frame] >= 0
        && program.steps[stack[frame]].op >= Step.ATOMIC
        && stack[frame + 2] >= 0;
  }

  private BitSet deadChoices(int[] stack, int height) {
    int outermostCall = 0;
    while (outermostCall < height && !isCall(stack, outermostCall)) {
      outermostCall += FRAME;
    }
    BitSet dead = new BitSet();
    boolean superseded = false;
    // Lookaround moves transparent bounds, and then the region alone does not decide a look ahead.
    for (int frame = height - FRAME;
        frame >= 0 && !(text.transparent && program.looksAround);
        frame -= FRAME) {
      if (isCall(stack, frame)) {
        superseded = false;
      } else if (stack[frame] >= 0) {
        Step step = program.steps[stack[frame]];
        Fate fate =
            superseded
                ? Fate.FAILS
                : ofFrame(step, stack[frame + 1], stack[frame + 2], frame > outermostCall);
        dead.set(frame / FRAME, fate == Fate.FAILS);
        superseded |= fate == Fate.SUCCEEDS;
      }
      if (frame % (FRAME << 12) == 0) {
        text.poll();
      }
    }
    return dead;
  }

  private Fate ofFrame(Step step, int at, int detail, boolean inCall) {
    if (step.op == Step.CHOICE) {
      stepsLeft = MAX_STEPS;
      return ofWays(step, detail, at, inCall);
    }
    Fate fate = step.op == Step.GREEDY_RUN ? Fate.FAILS : Fate.UNKNOWN;
    while (fate == Fate.FAILS && at > detail) {
      at -= text.width(text.codePointBefore(at, detail));
      stepsLeft = MAX_STEPS;
      fate = ofPath(step.next, at, inCall);
    }
    return fate;
  }

  private Fate ofWays(Step choice, int ways, int at, boolean inCall) {
    Fate best = Fate.FAILS;
    for (; ways != 0 && best != Fate.SUCCEEDS; ways &= ways - 1) {
      Fate fate = ofPath(choice.choices[Integer.numberOfTrailingZeros(ways)], at, inCall);
      best = fate == Fate.FAILS ? best : fate;
    }
    return best;
  }

  private Fate ofPath(Step step, int at, boolean inCall) {
    for (; at >= 0; step = step.next) {
      if (step.open && !step.guarded && (inCall || (exactEnd < 0 && !program.longest))) {
        return Fate.SUCCEEDS;
      } else if (at < text.to && !step.admits(text.codePointAt(at))) {
        return Fate.FAILS;
      } else if (--stepsLeft < 0) {
        return Fate.UNKNOWN;
      }
      switch (step.op) {
        case Step.SAVE, Step.JUMP -> {}
        case Step.CHAR -> at = Consumption.member(text, step.set, at, text.to);
        case Step.LITERAL -> at = Consumption.literal(text, step.literal, at, text.to);
        case Step.TEST -> at = step.assertion.holds(text, at, text.from, text.to) ? at : -1;
        case Step.MATCH -> {
          return exactEnd < 0 ? Fate.UNKNOWN : at == exactEnd ? Fate.SUCCEEDS : Fate.FAILS;
        }
        case Step.CHOICE -> {
          return ofWays(step, -1 >>> -step.choices.length, at, inCall);
        }
        case Step.RUN -> {
          int end = Consumption.atMost(text, step.set, Math.min(step.max, MAX_RUN), at, text.to);
          if (end - at >= MAX_RUN) {
            return Fate.UNKNOWN;
          }
          at = text.codePointCount(at, end) < step.min ? -1 : end;
        }
        case Step.AHEAD -> {
          Fate body = ofPath(step.body, at, true);
          if (body == Fate.UNKNOWN) {
            return body;
          }
          at = (body == Fate.SUCCEEDS) != step.negated ? at : -1;
        }
        default -> {
          return Fate.UNKNOWN;
        }
      }
    }
    return Fate.FAILS;
  }
}
