package dev.kleene.internal.backtrack;

import static dev.kleene.internal.ast.Node.Repeat.UNBOUNDED;

import dev.kleene.internal.ast.Analysis;
import dev.kleene.internal.ast.Expression;
import dev.kleene.internal.ast.Node;
import dev.kleene.internal.nfa.Assertion;
import dev.kleene.internal.nfa.ThompsonNfa;
import dev.kleene.internal.text.CodePointSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Compiles a tree to {@link Step}s top down: each node fills a step that is already linked. */
final class ProgramCompiler {
  /** A class costs the limit no more than this many repeats, since a run needs no states. */
  private static final int MOST_CHARGED_REPEATS = 64;

  /** How many nodes {@link #mustConsume} goes down. */
  private static final int MAX_PROBE_DEPTH = 6;

  /** A node that is to fill a step, and where it stands. */
  private static final class Task {
    final Node node;
    final Step at;
    final Step next;

    /** How often an NFA would repeat it. */
    long copies;

    /** The step of the innermost call around it. */
    @Nullable Step call;

    @Nullable Task below;

    Task(Node node, Step at, Step next) {
      this.node = node;
      this.at = at;
      this.next = next;
    }
  }

  int registerCount;
  long size;
  long countedStates;
  int largestCount;
  boolean hasCalls;
  boolean hasBackreferences;
  boolean hasLineAnchors;
  boolean readsPreviousEnd;
  boolean mayRequireEnd;
  boolean looksAround;

  private final int groupCount;
  private final boolean referenced;
  private final long memoryLimit;
  private final long mostStates;
  private Step[] steps = new Step[8];
  private int stepCount;
  private @Nullable Analysis lengths;
  private @Nullable Task tasks;

  // Where the steps now being made stand.
  private @Nullable Step call;
  private long copies = 1;
  private boolean optional;
  private boolean repeated;

  private ProgramCompiler(Expression expression, boolean referenced, long memoryLimit) {
    this.groupCount = expression.groupCount();
    this.referenced = referenced;
    this.memoryLimit = memoryLimit;
    this.mostStates = Math.min(memoryLimit / ThompsonNfa.BYTES_PER_STATE, ThompsonNfa.MAX_STATES);
    this.registerCount = (referenced ? 3 : 2) * (groupCount + 1);
    Step start = step();
    later(expression.root(), start, step());
    for (Task task = tasks; task != null; task = tasks) {
      tasks = task.below;
      copies = task.copies;
      call = task.call;
      optional = task.at.optional;
      repeated = task.at.repeated;
      emit(task.node, task.at, task.next);
    }
  }

  static ProgramCompiler compile(Expression expression, long memoryLimit) {
    ProgramCompiler compiled = new ProgramCompiler(expression, false, memoryLimit);
    return compiled.hasBackreferences
        ? new ProgramCompiler(expression, true, memoryLimit)
        : compiled;
  }

  Step[] steps() {
    Step[] all = new Step[stepCount];
    System.arraycopy(steps, 0, all, 0, stepCount);
    return all;
  }

  private Step step() {
    if (stepCount == steps.length) {
      Step[] longer = new Step[2 * stepCount];
      System.arraycopy(steps, 0, longer, 0, stepCount);
      steps = longer;
    }
    Step step = new Step(stepCount);
    step.optional = optional;
    step.repeated = repeated;
    steps[stepCount++] = step;
    return step;
  }

  /** Fills a step with a leaf at once, and with any other node when its turn comes. */
  private Step later(Node node, Step at, Step next) {
    at.next = next;
    at.optional = optional;
    at.repeated = repeated;
    if (node instanceof Node.Literal literal) {
      at.op = Step.LITERAL;
      at.literal = literal.text();
      at.mustStartWith(CodePointSet.of(at.literal.codePointAt(0)));
      count(at.literal.length());
    } else if (node instanceof Node.Chars chars) {
      at.op = Step.CHAR;
      at.set = chars.set();
      at.mustStartWith(at.set);
      count(1);
    } else {
      Task task = new Task(node, at, next);
      task.copies = copies;
      task.call = call;
      task.below = tasks;
      tasks = task;
    }
    return at;
  }

  private void count(long states) {
    size += copies * states;
    if (size > mostStates) {
      ThompsonNfa.checkSize(size, memoryLimit);
    }
  }

  private void emit(Node node, Step at, Step next) {
    count(1);
    if (node instanceof Node.Concat concat) {
      List<Node> parts = concat.children();
      for (int i = parts.size() - 1; i > 0; i--) {
        next = later(parts.get(i), step(), next);
      }
      later(parts.get(0), at, next);
    } else if (node instanceof Node.Repeat repeat) {
      repeat(repeat, at, next);
    } else if (node instanceof Node.Group group) {
      group(group, at, next);
    } else if (node instanceof Node.Anchor) {
      test(node, at);
    } else if (node instanceof Node.Union union) {
      union(union.children(), at, next);
    } else {
      emitRare(node, at, next);
    }
  }

