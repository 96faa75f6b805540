package dev.kleene.internal.automata;

import dev.kleene.internal.ast.Fold;
import dev.kleene.internal.ast.Node;
import dev.kleene.internal.text.CodePointSet;
import dev.kleene.internal.text.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Thompson's construction, as textbooks draw it.
 *
 * <p>Invariant: a finished fragment is the last part of the builder; nothing enters its start and
 * nothing leaves its end. So it can be cut out, to be repeated or determinised.
 */
public final class ThompsonConstruction extends Fold<ThompsonConstruction.Fragment> {
  record Fragment(SparseNfaBuilder.Mark mark, int start, int end) {}

  /**
   * An expression, and what some of its leaves stand for.
   *
   * @param emptyIterationIsLast whether a repeat stops after an empty iteration, as in the JDK
   */
  public record Source(
      Node root,
      IdentityHashMap<Node, Node> expressions,
      IdentityHashMap<Node, FiniteAutomaton> automata,
      boolean emptyIterationIsLast) {}

  private final Source source;
  private final SparseNfaBuilder builder;
  private final LookaroundGuards guards;

  /** What stands in for a node: the expression it names, or an assertion spelt as lookaround. */
  private final IdentityHashMap<Node, Node> expansions;

  /** What the moves read, if not the columns of the builder's alphabet. */
  private final @Nullable CodePointColumns codePoints;

  private ThompsonConstruction(Node root, CodePointColumns codePoints, ConstructionBudget budget) {
    this.source = new Source(root, new IdentityHashMap<>(0), new IdentityHashMap<>(0), false);
    this.codePoints = codePoints;
    expansions = source.expressions;
    builder = new SparseNfaBuilder(SymbolPartition.NONE, budget);
    guards = new LookaroundGuards(builder.alphabet, budget);
  }

  private ThompsonConstruction(Source source, CodePointSet symbols, ConstructionBudget budget) {
    this.source = source;
    codePoints = null;
    expansions = new IdentityHashMap<>(source.expressions);
    Set<CodePointSet> labels = new HashSet<>();
    source.automata.values().forEach(named -> labels.addAll(named.alphabet.columns));
    AssertionsAsLookaround assertions = new AssertionsAsLookaround(symbols);
    Function<Node, List<Node>> expandedOperands =
        node -> {
          expansions.computeIfAbsent(node, assertions::spell);
          return operands(node);
        };
    for (Node node : DistinctNodes.of(source.root, expandedOperands)) {
      if (node instanceof Node.Chars chars) {
        labels.add(chars.set());
      } else if (node instanceof Node.Literal literal) {
        literal.text().codePoints().forEach(symbol -> labels.add(CodePointSet.of(symbol)));
      } else if (node instanceof Node.Graph graph) {
        graph.states().forEach(state -> state.edges().forEach(edge -> labels.add(edge.label())));
      }
    }
    builder = new SparseNfaBuilder(SymbolPartition.of(symbols, labels, budget), budget);
    guards = new LookaroundGuards(builder.alphabet, budget);
  }

  /**
   * The minimal DFA, with code points for columns, for an intersection, a difference or a
   * complement. Its operands must be free of these, of reversals and of assertions.
   */
  public static RangeDfa minimalDfa(Node operator, ConstructionBudget budget) {
    CodePointColumns columns = new CodePointColumns();
    ThompsonConstruction thompson = new ThompsonConstruction(operator, columns, budget);
    List<SubsetConstruction> operands = new ArrayList<>();
    for (Node operand : operator.children()) {
      operands.add(SubsetConstruction.essential(thompson.cut(thompson.apply(operand)), columns));
    }
    return operator instanceof Node.Complement
        ? Hopcroft.minimize(operands.get(0).toDfa(), budget).flipped()
        : ProductConstruction.minimal(
            operands, productFor(operator), CodePointColumns.WIDTH, budget);
  }

