package dev.kleene.internal.backtrack;

import static dev.kleene.internal.ast.Node.Repeat.UNBOUNDED;

import dev.kleene.internal.engine.Allowance;
import dev.kleene.internal.engine.DirectEngine;
import dev.kleene.internal.nfa.Assertion;
import dev.kleene.internal.text.CodePointSet;
import org.jspecify.annotations.Nullable;

/**
 * Interprets a {@link Program} straight over a string. Choices wait on the Java stack, to a small
 * depth, so a call allocates next to nothing. It gives up past that depth, and at a surrogate that
 * matters.
 *
 * <p>Moving forward is free. A path that fails is charged the distance that it had covered, so the
 * work is at most the program's size times the text's length plus what was charged.
 */
public final class StringBacktracker extends DirectEngine<String> {
  private static final int MAX_DEPTH = 200;

  /** What a call and a unit of waste take from the credit; a unit of text takes one. */
  private static final int CALL_COST = 24;

  private static final int WASTE_COST = 3;

  /** {@code indexOf} cannot be told where to stop, but may read this far too far. */
  private static final int FEW_PAST_LAST = 64;

  private static final int FAILED = -1;
  private static final int EXHAUSTED = -2;

  private final Program program;
  private final Allowance allowance;

  /** The first step that tells what a match may start with. */
  private final Step head;

  private final boolean anchored;

  private StringBacktracker(Program program, Allowance allowance) {
    this.program = program;
    this.allowance = allowance;
    boolean atStart = false;
    Step step = program.steps[0];
    for (;
        step.op == Step.SAVE
            || (step.op == Step.TEST && (step.open || step.assertion.isTextStart()));
        step = step.next) {
      atStart |= step.op == Step.TEST && step.assertion.isTextStart();
    }
    this.head = step;
    this.anchored = atStart;
  }

  /** For a program without backreferences or {@code \G}. */
  public static DirectEngine<String> of(Program program, Allowance allowance) {
    return new StringBacktracker(program, allowance);
  }

  /** Too long to inline, so that a young JVM compiles it once rather than once for each caller. */
  @Override
  public int @Nullable [] run(
      String text, int from, int to, int at, int lastStart, int @Nullable [] reusable) {
    int last = lastStart == WHOLE || anchored ? at : lastStart;
    int start = nextStart(head, text, at, last, to);
    if (start > last) {
      charge(CALL_COST + start - at);
      return null;
    }
    boolean fits = reusable != null && reusable.length >= program.registerCount;
    Attempt attempt =
        new Attempt(
            text, from, to, reusable != null && fits ? reusable : new int[program.registerCount]);
    attempt.exactEnd = lastStart == WHOLE ? to : -1;
    attempt.longest = program.longest;
    attempt.limit = allowance.forDistance(to - at);
    int end;
    do {
      end = attempt.startAt(program.steps[0], start);
      if (end != FAILED || attempt.ruledOut >= last) {
        break;
      } else if (Character.isSurrogate(text.charAt(attempt.ruledOut))) {
        end = EXHAUSTED;
        break;
      }
      start = nextStart(head, text, attempt.ruledOut + 1, last, to);
    } while (start <= last);
    int settled = (end >= 0 ? end : lastStart == WHOLE ? to : lastStart) - at;
    charge(CALL_COST + Math.min(settled, 1 << 28) + WASTE_COST * Math.min(attempt.wasted, 1 << 24));
    if (end == EXHAUSTED
        || (attempt.wasted > allowance.steps()
            && attempt.wasted > allowance.forDistance(settled))) {
      return GAVE_UP;
    }
    if (end < 0) {
      return null;
    }
    attempt.registers[0] = start;
    attempt.registers[1] = end;
    return attempt.registers;
  }

  /** The first position from {@code at} on where a match may start; past {@code last} if none. */
  private static int nextStart(Step entry, String text, int at, int last, int to) {
    for (; !entry.open && at <= last; at++) {
      if (at == to) {
        return entry.atEnd ? at : at + 1;
      } else if (entry.admits(text.charAt(at))) {
        break;
      }
      if (entry.op == Step.LITERAL && last > at && text.length() - last <= FEW_PAST_LAST) {
        int found = text.indexOf(entry.literal.charAt(0), at + 1);
        return found < 0 ? last + 1 : found;
      }
      at = entry.first.skipOthers(text, at + 1, last) - 1;
    }
    return at;
  }