  private void emitRare(Node node, Step at, Step next) {
    if (node instanceof Node.Empty) {
      at.op = Step.JUMP;
    } else if (node instanceof Node.Atomic atomic) {
      atomic(atomic, at, next);
    } else if (node instanceof Node.Backreference reference) {
      hasBackreferences = true;
      at.op = reference.group() <= groupCount ? Step.BACKREFERENCE : Step.CHAR;
      at.set = CodePointSet.EMPTY;
      at.register = 2 * reference.group();
      at.folding = reference.folding();
    } else if (node instanceof Node.Graph graph) {
      graph(graph, at, next);
    } else {
      test(node, at);
    }
  }

  /** A referenced group keeps its old text until it closes, so its new start waits elsewhere. */
  private void group(Node.Group group, Step at, Step next) {
    Step close = step();
    at.op = Step.SAVE;
    at.register = referenced ? 2 * (groupCount + 1) + group.index() : 2 * group.index();
    at.next = later(group.body(), step(), close);
    close.op = referenced ? Step.CLOSE : Step.SAVE;
    close.register = referenced ? at.register : at.register + 1;
    close.min = 2 * group.index();
    close.next = next;
    for (Step around = call; around != null && !around.captures; around = around.caller) {
      around.captures = true;
    }
  }

  private void union(List<Node> choices, Step at, Step next) {
    optional = true;
    Step[] ways = new Step[choices.size()];
    for (int i = 0; i < ways.length; i++) {
      ways[i] = later(choices.get(i), step(), next);
    }
    choice(at, ways, next);
  }

  /** More ways than one step can hold make a tree, in which few are looked at. */
  private void choice(Step at, Step[] ways, Step join) {
    while (ways.length > Step.MAX_CHOICES) {
      Step[] fewer = new Step[(ways.length - 1) / Step.MAX_CHOICES + 1];
      for (int i = 0; i < fewer.length; i++) {
        int from = i * Step.MAX_CHOICES;
        Step[] some = new Step[Math.min(Step.MAX_CHOICES, ways.length - from)];
        System.arraycopy(ways, from, some, 0, some.length);
        fewer[i] = step();
        choice(fewer[i], some, join);
      }
      ways = fewer;
    }
    at.op = Step.CHOICE;
    at.choices = ways;
    at.next = join;
  }

  private void repeat(Node.Repeat repeat, Step at, Step next) {
    Node body = repeat.body();
    int iterations = Math.max(1, repeat.max() == UNBOUNDED ? repeat.min() : repeat.max());
    CodePointSet set = body.asSet();
    if (set != null) {
      run(repeat, set, iterations, at);
      return;
    }
    if (repeat.max() > 1
        && body instanceof Node.Group group
        && group.body().asSet() != null
        && !referenced) {
      later(withLastCaptured(repeat, group), at, next);
      return;
    }
    count(iterations);
    copies *= iterations;
    optional = true;
    if (repeat.min() == 0 && repeat.max() == 1) {
      chooseToIterate(repeat, at, later(body, step(), next), next);
    } else if (repeat.min() <= 1 && repeat.max() == UNBOUNDED && mustConsume(body, 0)) {
      repeated = true;
      at.repeated = true;
      Step other = step();
      Step decide = repeat.min() == 0 ? at : other;
      chooseToIterate(repeat, decide, later(body, repeat.min() == 0 ? other : at, decide), next);
    } else {
      repeated = true;
      countedLoop(repeat, at, next);
    }
  }

  /** {@code (x)+} as {@code x*(x)}: a run needs no stack, and the group keeps only the last. */
  private static Node withLastCaptured(Node.Repeat repeat, Node.Group group) {
    int max = repeat.max() == UNBOUNDED ? UNBOUNDED : repeat.max() - 1;
    Node run = new Node.Repeat(group.body(), Math.max(0, repeat.min() - 1), max, repeat.greedy());
    Node some = new Node.Concat(List.of(run, group));
    return repeat.min() > 0 ? some : new Node.Repeat(some, 0, 1, repeat.greedy());
  }

  private void run(Node.Repeat repeat, CodePointSet set, int iterations, Step at) {
    int charged = Math.min(iterations, MOST_CHARGED_REPEATS);
    count(2L * charged);
    countedStates = Math.min(countedStates + 2 * copies * (iterations - charged), 1L << 40);
    largestCount = Math.max(largestCount, iterations);
    at.set = set;
    if (repeat.min() > 0) {
      at.mustStartWith(set);
    }
    at.min = repeat.min();
    at.max = repeat.max();
    at.op = at.min == at.max ? Step.RUN : repeat.greedy() ? Step.GREEDY_RUN : Step.LAZY_RUN;
  }

