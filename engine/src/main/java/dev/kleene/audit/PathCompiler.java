package dev.kleene.audit;

import static dev.kleene.audit.PathProgram.ACCEPT;
import static dev.kleene.audit.PathProgram.FAIL;

import dev.kleene.audit.BacktrackingAnalysis.Call;
import dev.kleene.audit.PathProgram.Instruction;
import dev.kleene.audit.PathProgram.Loop;
import dev.kleene.audit.PathProgram.Op;
import dev.kleene.internal.ast.Node;
import dev.kleene.internal.ast.Node.Repeat;
import dev.kleene.internal.parse.SourceMap;
import dev.kleene.internal.text.CodePointSet;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;

/**
 * Compiles a tree to a {@link PathProgram}, each node given the code that follows it. It recurses,
 * so the caller must bound the tree's height.
 */
final class PathCompiler {
  /** Under half of the frames that fit in the default stack of 1 MB. */
  static final int SAFE_FRAMES = 4_000;

  private static final int MAX_INSTRUCTIONS = 50_000;

  /** Which counts are unrolled. The others become loops that may stop at any iteration. */
  enum Unrolling {
    ALL(Integer.MAX_VALUE, Integer.MAX_VALUE),
    MINIMUMS(100, 3),
    SMALL(3, 3);

    private final int required;
    private final int optional;

    Unrolling(int required, int optional) {
      this.required = required;
      this.optional = optional;
    }
  }

  private final SourceMap source;
  private final Extent.Table extents;
  private final Unrolling unrolling;
  private final boolean rough;
  private final boolean isDeep;
  private final List<Instruction> code = new ArrayList<>();
  private final Map<CodePointSet, Integer> sets = new LinkedHashMap<>();
  private final Map<Node, Integer> lookbehindNumbers = new HashMap<>();
  private final List<Integer> lookbehinds = new ArrayList<>();
  private final List<Loop> loops = new ArrayList<>();
  private boolean knowsPreviousEnd = true;
  private int atomicDepth;

  /** A rough program leaves the user's lookbehinds open, and searches on from every start. */
  PathCompiler(SourceMap source, Extent.Table extents, Unrolling unrolling, boolean rough) {
    this.source = source;
    this.extents = extents;
    this.unrolling = unrolling;
    this.rough = rough;
    isDeep = extents.of(source.expression().root()).frames() > SAFE_FRAMES;
    add(Op.FAIL, FAIL);
    add(Op.ACCEPT, FAIL);
    loops.add(new Loop(null, false, false));
  }

  PathProgram compile(Call call) {
    Node root = source.expression().root();
    int start =
        switch (call) {
          case LOOKING_AT -> compile(root, ACCEPT);
          case MATCHES -> compile(root, compile(Node.Anchor.TEXT_END, ACCEPT));
          case FIND, FIND_ALL -> search(root, call == Call.FIND_ALL);
        };
    return new PathProgram(code, afterMatch(start), List.copyOf(sets.keySet()), lookbehinds, loops);
  }

  /** Call it after the pattern is compiled: only one with {@code \G} needs the note. */
  private int afterMatch(int next) {
    boolean asked = code.stream().anyMatch(instruction -> instruction.op() == Op.AT_PREVIOUS_END);
    return asked ? add(Op.SET_PREVIOUS_END, next) : next;
  }

  private int search(Node root, boolean all) {
    int start = add(Op.FAIL, FAIL);
    int again = add(Op.AGAIN, start, FAIL, PathProgram.SEARCH_LOOP);
    int skip = read(CodePointSet.ALL, again);
    int attempt;
    if (all && !rough) {
      int ended = add(Op.FAIL, FAIL);
      attempt = add(Op.BEGIN_ITERATION, compile(root, add(Op.COMMIT, ended)));
      code.set(ended, new Instruction(Op.END_ITERATION, afterMatch(again), skip, 0));
    } else {
      knowsPreviousEnd = !all;
      attempt = compile(root, all ? add(Op.MAYBE, ACCEPT) : ACCEPT);
    }
    code.set(start, new Instruction(Op.SPLIT, attempt, add(Op.COMMIT, skip), 0));
    return again;
  }

