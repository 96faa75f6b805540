package dev.kleene.automata;

import dev.kleene.internal.algebra.ShortestExpression;
import dev.kleene.internal.automata.ConstructionBudget;
import dev.kleene.internal.automata.FiniteAutomaton;
import dev.kleene.internal.automata.NfaOperations;
import dev.kleene.internal.automata.ProductConstruction;
import dev.kleene.internal.automata.Reachability;
import dev.kleene.internal.automata.StateSetSimulation;
import dev.kleene.internal.text.IntList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * An immutable finite automaton. An operation on two automata works over the union of their
 * alphabets, under the state limit of the first.
 */
public abstract sealed class Automaton implements Language permits Nfa, Dfa {

  final FiniteAutomaton core;
  private final List<SymbolSet> columns;

  /** Kept for {@link #viablePrefix}, which is asked of many words. */
  private volatile @Nullable FiniteAutomaton trimmed;

  Automaton(FiniteAutomaton core) {
    this.core = core;
    this.columns = core.alphabet.columns.stream().map(SymbolSet::new).toList();
  }

  static ConstructionBudget budget(int stateLimit) {
    return new ConstructionBudget(stateLimit, TooLargeException::new);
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
    MINUS
  }

  /** How many states there are; at least one. */
  public abstract int stateCount();

  /** The state's name, which no other state here has. */
  public final String name(int state) {
    return core.name(Objects.checkIndex(state, stateCount()));
  }

  /** The start states, one or more. */
  public final List<Integer> starts() {
    return IntList.of(core.starts).toList();
  }

  /** Whether the state is accepting. */
  public final boolean isAccepting(int state) {
    return core.isAccepting(Objects.checkIndex(state, stateCount()));
  }

  /** The alphabet. */
  @Override
  public final SymbolSet symbols() {
    return new SymbolSet(core.alphabet.symbols);
  }

  @Override
  public final boolean dependsOnAlphabet() {
    return false;
  }

  /** The alphabet, cut into sets whose members every state treats alike. */
  public final List<SymbolSet> columns() {
    return columns;
  }

  /** The moves that leave a state, one edge for each target, in order of target. */
  public final List<Edge> edges(int state) {
    return core.edges(Objects.checkIndex(state, stateCount())).stream()
        .map(edge -> new Edge(edge.target(), new SymbolSet(edge.symbols()), edge.epsilon()))
        .toList();
  }

  /** Whether any move reads nothing. */
  public final boolean hasEpsilonMoves() {
    return core.hasEpsilonMoves();
  }

  /** Whether there is one start state, no ε-move, and at most one move for a state and symbol. */
  public final boolean isDeterministic() {
    return core.isDeterministic();
  }

  /** Whether every state has a move on every symbol. */
  public final boolean isComplete() {
    return core.isComplete();
  }

  /** Whether the word is accepted, in O(moves) for each of its symbols. */
  public final boolean accepts(String word) {
    StateSetSimulation simulation = new StateSetSimulation(core);
    return simulation.accepts(simulation.run(word, states -> {}));
  }

  /** The states that a run can be in before the first symbol, and then after each. */
  public final List<List<Integer>> trace(String word) {
    List<List<Integer>> trace = new ArrayList<>();
    new StateSetSimulation(core).run(word, states -> trace.add(states.toList()));
    return List.copyOf(trace);
  }

  /**
   * How far the text gets before no accepted word starts as it does; empty if there are no words.
   */
  public final Optional<ViablePrefix> viablePrefix(String text) {
    FiniteAutomaton useful = trimmed;
    if (useful == null) {
      useful = core.trim();
      trimmed = useful;
    }
    if (useful.accepting.isEmpty()) {
      return Optional.empty();
    }
    StateSetSimulation simulation = new StateSetSimulation(useful);
    IntList states = simulation.start();
    int at = 0;
    for (; at < text.length(); at = text.offsetByCodePoints(at, 1)) {
      IntList next = simulation.step(states, text.codePointAt(at));
      if (next.isEmpty()) {
        break;
      }
      states = next;
    }
    return Optional.of(
        new ViablePrefix(
            text.substring(0, at),
            new SymbolSet(simulation.readable(states)),
            simulation.accepts(states)));
  }

  /** The states that no word leads to. */
  public final List<Integer> unreachableStates() {
    return statesOutside(Reachability.reachable(core));
  }

  /** The states from which no word leads to acceptance. */
  public final List<Integer> trapStates() {
    return statesOutside(Reachability.live(core));
  }

  private List<Integer> statesOutside(BitSet states) {
    return IntStream.range(0, stateCount()).filter(state -> !states.get(state)).boxed().toList();
  }

  @Override
  public final Nfa toNfa(SymbolSet symbols, int stateLimit) {
    return new Nfa(NfaOperations.over(core, symbols.members, budget(stateLimit)));
  }

  @Override
  public final Regex toRegex(SymbolSet symbols, int stateLimit) {
    return Regex.of(ShortestExpression.of(toNfa(symbols, stateLimit).core, null));
  }

  /**
   * The reachable, complete DFA, by subset construction. States are named by their members, as
   * {@code [A,B]}, unless this is deterministic already, when they keep their names.
   */
  public final Dfa determinize() {
    return new Dfa(core.determinize());
  }

  /**
   * The minimal complete DFA, by Hopcroft's algorithm: O(kn log n) for k columns and n
   * deterministic states. If this is deterministic and its states were given names, a merged state
   * is named by its members, as {@code [A,F]}; otherwise states are numbered breadth first.
   */
  public final Dfa minimize() {
    return new Dfa(core.minimize());
  }

  /** The reachable product of the two determinised automata, with pairs as states. */
  public final Dfa product(Automaton other, Product operation) {
    return new Dfa(
        ProductConstruction.ofDfas(
            core, other.core, ProductConstruction.Operator.valueOf(operation.name())));
  }

  /** The determinised automaton, accepting the words over its alphabet that this rejects. */
  public final Dfa complement() {
    return new Dfa(core.determinize().flipped());
  }

  /** An automaton for a word of this followed by a word of the other. */
  public final Nfa concat(Automaton other) {
    return new Nfa(NfaOperations.concat(core, other.core));
  }

  /** An automaton for any number of words of this. */
  public final Nfa star() {
    return new Nfa(NfaOperations.star(core));
  }

  /** An automaton for this one's words, backward. */
  public final Nfa reverse() {
    return new Nfa(core.reverse());
  }

  /** Without unreachable and trap states; an automaton for no words keeps one start state. */
  public final Nfa trim() {
    return new Nfa(core.trim());
  }

  /** With a trap state for the missing moves, if any are missing. */
  public final Nfa complete() {
    return new Nfa(NfaOperations.complete(core));
  }

  /** Whether no word is accepted. */
  public final boolean isEmpty() {
    return !Reachability.reachable(core).intersects(core.accepting);
  }

  /** Whether only finitely many words are accepted. */
  public final boolean isFinite() {
    return core.isFinite();
  }

  /** A shortest accepted word, made of readable symbols where there is a choice. */
  public final Optional<String> shortestWord() {
    return Reachability.shortestWord(core);
  }

  /** A shortest word that just one of the two accepts. Builds only the subsets that it visits. */
  public final Optional<String> shortestDifference(Automaton other) {
    return ProductConstruction.counterexample(core, other.core, true);
  }

  /** A shortest word that this accepts and the other rejects. */
  public final Optional<String> shortestWordNotIn(Automaton other) {
    return ProductConstruction.counterexample(core, other.core, false);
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
    return new Words(core);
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