  /** The state of one call. Its methods return the end of the match, or a negative constant. */
  private static final class Attempt {
    final String text;
    final int from;
    final int to;
    final int[] registers;
    int exactEnd;
    boolean longest;
    int wasted;
    int limit;

    /** Whether an optional group may be left over from a failed attempt. */
    boolean dirty = true;

    /** No attempt need start up to here. */
    int ruledOut;

    /** Where the body of the innermost lookbehind must end. */
    int behindEnd;

    Attempt(String text, int from, int to, int[] registers) {
      this.text = text;
      this.from = from;
      this.to = to;
      this.registers = registers;
    }

    int startAt(Step entry, int start) {
      if (dirty) {
        for (int i = 2; i < registers.length; i++) {
          registers[i] = -1;
        }
        dirty = false;
      }
      ruledOut = start;
      return match(entry, start, 0);
    }

    int match(Step step, int start, int depth) {
      if (depth > MAX_DEPTH || wasted > limit) {
        return EXHAUSTED;
      }
      for (int at = start; ; ) {
        int reached = at;
        Step next = step.next;
        switch (step.op) {
          case Step.CHAR -> at = member(step.set, at);
          case Step.LITERAL -> at = literal(step.literal, at);
          case Step.RUN -> at = run(step, at, step.max);
          case Step.TEST -> at = test(step.assertion, at);
          case Step.MATCH -> {
            if (exactEnd < 0 || at == exactEnd) {
              return at;
            }
            at = FAILED;
          }
          case Step.SAVE -> {
            if (step.optional && depth > 0) {
              return charged(write(step.register, at, next, at, depth), at - start);
            }
            registers[step.register] = at;
            dirty |= step.optional;
          }
          case Step.CHOICE -> {
            int ways = step.waysBefore(at < to ? text.charAt(at) : -1);
            if (ways == 0 || (ways & (ways - 1)) != 0) {
              return charged(choose(step.choices, ways, at, depth), at - start);
            }
            next = step.choices[Integer.numberOfTrailingZeros(ways)];
          }
          case Step.GREEDY_RUN -> {
            return charged(greedy(step, at, depth), at - start);
          }
          case Step.JUMP -> {}
          default -> {
            if (step.op >= Step.ATOMIC
                && step.op <= Step.BEHIND
                && (!step.captures || step.negated)) {
              at = call(step, at, depth);
              break;
            }
            return charged(rare(step, at, depth), at - start);
          }
        }
        if (at < 0) {
          return charged(at, reached - start);
        }
        step = next;
      }
    }

    private int charged(int result, int distance) {
      wasted += result == FAILED ? distance + 1 : 0;
      return result;
    }

    private int member(CodePointSet set, int at) {
      if (at >= to) {
        return FAILED;
      }
      char unit = text.charAt(at);
      if (Character.isSurrogate(unit)) {
        return set.isAscii() ? FAILED : EXHAUSTED;
      }
      return set.contains(unit) ? at + 1 : FAILED;
    }

    private int literal(String literal, int at) {
      int length = literal.length();
      if (length > to - at) {
        return FAILED;
      }
      for (int i = 0; i < length; i++) {
        if (text.charAt(at + i) != literal.charAt(i)) {
          wasted += i;
          return FAILED;
        }
      }
      return at + length;
    }

    private int test(Assertion assertion, int at) {
      int verdict = assertion.test(text, at, from, to);
      return verdict == Assertion.HOLDS ? at : verdict == Assertion.FAILS ? FAILED : EXHAUSTED;
    }

    /** Takes as many members as there are, up to {@code most}. */
    private int run(Step step, int start, int most) {
      CodePointSet set = step.set;
      int stop = most < to - start ? start + most : to;
      int end;
      if (most == UNBOUNDED && step.min <= 1 && set.holdsAllFrom(0)) {
        end = to;
      } else {
        end = set.skipMembers(text, start, stop);
        if (end < stop && !set.isAscii() && Character.isSurrogate(text.charAt(end))) {
          return EXHAUSTED;
        }
      }
      boolean tooShort = end - start < step.min;
      if (step.leading && (tooShort || most == UNBOUNDED)) {
        ruledOut = end;
      }
      wasted += tooShort ? end - start : 0;
      return tooShort ? FAILED : end;
    }

