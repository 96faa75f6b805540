package dev.kleene.internal.nfa;

import static dev.kleene.internal.ast.Node.Repeat.UNBOUNDED;

import dev.kleene.internal.ast.Analysis;
import dev.kleene.internal.ast.Expression;
import dev.kleene.internal.ast.Node;
import dev.kleene.internal.text.CodePointSet;
import dev.kleene.internal.text.IntList;
import dev.kleene.internal.text.LimitExceeded;
import dev.kleene.internal.text.Meter;
import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Thompson's construction, top down: each node fills a state reserved for it and leads to a state
 * already known. Linear in the size of the result.
 */
public final class NfaCompiler {
  /** Work put off, so that depth costs heap rather than call stack. */
  private sealed interface Task {}

  private record Emit(Node node, int at, int next) implements Task {}

  /** Due once the body of a loop is built: see {@link #guardIteration}. */
  private record GuardIteration(int at, int body, int bodyEnd, int exit) implements Task {}

  /** Due once the body of a call is built, when its groups are known. */
  private record FinishCall(Node.Unary node, int at, int next, int entry, int exit, int groupsSeen)
      implements Task {}

  private static final int STATES_BETWEEN_POLLS = 2048;

  private final List<Expression> patterns;
  private final int start;
  private final ThompsonNfa.Builder states;
  private final ArrayDeque<Task> tasks = new ArrayDeque<>();
  private final Analysis analysis = new Analysis();
  private final IdentityHashMap<Node, Integer> assertionIndices = new IdentityHashMap<>();
  private final IntList groups = new IntList();
  private boolean longest;

  /** How many patterns have been begun, and the state that leads to the others. */
  private int begun;

  private int rest;
  private @Nullable LimitExceeded refusal;

  /** For patterns that have neither backreferences nor boolean operators, as one automaton. */
  public NfaCompiler(List<Expression> patterns, long memoryLimit) {
    this.patterns = patterns;
    this.states = new ThompsonNfa.Builder(memoryLimit);
    this.start = states.reserve();
    this.rest = start;
  }

  public static ThompsonNfa compile(List<Expression> patterns, long memoryLimit) {
    return new NfaCompiler(patterns, memoryLimit).finish(null);
  }

  /** Does what remains. If the meter stops it, another call takes up the work where it stood. */
  public ThompsonNfa finish(@Nullable Meter meter) {
    if (refusal != null) {
      throw new LimitExceeded(refusal.resource, String.valueOf(refusal.getMessage()));
    }
    try {
      for (int polledAt = states.size(); !tasks.isEmpty() || begun < patterns.size(); ) {
        if (meter != null && states.size() - polledAt >= STATES_BETWEEN_POLLS) {
          polledAt = states.size();
          meter.poll();
        }
        run(tasks.isEmpty() ? nextPattern() : tasks.pop());
      }
    } catch (LimitExceeded tooLarge) {
      refusal = tooLarge;
      tasks.clear();
      states.discard();
      throw tooLarge;
    }
    return states.build(start);
  }

  private Task nextPattern() {
    int entry = rest;
    if (begun < patterns.size() - 1) {
      entry = states.reserve();
      rest = branch(rest, entry);
    }
    Expression pattern = patterns.get(begun);
    longest = pattern.longest();
    return new Emit(pattern.root(), entry, states.add(ThompsonNfa.MATCH, 0, begun++));
  }

  private void run(Task task) {
    if (task instanceof Emit emit) {
      emit(emit.node, emit.at, emit.next);
    } else if (task instanceof GuardIteration guard) {
      guardIteration(guard);
    } else if (task instanceof FinishCall call) {
      finishCall(call);
    }
  }

  /** Reserves the first state of a node, and returns it. */
  private int later(Node node, int next) {
    int at = states.reserve();
    tasks.push(new Emit(node, at, next));
    return at;
  }

