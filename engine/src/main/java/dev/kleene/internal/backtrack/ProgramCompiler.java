package dev.kleene.internal.backtrack;

import static dev.kleene.internal.ast.Node.Repeat.UNBOUNDED;

import dev.kleene.internal.ast.Analysis;
import dev.kleene.internal.ast.Expression;
import dev.kleene.internal.ast.Facts;
import dev.kleene.internal.ast.FirstSet;
import dev.kleene.internal.ast.Node;
import dev.kleene.internal.nfa.Assertion;
import dev.kleene.internal.nfa.ThompsonNfa;
import dev.kleene.internal.text.CodePointSet;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Compiles a tree to {@link Step}s top down, handing each node the first set of what follows it.
 */
final class ProgramCompiler {
  /** Bounds the memory of a huge alternation's tables; the choices past it go without. */
  private static final int MAX_TABLES = 2048;

  private static final int[] ALL_VIABLE = {-1};

  /**
   * A node that is to fill a step.
   *
   * @param copies how often an NFA would repeat it
   * @param call the step of the innermost call around it
   * @param below the task to do after this one
   */
  private record Task(
      Node node,
      Step at,
      Step next,
      FirstSet follow,
      long copies,
      @Nullable Step call,
      @Nullable Task below) {}

  final List<Step> steps = new ArrayList<>();
  int registerCount;
  long size;
  boolean hasCalls;
  boolean hasBackreferences;
  boolean readsPreviousEnd;
  boolean looksAround;

  private final int groupCount;
  private final @Nullable Analysis guide;
  private final boolean referenced;
  private final long memoryLimit;
  private @Nullable Analysis lengths;
  private @Nullable Task tasks;
  private @Nullable Step call;
  private long copies = 1;
  private int tables;

  private ProgramCompiler(
      Expression expression, @Nullable Analysis guide, boolean referenced, long memoryLimit) {
    this.groupCount = expression.groupCount();
    this.guide = guide;
    this.lengths = guide;
    this.referenced = referenced;
    this.memoryLimit = memoryLimit;
    this.registerCount = (referenced ? 3 : 2) * (groupCount + 1);
    Step start = step();
    later(expression.root(), start, step(), guide == null ? FirstSet.UNKNOWN : FirstSet.FREE);
    for (Task task = tasks; task != null; task = tasks) {
      tasks = task.below;
      copies = task.copies;
      call = task.call;
      emit(task.node, task.at, task.next, task.follow);
    }
  }

  static Program compile(Expression expression, @Nullable Analysis guide, long memoryLimit) {
    ProgramCompiler compiled = new ProgramCompiler(expression, guide, false, memoryLimit);
    if (compiled.hasBackreferences) {
      compiled = new ProgramCompiler(expression, guide, true, memoryLimit);
    }
    for (int i = 0; guide != null && i < compiled.steps.size(); i++) {
      compiled.steps.get(i).absorbNext();
    }
    return new Program(compiled, expression);
  }

  private Step step() {
    Step step = new Step(steps.size());
    steps.add(step);
    return step;
  }

  private Step later(Node node, Step at, Step next, FirstSet follow) {
    tasks = new Task(node, at, next, follow, copies, call, tasks);
    return at;
  }

  private void count(long states) {
    size += copies * states;
    ThompsonNfa.checkSize(size, memoryLimit);
  }

  private FirstSet firstSet(Node node, FirstSet follow) {
    return guide == null ? FirstSet.UNKNOWN : guide.of(node).firstSet().then(follow);
  }

  private void emit(Node node, Step at, Step next, FirstSet follow) {
    at.next = next;
    count(node instanceof Node.Literal literal ? literal.text().length() : 1);
    if (node instanceof Node.Literal literal) {
      at.op = isAscii(literal.text()) ? Step.ASCII : Step.LITERAL;
      at.literal = literal.text();
    } else if (node instanceof Node.Chars chars) {
      at.op = Step.CHAR;
      at.set = chars.set();
    } else if (node instanceof Node.Concat concat) {
      List<Node> parts = concat.children();
      for (int i = parts.size() - 1; i > 0; i--) {
        next = later(parts.get(i), step(), next, follow);
        follow = firstSet(parts.get(i), follow);
      }
      later(parts.get(0), at, next, follow);
    } else if (node instanceof Node.Repeat repeat) {
      repeat(repeat, at, next, follow);
    } else if (node instanceof Node.Group group) {
      group(group, at, next, follow);
    } else if (node instanceof Node.Union union) {
      Step[] ways = new Step[union.children().size()];
      FirstSet[] firstSets = new FirstSet[ways.length];
      for (int i = 0; i < ways.length; i++) {
        Node choice = union.children().get(i);
        ways[i] = choice instanceof Node.Empty ? next : later(choice, step(), next, follow);
        firstSets[i] = firstSet(choice, follow);
      }
      choice(at, ways, firstSets);
    } else if (node instanceof Node.Empty) {
      at.op = Step.JUMP;
    } else if (node instanceof Node.Atomic atomic) {
      atomic(atomic, at, next, follow);
    } else if (node instanceof Node.Backreference reference) {
      hasBackreferences = true;
      at.op = reference.group() <= groupCount ? Step.BACKREFERENCE : Step.CHAR;
      at.set = CodePointSet.EMPTY;
      at.register = 2 * reference.group();
      at.folding = reference.folding();
    } else if (node instanceof Node.Graph graph) {
      graph(graph, at, next, follow);
    } else {
      test(node, at);
    }
  }

