package dev.kleene.audit;

import dev.kleene.internal.parse.SourceMap.Span;
import dev.kleene.internal.text.CodePointSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One call of {@code java.util.regex} as a backtracking program. It has every path that the JDK
 * tries, in the JDK's order; where it has more, a {@link Op#MAYBE} guards them.
 *
 * @param sets what the instructions read
 * @param lookbehinds where the body of each begins, inner ones first
 * @param loops the cycles, outer ones first
 */
record PathProgram(
    List<Instruction> code,
    int start,
    List<CodePointSet> sets,
    List<Integer> lookbehinds,
    List<Loop> loops) {

  static final int FAIL = 0;
  static final int ACCEPT = 1;

  /** The loop that moves a search to its next start. */
  static final int SEARCH_LOOP = 0;

  boolean has(Op op) {
    return code.stream().anyMatch(instruction -> instruction.op() == op);
  }

  /** Each goes on to {@code next}, and a test that fails goes on to {@code other}. */
  enum Op {
    FAIL,
    ACCEPT,
    /** Reads a member of set {@code argument}. */
    READ,
    /** Tries {@code next}, and if that fails, {@code other}. */
    SPLIT,
    /** A test whose answer is not modelled. */
    MAYBE,
    /** Tests whether the code at {@code argument} accepts from here. */
    AHEAD,
    /** Tests whether lookbehind {@code argument} accepts up to here. */
    BEHIND,
    /** Enters an atomic group that is nested {@code argument} deep. */
    ENTER_ATOMIC,
    LEAVE_ATOMIC,
    /** Begins an iteration that might read nothing. */
    BEGIN_ITERATION,
    /** Tests whether that iteration read something. */
    END_ITERATION,
    /** Goes round loop {@code argument} once more. */
    AGAIN,
    /** Ends the attempt at one start, so that nothing after it leads back. */
    COMMIT,
    /** Notes that a match ended here. */
    SET_PREVIOUS_END,
    /** {@code \G}. */
    AT_PREVIOUS_END
  }

  record Instruction(Op op, int next, int other, int argument) {}

  /**
   * A cycle in the program.
   *
   * @param span what in the pattern it stands for
   * @param recurses whether going round it can take more of the JDK's stack
   * @param counted whether it stands for a repeat that has a maximum
   */
  record Loop(@Nullable Span span, boolean recurses, boolean counted) {}
}
