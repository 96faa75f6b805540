package dev.kleene.automata;

import dev.kleene.internal.text.CodePointSet;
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
final class Guards {
  /** Guard g is a move in column {@code FIRST - g}. */
  private static final int FIRST = Automaton.EPSILON - 1;

  private final Alphabet marked;
  private final int marker;
  private final Budget budget;
  private final List<Dfa> contexts = new ArrayList<>();

  Guards(Alphabet alphabet, Budget budget) {
    this.marked = alphabet.withMarker();
    this.marker = alphabet.size();
    this.budget = budget;
  }

  static boolean occurIn(Nfa nfa) {
    return used(nfa).length > 0;
  }

  private static int[] used(Nfa nfa) {
    return IntStream.range(0, nfa.firstMove(nfa.stateCount()))
        .map(move -> FIRST - nfa.column(move))
        .filter(guard -> guard >= 0)
        .distinct()
        .sorted()
        .toArray();
  }

  /** Returns the column of a guard whose body, a fragment, may have guards of its own. */
  int add(Nfa body, boolean behind, boolean negated) {
    Draft draft = new Draft(marked, budget);
    draft.embed(body);
    int left = draft.addStates(2);
    int right = left + 1;
    draft.starts.set(left);
    draft.accepting.set(right);
    draft.add(left, CodePointSet.ALL, left);
    draft.add(left, behind ? Automaton.EPSILON : marker, body.starts[0]);
    draft.add(body.accepting.nextSetBit(0), behind ? marker : Automaton.EPSILON, right);
    draft.add(right, CodePointSet.ALL, right);
    Dfa holds = Hopcroft.minimize(Subsets.essential(resolve(draft.build(Names.NUMBERED))).toDfa());
    Dfa context = negated ? holds.flipped() : holds;
    for (int guard = 0; guard < contexts.size(); guard++) {
      Dfa known = contexts.get(guard);
      if (Arrays.equals(known.table, context.table) && known.accepting.equals(context.accepting)) {
        return FIRST - guard;
      }
    }
    contexts.add(context);
    return FIRST - (contexts.size() - 1);
  }

  /** An automaton for the same words, without guards. */
  Nfa resolve(Nfa nfa) {
    int[] used = used(nfa);
    return used.length == 0 ? nfa : new Resolution(nfa, used).build();
  }

  /**
   * A state here is a state of the NFA, then the state of each used context on the word so far,
   * then the open promises in order, each as {@code context state * used.length + context}.
   */
  private final class Resolution {
    private final Nfa nfa;
    private final int[] used;
    private final Interner states = new Interner(budget);
    private final Draft draft;

    Resolution(Nfa nfa, int[] used) {
      this.nfa = nfa;
      this.used = used;
      this.draft = new Draft(nfa.alphabet, budget);
    }

    Nfa build() {
      Ints start = Ints.of(nfa.starts[0]);
      Arrays.stream(used).forEach(guard -> start.add(contexts.get(guard).start()));
      draft.starts.set(states.intern(start));
      for (int id = 0; id < states.size(); id++) {
        draft.addStates(1);
        Ints state = states.get(id);
        boolean kept =
            IntStream.range(1 + used.length, state.size())
                .map(state::get)
                .allMatch(promise -> context(promise).isAccepting(promise / used.length));
        draft.accepting.set(id, kept && nfa.isAccepting(state.get(0)));
        for (int move = nfa.firstMove(state.get(0));
            move < nfa.firstMove(state.get(0) + 1);
            move++) {
          Ints next = follow(state, move);
          if (next != null) {
            draft.add(id, Math.max(nfa.column(move), Automaton.EPSILON), states.intern(next));
          }
        }
      }
      return draft.build(Names.NUMBERED).trim();
    }

    /** The state after a move, or null if it breaks a promise. */
    private @Nullable Ints follow(Ints state, int move) {
      int column = nfa.column(move);
      boolean reads = column >= 0 && column != marker;
      Ints next = Ints.of(nfa.target(move));
      Ints promises = new Ints();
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
        Dfa context = context(promise);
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
        throw new TooLargeException("the expression has too much lookaround");
      }
      return (int) encoded;
    }

    private Dfa context(int promise) {
      return contexts.get(used[promise % used.length]);
    }
  }
}
