package dev.kleene.internal.codegen;

import static dev.kleene.internal.ast.Node.Repeat.UNBOUNDED;
import static dev.kleene.internal.codegen.Assembler.AT;
import static dev.kleene.internal.codegen.Assembler.FROM;
import static dev.kleene.internal.codegen.Assembler.TEXT;
import static dev.kleene.internal.codegen.Assembler.TO;
import static dev.kleene.internal.codegen.Assembler.UNIT;
import static org.objectweb.asm.Opcodes.BALOAD;
import static org.objectweb.asm.Opcodes.IFEQ;
import static org.objectweb.asm.Opcodes.IFGE;
import static org.objectweb.asm.Opcodes.IFLT;
import static org.objectweb.asm.Opcodes.IF_ICMPEQ;
import static org.objectweb.asm.Opcodes.IF_ICMPGE;
import static org.objectweb.asm.Opcodes.IF_ICMPLE;
import static org.objectweb.asm.Opcodes.IF_ICMPLT;
import static org.objectweb.asm.Opcodes.IF_ICMPNE;

import dev.kleene.internal.backtrack.Program;
import dev.kleene.internal.backtrack.Step;
import dev.kleene.internal.codegen.ChoicePoints.Cut;
import dev.kleene.internal.codegen.ChoicePoints.Newest;
import dev.kleene.internal.codegen.ChoicePoints.Point;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.objectweb.asm.Label;

/** Writes the code of each {@link Step} once, and the code that backtracks into it. */
final class StepEmitter {
  /** With this many ways, a choice jumps by a table to the first that may succeed. */
  private static final int FEWEST_SWITCHED_WAYS = 6;

  /** A call whose body is being written: where it began, and the state to go on in. */
  private record OpenCall(int start, Cut cut, Newest outside) {}

  private final SearchEmitter search;
  private final Program program;
  private final Assembler code;
  private final ReadEmitter reads;
  private final ChoicePoints points;
  private final Label[] labels;
  private final Newest[] states;
  private final BitSet written = new BitSet();
  private final Deque<Step> pending = new ArrayDeque<>();
  private final Map<Step, OpenCall> calls = new HashMap<>();

  StepEmitter(SearchEmitter search) {
    this.search = search;
    this.program = search.program;
    this.code = search.code;
    this.reads = search.reads;
    this.points = search.points;
    this.labels = new Label[program.steps.length];
    this.states = new Newest[program.steps.length];
    for (int i = 0; i < labels.length; i++) {
      labels[i] = new Label();
      states[i] = points.state();
    }
  }

  void emit(Newest atStart) {
    for (jump(program.steps[0], atStart); !pending.isEmpty(); ) {
      Step step = pending.pop();
      while (!written.get(step.id)) {
        written.set(step.id);
        code.mark(labels[step.id]);
        Newest state = states[step.id];
        if (!emitIfStraight(step, state.fail)) {
          emitBranching(step, state);
        } else if (written.get(step.next.id)) {
          jump(step.next, state);
        } else {
          step = step.next;
          states[step.id].include(state);
        }
      }
    }
  }

  /** The label of a step, for code that jumps there in a state. */
  private Label target(Step step, Newest state) {
    states[step.id].include(state);
    pending.push(step);
    return labels[step.id];
  }

  private void jump(Step step, Newest state) {
    code.jump(target(step, state));
  }

  /** Writes a step that leaves no choice point and falls through to the next. */
  private boolean emitIfStraight(Step step, Label fail) {
    switch (step.op) {
      case Step.CHAR -> reads.member(step.set, fail);
      case Step.LITERAL -> reads.literal(step.literal, fail);
      case Step.TEST -> reads.assertion(step.assertion, fail);
      case Step.RUN -> run(step, step.max, code.local(), fail);
      case Step.SAVE -> {
        if (step.optional) {
          return false;
        }
        code.copy(AT, search.registers[step.register]);
      }
      default -> {
        return step.op == Step.JUMP;
      }
    }
    return true;
  }

  private void emitBranching(Step step, Newest state) {
    switch (step.op) {
      case Step.MATCH -> search.emitMatch(state.fail);
      case Step.GREEDY_RUN -> greedy(step, state);
      case Step.LAZY_RUN -> lazy(step, state);
      case Step.CHOICE -> choice(step, state);
      case Step.SAVE -> {
        Newest undoable = undoPoint(step, step.register, step.register + 1, state);
        code.copy(AT, search.registers[step.register]);
        jump(step.next, undoable);
      }
      case Step.ENTER_LOOP, Step.ITERATE -> count(step, state);
      case Step.LOOP -> loop(step, state);
      case Step.RETURN -> leave(step.body, state);
      default -> enter(step, state);
    }
  }

