package dev.kleene.automata;

import dev.kleene.Syntax;
import dev.kleene.internal.ast.Fold;
import dev.kleene.internal.ast.Node;
import dev.kleene.internal.text.CodePointSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Thompson's construction, as textbooks draw it.
 *
 * <p>Invariant: a finished fragment is the last part of the draft; nothing enters its start and
 * nothing leaves its end. So it can be cut out, to be repeated or determinised.
 */
final class Thompson extends Fold<Thompson.Fragment> {
  record Fragment(Draft.Mark mark, int start, int end) {}

  private final Regex regex;
  private final Draft draft;
  private final Guards guards;

  /** What stands in for a node: the expression it names, or an assertion spelt as lookaround. */
  private final IdentityHashMap<Node, Node> expansions = new IdentityHashMap<>();

  private final IdentityHashMap<Language, Nfa> named = new IdentityHashMap<>();

  private Thompson(Regex regex, SymbolSet symbols, Budget budget) {
    this.regex = regex;
    Set<CodePointSet> labels = new HashSet<>();
    Lookarounds lookarounds = new Lookarounds(symbols.members);
    Function<Node, List<Node>> expandedOperands =
        node -> {
          Regex.Reference reference = regex.references.get(node);
          if (reference == null) {
            expansions.computeIfAbsent(node, lookarounds::spell);
          } else if (reference.language() instanceof Regex inner
              && inner.syntax == Syntax.TEXTBOOK) {
            expansions.put(node, inner.root);
          } else {
            Nfa nfa =
                named.computeIfAbsent(
                    reference.language(), l -> l.toNfa(symbols, budget.stateLimit()));
            labels.addAll(nfa.alphabet.labels());
          }
          return operands(node);
        };
    for (Node node : Regex.distinctNodes(regex.root, expandedOperands)) {
      if (node instanceof Node.Chars chars) {
        labels.add(chars.set());
      } else if (node instanceof Node.Literal literal) {
        literal.text().codePoints().forEach(symbol -> labels.add(CodePointSet.of(symbol)));
      }
    }
    draft = new Draft(Alphabet.partition(symbols, labels), budget);
    guards = new Guards(draft.alphabet, budget);
  }

  static Nfa build(Regex regex, SymbolSet symbols, Budget budget) {
    Thompson thompson = new Thompson(regex, symbols, budget);
    Nfa nfa = thompson.guards.resolve(thompson.cut(thompson.apply(regex.root)));
    // Number the states as the diagram reads, with any that ∅ cuts off at the end.
    BitSet all = new BitSet();
    all.set(0, nfa.stateCount());
    int[] order =
        IntStream.concat(
                Arrays.stream(Paths.order(nfa)), nfa.unreachableStates().stream().mapToInt(q -> q))
            .toArray();
    return Rewiring.reorder(nfa, order, all, Names.NUMBERED);
  }

  @Override
  protected List<Node> operands(Node node) {
    Node expansion = expansions.get(node);
    return expansion != null ? List.of(expansion) : node.children();
  }

  @Override
  protected Fragment combine(Node node, List<Fragment> operands) {
    Regex.Reference reference = regex.references.get(node);
    if (node instanceof Node.Group || expansions.containsKey(node)) {
      return operands.get(0);
    } else if (reference != null) {
      return paste(Objects.requireNonNull(named.get(reference.language())));
    } else if (node instanceof Node.Empty) {
      return move(Automaton.EPSILON);
    } else if (node instanceof Node.Chars chars) {
      return symbol(chars.set());
    } else if (node instanceof Node.Literal literal) {
      return concat(literal.text().codePoints().mapToObj(c -> symbol(CodePointSet.of(c))).toList());
    } else if (node instanceof Node.Concat) {
      return concat(operands);
    } else if (node instanceof Node.Union) {
      return union(operands);
    } else if (node instanceof Node.Repeat repeat) {
      return repeat(operands.get(0), repeat.min(), repeat.max());
    } else if (node instanceof Node.Look look) {
      return move(guards.add(cut(operands.get(0)), look.behind(), look.negated()));
    } else if (node instanceof Node.Reversal) {
      return paste(cut(operands.get(0)).reverse());
    } else if (node instanceof Node.Complement) {
      return paste(cut(operands.get(0)).minimize().flipped().trim());
    } else if (node instanceof Node.Difference) {
      return product(operands, Automaton.Product.MINUS);
    } else if (node instanceof Node.Intersection) {
      return product(operands, Automaton.Product.AND);
    }
    throw new IllegalStateException("no construction for " + node.getClass());
  }