  private int compile(Node node, int next) {
    if (node instanceof Node.Chars chars) {
      return read(chars.set(), next);
    }
    if (node instanceof Node.Literal literal) {
      int[] codePoints = literal.text().codePoints().toArray();
      for (int i = codePoints.length - 1; i >= 0; i--) {
        next = read(CodePointSet.of(codePoints[i]), next);
      }
      return next;
    }
    if (node instanceof Node.Concat || node instanceof Node.Group) {
      List<Node> parts = node.children();
      for (int i = parts.size() - 1; i >= 0; i--) {
        next = compile(parts.get(i), next);
      }
      return next;
    }
    if (node instanceof Node.Union) {
      List<Node> choices = node.children();
      int rest = compile(choices.get(choices.size() - 1), next);
      for (int i = choices.size() - 2; i >= 0; i--) {
        rest = split(true, compile(choices.get(i), next), rest);
      }
      return rest;
    }
    if (node instanceof Repeat repeat) {
      return repeat(repeat, next);
    }
    if (node instanceof Node.Atomic atomic) {
      return atomic(atomic.body(), next);
    }
    return node instanceof Node.Backreference ? backreference(node, next) : test(node, next);
  }

  @SuppressWarnings("ReferenceEquality") // UNDECIDED equals any other empty node.
  private int test(Node node, int next) {
    if (node == Node.Anchor.PREVIOUS_MATCH_END && knowsPreviousEnd) {
      return add(Op.AT_PREVIOUS_END, next);
    }
    if (node instanceof Node.Anchor anchor) {
      return compile(AnchorSpelling.of(anchor), next);
    }
    if (node instanceof Node.WordBoundary boundary) {
      // The JDK walks back over combining marks to find their base.
      return scan(node, boundary.marks(), compile(AnchorSpelling.of(boundary), next));
    }
    if (node instanceof Node.Look look) {
      return look.behind() && source.span(look) != null
          ? writtenLookbehind(look, next)
          : look(look, next);
    }
    if (node instanceof Node.Empty) {
      return node == AnchorSpelling.UNDECIDED ? add(Op.MAYBE, next) : next;
    }
    throw new IllegalArgumentException("Not of Java's syntax: " + node.getClass());
  }

  private int repeat(Repeat repeat, int next) {
    boolean open = repeat.max() == Repeat.UNBOUNDED;
    boolean loosensMin = repeat.min() > unrolling.required;
    boolean loosensMax = !open && (loosensMin || repeat.max() - repeat.min() > unrolling.optional);
    int rest = next;
    if (open || loosensMax) {
      boolean recurses = extents.of(repeat.body()).recursesUnder(source.recursion(repeat));
      Loop loop = new Loop(source.span(repeat), recurses && (open || isDeep), !open);
      int exit = loosensMin ? add(Op.MAYBE, next) : next;
      IntUnaryOperator body =
          head -> {
            int iteration = iteration(repeat.body(), head, next);
            return loosensMax ? add(Op.MAYBE, iteration) : iteration;
          };
      rest = loop(loop, repeat.greedy(), body, exit);
    } else {
      for (int i = repeat.min(); i < repeat.max(); i++) {
        rest = split(repeat.greedy(), iteration(repeat.body(), rest, next), next);
      }
    }
    for (int i = loosensMin ? 1 : repeat.min(); i > 0; i--) {
      rest = iteration(repeat.body(), rest, next);
    }
    return rest;
  }

  /** An iteration that reads nothing is the last. */
  private int iteration(Node body, int again, int exit) {
    return extents.of(body).shortest() > 0
        ? compile(body, again)
        : add(Op.BEGIN_ITERATION, compile(body, add(Op.END_ITERATION, again, exit, 0)));
  }

  private int loop(Loop loop, boolean greedy, IntUnaryOperator body, int exit) {
    int number = loops.size();
    loops.add(loop);
    int head = add(Op.FAIL, FAIL);
    int again = add(Op.AGAIN, body.applyAsInt(head), FAIL, number);
    code.set(head, new Instruction(Op.SPLIT, greedy ? again : exit, greedy ? exit : again, 0));
    return head;
  }

  private int atomic(Node body, int next) {
    if (++atomicDepth > SuffixDfa.MAX_ATOMIC_DEPTH) {
      throw new StepLimit.Exceeded();
    }
    int entry = compile(body, add(Op.LEAVE_ATOMIC, next, FAIL, atomicDepth));
    return add(Op.ENTER_ATOMIC, entry, FAIL, atomicDepth--);
  }

