package dev.kleene.automata;

import dev.kleene.internal.text.CodePointSet;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * An immutable finite automaton. An operation on two automata works over the union of their
 * alphabets, under the state limit of the first.
 */
public abstract sealed class Automaton implements Language permits Nfa, Dfa {
  /** The column of an ε-move. */
  static final int EPSILON = -1;

  final Alphabet alphabet;
  final Budget budget;
  final IntFunction<String> names;
  final int[] starts;
  final BitSet accepting;

  Automaton(
      Alphabet alphabet, Budget budget, IntFunction<String> names, int[] starts, BitSet accepting) {
    this.alphabet = alphabet;
    this.budget = budget;
    this.names = names;
    this.starts = starts;
    this.accepting = accepting;
  }

  /**
   * All the moves from one state to another.
   *
   * @param target where they lead
   * @param symbols those that can be read on the way; empty if there is only an ε-move
   * @param epsilon whether one of them reads nothing
   */
  public record Edge(int target, SymbolSet symbols, boolean epsilon) {}

  /** Which pairs of states a product accepts. */
  public enum Product {
    /** Both accept: the intersection. */
    AND,
    /** Either accepts: the union. */
    OR,
    /** Only the first accepts: the difference. */
    MINUS;

    boolean accepts(boolean first, boolean second) {
      return switch (this) {
        case AND -> first && second;
        case OR -> first || second;
        case MINUS -> first && !second;
      };
    }
  }

  /** A state's moves are numbered from this up to the next state's, in order of column. */
  abstract int firstMove(int state);

  abstract int column(int move);

  abstract int target(int move);

  /** How many states there are; at least one. */
  public abstract int stateCount();

  /** The state's name, which no other state here has. */
  public final String name(int state) {
    return names.apply(Objects.checkIndex(state, stateCount()));
  }

  /** The start states, one or more. */
  public final List<Integer> starts() {
    return Ints.of(starts).toList();
  }

  /** Whether the state is accepting. */
  public final boolean isAccepting(int state) {
    return accepting.get(Objects.checkIndex(state, stateCount()));
  }

  /** The alphabet. */
  @Override
  public final SymbolSet symbols() {
    return alphabet.symbols;
  }

  @Override
  public final boolean dependsOnAlphabet() {
    return false;
  }

  /** The alphabet, cut into sets whose members every state treats alike. */
  public final List<SymbolSet> columns() {
    return alphabet.columns;
  }

  /** The moves that leave a state, one edge for each target, in order of target. */
  public final List<Edge> edges(int state) {
    Map<Integer, CodePointSet.Builder> labels = new TreeMap<>();
    Set<Integer> silent = new HashSet<>();
    for (int move = firstMove(Objects.checkIndex(state, stateCount()));
        move < firstMove(state + 1);
        move++) {
      CodePointSet.Builder label =
          labels.computeIfAbsent(target(move), t -> new CodePointSet.Builder());
      if (column(move) == EPSILON) {
        silent.add(target(move));
      } else {
        label.add(columns().get(column(move)).members);
      }
    }
    return labels.entrySet().stream()
        .map(
            e ->
                new Edge(
                    e.getKey(), new SymbolSet(e.getValue().build()), silent.contains(e.getKey())))
        .toList();
  }

  /** Whether any move reads nothing. */
  public final boolean hasEpsilonMoves() {
    return IntStream.range(0, firstMove(stateCount())).anyMatch(move -> column(move) == EPSILON);
  }

  /** Whether there is one start state, no ε-move, and at most one move for a state and symbol. */
  public final boolean isDeterministic() {
    for (int state = 0; state < stateCount(); state++) {
      int previous = EPSILON;
      for (int move = firstMove(state); move < firstMove(state + 1); move++) {
        if (column(move) == previous) {
          return false;
        }
        previous = column(move);
      }
    }
    return starts.length == 1;
  }

  /** Whether every state has a move on every symbol. */
  public final boolean isComplete() {
    return IntStream.range(0, stateCount())
        .allMatch(state -> columnsUsed(state).cardinality() == alphabet.size());
  }

  final BitSet columnsUsed(int state) {
    BitSet used = new BitSet();
    for (int move = firstMove(state); move < firstMove(state + 1); move++) {
      if (column(move) != EPSILON) {
        used.set(column(move));
      }
    }
    return used;
  }

  /** Whether the word is accepted, in O(moves) for each of its symbols. */
  public final boolean accepts(String word) {
    Stepper stepper = new Stepper(this);
    return stepper.accepts(stepper.run(word, states -> {}));
  }

  /** The states that a run can be in before the first symbol, and then after each. */
  public final List<List<Integer>> trace(String word) {
    List<List<Integer>> trace = new ArrayList<>();
    new Stepper(this).run(word, states -> trace.add(states.toList()));
    return List.copyOf(trace);
  }