  /**
   * The automaton for the expression's words over some symbols.
   *
   * @throws UnsupportedNodeException for a backreference or most atomic groups
   */
  public static SparseNfa nfa(Source source, CodePointSet symbols, ConstructionBudget budget) {
    ThompsonConstruction thompson = new ThompsonConstruction(source, symbols, budget);
    SparseNfa nfa = thompson.guards.resolve(thompson.cut(thompson.apply(source.root)));
    // Number the states as the diagram reads, with any that ∅ cuts off at the end.
    BitSet all = new BitSet();
    all.set(0, nfa.stateCount());
    BitSet reachable = Reachability.reachable(nfa);
    int[] order =
        IntStream.concat(
                Arrays.stream(Reachability.order(nfa)),
                all.stream().filter(state -> !reachable.get(state)))
            .toArray();
    return NfaOperations.reorder(nfa, order, all, StateNames.NUMBERED);
  }

  @Override
  protected List<Node> operands(Node node) {
    if (codePoints != null) {
      return node instanceof Node.Repeat repeat && repeat.max() == 0 ? List.of() : node.children();
    }
    Node expansion = expansions.get(node);
    return expansion != null ? List.of(expansion) : node.children();
  }

  @Override
  protected Fragment combine(Node node, List<Fragment> operands) {
    FiniteAutomaton named = source.automata.get(node);
    if (node instanceof Node.Group || expansions.containsKey(node)) {
      return operands.get(0);
    } else if (named != null) {
      return paste(named);
    } else if (node instanceof Node.Graph graph) {
      return paste(graph);
    } else if (node instanceof Node.Empty) {
      return move(FiniteAutomaton.EPSILON);
    } else if (node instanceof Node.Chars chars) {
      return symbol(chars.set());
    } else if (node instanceof Node.Literal literal) {
      return word(literal.text());
    } else if (node instanceof Node.Concat) {
      return concat(operands);
    } else if (node instanceof Node.Union) {
      return union(operands);
    } else if (node instanceof Node.Repeat repeat) {
      return operands.isEmpty()
          ? move(FiniteAutomaton.EPSILON)
          : repeat(operands.get(0), repeat.min(), repeat.max());
    } else if (node instanceof Node.Look look) {
      return move(guards.add(cut(operands.get(0)), look.behind(), look.negated()));
    } else if (node instanceof Node.Reversal) {
      return paste(cut(operands.get(0)).reverse());
    }
    return paste(booleanOperator(node, operands).trim());
  }

  private Fragment endpoints(SparseNfaBuilder.Mark mark) {
    int start = builder.addStates(2);
    return new Fragment(mark, start, start + 1);
  }

  private Fragment move(int column) {
    Fragment move = endpoints(builder.mark());
    builder.add(move.start, column, move.end);
    return move;
  }

  private Fragment symbol(CodePointSet set) {
    Fragment symbol = endpoints(builder.mark());
    addMove(symbol.start, set, symbol.end);
    return symbol;
  }

  private void addMove(int from, CodePointSet label, int to) {
    if (codePoints == null) {
      builder.add(from, label, to);
    } else {
      builder.add(from, codePoints.add(label), to);
    }
  }

  /** An NFA that is never drawn does without the ε-moves between a word's symbols. */
  private Fragment word(String text) {
    if (codePoints == null) {
      return concat(text.codePoints().mapToObj(c -> symbol(CodePointSet.of(c))).toList());
    }
    SparseNfaBuilder.Mark mark = builder.mark();
    int start = builder.addStates(text.codePointCount(0, text.length()) + 1);
    int end = start;
    for (int at = 0; at < text.length(); end++) {
      int symbol = text.codePointAt(at);
      builder.add(end, symbol, end + 1);
      at += Character.charCount(symbol);
    }
    return new Fragment(mark, start, end);
  }

  private Fragment concat(List<Fragment> parts) {
    for (int i = 1; i < parts.size(); i++) {
      builder.addEpsilon(parts.get(i - 1).end, parts.get(i).start);
    }
    return new Fragment(parts.get(0).mark, parts.get(0).start, parts.get(parts.size() - 1).end);
  }

  private Fragment union(List<Fragment> choices) {
    Fragment union = endpoints(choices.get(0).mark);
    for (Fragment choice : choices) {
      builder.addEpsilon(union.start, choice.start);
      builder.addEpsilon(choice.end, union.end);
    }
    return union;
  }

