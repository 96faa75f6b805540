package dev.kleene.internal.automata;

import dev.kleene.internal.text.CodePointSet;
import dev.kleene.internal.text.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Turns lookaround into plain automata.
 *
 * <p>A guard is a move that reads nothing and may be taken only where its lookaround holds. Its
 * context is the DFA for the words u#v such that it holds between u and v: Σ*#rΣ* for lookahead,
 * Σ*r#Σ* for lookbehind, or their complements. To resolve guards, run every context alongside on
 * the word so far; taking a guard forks a run that has read the marker #, and each such promise
 * must accept when the word ends.
 */
final class LookaroundGuards {
  /** Guard g is a move in column {@code FIRST - g}. */
  private static final int FIRST = FiniteAutomaton.EPSILON - 1;

  private final SymbolPartition marked;
  private final int marker;
  private final ConstructionBudget budget;
  private final List<DenseDfa> contexts = new ArrayList<>();

  LookaroundGuards(SymbolPartition alphabet, ConstructionBudget budget) {
    this.marked = alphabet.withMarker();
    this.marker = alphabet.size();
    this.budget = budget;
  }

  static boolean occurIn(SparseNfa nfa) {
    return used(nfa).length > 0;
  }

  private static int[] used(SparseNfa nfa) {
    return IntStream.range(0, nfa.firstMove(nfa.stateCount()))
        .map(move -> FIRST - nfa.column(move))
        .filter(guard -> guard >= 0)
        .distinct()
        .sorted()
        .toArray();
  }

  /** Returns the column of a guard whose body, a fragment, may have guards of its own. */
  int add(SparseNfa body, boolean behind, boolean negated) {
    SparseNfaBuilder builder = new SparseNfaBuilder(marked, budget);
    builder.embed(body);
    int left = builder.addStates(2);
    int right = left + 1;
    builder.starts.set(left);
    builder.accepting.set(right);
    builder.add(left, CodePointSet.ALL, left);
    builder.add(left, behind ? FiniteAutomaton.EPSILON : marker, body.starts[0]);
    builder.add(body.accepting.nextSetBit(0), behind ? marker : FiniteAutomaton.EPSILON, right);
    builder.add(right, CodePointSet.ALL, right);
    DenseDfa holds = resolve(builder.build(StateNames.NUMBERED)).minimizeNumbered();
    DenseDfa context = negated ? holds.flipped() : holds;
    for (int guard = 0; guard < contexts.size(); guard++) {
      DenseDfa known = contexts.get(guard);
      if (Arrays.equals(known.table, context.table) && known.accepting.equals(context.accepting)) {
        return FIRST - guard;
      }
    }
    contexts.add(context);
    return FIRST - (contexts.size() - 1);
  }

  /** An automaton for the same words, without guards. */
  SparseNfa resolve(SparseNfa nfa) {
    int[] used = used(nfa);
    return used.length == 0 ? nfa : new Resolution(nfa, used).build();
  }

  /**
   * A state here is a state of the NFA, then the state of each used context on the word so far,
   * then the open promises in order, each as {@code context state * used.length + context}.
   */
  private final class Resolution {
    private final SparseNfa nfa;
    private final int[] used;
    private final SequenceInterner states = new SequenceInterner();
    private final SparseNfaBuilder builder;

    Resolution(SparseNfa nfa, int[] used) {
      this.nfa = nfa;
      this.used = used;
      this.builder = new SparseNfaBuilder(nfa.alphabet, budget);
    }

    SparseNfa build() {
      IntList start = IntList.of(nfa.starts[0]);
      Arrays.stream(used).forEach(guard -> start.add(contexts.get(guard).start()));
      builder.starts.set(states.internState(start, budget));
      for (int id = 0; id < states.size(); id++) {
        builder.addStates(1);
        IntList state = states.get(id);
        boolean kept =
            IntStream.range(1 + used.length, state.size())
                .map(state::get)
                .allMatch(promise -> context(promise).isAccepting(promise / used.length));
        builder.accepting.set(id, kept && nfa.isAccepting(state.get(0)));
        for (int move = nfa.firstMove(state.get(0));
            move < nfa.firstMove(state.get(0) + 1);
            move++) {
          IntList next = follow(state, move);
          if (next != null) {
            builder.add(
                id,
                Math.max(nfa.column(move), FiniteAutomaton.EPSILON),
                states.internState(next, budget));
          }
        }
      }
      return builder.build(StateNames.NUMBERED).trim();
    }

    /** The state after a move, or null if it breaks a promise. */
    private @Nullable IntList follow(IntList state, int move) {
      int column = nfa.column(move);
      boolean reads = column >= 0 && column != marker;
      IntList next = IntList.of(nfa.target(move));
      IntList promises = new IntList();
      for (int i = 0; i < used.length; i++) {
        int prefix = state.get(1 + i);
        next.add(reads ? context(i).step(prefix, column) : prefix);
        if (column == FIRST - used[i]) {
          promises.add(encode(context(i).step(prefix, marker), i));
        }
      }
      for (int i = 1 + used.length; i < state.size(); i++) {
        int promise = state.get(i);
        promises.add(
            reads
                ? encode(context(promise).step(promise / used.length, column), promise)
                : promise);
      }
      promises.sortDistinct();
      for (int promise : promises.toArray()) {
        DenseDfa context = context(promise);
        int at = promise / used.length;
        if (IntStream.range(0, marker).anyMatch(symbol -> context.step(at, symbol) != at)) {
          next.add(promise);
        } else if (!context.isAccepting(at)) {
          return null;
        }
      }
      return next;
    }

    private int encode(int contextState, int promise) {
      long encoded = (long) contextState * used.length + promise % used.length;
      if (encoded > Integer.MAX_VALUE) {
        throw budget.refusal("the expression has too much lookaround");
      }
      return (int) encoded;
    }

    private DenseDfa context(int promise) {
      return contexts.get(used[promise % used.length]);
    }
  }
}
