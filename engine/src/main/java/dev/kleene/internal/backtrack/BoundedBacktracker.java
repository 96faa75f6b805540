package dev.kleene.internal.backtrack;

import static dev.kleene.internal.ast.Node.Repeat.UNBOUNDED;

import dev.kleene.internal.engine.Allowance;
import dev.kleene.internal.engine.Engine;
import dev.kleene.internal.engine.SearchCall;
import dev.kleene.internal.engine.Starts;
import dev.kleene.internal.engine.Verdict;
import dev.kleene.internal.nfa.Neighbour;
import dev.kleene.internal.text.CodePointSet;
import dev.kleene.internal.text.Meter;
import dev.kleene.internal.text.Text;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Plain backtracking over one text, on an allowance. It needs no tables and no second pass for
 * groups, and on most texts it never goes far wrong; when it has spent more than a multiple of the
 * distance covered it gives up, so all its searches together stay linear.
 *
 * <p>The stack holds frames of three ints: a step to resume with a position and a detail, or the
 * complement of a register with the value to put back.
 */
public final class BoundedBacktracker implements Engine {
  static final int FRAME = 3;

  /** Below this many ints, a stack grows without first being cleared of dead frames. */
  private static final int SMALLEST_COMPACTED = 1024 * FRAME;

  private static final int[] NO_FRAMES = {};
  private static final int FAILED = -1;
  private static final int EXHAUSTED = -2;

  /** In place of a position: a step failed, and not for lack of text. */
  private static final int REJECTED = Integer.MIN_VALUE;

  private final Program program;
  private final Text text;
  private final Starts starts;
  private final Allowance allowance;
  private final long stackBytes;

  /** The groups' slots, then the loops' and calls' own. */
  private int[] registers;

  private boolean registersUsed = true;
  private int[] stack = NO_FRAMES;
  private int height;
  private boolean overflowed;

  /** The region, which lookaround widens under transparent bounds. */
  private int from;

  private int to;

  private int origin = -1;
  private int farthest;
  private long spent;
  private int granted;
  private int fuel;

  /** Where the step that {@link #backtrack} returned is to run. */
  private int resumeAt;

  private int exactEnd;

  /** If the attempt under way fails, so will any that starts up to here. */
  private int ruledOut;

  private boolean watchingEnd;
  private boolean hitEnd;
  private boolean requireEnd;

  public BoundedBacktracker(
      Program program, Text text, Starts starts, Allowance allowance, long stackBytes) {
    this.program = program;
    this.text = text;
    this.starts = starts;
    this.allowance = allowance;
    this.stackBytes = stackBytes;
    this.registers = new int[program.registerCount];
  }

  /** Whether it has given up for want of steps rather than of stack. */
  public boolean isOutOfSteps() {
    return !overflowed;
  }

  /** Renews the allowance. */
  @Override
  public void reset() {
    origin = -1;
    spent = 0;
    overflowed = false;
  }

  /** Starts to note whether searches hit the end, afresh. Needs a {@link Program#plain}. */
  public void watchEnd() {
    watchingEnd = true;
    hitEnd = false;
    requireEnd = false;
  }

  public boolean hitEnd() {
    return hitEnd;
  }

  public boolean requireEnd() {
    return requireEnd;
  }

  @Override
  public Verdict run(SearchCall call) {
    long spentBefore = spent;
    exactEnd = call.exactEnd;
    int end = !begin(call.origin) ? EXHAUSTED : call.anchored ? attempt(call.origin) : find(call);
    account();
    call.interpreted += spent - spentBefore;
    if (end == EXHAUSTED || overflowed) {
      stack = NO_FRAMES;
      return Verdict.GAVE_UP;
    }
    return end == FAILED ? Verdict.NO_MATCH : call.found(registers[0], end, registers);
  }