  private void run(Step step, int max, int least, Label fail) {
    if (!step.leading) {
      reads.run(step.set, step.min, max, least, fail);
      return;
    }
    Label tooShort = new Label();
    Label done = new Label();
    reads.run(step.set, step.min, max, least, tooShort);
    if (max == UNBOUNDED) {
      code.copy(AT, search.ruledOut);
    }
    code.jump(done).mark(tooShort).copy(AT, search.ruledOut).jump(fail).mark(done);
  }

  private void greedy(Step step, Newest state) {
    int taken = code.local();
    int least = code.local();
    int end = code.local();
    Point point = points.point(step.repeated, least, end);
    Label resume = new Label();
    Label exhausted = new Label();
    run(step, step.max, taken, state.fail);
    if (step.repeated) {
      code.jumpIf(AT, IF_ICMPEQ, taken, target(step.next, state));
    }
    Newest live = point.create(resume);
    code.copy(taken, least).copy(AT, end);
    jump(step.next, live);

    code.mark(resume).jumpIf(end, IF_ICMPLE, least, exhausted);
    if (step.set.isAscii() || (!step.next.open && step.next.first.isAscii())) {
      code.add(end, -1);
    } else {
      code.loadReference(TEXT).load(end).load(least).push(1).support("back", "(TIII)I").store(end);
    }
    reads.guardWithin(step.next, end, resume);
    search.charge(end, 1);
    code.copy(end, AT);
    jump(step.next, live);

    code.mark(exhausted);
    point.release();
    code.jump(state.fail);
  }

  private void lazy(Step step, Newest state) {
    int end = code.local();
    int left = code.local();
    boolean bounded = step.max != UNBOUNDED;
    Point point = points.point(step.repeated, end, left);
    Label resume = new Label();
    Label more = new Label();
    Label exhausted = new Label();
    run(step, step.min, code.local(), state.fail);
    Newest live = point.create(resume);
    code.push(bounded ? step.max - step.min : 0).store(left);
    Label check = code.here();
    reads.guard(step.next, AT, more);
    code.copy(AT, end);
    jump(step.next, live);

    code.mark(resume);
    search.charge(end, 1);
    code.copy(end, AT).mark(more);
    if (bounded) {
      code.load(left).jump(IFEQ, exhausted).add(left, -1);
    }
    reads.member(step.set, exhausted);
    code.jump(check).mark(exhausted);
    if (step.leading && !bounded) {
      code.copy(AT, search.ruledOut);
    }
    point.release();
    code.jump(state.fail);
  }

  /** A way needs a choice point only if a later one could start with the same code point. */
  private void choice(Step step, Newest state) {
    Step[] ways = step.choices;
    Label[] tries = new Label[ways.length + 1];
    for (int i = 0; i < ways.length; i++) {
      tries[i] = new Label();
    }
    tries[ways.length] = state.fail;
    if (ways.length >= FEWEST_SWITCHED_WAYS) {
      switchToFirstWay(ways, tries);
    }
    int position = -1;
    Point point = null;
    for (int i = 0; i < ways.length - 1; i++) {
      code.mark(tries[i]);
      reads.guard(ways[i], AT, tries[i + 1]);
      if (!overlapsLater(ways, i)) {
        jump(ways[i], state);
        continue;
      } else if (point == null) {
        position = code.local();
        point = points.point(step.repeated, position);
      }
      Label resume = new Label();
      Label created = new Label();
      // If leaving a loop ends the pattern or the call, only the last chance to do so can matter.
      Step other = ways[i + 1];
      boolean endsAll = ways.length == 2 && other.open && !other.guarded && other.first.isEmpty();
      Newest live = endsAll ? point.createUnlessNewest(resume, created) : point.create(resume);
      code.mark(created).copy(AT, position);
      jump(ways[i], live);
      code.mark(resume);
      search.charge(position, 1);
      code.copy(position, AT);
      point.release();
    }
    code.mark(tries[ways.length - 1]);
    jump(ways[ways.length - 1], state);
  }

  private static boolean overlapsLater(Step[] ways, int index) {
    Step way = ways[index];
    for (int i = index + 1; i < ways.length; i++) {
      if (way.open
          || ways[i].open
          || (way.atEnd && ways[i].atEnd)
          || way.first.intersects(ways[i].first)) {
        return true;
      }
    }
    return false;
  }

