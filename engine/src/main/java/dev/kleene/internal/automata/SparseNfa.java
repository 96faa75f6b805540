package dev.kleene.internal.automata;

import java.util.BitSet;
import java.util.function.IntFunction;

/** An NFA as one list of moves, sorted by state, column and target. */
public final class SparseNfa extends FiniteAutomaton {
  private final int[] firstMoves;

  /** Each move's column in the high half and target in the low. */
  private final long[] moves;

  SparseNfa(
      SparseNfaBuilder builder,
      IntFunction<String> names,
      int[] starts,
      BitSet accepting,
      int[] firstMoves,
      long[] moves) {
    super(builder.alphabet, builder.budget, names, starts, accepting);
    this.firstMoves = firstMoves;
    this.moves = moves;
  }

  @Override
  public int stateCount() {
    return firstMoves.length - 1;
  }

  @Override
  public int firstMove(int state) {
    return firstMoves[state];
  }

  @Override
  public int column(int move) {
    return (int) (moves[move] >> 32);
  }

  @Override
  public int target(int move) {
    return (int) moves[move];
  }
}