  private int find(SearchCall call) {
    int end = FAILED;
    for (int at = call.origin;
        end == FAILED && at <= text.to && (at = starts.nextStart(at)) >= 0; ) {
      farthest = Math.max(farthest, at);
      end = attempt(at);
      at = end == FAILED ? starts.afterStart(watchingEnd ? at : ruledOut) : at;
    }
    return end;
  }

  private boolean begin(int at) {
    if (origin < 0) {
      origin = at;
      farthest = at;
    }
    granted = 0;
    fuel = 0;
    return refuel(at);
  }

  private void account() {
    long used = (long) granted - fuel;
    granted = 0;
    fuel = 0;
    spent += used;
    text.spend(used);
  }

  private long earned() {
    return allowance.steps() + (long) allowance.stepsPerUnit() * (farthest - origin);
  }

  private boolean refuel(int at) {
    account();
    farthest = Math.max(farthest, at);
    long left = earned() - spent;
    granted = (int) Math.max(0, Math.min(left + 1, Meter.INTERVAL));
    fuel = granted;
    return left >= 0 && !overflowed;
  }

  /** The end of the match that starts here, {@link #FAILED} or {@link #EXHAUSTED}. */
  private int attempt(int start) {
    ruledOut = start;
    if (registersUsed) {
      Arrays.fill(registers, -1);
      registersUsed = false;
      fuel -= registers.length >> 4;
    }
    from = text.from;
    to = text.to;
    height = 0;
    int[] longest = null;
    Step step = program.steps[0];
    int at = start;
    while (true) {
      if (--fuel < 0 && !refuel(at)) {
        return EXHAUSTED;
      }

      Step next = step.next;
      switch (step.op) {
        case Step.CHAR -> at = Consumption.member(text, step.set, at, to);

        case Step.LITERAL -> at = charge(at, Consumption.literal(text, step.literal, at, to));
        case Step.RUN, Step.GREEDY_RUN -> at = run(step, at);
        case Step.LAZY_RUN -> at = lazyRun(step, at);
        case Step.CHOICE -> next = choose(step, at, viable(step, at));
        case Step.SAVE -> write(step.register, at);
        case Step.TEST -> at = test(step, at) ? at : REJECTED;
        case Step.MATCH -> {
          if (exactEnd < 0 || at == exactEnd) {
            registers[0] = start;
            registers[1] = at;
            if (!program.longest || exactEnd >= 0 || at == to) {
              return at;
            }
            longest = longest == null || at > longest[1] ? registers.clone() : longest;
          }
          at = REJECTED;
        }
        case Step.JUMP -> {}
        default -> {
          next = control(step, at);
          at = resumeAt;
        }
      }
      if (at < 0 || next == null) {
        noteFailure(at);
        next = height == 0 ? null : backtrack();
        at = resumeAt;
        if (next == null) {
          registers = longest != null ? longest : registers;
          return longest != null ? longest[1] : FAILED;
        }
      }
      step = next;
    }
  }

  private void noteFailure(int result) {
    if (result != REJECTED) {
      hitEnd |= ~result >= to;
      farthest = Math.max(farthest, ~result);
    }
  }

  private int charge(int at, int result) {
    fuel -= (result < 0 ? ~result : result) - at;
    return result;
  }

  private void push(int what, int at, int detail) {
    if (height == stack.length && !grow()) {
      return;
    }
    stack[height] = what;
    stack[height + 1] = at;
    stack[height + 2] = detail;
    height += FRAME;
  }

  /** Past its limit the stack takes no more frames, and the search ends before its next step. */
  private boolean grow() {
    if (height >= SMALLEST_COMPACTED && !watchingEnd && !overflowed) {
      height = new StackCompactor(program, text, exactEnd).compact(stack, height, registers);
      if (height <= stack.length / 2) {
        return true;
      }
    }
    long length = Math.max(8 * FRAME, 2L * stack.length);
    overflowed = 4 * length > stackBytes || length > Integer.MAX_VALUE / 2;
    if (overflowed) {
      account();
    } else {
      stack = Arrays.copyOf(stack, (int) length);
    }
    return !overflowed;
  }

