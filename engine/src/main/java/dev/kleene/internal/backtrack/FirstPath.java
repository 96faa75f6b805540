package dev.kleene.internal.backtrack;

import static dev.kleene.internal.ast.Node.Repeat.UNBOUNDED;

import dev.kleene.internal.ast.Analysis;
import dev.kleene.internal.nfa.Assertion;
import dev.kleene.internal.nfa.Neighbour;
import dev.kleene.internal.text.CodePointSet;
import java.util.Arrays;

/**
 * Follows the path that the {@link BoundedBacktracker} would try first, straight over a string and
 * with no stack. In a guided program that is nearly always the match, and so it gives the groups in
 * one pass. A failure proves nothing: it is also the answer to a surrogate, and to any case that is
 * not plain.
 */
public final class FirstPath {
  private static final int FAILED = -1;

  private FirstPath() {}

  /** Whether it can take every step of a program. */
  static boolean suits(Step[] steps) {
    for (Step step : steps) {
      if (step.op > Step.TEST && step.op != Step.JUMP) {
        return false;
      }
    }
    return true;
  }

  /** The end of the match at {@code start}, whose groups are then in the slots; or negative. */
  public static int follow(Program program, String string, int start, int[] slots) {
    Arrays.fill(slots, -1);
    int at = isSurrogate(string, start) ? FAILED : start;
    for (Step step = program.steps[0]; at >= 0; ) {
      if (step.saveFirst >= 0) {
        slots[step.saveFirst] = at;
      }
      Step next = step.next;
      switch (step.op) {
        case Step.CHAR -> at = isMember(step.set, string, at) ? at + 1 : FAILED;
        case Step.ASCII, Step.LITERAL -> at = literal(step.literal, string, at);
        case Step.RUN, Step.GREEDY_RUN, Step.LAZY_RUN -> at = run(step, string, at);
        case Step.SAVE -> slots[step.register] = at;
        case Step.TEST -> at = holds(step.assertion, string, at) ? at : FAILED;
        case Step.CHOICE -> {
          int ways = at < string.length() ? step.waysBefore(string.charAt(at)) : waysAtEnd(step);
          at = ways == 0 ? FAILED : at;
          next = ways == 0 ? step : step.choices[Integer.numberOfTrailingZeros(ways)];
        }
        case Step.MATCH -> {
          slots[0] = start;
          slots[1] = at;
          return at;
        }
        default -> {}
      }
      step = next;
    }
    return FAILED;
  }

  /** Passes over the ways that start by consuming, as those must fail at the end. */
  private static int waysAtEnd(Step choice) {
    for (int way = 0; way < choice.choices.length; way++) {
      if (!choice.choices[way].mustConsume()) {
        return 1 << way;
      }
    }
    return 0;
  }

  private static boolean isMember(CodePointSet set, String string, int at) {
    return at < string.length() && set.contains(string.charAt(at)) && !isSurrogate(string, at);
  }

  private static boolean isSurrogate(String string, int at) {
    return at < string.length() && Character.isSurrogate(string.charAt(at));
  }

  private static int literal(String literal, String string, int at) {
    int end = at + literal.length();
    return string.startsWith(literal, at) && !isSurrogate(string, end) ? end : FAILED;
  }

  private static int run(Step step, String string, int start) {
    int length = string.length();
    int limit = step.max < length - start ? start + step.max : length;
    int least = start + step.min;
    if (step.min > length - start) {
      return FAILED;
    }
    int end = step.set.skipMembers(string, start, step.op == Step.LAZY_RUN ? least : limit);
    if (end >= least && step.op == Step.LAZY_RUN && step.max == UNBOUNDED) {
      end = step.passable.skipMembers(string, end, length);
    }
    if (end < least || isSurrogate(string, end)) {
      return FAILED;
    }
    if (step.op == Step.GREEDY_RUN && !step.follow.open()) {
      // The end of the text is worth a try only if the next step can do without a character.
      end -= end == length && end > least && step.next.mustConsume() ? 1 : 0;
      while (end > least && end < length && !step.follow.members().contains(string.charAt(end))) {
        end--;
      }
    }
    return end;
  }

  private static boolean holds(Assertion assertion, String string, int at) {
    int before = at == 0 ? Neighbour.NONE | Neighbour.EDGES : string.charAt(at - 1);
    int after = at == string.length() ? Neighbour.NONE | Neighbour.EDGES : string.charAt(at);
    boolean mayBeLast = string.length() - at <= 2 && Analysis.TERMINATORS.contains(after);
    return !mayBeLast
        && isPlain(assertion, before)
        && isPlain(assertion, after)
        && assertion.holds(before, after);
  }

  private static boolean isPlain(Assertion assertion, int neighbour) {
    return neighbour < 0x80
        || neighbour > Character.MAX_VALUE
        || !(Character.isSurrogate((char) neighbour)
            || assertion.undecidable().contains(neighbour));
  }
}
