package dev.kleene.automata;

import dev.kleene.internal.text.CodePointSet;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * An automaton that may have several start states, ε-moves, and any number of moves on a symbol.
 */
public final class Nfa extends Automaton {
  private final int[] firstMoves;

  /** Each move's column in the high half and target in the low. */
  private final long[] moves;

  Nfa(Draft draft, IntFunction<String> names, int[] firstMoves, long[] moves) {
    super(
        draft.alphabet,
        draft.budget,
        names,
        draft.starts.stream().toArray(),
        (BitSet) draft.accepting.clone());
    this.firstMoves = firstMoves;
    this.moves = moves;
  }

  /**
   * One cell of the subset construction's table.
   *
   * @param from the name of a subset
   * @param symbols the column
   * @param moved the states one move away, before their ε-closure is taken
   * @param to the name of that closure
   * @param discovered whether this step is the first to reach it
   */
  public record SubsetStep(
      String from, SymbolSet symbols, List<Integer> moved, String to, boolean discovered) {}

  /** Starts an automaton with no states. */
  public static Builder builder() {
    return new Builder();
  }

  @Override
  public int stateCount() {
    return firstMoves.length - 1;
  }

  /** The states that ε-moves lead to from a state, itself included. */
  public List<Integer> closure(int state) {
    return Paths.closure(this, Objects.checkIndex(state, stateCount())).toList();
  }

  /** The same states, each with the moves and the acceptance of its ε-closure. */
  public Nfa withoutEpsilon() {
    return Rewiring.withoutEpsilon(this);
  }

  /** The working of {@link #determinize}, in order. */
  public List<SubsetStep> subsetSteps() {
    return Subsets.steps(this);
  }

  @Override
  int firstMove(int state) {
    return firstMoves[state];
  }

  @Override
  int column(int move) {
    return (int) (moves[move] >> 32);
  }

  @Override
  int target(int move) {
    return (int) moves[move];
  }

  /** Collects states and moves in any order. The alphabet is the symbols that they mention. */
  public static final class Builder {
    private record Move(int from, @Nullable CodePointSet label, int to) {}

    private final List<String> names = new ArrayList<>();
    private final Map<String, Integer> taken = new HashMap<>();
    private final BitSet starts = new BitSet();
    private final BitSet accepting = new BitSet();
    private final List<Move> moves = new ArrayList<>();
    private final Map<CodePointSet, CodePointSet> labels = new HashMap<>();

    private Builder() {}

    /** Adds a state and returns its index. A name that is taken gains a prime. */
    public int addState(String name) {
      names.add(Names.claim(name, taken));
      return names.size() - 1;
    }

    /** Makes a state a start state. */
    public Builder start(int state) {
      starts.set(check(state));
      return this;
    }

    /** Makes a state accepting. */
    public Builder accept(int state) {
      accepting.set(check(state));
      return this;
    }

    /** Adds symbols to the alphabet, whether or not a move reads them. */
    public Builder symbols(SymbolSet symbols) {
      labels.putIfAbsent(symbols.members, symbols.members);
      return this;
    }

    /** Adds a move that reads any one of the symbols. */
    public Builder edge(int from, SymbolSet symbols, int to) {
      moves.add(
          new Move(check(from), labels.computeIfAbsent(symbols.members, set -> set), check(to)));
      return this;
    }

    /** Adds a move that reads nothing. */
    public Builder epsilon(int from, int to) {
      moves.add(new Move(check(from), null, check(to)));
      return this;
    }

    /** Adds moves that read a whole word, and the states between them. */
    public Builder path(int from, String word, int to) {
      int[] symbols = word.codePoints().toArray();
      int state = check(from);
      for (int i = 0; i < symbols.length; i++) {
        int next = i + 1 == symbols.length ? to : addState(names.get(from) + "." + (i + 1));
        edge(state, SymbolSet.of(symbols[i]), next);
        state = next;
      }
      return symbols.length == 0 ? epsilon(from, to) : this;
    }

    /**
     * The automaton so far.
     *
     * @throws IllegalStateException if there is no start state
     */
    public Nfa build() {
      if (starts.isEmpty()) {
        throw new IllegalStateException("the automaton has no start state");
      }
      CodePointSet.Builder mentioned = new CodePointSet.Builder();
      labels.keySet().forEach(mentioned::add);
      Alphabet alphabet = Alphabet.partition(new SymbolSet(mentioned.build()), labels.keySet());
      Draft draft = new Draft(alphabet, new Budget(Math.max(names.size(), DEFAULT_STATE_LIMIT)));
      draft.addStates(names.size());
      draft.starts.or(starts);
      draft.accepting.or(accepting);
      for (Move move : moves) {
        if (move.label == null) {
          draft.add(move.from, EPSILON, move.to);
        } else {
          draft.add(move.from, move.label, move.to);
        }
      }
      return draft.build(List.copyOf(names)::get);
    }

    private int check(int state) {
      return Objects.checkIndex(state, names.size());
    }
  }
}