  private void write(int register, int value) {
    if (height > 0) {
      push(~register, registers[register], 0);
    }
    registers[register] = value;
    registersUsed = true;
  }

  private boolean test(Step step, int at) {
    boolean verdict = step.assertion.holds(text, at, from, to);
    if (watchingEnd && step.assertion.hitsEnd(Neighbour.after(text, at, to), verdict)) {
      hitEnd = true;
      requireEnd |= step.assertion.requiresEnd();
    }
    return verdict;
  }

  private int viable(Step step, int at) {
    return at < to ? step.waysBefore(text.codePointAt(at)) : -1 >>> -step.choices.length;
  }

  /** The first of the given ways on, the others being left for later. */
  private @Nullable Step choose(Step step, int at, int ways) {
    int others = ways & (ways - 1);
    if (others != 0) {

      push(step.id, at, others);
    }
    return ways == 0 ? null : step.choices[Integer.numberOfTrailingZeros(ways)];
  }

  private int run(Step step, int start) {
    int least;
    int end;
    if (step.max == UNBOUNDED && step.min <= 1) {
      end = text.skipMembers(step.set, start, to);
      if (step.min == 1 && end == start) {
        return watchingEnd ? Consumption.member(text, step.set, start, to) : REJECTED;
      }
      least = step.min == 1 && step.op == Step.GREEDY_RUN ? text.after(start) : start;
    } else {
      least = Consumption.exactly(text, step.set, step.min, start, to);
      if (least < 0 || step.min == step.max) {
        ruledOut = least < 0 && step.leading ? ~least : ruledOut;
        return charge(start, least);
      }
      end = Consumption.atMost(text, step.set, remainder(step.max, step.min), least, to);
    }
    if (watchingEnd && Consumption.exactly(text, step.set, step.max, start, to) == ~to) {
      hitEnd = true;
    }
    ruledOut = step.leading && step.max == UNBOUNDED ? end : ruledOut;
    fuel -= end - start;
    farthest = Math.max(farthest, end);
    return step.op == Step.RUN ? end : giveBack(step, least, end);
  }

  private static int remainder(int count, int used) {
    return count == UNBOUNDED ? UNBOUNDED : count - used;
  }

  /** The last place from {@code least} to {@code end} where what follows a run may start. */
  private int giveBack(Step step, int least, int end) {
    int at = end;
    if (!step.next.open && at < to) {
      CodePointSet first = step.next.first;
      for (int next = text.codePointAt(at); !first.contains(next); at -= text.width(next)) {
        if (at == least) {
          fuel -= end - at;
          return REJECTED;
        } else if (at % Meter.INTERVAL < 4) {
          text.poll();
        }
        next = text.codePointBefore(at, least);
      }
      fuel -= end - at;
    }
    if (at > least) {
      push(step.id, at, least);
    }
    return at;
  }

  private int lazyRun(Step step, int start) {
    int least = charge(start, Consumption.exactly(text, step.set, step.min, start, to));
    return least < 0 ? least : takeMore(step, least, remainder(step.max, step.min));
  }

  /** The first place from {@code at} on where what follows a lazy run may start. */
  private int takeMore(Step step, int at, int left) {
    int start = at;
    while (left > 0
        && at < to
        && at - start < Meter.INTERVAL
        && !step.next.admits(text.codePointAt(at))) {
      int after = Consumption.member(text, step.set, at, to);
      if (after < 0) {
        break;
      }
      at = after;
      left = remainder(left, 1);
    }
    fuel -= at - start;

    if (left > 0) {
      push(step.id, at, left);
    }
    return at;
  }

