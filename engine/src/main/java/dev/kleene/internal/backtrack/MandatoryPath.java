package dev.kleene.internal.backtrack;

import static dev.kleene.internal.ast.Node.Repeat.UNBOUNDED;

/**
 * What the steps that no match can avoid tell about all matches, in UTF-16 units. It costs one
 * short walk, so even a little-used pattern can rule out most strings by their length or by {@link
 * String#indexOf}.
 */
public final class MandatoryPath {
  /** Bounds the work of a comparison at each position. */
  private static final int MAX_LITERAL = 16;

  public final int minLength;

  /** {@code UNBOUNDED} if no bound is evident. */
  public final int maxLength;

  /** Whether it matches only where {@code \A} does. */
  public final boolean anchored;

  /** The longest text that every match holds; perhaps empty. */
  public final String literal;

  /** How far into a match that text can start, or {@code UNBOUNDED}. */
  public final int literalOffset;

  /** Whether a run before that text may give back, which makes failing dear. */
  public final boolean backtracks;

  public MandatoryPath(Program program) {
    long min = 0;
    long max = 0;
    boolean atStart = false;
    boolean givesBack = false;
    String best = "";
    long bestOffset = 0;
    boolean bestBacktracks = false;
    String row = "";
    long rowOffset = 0;
    for (Step step = program.steps[0]; step.op != Step.MATCH; step = step.next) {
      if (step.op == Step.LITERAL) {
        rowOffset = row.isEmpty() ? max : rowOffset;
        row =
            row.isEmpty()
                ? step.literal
                : row.length() < MAX_LITERAL ? row.concat(step.literal) : row;
        if (row.length() > best.length()) {
          best = row;
          bestOffset = rowOffset;
          bestBacktracks = givesBack;
        }
        min += step.literal.length();
        max += step.literal.length();
      } else if (step.op == Step.TEST) {
        atStart |= max == 0 && step.assertion.isTextStart();
      } else if (step.op == Step.CHAR || step.isRun()) {
        row = "";
        min += step.op == Step.CHAR ? 1 : step.min;
        max += (step.set.isAscii() ? 1L : 2L) * (step.op == Step.CHAR ? 1 : step.max);
        givesBack |= step.op == Step.GREEDY_RUN || step.op == Step.LAZY_RUN;
      } else if (step.op != Step.SAVE && step.op != Step.AHEAD && step.op != Step.BEHIND) {
        row = "";
        max = UNBOUNDED;
        givesBack |= step.repeated;
      }
    }
    this.minLength = (int) Math.min(min, UNBOUNDED);
    this.maxLength = (int) Math.min(max, UNBOUNDED);
    this.anchored = atStart;
    this.literal = best.length() > MAX_LITERAL ? best.substring(0, MAX_LITERAL) : best;
    this.literalOffset = (int) Math.min(bestOffset, UNBOUNDED);
    this.backtracks = bestBacktracks;
  }
}