  private void switchToFirstWay(Step[] ways, Label[] tries) {
    byte[] firstWay = new byte[128];
    for (int unit = 0; unit < firstWay.length; unit++) {
      while (firstWay[unit] < ways.length
          && !ways[firstWay[unit]].open
          && !ways[firstWay[unit]].first.contains(unit)) {
        firstWay[unit]++;
      }
    }
    code.jumpIf(AT, IF_ICMPGE, TO, tries[0]).unit(AT, 0).store(UNIT);
    code.load(UNIT)
        .push(firstWay.length)
        .jump(IF_ICMPGE, tries[0])
        .constant(firstWay)
        .load(UNIT)
        .op(BALOAD);
    code.out.visitTableSwitchInsn(
        0, ways.length - 1, tries[ways.length], Arrays.copyOf(tries, ways.length));
  }

  /** A choice point that only puts some registers back, and then fails. */
  private Newest undoPoint(Step step, int firstRegister, int endRegister, Newest state) {
    int[] old = new int[endRegister - firstRegister];
    for (int i = 0; i < old.length; i++) {
      old[i] = code.local();
    }
    Point point = points.point(step.repeated, old);
    Label resume = new Label();
    Label done = new Label();
    // With no choice made since the last time, only the older values can be wanted.
    Newest live = point.createUnlessNewest(resume, done);
    for (int i = 0; i < old.length; i++) {
      code.copy(search.registers[firstRegister + i], old[i]);
    }
    code.jump(done).mark(resume);
    for (int i = 0; i < old.length; i++) {
      code.copy(old[i], search.registers[firstRegister + i]);
    }
    point.release();
    code.jump(state.fail).mark(done);
    return live;
  }

  private void count(Step step, Newest state) {
    boolean entering = step.op == Step.ENTER_LOOP;
    int count = search.registers[step.register];
    int lastStart = search.registers[step.register + 1];
    Newest after =
        entering && !step.repeated
            ? state
            : undoPoint(step, step.register, step.register + 2, state);
    if (entering) {
      code.push(0).store(count).push(-1).store(lastStart);
    } else {
      code.add(count, 1).copy(AT, lastStart);
    }
    jump(step.next, after);
  }

  private void loop(Step step, Newest state) {
    int count = search.registers[step.register];
    Label exit = target(step.next, state);
    Label iterate = target(step.choices[0], state);
    if (program.longest) {
      code.load(count).push(step.min).jump(IF_ICMPLT, iterate);
    }
    code.jumpIf(AT, IF_ICMPEQ, search.registers[step.register + 1], exit);
    code.load(count).push(step.max).jump(IF_ICMPEQ, exit);
    code.load(count).push(step.min).jump(IF_ICMPLT, iterate);
    jump(step.choices[1], state);
  }

  private void enter(Step call, Newest before) {
    // The cut drops the points that would have undone the body's groups.
    Newest outside = call.captures ? undoPoint(call, 2, program.slotCount, before) : before;
    int start = code.local();
    code.copy(AT, start);
    calls.put(call, new OpenCall(start, points.cut(), outside));
    Newest inside = outside;
    if (call.negated) {
      Point point = points.point(false);
      Label resume = new Label();
      Label body = new Label();
      inside = point.create(resume);
      code.jump(body).mark(resume);
      point.release();
      returnTo(start);
      jump(call.next, outside);
      code.mark(body);
    }
    if (call.op == Step.BEHIND) {
      lookBehind(call, inside);
    } else {
      jump(call.body, inside);
    }
  }

  private void returnTo(int start) {
    search.charge(start, 0);
    code.copy(start, AT);
  }

  private void lookBehind(Step call, Newest state) {
    int start = code.local();
    code.loadReference(TEXT)
        .load(AT)
        .load(FROM)
        .push(call.min)
        .support("back", "(TIII)I")
        .store(start);
    code.load(start).jump(IFLT, state.fail);
    if (call.min == call.max) {
      returnTo(start);
      jump(call.body, state);
      return;
    }
    int left = code.local();
    Point point = points.point(false);
    Label resume = new Label();
    Label exhausted = new Label();
    Newest live = point.create(resume);
    code.push(call.max - call.min).store(left);
    Label again = code.here();
    search.charge(start, 1);
    code.copy(start, AT);
    jump(call.body, live);
    code.mark(resume).load(left).jump(IFEQ, exhausted).add(left, -1);
    code.loadReference(TEXT).load(start).load(FROM).push(1).support("back", "(TIII)I").store(start);
    code.load(start).jump(IFGE, again).mark(exhausted);
    point.release();
    code.jump(state.fail);
  }

  private void leave(Step call, Newest state) {
    OpenCall open = Objects.requireNonNull(calls.get(call));
    if (call.op == Step.BEHIND) {
      code.jumpIf(AT, IF_ICMPNE, open.start, state.fail);
    }
    open.cut.apply();
    if (call.negated) {
      code.jump(open.outside.fail);
      return;
    } else if (call.op == Step.AHEAD) {
      returnTo(open.start);
    }
    jump(call.next, open.outside);
  }
}