  /** Makes a state prefer one way on, and returns the state reserved for the other. */
  private int branch(int at, int preferred) {
    int other = states.reserve();
    states.fill(at, ThompsonNfa.SPLIT, preferred, other);
    return other;
  }

  private void emit(Node node, int at, int next) {
    if (node instanceof Node.Literal literal) {
      literal(literal.text(), at, next);
    } else if (node instanceof Node.Chars chars) {
      consume(chars.set(), at, next);
    } else if (node instanceof Node.Concat concat) {
      List<Node> parts = concat.children();
      for (int i = parts.size() - 1; i > 0; i--) {
        next = later(parts.get(i), next);
      }
      tasks.push(new Emit(parts.get(0), at, next));
    } else if (node instanceof Node.Union union) {
      List<Node> choices = union.children();
      for (int i = 0; i < choices.size() - 1; i++) {
        at = branch(at, later(choices.get(i), next));
      }
      tasks.push(new Emit(choices.get(choices.size() - 1), at, next));
    } else if (node instanceof Node.Repeat repeat) {
      repeat(repeat, at, next);
    } else if (node instanceof Node.Group group) {
      groups.add(group.index());
      int close = states.add(ThompsonNfa.SAVE, next, 2 * group.index() + 1);
      states.fill(at, ThompsonNfa.SAVE, later(group.body(), close), 2 * group.index());
    } else if (node instanceof Node.Graph graph) {
      graph(graph, at, next);
    } else if (node instanceof Node.Atomic atomic && atomic.isRedundant()) {
      tasks.push(new Emit(atomic.body(), at, next));
    } else if (node instanceof Node.Empty) {
      states.fill(at, ThompsonNfa.JUMP, next, 0);
    } else {
      testOrCall(node, at, next);
    }
  }

  private void literal(String text, int at, int next) {
    for (int i = 0; i < text.length(); ) {
      int codePoint = text.codePointAt(i);
      i += Character.charCount(codePoint);
      int after = i < text.length() ? states.reserve() : next;
      states.fill(at, ThompsonNfa.CHAR, after, codePoint);
      at = after;
    }
  }

  private void consume(CodePointSet set, int at, int next) {
    if (set.single() >= 0) {
      states.fill(at, ThompsonNfa.CHAR, next, set.single());
    } else {
      states.fill(at, ThompsonNfa.SET, next, states.indexOf(set));
    }
  }

  private void repeat(Node.Repeat repeat, int at, int exit) {
    Node body = repeat.body();
    boolean guarded = !longest && repeat.max() > 1 && analysis.of(body).nullable();
    boolean loops = repeat.max() == UNBOUNDED;
    int copies = loops ? Math.max(1, repeat.min()) : repeat.max();
    if (copies == 0) {
      states.fill(at, ThompsonNfa.JUMP, exit, 0);
    }
    for (int copy = 1; copy <= copies; copy++) {
      int entry = at;
      if (copy > repeat.min()) {
        entry = states.reserve();
        choose(repeat, at, entry, exit);
      }
      int after = copy < copies ? states.reserve() : exit;
      if (copy == copies && loops) {
        after = repeat.min() == 0 ? at : states.reserve();
        choose(repeat, after, entry, exit);
      }
      if (guarded) {
        int bodyStart = states.reserve();
        int bodyEnd = states.add(ThompsonNfa.JUMP, after, 0);
        tasks.push(new GuardIteration(entry, bodyStart, bodyEnd, exit));
        tasks.push(new Emit(body, bodyStart, bodyEnd));
      } else {
        tasks.push(new Emit(body, entry, after));
      }
      at = after;
    }
  }

  private void choose(Node.Repeat repeat, int at, int iterate, int exit) {
    states.fill(
        at, ThompsonNfa.SPLIT, repeat.greedy() ? iterate : exit, repeat.greedy() ? exit : iterate);
  }