  /** Any word that the group might have taken, going by its length and its letters. */
  private int backreference(Node reference, int next) {
    Extent group = extents.of(reference);
    int exit = add(Op.MAYBE, next);
    IntUnaryOperator letter = then -> add(Op.MAYBE, read(group.consumed(), then));
    int rest = exit;
    if (group.longest() > Unrolling.MINIMUMS.required) {
      boolean counted = group.longest() < Repeat.UNBOUNDED;
      rest = loop(new Loop(source.span(reference), false, counted), true, letter, exit);
      return group.shortest() > 0 ? letter.applyAsInt(rest) : rest;
    }
    for (long length = group.longest() - 1; length >= 0; length--) {
      rest = split(true, letter.applyAsInt(rest), length < group.shortest() ? FAIL : exit);
    }
    return rest;
  }

  private int look(Node.Look look, int next) {
    int argument = look.behind() ? lookbehindNumber(look.body()) : compile(look.body(), ACCEPT);
    return add(
        look.behind() ? Op.BEHIND : Op.AHEAD,
        look.negated() ? FAIL : next,
        look.negated() ? next : FAIL,
        argument);
  }

  private int lookbehindNumber(Node body) {
    Integer number = lookbehindNumbers.get(body);
    if (number == null) {
      int entry = compile(body, ACCEPT);
      number = lookbehinds.size();
      lookbehinds.add(entry);
      lookbehindNumbers.put(body, number);
    }
    return number;
  }

  private int writtenLookbehind(Node.Look look, int next) {
    Extent body = extents.of(look.body());
    if (body.reach() == Repeat.UNBOUNDED) {
      return scan(look, CodePointSet.ALL, add(Op.MAYBE, next));
    }
    if (rough || !isRegular(look.body())) {
      return scansIn(look.body(), add(Op.MAYBE, next));
    }
    Node.Look spelt = new Node.Look(look.body(), true, look.negated());
    CodePointSet missing = CodePointSet.WITH_SURROGATES.minus(body.consumed());
    boolean countsAlike =
        missing.equals(CodePointSet.WITH_SURROGATES)
            || (missing.isEmpty() && look.body().asSet() != null);
    return compile(countsAlike ? spelt : AnchorSpelling.unlessAfterPair(spelt), next);
  }

  /** Whether {@link LookbehindDfa} can run a body exactly. */
  private boolean isRegular(Node node) {
    boolean regular =
        node instanceof Repeat repeat
            ? repeat.min() <= unrolling.required
                && repeat.max() - repeat.min() <= unrolling.optional
            : node instanceof Node.Chars
                || node instanceof Node.Literal
                || node instanceof Node.Concat
                || node instanceof Node.Union
                || node instanceof Node.Group
                || node instanceof Node.Empty
                || node == Node.Anchor.TEXT_START;
    return regular && node.children().stream().allMatch(this::isRegular);
  }

  /** The cost of the word boundaries in a lookbehind that is not run, wherever they fall. */
  private int scansIn(Node node, int next) {
    if (node instanceof Node.WordBoundary boundary) {
      return scan(node, boundary.marks(), next);
    }
    for (Node child : node.children()) {
      next = scansIn(child, next);
    }
    return next;
  }

  /**
   * Stands for a walk back over a run of a set's members by a walk forward. Either is more than
   * linear in all just if it is made from unboundedly many places in a run.
   */
  private int scan(Node cause, CodePointSet set, int next) {
    if (set.isEmpty()) {
      return next;
    }
    int walk = loop(new Loop(source.span(cause), false, false), true, h -> read(set, h), ACCEPT);
    return add(Op.AHEAD, next, FAIL, walk);
  }

  private int split(boolean greedy, int more, int exit) {
    return add(Op.SPLIT, greedy ? more : exit, greedy ? exit : more, 0);
  }

  private int read(CodePointSet set, int next) {
    return add(Op.READ, next, FAIL, sets.computeIfAbsent(set, added -> sets.size()));
  }

  private int add(Op op, int next) {
    return add(op, next, FAIL, 0);
  }

  private int add(Op op, int next, int other, int argument) {
    if (code.size() == MAX_INSTRUCTIONS) {
      throw new StepLimit.Exceeded();
    }
    code.add(new Instruction(op, next, other, argument));
    return code.size() - 1;
  }
}