  /** Whether a look at the top of a tree shows that it has no empty match. */
  private static boolean mustConsume(Node node, int depth) {
    if (node instanceof Node.Literal || node instanceof Node.Chars) {
      return true;
    } else if (depth == MAX_PROBE_DEPTH || node instanceof Node.Look) {
      return false;
    } else if (node instanceof Node.Repeat repeat && repeat.min() == 0) {
      return false;
    }
    boolean all = node instanceof Node.Union;
    List<Node> children = node.children();
    for (int i = 0; i < children.size(); i++) {
      if (mustConsume(children.get(i), depth + 1) != all) {
        return !all;
      }
    }
    return all;
  }

  private void countedLoop(Node.Repeat repeat, Step at, Step next) {
    Step loop = step();
    Step iterate = step();
    Step decide = step();
    at.op = Step.ENTER_LOOP;
    at.next = loop;
    loop.op = Step.LOOP;
    loop.min = repeat.min();
    loop.max = repeat.max();
    loop.next = next;
    loop.choices = new Step[] {iterate, decide};
    iterate.op = Step.ITERATE;
    iterate.next = later(repeat.body(), step(), loop);
    at.register = registerCount;
    loop.register = registerCount;
    iterate.register = registerCount;
    registerCount += 2;
    chooseToIterate(repeat, decide, iterate, next);
  }

  private void chooseToIterate(Node.Repeat repeat, Step at, Step iterate, Step exit) {
    choice(at, repeat.greedy() ? new Step[] {iterate, exit} : new Step[] {exit, iterate}, exit);
  }

  private void atomic(Node.Atomic atomic, Step at, Step next) {
    if (atomic.isRedundant()) {
      later(atomic.body(), at, next);
      return;
    }
    hasCalls = true;
    if (atomic.body() instanceof Node.Repeat repeat
        && repeat.greedy()
        && repeat.body().asSet() != null) {
      repeat(repeat, at, next);
      at.op = Step.RUN;
    } else {
      call(Step.ATOMIC, atomic.body(), at);
    }
  }

  private void test(Node node, Step at) {
    Assertion assertion = Assertion.of(node);
    if (assertion != null) {
      at.op = Step.TEST;
      at.assertion = assertion;
      if (node instanceof Node.Anchor anchor
          && (anchor.endsLine() || anchor == Node.Anchor.TEXT_END)) {
        at.mustStartWith(anchor.endsLine() ? CodePointSet.TERMINATORS : CodePointSet.EMPTY);
        at.atEnd = true;
      }
      readsPreviousEnd |= node == Node.Anchor.PREVIOUS_MATCH_END;
      looksAround |= assertion.anchor == null && (assertion.negated || !assertion.isWordBoundary());
      hasLineAnchors |= assertion.isLineAnchor();
      mayRequireEnd |= assertion.requiresEnd();
    } else if (node instanceof Node.Look look) {
      hasCalls = true;
      looksAround = true;
      mayRequireEnd |= look.negated() && !look.behind();
      at.negated = look.negated();
      optional |= look.negated();
      if (look.behind()) {
        lengths = lengths != null ? lengths : new Analysis();
        at.min = lengths.of(look.body()).minLength();
        at.max = lengths.of(look.body()).maxLength();
      }
      call(look.behind() ? Step.BEHIND : Step.AHEAD, look.body(), at);
    } else {
      throw new IllegalArgumentException("no step matches " + node.getClass().getSimpleName());
    }
  }

  private void call(int op, Node body, Step at) {
    repeated = false;
    Step exit = step();
    exit.op = Step.RETURN;
    exit.body = at;
    at.op = op;
    at.register = registerCount++;
    at.caller = call;
    call = at;
    at.body = later(body, step(), exit);
  }

  private void graph(Node.Graph graph, Step at, Step next) {
    repeated = true;
    at.repeated = true;
    Step[] states = new Step[graph.states().size()];
    for (int i = 0; i < states.length; i++) {
      states[i] = i == 0 ? at : step();
    }
    for (int i = 0; i < states.length; i++) {
      List<Node.Graph.Edge> edges = graph.states().get(i).edges();
      Step[] ways = new Step[edges.size() + 1];
      for (int j = 0; j < ways.length; j++) {
        ways[j] = step();
        ways[j].op = Step.CHAR;
        ways[j].set = j < edges.size() ? edges.get(j).label() : CodePointSet.EMPTY;
        if (j < edges.size() || !graph.states().get(i).accepting()) {
          ways[j].mustStartWith(ways[j].set);
        }
        ways[j].next = j < edges.size() ? states[edges.get(j).target()] : next;
      }
      if (graph.states().get(i).accepting()) {
        ways[edges.size()].op = Step.JUMP;
      }
      count(ways.length);
      choice(states[i], ways, next);
    }
  }
}