  /**
   * Makes an iteration that consumes nothing leave the loop, as in the JDK. The iteration starts in
   * a copy of the body's ε-moves, which ends at the exit and which any consuming move leaves.
   */
  private void guardIteration(GuardIteration guard) {
    Map<Integer, Integer> copies = new HashMap<>();
    copies.put(guard.bodyEnd, guard.exit);
    IntList pending = new IntList();
    states.fill(guard.at, ThompsonNfa.JUMP, copyOf(guard.body, copies, pending), 0);
    while (pending.size() > 0) {
      int state = pending.pop();
      int op = states.op(state);
      int next = states.next(state);
      int argument = states.argument(state);
      if (op == ThompsonNfa.CALL) {
        ThompsonNfa.Call call = states.calls.get(argument);
        argument = states.calls.size();
        states.calls.add(call.withIfEmpty(copyOf(call.ifEmpty(), copies, pending)));
      } else {
        next = copyOf(next, copies, pending);
        argument = op == ThompsonNfa.SPLIT ? copyOf(argument, copies, pending) : argument;
      }
      states.fill(copyOf(state, copies, pending), op, next, argument);
    }
  }

  private int copyOf(int state, Map<Integer, Integer> copies, IntList pending) {
    if (states.op(state) == ThompsonNfa.CHAR || states.op(state) == ThompsonNfa.SET) {
      return state;
    }
    Integer copy = copies.get(state);
    if (copy == null) {
      copy = states.reserve();
      copies.put(state, copy);
      pending.add(state);
    }
    return copy;
  }

  private void graph(Node.Graph graph, int at, int next) {
    int base = states.size();
    for (int i = 0; i < graph.states().size(); i++) {
      states.reserve();
    }
    states.fill(at, ThompsonNfa.JUMP, base, 0);
    for (int i = 0; i < graph.states().size(); i++) {
      Node.Graph.State state = graph.states().get(i);
      int more = base + i;
      for (Node.Graph.Edge edge : state.edges()) {
        int move = states.reserve();
        consume(edge.label(), move, base + edge.target());
        more = branch(more, move);
      }
      if (state.accepting()) {
        states.fill(more, ThompsonNfa.JUMP, next, 0);
      } else {
        consume(CodePointSet.EMPTY, more, next);
      }
    }
  }

  private void testOrCall(Node node, int at, int next) {
    Assertion assertion = Assertion.of(node);
    if (assertion != null) {
      Integer index = assertionIndices.get(node);
      if (index == null) {
        index = states.assertions.size();
        states.assertions.add(assertion);
        assertionIndices.put(node, index);
      }
      states.fill(at, ThompsonNfa.TEST, next, index);
    } else if (node instanceof Node.Look || node instanceof Node.Atomic) {
      Node.Unary called = (Node.Unary) node;
      int entry = states.reserve();
      int exit = states.add(ThompsonNfa.RETURN, 0, 0);
      tasks.push(new FinishCall(called, at, next, entry, exit, groups.size()));
      tasks.push(new Emit(called.body(), entry, exit));
    } else {
      throw new IllegalArgumentException("no automaton has " + node.getClass().getSimpleName());
    }
  }

  private void finishCall(FinishCall call) {
    int firstSlot = Integer.MAX_VALUE;
    int endSlot = 0;
    for (int i = call.groupsSeen; i < groups.size(); i++) {
      firstSlot = Math.min(firstSlot, 2 * groups.get(i));
      endSlot = Math.max(endSlot, 2 * groups.get(i) + 2);
    }
    int look = 0;
    boolean negated = false;
    if (call.node instanceof Node.Look around) {
      look = around.behind() ? -1 : 1;
      negated = around.negated();
    }
    int maxLength = look < 0 ? analysis.of(call.node.body()).maxLength() : 0;
    states.fill(call.at, ThompsonNfa.CALL, call.next, states.calls.size());
    states.calls.add(
        new ThompsonNfa.Call(
            call.entry, call.exit, look, negated, call.next, firstSlot, endSlot, maxLength));
  }
}
