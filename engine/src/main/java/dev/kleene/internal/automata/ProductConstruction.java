package dev.kleene.internal.automata;

import dev.kleene.internal.text.IntList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Stream;

/** Runs two automata side by side, breadth first. */
public final class ProductConstruction {
  /** Stands for every pair from which the product cannot accept. */
  private static final int DEAD = -1;

  /** Which pairs accept. */
  public enum Operator {
    AND,
    OR,
    MINUS;

    boolean accepts(boolean first, boolean second) {
      return switch (this) {
        case AND -> first && second;
        case OR -> first || second;
        case MINUS -> first && !second;
      };
    }

    boolean isDead(boolean firstIsDead, boolean secondIsDead) {
      return !accepts(!firstIsDead, !secondIsDead) && !accepts(!firstIsDead, false);
    }
  }

  private ProductConstruction() {}

  /** The reachable product of the two determinised automata, with states named as pairs. */
  public static DenseDfa ofDfas(FiniteAutomaton first, FiniteAutomaton second, Operator operator) {
    SymbolPartition alphabet = first.alphabet.join(second.alphabet, first.budget);
    DenseDfa left = NfaOperations.over(first, alphabet, first.budget).determinize();
    DenseDfa right = NfaOperations.over(second, alphabet, first.budget).determinize();
    SequenceInterner pairs = new SequenceInterner();
    IntFunction<String> names =
        pair -> {
          IntList states = pairs.get(pair);
          return StateNames.compound(
              '(', Stream.of(left.name(states.get(0)), right.name(states.get(1))), ')');
        };
    return explore(left, left, right, operator, pairs, names);
  }

  /**
   * The minimal DFA for an operator over automata with the same columns, applied from the left. An
   * operand is determinised only as far as the product can still accept, so an intersection takes
   * its small operands first.
   */
  static DenseDfa minimal(List<SparseNfa> operands, Operator operator) {
    List<SubsetConstruction> order = new ArrayList<>();
    int small = 0;
    for (SparseNfa operand : operands) {
      SubsetConstruction subsets = SubsetConstruction.essential(operand);
      boolean early =
          operator == Operator.AND
              && operands.size() > 2
              && subsets.finishesWithin(operand.stateCount());
      order.add(early ? small++ : order.size(), subsets);
    }
    DeterministicAutomaton left = order.get(0);
    for (int i = 1; ; i++) {
      DenseDfa product =
          Hopcroft.minimize(
              explore(
                  operands.get(0),
                  left,
                  order.get(i),
                  operator,
                  new SequenceInterner(),
                  StateNames.NUMBERED));
      if (i == order.size() - 1) {
        return product;
      }
      left = SubsetConstruction.essential(product.trim());
    }
  }

  private static DenseDfa explore(
      FiniteAutomaton origin,
      DeterministicAutomaton left,
      DeterministicAutomaton right,
      Operator operator,
      SequenceInterner pairs,
      IntFunction<String> names) {
    int width = origin.alphabet.size();
    IntList next = IntList.of(left.start(), right.start());
    pairs.internState(next, origin.budget);
    IntList table = new IntList();
    BitSet accepting = new BitSet();
    for (int pair = 0; pair < pairs.size(); pair++) {
      IntList states = pairs.get(pair);
      int p = states.get(0);
      int q = states.get(1);
      accepting.set(pair, p != DEAD && operator.accepts(left.isAccepting(p), right.isAccepting(q)));
      origin.budget.checkTransitions((long) table.size() + width);
      origin.budget.spend((long) Integer.BYTES * width);
      for (int column = 0; column < width; column++) {
        int nextP = p == DEAD ? DEAD : left.step(p, column);
        int nextQ = p == DEAD ? DEAD : right.step(q, column);
        boolean dead = p == DEAD || operator.isDead(left.isDead(nextP), right.isDead(nextQ));
        next.set(0, dead ? DEAD : nextP);
        next.set(1, dead ? DEAD : nextQ);
        table.add(pairs.internState(next, origin.budget));
      }
    }
    return new DenseDfa(origin, names, pairs.size(), 0, accepting, table.toArray());
  }

  /** A shortest word that only the first accepts or, if {@code eitherWay}, only the second. */
  public static Optional<String> counterexample(
      FiniteAutomaton first, FiniteAutomaton second, boolean eitherWay) {
    SymbolPartition alphabet = first.alphabet.join(second.alphabet, first.budget);
    SubsetConstruction left =
        SubsetConstruction.essential(NfaOperations.over(first, alphabet, first.budget).trim());
    SubsetConstruction right =
        SubsetConstruction.essential(NfaOperations.over(second, alphabet, first.budget).trim());
    SequenceInterner pairs = new SequenceInterner();
    pairs.internState(IntList.of(0, 0), first.budget);
    IntList parents = IntList.of(0);
    IntList columns = IntList.of(0);
    for (int pair = 0; pair < pairs.size(); pair++) {
      int p = pairs.get(pair).get(0);
      int q = pairs.get(pair).get(1);
      if (left.isAccepting(p) != right.isAccepting(q) && (eitherWay || left.isAccepting(p))) {
        return Optional.of(alphabet.wordTo(pair, parents, columns));
      }
      boolean hopeless = !eitherWay && left.isDead(p);
      for (int column = 0; !hopeless && column < alphabet.size(); column++) {
        IntList next = IntList.of(left.step(p, column), right.step(q, column));
        if (pairs.internState(next, first.budget) == parents.size()) {
          parents.add(pair);
          columns.add(column);
        }
      }
    }
    return Optional.empty();
  }
}
