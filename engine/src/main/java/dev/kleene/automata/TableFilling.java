package dev.kleene.automata;

import dev.kleene.internal.automata.ConstructionBudget;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Minimisation as it is done by hand: round r marks the pairs of states that a word of r symbols,
 * and none shorter, tells apart.
 */
public final class TableFilling {
  private static final int MOST_STATES = 1000;

  /**
   * Why two states differ.
   *
   * @param p the earlier state
   * @param q the later state
   * @param symbol one that leads them to a pair marked in the round before; -1 in round 0, where
   *     just one of them accepts
   */
  public record Mark(int p, int q, int symbol) {}

  private final List<List<Mark>> rounds = new ArrayList<>();
  private final int[][] roundOfPair;

  private TableFilling(Dfa dfa) {
    int n = dfa.stateCount();
    roundOfPair = new int[n][n];
    for (int[] row : roundOfPair) {
      Arrays.fill(row, -1);
    }
    int[] examples = dfa.columns().stream().mapToInt(SymbolSet::example).toArray();
    for (List<Mark> marks = nextRound(dfa, examples);
        !marks.isEmpty();
        marks = nextRound(dfa, examples)) {
      for (Mark mark : marks) {
        roundOfPair[mark.p][mark.q] = rounds.size();
        roundOfPair[mark.q][mark.p] = rounds.size();
      }
      rounds.add(List.copyOf(marks));
    }
  }

  /** Fills the table for a DFA of at most 1,000 states. */
  public static TableFilling of(Dfa dfa) {
    if (dfa.stateCount() > MOST_STATES) {
      throw new TooLargeException(
          "the table of pairs is filled for at most "
              + ConstructionBudget.number(MOST_STATES)
              + " states, and this DFA has "
              + ConstructionBudget.number(dfa.stateCount()));
    }
    return new TableFilling(dfa);
  }

  private List<Mark> nextRound(Dfa dfa, int[] examples) {
    List<Mark> marks = new ArrayList<>();
    for (int p = 0; p < dfa.stateCount(); p++) {
      ConstructionBudget.poll();
      for (int q = p + 1; q < dfa.stateCount(); q++) {
        if (rounds.isEmpty()) {
          if (dfa.isAccepting(p) != dfa.isAccepting(q)) {
            marks.add(new Mark(p, q, -1));
          }
        } else if (round(p, q) < 0) {
          for (int column = 0; column < examples.length; column++) {
            if (round(dfa.table.step(p, column), dfa.table.step(q, column)) >= 0) {
              marks.add(new Mark(p, q, examples[column]));
              break;
            }
          }
        }
      }
    }
    return marks;
  }

  /** The pairs marked in each round, up to the last round that marks any. */
  public List<List<Mark>> rounds() {
    return List.copyOf(rounds);
  }

  /** The round that marks a pair, or -1 if the states are equivalent. */
  public int round(int p, int q) {
    return roundOfPair[p][q];
  }

  /** The classes of equivalent states, in order of their first members. */
  public List<List<Integer>> classes() {
    return IntStream.range(0, roundOfPair.length)
        .mapToObj(
            p ->
                IntStream.range(0, roundOfPair.length)
                    .filter(q -> round(p, q) < 0)
                    .boxed()
                    .toList())
        .distinct()
        .toList();
  }
}