  private Fragment endpoints(Draft.Mark mark) {
    int start = draft.addStates(2);
    return new Fragment(mark, start, start + 1);
  }

  private Fragment move(int column) {
    Fragment move = endpoints(draft.mark());
    draft.add(move.start, column, move.end);
    return move;
  }

  private Fragment symbol(CodePointSet set) {
    Fragment symbol = endpoints(draft.mark());
    draft.add(symbol.start, set, symbol.end);
    return symbol;
  }

  private Fragment concat(List<Fragment> parts) {
    for (int i = 1; i < parts.size(); i++) {
      draft.addEpsilon(parts.get(i - 1).end, parts.get(i).start);
    }
    return new Fragment(parts.get(0).mark, parts.get(0).start, parts.get(parts.size() - 1).end);
  }

  private Fragment union(List<Fragment> choices) {
    Fragment union = endpoints(choices.get(0).mark);
    for (Fragment choice : choices) {
      draft.addEpsilon(union.start, choice.start);
      draft.addEpsilon(choice.end, union.end);
    }
    return union;
  }

  private Fragment repeat(Fragment body, int min, int max) {
    boolean loops = max == Node.Repeat.UNBOUNDED;
    int count = loops ? Math.max(min, 1) : max;
    List<Fragment> copies = new ArrayList<>(List.of(body));
    Ints exits = new Ints();
    if (count != 1) {
      Nfa template = cut(body);
      if (count == 0) {
        return move(Automaton.EPSILON);
      }
      draft.budget.checkStates((long) count * template.stateCount());
      // Only where an assertion makes it fail later can it matter that an empty iteration is the
      // last.
      boolean emptyIsLast = regex.syntax == Syntax.JAVA && Guards.occurIn(template);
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
      draft.addEpsilon(chain.end, copies.get(count - 1).start);
    }
    for (int done = min; done < count; done++) {
      exits.add(done == 0 ? whole.start : copies.get(done - 1).end);
    }
    while (!exits.isEmpty()) {
      draft.addEpsilon(exits.pop(), whole.end);
    }
    return whole;
  }

  private Fragment copy(Nfa template) {
    Draft.Mark mark = draft.mark();
    int offset = draft.embed(template);
    return new Fragment(
        mark, offset + template.starts[0], offset + template.accepting.nextSetBit(0));
  }

  /** A copy that must read something; a run that reads nothing ends at a new exit. */
  private Fragment nonEmptyCopy(Nfa template, Ints exits) {
    Fragment reading = copy(template);
    int fresh = draft.addStates(template.stateCount());
    for (int state = 0; state < template.stateCount(); state++) {
      for (int move = template.firstMove(state); move < template.firstMove(state + 1); move++) {
        int column = template.column(move);
        draft.add(
            fresh + state,
            column,
            (column < 0 ? fresh : reading.mark.states()) + template.target(move));
      }
    }
    exits.add(fresh + template.accepting.nextSetBit(0));
    return new Fragment(reading.mark, fresh + template.starts[0], reading.end);
  }

  private Fragment product(List<Fragment> operands, Automaton.Product operation) {
    Dfa result = cut(operands.get(operands.size() - 1)).minimize();
    for (int i = operands.size() - 2; i >= 0; i--) {
      result = cut(operands.get(i)).minimize().product(result, operation).renumbered().minimize();
    }
    return paste(result.trim());
  }

  private Nfa cut(Fragment fragment) {
    return draft.cut(fragment.mark, fragment.start, fragment.end);
  }

  private Fragment paste(Nfa nfa) {
    Draft.Mark mark = draft.mark();
    int offset = draft.embed(nfa);
    Fragment whole = endpoints(mark);
    nfa.starts().forEach(state -> draft.addEpsilon(whole.start, offset + state));
    nfa.accepting.stream().forEach(state -> draft.addEpsilon(offset + state, whole.end));
    return whole;
  }
}