    private int greedy(Step step, int start, int depth) {
      int end = run(step, start, step.max);
      if (end < 0) {
        return end;
      }
      Step next = step.next;
      int result = FAILED;
      int at = end;
      for (int least = start + step.min; at >= least && result == FAILED; at--) {
        if (at == to ? next.atEnd : next.admits(text.charAt(at))) {
          boolean insidePair = at < end && Character.isLowSurrogate(text.charAt(at));
          result = insidePair ? EXHAUSTED : match(next, at, depth + 1);
        }
      }
      wasted += end - (result == FAILED ? start : at + 1);
      return result;
    }

    private int lazy(Step step, int start, int depth) {
      int at = run(step, start, step.min);
      Step next = step.next;
      for (int reached = at; at >= 0; reached = at) {
        if (at == to ? next.atEnd : next.admits(text.charAt(at))) {
          int result = match(next, at, depth + 1);
          if (result != FAILED) {
            return result;
          }
        }
        at = at - start < step.max ? member(step.set, at) : FAILED;
        if (at == FAILED) {
          wasted += reached - start;
          ruledOut = step.leading && step.max == UNBOUNDED ? reached : ruledOut;
        }
      }
      return at;
    }

    private int choose(Step[] choices, int ways, int at, int depth) {
      int result = FAILED;
      for (; ways != 0 && result == FAILED; ways &= ways - 1) {
        result = match(choices[Integer.numberOfTrailingZeros(ways)], at, depth + 1);
      }
      return result;
    }

    /** Goes on with a register changed, and puts it back on failure. */
    private int write(int register, int value, Step next, int at, int depth) {
      int old = registers[register];
      registers[register] = value;
      int result = match(next, at, depth + 1);
      if (result == FAILED) {
        registers[register] = old;
      }
      return result;
    }

    private int rare(Step step, int at, int depth) {
      return switch (step.op) {
        case Step.LAZY_RUN -> lazy(step, at, depth);
        case Step.ENTER_LOOP -> iterate(step, 0, -1, at, depth);
        case Step.ITERATE -> iterate(step, registers[step.register] + 1, at, at, depth);
        case Step.LOOP -> match(step.wayOnAfter(registers, at, longest), at, depth + 1);
        case Step.RETURN -> step.body.op == Step.BEHIND && at != behindEnd ? FAILED : at;
        default -> callThatCaptures(step, at, depth);
      };
    }

    private int iterate(Step step, int count, int lastStart, int at, int depth) {
      int old = registers[step.register];
      registers[step.register] = count;
      int result = write(step.register + 1, lastStart, step.next, at, depth);
      if (result == FAILED) {
        registers[step.register] = old;
      }
      return result;
    }

    /** The position to go on from, if the call succeeds. */
    private int call(Step call, int at, int depth) {
      int[] before = call.captures && call.negated ? registers.clone() : null;
      int end =
          call.op == Step.BEHIND ? lookBehind(call, at, depth) : match(call.body, at, depth + 1);
      if (before != null && end >= 0) {
        System.arraycopy(before, 0, registers, 0, before.length);
      }
      if (end == EXHAUSTED || call.op == Step.ATOMIC) {
        return end;
      }
      wasted += Math.max(0, end - at);
      return (end >= 0) != call.negated ? at : FAILED;
    }

    private int callThatCaptures(Step call, int at, int depth) {
      int[] before = registers.clone();
      int after = call(call, at, depth);
      int result = after < 0 ? after : charged(match(call.next, after, depth + 1), after - at);
      if (result == FAILED) {
        System.arraycopy(before, 0, registers, 0, before.length);
      }
      return result;
    }

    private int lookBehind(Step call, int at, int depth) {
      if (call.min > at - from) {
        return FAILED;
      }
      int outerEnd = behindEnd;
      int result = FAILED;
      behindEnd = at;
      for (int start = at; result == FAILED && start >= from && at - start <= call.max; start--) {
        wasted++;
        if (start < at && Character.isSurrogate(text.charAt(start))) {
          result = EXHAUSTED;
        } else if (at - start >= call.min) {
          result = match(call.body, start, depth + 1);
        }
      }
      behindEnd = outerEnd;
      return result;
    }
  }
}
