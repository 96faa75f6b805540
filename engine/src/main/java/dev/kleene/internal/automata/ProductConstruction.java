package dev.kleene.internal.automata;

import dev.kleene.internal.text.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Stream;

/** Runs automata side by side, breadth first. A state is a tuple with a state of each. */
public final class ProductConstruction {
  /** Which tuples accept. */
  public enum Operator {
    AND,
    OR,
    MINUS;

    /** Applied from the left. */
    boolean accepts(boolean first, boolean second) {
      return switch (this) {
        case AND -> first && second;
        case OR -> first || second;
        case MINUS -> first && !second;
      };
    }

    /** Whether the product accepts only what this operand does. */
    boolean requires(int operand) {
      return this == AND || (this == MINUS && operand == 0);
    }
  }

  private final List<? extends DeterministicAutomaton> operands;
  private final Operator operator;
  private final int width;
  private final ConstructionBudget budget;
  private final SequenceInterner tuples = new SequenceInterner();
  private final IntList next = new IntList();

  /** For each operand, its row in the current tuple, and the offset of the range reached in it. */
  private final int[][] operandRows;

  private final int[] offsets;

  /** The empty tuple, once it is reached: it stands for all that lack a required operand. */
  private int dead = -1;

  private ProductConstruction(
      List<? extends DeterministicAutomaton> operands,
      Operator operator,
      int width,
      ConstructionBudget budget) {
    this.operands = operands;
    this.operator = operator;
    this.width = width;
    this.budget = budget;
    operandRows = new int[operands.size()][];
    offsets = new int[operands.size()];
  }

  /** The reachable product of the two determinised automata, with states named as pairs. */
  public static DenseDfa ofDfas(FiniteAutomaton first, FiniteAutomaton second, Operator operator) {
    SymbolPartition alphabet = first.alphabet.join(second.alphabet, first.budget);
    DenseDfa left = NfaOperations.over(first, alphabet, first.budget).determinize();
    DenseDfa right = NfaOperations.over(second, alphabet, first.budget).determinize();
    ProductConstruction product =
        new ProductConstruction(
            List.of(RangeDfa.of(left), RangeDfa.of(right)), operator, alphabet.size(), left.budget);
    SequenceInterner pairs = product.tuples;
    IntFunction<String> names =
        pair -> {
          IntList states = pairs.get(pair);
          return StateNames.compound(
              '(', Stream.of(left.name(states.get(0)), right.name(states.get(1))), ')');
        };
    return product.explore().toTable(left, names);
  }

  /**
   * The minimal DFA for an operator over automata with the same columns. An operand is determinised
   * only as far as the product can still accept.
   */
  static RangeDfa minimal(
      List<SubsetConstruction> operands, Operator operator, int width, ConstructionBudget budget) {
    RangeDfa product = new ProductConstruction(operands, operator, width, budget).explore();
    return Hopcroft.minimize(product, budget);
  }

  /**
   * As {@link #minimal}, but two operands at a time, so that each product is minimised before it
   * grows again. An intersection takes its small operands first.
   */
  static DenseDfa minimalByPairs(List<SparseNfa> operands, Operator operator) {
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
    SparseNfa origin = operands.get(0);
    SubsetConstruction left = order.get(0);
    for (int i = 1; ; i++) {
      DenseDfa product =
          minimal(List.of(left, order.get(i)), operator, origin.alphabet.size(), origin.budget)
              .toTable(origin, StateNames.NUMBERED);
      if (i == order.size() - 1) {
        return product;
      }
      left = SubsetConstruction.essential(product.trim());
    }
  }

  private RangeDfa explore() {
    operands.forEach(operand -> next.add(operand.start()));
    intern(next);
    List<int[]> rows = new ArrayList<>();
    BitSet accepting = new BitSet();
    IntList row = new IntList();
    for (int tuple = 0; tuple < tuples.size(); tuple++) {
      budget.checkTable(tuple + 1, width);
      row.truncate(0);
      if (tuple == dead) {
        RangeDfa.append(row, 0, dead);
      } else {
        IntList states = tuples.get(tuple);
        accepting.set(tuple, accepts(states));
        Arrays.setAll(operandRows, i -> operands.get(i).row(states.get(i)));
        Arrays.fill(offsets, 0);
        for (int column = 0; column < width; ) {
          column = appendRange(row, column);
        }
      }
      budget.spend((long) Integer.BYTES * row.size());
      rows.add(row.toArray());
    }
    return new RangeDfa(rows, 0, accepting);
  }

  private boolean accepts(IntList states) {
    boolean accepts = operands.get(0).isAccepting(states.get(0));
    for (int i = 1; i < states.size(); i++) {
      accepts = operator.accepts(accepts, operands.get(i).isAccepting(states.get(i)));
    }
    return accepts;
  }

  /**
   * Adds the current tuple's range that starts at a column, and returns its end. Where a required
   * operand is dead, the ranges of the others are passed over and their targets not entered.
   */
  private int appendRange(IntList row, int column) {
    next.truncate(0);
    int end = width;
    for (int i = 0; i < offsets.length; i++) {
      int operandEnd = seek(i, column);
      int target = operandRows[i][offsets[i] + 1];
      if (operator.requires(i) && operands.get(i).isDead(target)) {
        next.truncate(0);
        dead = dead < 0 ? tuples.intern(next) : dead;
        RangeDfa.append(row, column, dead);
        return operandEnd;
      }
      next.add(target);
      end = Math.min(end, operandEnd);
    }
    for (int i = 0; i < offsets.length; i++) {
      next.set(i, operands.get(i).enter(next.get(i)));
    }
    RangeDfa.append(row, column, intern(next));
    return end;
  }

  /** Moves an operand on to its range that holds the column, and returns that range's end. */
  private int seek(int operand, int column) {
    int[] row = operandRows[operand];
    int following = offsets[operand] + 2;
    while (following < row.length && row[following] <= column) {
      following += 2;
    }
    budget.spend(Math.max(1, (following - offsets[operand]) / 2));
    offsets[operand] = following - 2;
    return following < row.length ? row[following] : width;
  }

  /** The dead state does not count against the state limit, as callers drop it. */
  private int intern(IntList states) {
    return tuples.internState(states, budget, dead < 0 ? 0 : 1);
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