  /** The states that no word leads to. */
  public final List<Integer> unreachableStates() {
    return statesOutside(Paths.reachable(this));
  }

  /** The states from which no word leads to acceptance. */
  public final List<Integer> trapStates() {
    return statesOutside(Paths.live(this));
  }

  private List<Integer> statesOutside(BitSet states) {
    return IntStream.range(0, stateCount()).filter(state -> !states.get(state)).boxed().toList();
  }

  @Override
  public final Nfa toNfa(SymbolSet symbols, int stateLimit) {
    Budget limit = new Budget(stateLimit);
    limit.checkStates(stateCount());
    return Rewiring.over(this, Alphabet.partition(symbols, alphabet.labels()), limit);
  }

  @Override
  public final Regex toRegex(SymbolSet symbols, int stateLimit) {
    return Shortest.regexFor(toNfa(symbols, stateLimit), null);
  }

  /**
   * The reachable, complete DFA, by subset construction. States are named by their members, as
   * {@code [A,B]}, unless this is deterministic already, when they keep their names.
   */
  public final Dfa determinize() {
    if (!isDeterministic()) {
      return Subsets.whole(this).toDfa();
    }
    Automaton reachable = Rewiring.keep(this, Paths.reachable(this));
    return Dfa.copyOf(reachable.complete());
  }

  /**
   * The minimal complete DFA, by Hopcroft's algorithm: O(kn log n) for k columns and n
   * deterministic states. If this is deterministic and its states were given names, a merged state
   * is named by its members, as {@code [A,F]}; otherwise states are numbered breadth first.
   */
  public final Dfa minimize() {
    if (!names.equals(Names.NUMBERED) && isDeterministic()) {
      return Hopcroft.minimize(determinize());
    }
    return Hopcroft.minimize(Subsets.essential(this).toDfa());
  }

  /** The reachable product of the two determinised automata, with pairs as states. */
  public final Dfa product(Automaton other, Product operation) {
    return Pairs.product(this, other, operation);
  }

  /** The determinised automaton, accepting the words over its alphabet that this rejects. */
  public final Dfa complement() {
    return determinize().flipped();
  }

  /** An automaton for a word of this followed by a word of the other. */
  public final Nfa concat(Automaton other) {
    return Rewiring.concat(this, other);
  }

  /** An automaton for any number of words of this. */
  public final Nfa star() {
    return Rewiring.star(this);
  }

  /** An automaton for this one's words, backward. */
  public final Nfa reverse() {
    return Rewiring.reverse(this);
  }

  /** Without unreachable and trap states; an automaton for no words keeps one start state. */
  public final Nfa trim() {
    return Rewiring.keep(this, Paths.useful(this));
  }

  /** With a trap state for the missing moves, if any are missing. */
  public final Nfa complete() {
    return Rewiring.complete(this);
  }

  /** Whether no word is accepted. */
  public final boolean isEmpty() {
    return !Paths.reachable(this).intersects(accepting);
  }

  /** Whether only finitely many words are accepted. */
  public final boolean isFinite() {
    return !Paths.hasReadingCycle(trim());
  }

  /** A shortest accepted word, made of readable symbols where there is a choice. */
  public final Optional<String> shortestWord() {
    return Paths.shortestWord(this);
  }

  /** A shortest word that just one of the two accepts. Builds only the subsets that it visits. */
  public final Optional<String> shortestDifference(Automaton other) {
    return Pairs.counterexample(this, other, true);
  }

  /** A shortest word that this accepts and the other rejects. */
  public final Optional<String> shortestWordNotIn(Automaton other) {
    return Pairs.counterexample(this, other, false);
  }

  /** Whether the two accept the same words. */
  public final boolean isEquivalentTo(Automaton other) {
    return shortestDifference(other).isEmpty();
  }

  /** Whether the other accepts every word that this does. */
  public final boolean isSubsetOf(Automaton other) {
    return shortestWordNotIn(other).isEmpty();
  }

  /** The accepted words, to list, count or sample. */
  public final Words words() {
    return new Words(this);
  }

  /** A length from which every accepted word can be pumped: the size of the minimal DFA. */
  public final int pumpingLength() {
    return minimize().stateCount();
  }

  /**
   * Splits an accepted word around the first loop of its run on the minimal DFA. Empty if the word
   * is rejected or too short for a state to repeat.
   */
  public final Optional<Pumping> pump(String word) {
    return accepts(word) ? Pumping.of(minimize(), word) : Optional.empty();
  }

  /** The automaton as a table. */
  @Override
  public final String toString() {
    return Tables.format(this);
  }
}
