package dev.kleene.internal.automata;

import dev.kleene.internal.text.CodePointSet;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/** Counts and samples an automaton's words exactly, by counting the paths of its minimal DFA. */
public final class WordCounts {
  /** Roughly the bytes of arithmetic for one answer, and the bytes kept for sampling. */
  private static final long MOST_WORK = 10_000_000_000L;

  private static final long MOST_KEPT = 256_000_000;
  private static final int NUMBER_OVERHEAD = 64;

  private final FiniteAutomaton automaton;
  private @Nullable SparseNfa deterministic;

  /** For each length so far sampled, how many words of it each state accepts. */
  private final List<BigInteger[]> sampled = new ArrayList<>();

  private long keptBytes;

  public WordCounts(FiniteAutomaton automaton) {
    this.automaton = automaton;
  }

  /** How many words have this length. */
  public BigInteger count(int length) {
    SparseNfa dfa = deterministic();
    checkLength(length);
    if (dfa.isFinite() && length >= dfa.stateCount()) {
      return BigInteger.ZERO;
    }
    BigInteger[] counts = emptyWordCounts(dfa);
    long work = 0;
    for (int i = 0; i < length; i++) {
      long step = bytes(counts) * Math.max(1, dfa.firstMove(counts.length) / counts.length);
      // Counts rarely shrink, so half the remaining steps at this price is a safe forecast.
      if (work + (double) step * (length - i) / 2 > MOST_WORK) {
        throw automaton.budget.refusal(
            "counting the words of length "
                + ConstructionBudget.number(length)
                + " is too much work");
      }
      work += step;
      counts = longer(dfa, counts);
    }
    return counts[dfa.starts[0]];
  }

  /** How many words there are; empty if there are infinitely many. */
  public Optional<BigInteger> total() {
    if (!automaton.isFinite()) {
      return Optional.empty();
    }
    SparseNfa dfa = deterministic();
    BigInteger[] counts = emptyWordCounts(dfa);
    int[] order = Reachability.order(dfa);
    long bytes = 0;
    for (int i = order.length - 1; i >= 0; i--) {
      counts[order[i]] = counts[order[i]].add(throughMoves(dfa, order[i], counts));
      bytes += counts[order[i]].bitLength() / 8;
      if (bytes > MOST_KEPT) {
        throw automaton.budget.refusal("counting all the words needs more than 256 MB");
      }
    }
    return Optional.of(counts[dfa.starts[0]]);
  }

  /** A word of this length, each as likely as any other; empty if there is none. */
  public synchronized Optional<String> sample(int length, RandomGenerator random) {
    SparseNfa dfa = deterministic();
    checkLength(length);
    while (sampled.size() <= length) {
      if (keptBytes > MOST_KEPT) {
        throw automaton.budget.refusal(
            "sampling words of length "
                + ConstructionBudget.number(length)
                + " needs more than 256 MB");
      }
      sampled.add(
          sampled.isEmpty() ? emptyWordCounts(dfa) : longer(dfa, sampled.get(sampled.size() - 1)));
      keptBytes += bytes(sampled.get(sampled.size() - 1));
    }
    int state = dfa.starts[0];
    if (sampled.get(length)[state].signum() == 0) {
      return Optional.empty();
    }
    BigInteger index = below(sampled.get(length)[state], random);
    StringBuilder word = new StringBuilder();
    for (int left = length - 1; left >= 0; left--) {
      int move = dfa.firstMove(state);
      for (; index.compareTo(throughMove(dfa, move, sampled.get(left))) >= 0; move++) {
        index = index.subtract(throughMove(dfa, move, sampled.get(left)));
      }
      CodePointSet column = dfa.alphabet.columns.get(dfa.column(move));
      BigInteger[] restAndSymbol = index.divideAndRemainder(BigInteger.valueOf(column.size()));
      word.appendCodePoint(member(column, restAndSymbol[1].intValue()));
      index = restAndSymbol[0];
      state = dfa.target(move);
    }
    return Optional.of(word.toString());
  }

  private synchronized SparseNfa deterministic() {
    if (deterministic == null) {
      deterministic = automaton.minimize().trim();
    }
    return deterministic;
  }

  private static void checkLength(int length) {
    if (length < 0) {
      throw new IllegalArgumentException("a length cannot be negative: " + length);
    }
  }

  private static BigInteger[] emptyWordCounts(SparseNfa dfa) {
    BigInteger[] counts = new BigInteger[dfa.stateCount()];
    Arrays.setAll(counts, state -> dfa.isAccepting(state) ? BigInteger.ONE : BigInteger.ZERO);
    return counts;
  }

  private static BigInteger[] longer(SparseNfa dfa, BigInteger[] counts) {
    BigInteger[] longer = new BigInteger[counts.length];
    Arrays.setAll(longer, state -> throughMoves(dfa, state, counts));
    return longer;
  }

  private static BigInteger throughMoves(SparseNfa dfa, int state, BigInteger[] counts) {
    ConstructionBudget.poll();
    BigInteger sum = BigInteger.ZERO;
    for (int move = dfa.firstMove(state); move < dfa.firstMove(state + 1); move++) {
      sum = sum.add(throughMove(dfa, move, counts));
    }
    return sum;
  }

  private static BigInteger throughMove(SparseNfa dfa, int move, BigInteger[] counts) {
    int symbols = dfa.alphabet.columns.get(dfa.column(move)).size();
    BigInteger each = counts[dfa.target(move)];
    return symbols == 1 ? each : each.multiply(BigInteger.valueOf(symbols));
  }

  private static long bytes(BigInteger[] counts) {
    long bytes = 0;
    for (BigInteger count : counts) {
      bytes += count.signum() == 0 ? 8 : NUMBER_OVERHEAD + count.bitLength() / 8;
    }
    return bytes;
  }

  private static BigInteger below(BigInteger bound, RandomGenerator random) {
    byte[] bytes = new byte[bound.bitLength() / 8 + 1];
    while (true) {
      random.nextBytes(bytes);
      BigInteger value = new BigInteger(1, bytes).shiftRight(8 * bytes.length - bound.bitLength());
      if (value.compareTo(bound) < 0) {
        return value;
      }
    }
  }

  private static int member(CodePointSet set, int index) {
    int range = 0;
    for (; index > set.last(range) - set.first(range); range++) {
      index -= set.last(range) - set.first(range) + 1;
    }
    return set.first(range) + index;
  }
}