  private static boolean isAscii(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) >= 128) {
        return false;
      }
    }
    return true;
  }

  /** A referenced group keeps its old text until it closes, so its new start waits elsewhere. */
  private void group(Node.Group group, Step at, Step next, FirstSet follow) {
    Step close = step();
    at.op = Step.SAVE;
    at.register = referenced ? 2 * (groupCount + 1) + group.index() : 2 * group.index();
    at.next = later(group.body(), step(), close, follow);
    close.op = referenced ? Step.CLOSE : Step.SAVE;
    close.register = referenced ? at.register : at.register + 1;
    close.min = 2 * group.index();
    close.next = next;
    for (Step around = call; around != null && !around.captures; around = around.caller) {
      around.captures = true;
    }
  }

  private void choice(Step at, Step[] ways, FirstSet[] firstSets) {
    for (int from = 0; ; ) {
      boolean fits = ways.length - from <= Step.MAX_CHOICES;
      int count = fits ? ways.length - from : Step.MAX_CHOICES - 1;
      at.op = Step.CHOICE;
      at.choices = from == 0 && fits ? ways : new Step[fits ? count : Step.MAX_CHOICES];
      System.arraycopy(ways, from, at.choices, 0, count);
      boolean tabled = guide != null && tables++ < MAX_TABLES;
      at.viable = tabled ? viable(firstSets, from, Math.min(ways.length, from + 1024)) : ALL_VIABLE;
      if (fits) {
        return;
      }
      at.choices[count] = step();
      at = at.choices[count];
      from += count;
    }
  }

  /**
   * The last bit stands for every way past those that have their own, and so for any past {@code
   * to}.
   */
  private static int[] viable(FirstSet[] firstSets, int from, int to) {
    int[] table = new int[129];
    int always = to < firstSets.length ? 1 << (Step.MAX_CHOICES - 1) : 0;
    for (int i = from; i < to; i++) {
      int bit = 1 << Math.min(i - from, Step.MAX_CHOICES - 1);
      CodePointSet first = firstSets[i].members();
      always |= firstSets[i].open() ? bit : 0;
      table[128] |= first.isAscii() ? 0 : bit;
      for (int range = 0; range < first.rangeCount() && first.first(range) < 128; range++) {
        for (int unit = first.first(range); unit <= Math.min(127, first.last(range)); unit++) {
          table[unit] |= bit;
        }
      }
    }
    for (int unit = 0; unit < table.length; unit++) {
      table[unit] |= always;
    }
    return table;
  }

  private void repeat(Node.Repeat repeat, Step at, Step next, FirstSet follow) {
    Node body = repeat.body();
    long iterations = Math.max(1, repeat.max() == UNBOUNDED ? repeat.min() : repeat.max());
    CodePointSet set = body.asSet();
    if (set != null) {
      count(2 * iterations);
      run(repeat, set, at, follow);
      return;
    }
    Node unrolled = guide == null ? null : Unrolling.of(repeat, guide);
    if (unrolled != null) {
      later(unrolled, at, next, follow);
      return;
    }
    count(iterations);
    copies *= iterations;
    if (repeat.min() == 0 && repeat.max() == 1) {
      chooseToIterate(repeat, at, later(body, step(), next, follow), next, follow);
      return;
    }
    FirstSet again = FirstSet.UNKNOWN;
    if (guide != null) {
      Facts facts = guide.of(body);
      again = facts.firstSet().optional().then(follow);
      if (!facts.nullable() && repeat.min() <= 1 && repeat.max() == UNBOUNDED) {
        Step other = step();
        Step decide = repeat.min() == 0 ? at : other;
        Step iterate = later(body, repeat.min() == 0 ? other : at, decide, again);
        chooseToIterate(repeat, decide, iterate, next, follow);
        return;
      }
      again = FirstSet.GUARDED.then(again);
    }
    countedLoop(repeat, at, next, follow, again);
  }

  private void countedLoop(
      Node.Repeat repeat, Step at, Step next, FirstSet follow, FirstSet again) {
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
    iterate.next = later(repeat.body(), step(), loop, again);
    at.register = registerCount;
    loop.register = registerCount;
    iterate.register = registerCount;
    registerCount += 2;
    chooseToIterate(repeat, decide, iterate, next, follow);
  }

  private void chooseToIterate(
      Node.Repeat repeat, Step at, Step iterate, Step exit, FirstSet follow) {
    FirstSet body = firstSet(repeat.body(), FirstSet.UNKNOWN);
    if (repeat.greedy()) {
      choice(at, new Step[] {iterate, exit}, new FirstSet[] {body, follow});
      at.commits = exit.op == Step.RETURN && exit.body.op == Step.ATOMIC;
    } else {
      choice(at, new Step[] {exit, iterate}, new FirstSet[] {follow, body});
    }
  }

  /**
   * A shorter run is in vain if what follows cannot start with a member, and either must consume or
   * is sure to succeed after the longest.
   */
  private static void run(Node.Repeat repeat, CodePointSet set, Step at, FirstSet follow) {
    at.set = set;
    at.min = repeat.min();
    at.max = repeat.max();
    at.follow = follow;
    boolean mayStop = follow.open() && (follow.guarded() || !repeat.greedy());
    if (at.min == at.max || !(mayStop || follow.members().intersects(set))) {
      at.op = Step.RUN;
    } else if (repeat.greedy()) {
      at.op = Step.GREEDY_RUN;
    } else {
      at.op = Step.LAZY_RUN;
      at.passable = follow.open() ? CodePointSet.EMPTY : set.minus(follow.members());
    }
  }

  private void atomic(Node.Atomic atomic, Step at, Step next, FirstSet follow) {
    if (atomic.isRedundant()) {
      later(atomic.body(), at, next, follow);
      return;
    }
    hasCalls = true;
    if (atomic.body() instanceof Node.Repeat repeat
        && repeat.greedy()
        && repeat.body().asSet() != null) {
      later(repeat, at, next, FirstSet.FREE);
    } else {
      call(Step.ATOMIC, atomic.body(), at, FirstSet.FREE);
    }
  }

  private void test(Node node, Step at) {
    readsPreviousEnd |= node == Node.Anchor.PREVIOUS_MATCH_END;
    looksAround |=
        node instanceof Node.Look || (node instanceof Node.WordBoundary b && b.negated());
    Assertion assertion = Assertion.of(node);
    if (assertion != null) {
      at.op = Step.TEST;
      at.assertion = assertion;
    } else if (node instanceof Node.Look look) {
      hasCalls = true;
      at.negated = look.negated();
      if (look.behind()) {
        lengths = lengths != null ? lengths : new Analysis();
        at.min = lengths.of(look.body()).minLength();
        at.max = lengths.of(look.body()).maxLength();
        call(Step.BEHIND, look.body(), at, FirstSet.GUARDED);
      } else {
        call(Step.AHEAD, look.body(), at, FirstSet.FREE);
      }
    } else {
      throw new IllegalArgumentException("no step matches " + node.getClass().getSimpleName());
    }
  }

  private void call(int op, Node body, Step at, FirstSet atReturn) {
    Step exit = step();
    exit.op = Step.RETURN;
    exit.body = at;
    at.op = op;
    at.register = registerCount++;
    at.caller = call;
    call = at;
    at.body = later(body, step(), exit, guide == null ? FirstSet.UNKNOWN : atReturn);
  }

  private void graph(Node.Graph graph, Step at, Step next, FirstSet follow) {
    Step[] states = new Step[graph.states().size()];
    for (int i = 0; i < states.length; i++) {
      states[i] = i == 0 ? at : step();
    }
    for (int i = 0; i < states.length; i++) {
      List<Node.Graph.Edge> edges = graph.states().get(i).edges();
      Step[] ways = new Step[edges.size() + 1];
      FirstSet[] firstSets = new FirstSet[ways.length];
      for (int j = 0; j < ways.length; j++) {
        ways[j] = step();
        ways[j].op = Step.CHAR;
        ways[j].set = j < edges.size() ? edges.get(j).label() : CodePointSet.EMPTY;
        ways[j].next = j < edges.size() ? states[edges.get(j).target()] : next;
        firstSets[j] = FirstSet.of(ways[j].set);
      }
      if (graph.states().get(i).accepting()) {
        ways[edges.size()].op = Step.JUMP;
        firstSets[edges.size()] = follow;
      }
      count(ways.length);
      choice(states[i], ways, firstSets);
    }
  }
}