  private Fragment repeat(Fragment body, int min, int max) {
    boolean loops = max == Node.Repeat.UNBOUNDED;
    int count = loops ? Math.max(min, 1) : max;
    List<Fragment> copies = new ArrayList<>(List.of(body));
    IntList exits = new IntList();
    if (count != 1) {
      SparseNfa template = cut(body);
      if (count == 0) {
        return move(FiniteAutomaton.EPSILON);
      }
      builder.budget.checkNfaStates((long) count * template.stateCount());
      // Only where an assertion makes it fail later can it matter that an empty iteration is the
      // last.
      boolean emptyIsLast = source.emptyIterationIsLast && LookaroundGuards.occurIn(template);
      copies.clear();
      for (int i = 1; i <= count; i++) {
        copies.add(emptyIsLast && i < min ? nonEmptyCopy(template, exits) : copy(template));
      }
    }
    Fragment chain = concat(copies);
    if (min == max && exits.isEmpty()) {
      return chain;
    }
    Fragment whole = union(List.of(chain));
    if (loops) {
      builder.addEpsilon(chain.end, copies.get(count - 1).start);
    }
    for (int done = min; done < count; done++) {
      exits.add(done == 0 ? whole.start : copies.get(done - 1).end);
    }
    while (!exits.isEmpty()) {
      builder.addEpsilon(exits.pop(), whole.end);
    }
    return whole;
  }

  private Fragment copy(SparseNfa template) {
    SparseNfaBuilder.Mark mark = builder.mark();
    int offset = builder.embed(template);
    return new Fragment(
        mark, offset + template.starts[0], offset + template.accepting.nextSetBit(0));
  }

  /** A copy that must read something; a run that reads nothing ends at a new exit. */
  private Fragment nonEmptyCopy(SparseNfa template, IntList exits) {
    Fragment reading = copy(template);
    int fresh = builder.addStates(template.stateCount());
    for (int state = 0; state < template.stateCount(); state++) {
      for (int move = template.firstMove(state); move < template.firstMove(state + 1); move++) {
        int column = template.column(move);
        builder.add(
            fresh + state,
            column,
            (column < 0 ? fresh : reading.mark.states()) + template.target(move));
      }
    }
    exits.add(fresh + template.accepting.nextSetBit(0));
    return new Fragment(reading.mark, fresh + template.starts[0], reading.end);
  }

  private DenseDfa booleanOperator(Node node, List<Fragment> operands) {
    List<SparseNfa> automata = new ArrayList<>();
    for (int i = operands.size() - 1; i >= 0; i--) {
      automata.add(cut(operands.get(i)));
    }
    Collections.reverse(automata);
    return node instanceof Node.Complement
        ? automata.get(0).minimize().flipped()
        : ProductConstruction.minimalByPairs(automata, productFor(node));
  }

  private static ProductConstruction.Operator productFor(Node node) {
    if (node instanceof Node.Difference) {
      return ProductConstruction.Operator.MINUS;
    } else if (node instanceof Node.Intersection) {
      return ProductConstruction.Operator.AND;
    }
    throw new IllegalStateException("no construction for " + node.getClass());
  }

  private SparseNfa cut(Fragment fragment) {
    return builder.cut(fragment.mark, fragment.start, fragment.end);
  }

  private Fragment paste(FiniteAutomaton nfa) {
    SparseNfaBuilder.Mark mark = builder.mark();
    int offset = builder.embed(nfa);
    Fragment whole = endpoints(mark);
    Arrays.stream(nfa.starts).forEach(state -> builder.addEpsilon(whole.start, offset + state));
    nfa.accepting.stream().forEach(state -> builder.addEpsilon(offset + state, whole.end));
    return whole;
  }

  private Fragment paste(Node.Graph graph) {
    Fragment whole = endpoints(builder.mark());
    int offset = builder.addStates(graph.states().size());
    builder.addEpsilon(whole.start, offset);
    int from = offset;
    for (Node.Graph.State state : graph.states()) {
      for (Node.Graph.Edge edge : state.edges()) {
        addMove(from, edge.label(), offset + edge.target());
      }
      if (state.accepting()) {
        builder.addEpsilon(from, whole.end);
      }
      from++;
    }
    return whole;
  }
}