  /** Runs one of the rarer steps; returns the next, to run at {@link #resumeAt}, or null. */
  private @Nullable Step control(Step step, int at) {
    resumeAt = at;
    int register = step.register;
    switch (step.op) {
      case Step.ENTER_LOOP -> {
        write(register, 0);
        write(register + 1, -1);
      }
      case Step.LOOP -> {
        return step.wayOnAfter(registers, at, program.longest);
      }
      case Step.ITERATE -> {
        write(register, registers[register] + 1);
        write(register + 1, at);
      }
      case Step.CLOSE -> {
        write(step.min, registers[register]);
        write(step.min + 1, at);
      }
      case Step.BACKREFERENCE -> {
        int start = registers[register];
        int end = registers[register + 1];
        if (start < 0) {
          return null;
        }
        hitEnd |= end - start > to - at;
        resumeAt = charge(at, Consumption.copy(text, start, end, step.folding, at, to));
      }
      case Step.RETURN -> {
        return leave(step.body, at);
      }
      default -> {
        return enter(step, at);
      }
    }
    return step.next;
  }

  /** Starts a call with a frame that marks its base, and keeps the bound that it may widen. */
  private @Nullable Step enter(Step call, int at) {
    push(call.id, at, call.op == Step.BEHIND ? from : to);
    registers[call.register] = height;
    if (call.op == Step.AHEAD) {
      to = text.lookTo();
      requireEnd |= call.negated && at >= to;
    } else if (call.op == Step.BEHIND) {
      from = text.lookFrom();
      int start = text.back(at, call.min, from);
      return start < 0 ? null : lookBehindFrom(call, start, remainder(call.max, call.min));
    }
    return call.body;
  }

  private Step lookBehindFrom(Step call, int start, int left) {
    if (left > 0 && start > from) {
      push(call.id, start, ~left);
    }
    resumeAt = start;
    return call.body;
  }

  /** Ends a call whose body matched, dropping the choices left in it. */
  private @Nullable Step leave(Step call, int at) {
    int base = registers[call.register] - FRAME;
    int start = stack[base + 1];
    farthest = Math.max(farthest, at);
    if (call.op == Step.BEHIND && at != start) {
      return null;
    }
    restoreBound(call, stack[base + 2]);
    int top = height;
    height = base;
    if (call.captures) {
      fuel -= (top - base) / FRAME;
      for (int frame = base; frame < top; frame += FRAME) {
        if (stack[frame] < 0) {
          push(stack[frame], stack[frame + 1], 0);
        }
      }
    }
    resumeAt = call.op == Step.ATOMIC ? at : start;
    return call.negated ? null : call.next;
  }

  private void restoreBound(Step call, int bound) {
    if (call.op == Step.BEHIND) {
      from = bound;
    } else {
      to = bound;
    }
  }

  /** Undoes work back to the last choice; returns its next step, to run at {@link #resumeAt}. */
  private @Nullable Step backtrack() {
    while (height > 0) {
      height -= FRAME;
      int what = stack[height];
      if (what < 0) {
        registers[~what] = stack[height + 1];
      } else {
        Step next = resume(program.steps[what], stack[height + 1], stack[height + 2]);
        if (next != null && resumeAt >= 0) {
          return next;
        }
      }
    }
    return null;
  }

  private @Nullable Step resume(Step step, int at, int detail) {
    resumeAt = at;
    switch (step.op) {
      case Step.CHOICE -> {
        return choose(step, at, detail);
      }
      case Step.GREEDY_RUN ->
          resumeAt = giveBack(step, detail, at - text.width(text.codePointBefore(at, detail)));
      case Step.LAZY_RUN -> {
        int after = Consumption.member(text, step.set, at, to);
        noteFailure(after);
        resumeAt = after < 0 ? after : takeMore(step, after, remainder(detail, 1));
      }
      default -> {
        if (detail < 0) {
          int earlier = at - text.width(text.codePointBefore(at, from));
          return lookBehindFrom(step, earlier, remainder(~detail, 1));
        }
        restoreBound(step, detail);
        return step.negated ? step.next : null;
      }
    }
    return step.next;
  }
}
