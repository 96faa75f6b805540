package dev.kleene.automata;

import dev.kleene.internal.algebra.KleeneAlgebra;
import dev.kleene.internal.algebra.Term;
import dev.kleene.internal.automata.ConstructionBudget;
import dev.kleene.internal.automata.FiniteAutomaton;
import java.util.Arrays;

/**
 * Automaton to expression as in Kleene's proof. L(p, q, k) is the words that lead from p to q
 * passing through only the first k states, so L(p, q, k + 1) = L(p, q, k) + L(p, k, k) L(k, k, k)*
 * L(k, q, k).
 */
public final class Induction {
  private static final int MOST_STATES = 100;

  private final Term[][][] entries;
  private final Term result;

  private Induction(Automaton automaton) {
    int n = automaton.stateCount();
    KleeneAlgebra algebra = new KleeneAlgebra(KleeneAlgebra.LARGEST, TooLargeException::new);
    entries = new Term[n + 1][n][n];
    for (int p = 0; p < n; p++) {
      Arrays.fill(entries[0][p], algebra.nothing);
      for (FiniteAutomaton.Edge edge : automaton.core.edges(p)) {
        entries[0][p][edge.target()] = algebra.label(edge);
      }
      entries[0][p][p] = algebra.union(algebra.emptyWord, entries[0][p][p]);
    }
    for (int k = 0; k < n; k++) {
      Term[][] known = entries[k];
      Term loops = algebra.star(known[k][k]);
      for (int p = 0; p < n; p++) {
        for (int q = 0; q < n; q++) {
          // A path that starts or ends at k needs no separate way in or out, nor a way around.
          Term through =
              algebra.concat(
                  p == k ? algebra.emptyWord : known[p][k],
                  loops,
                  q == k ? algebra.emptyWord : known[k][q]);
          entries[k + 1][p][q] = p == k || q == k ? through : algebra.union(known[p][q], through);
        }
      }
    }
    Term all = algebra.nothing;
    for (int start : automaton.core.starts) {
      for (int end : automaton.core.accepting.stream().toArray()) {
        all = algebra.union(all, entries[n][start][end]);
      }
    }
    result = all;
  }

  /** Works out every entry, for an automaton of at most 100 states. */
  public static Induction of(Automaton automaton) {
    if (automaton.stateCount() > MOST_STATES) {
      throw new TooLargeException(
          "the L(p, q, k) induction takes at most "
              + MOST_STATES
              + " states, and this automaton has "
              + ConstructionBudget.number(automaton.stateCount()));
    }
    return new Induction(automaton);
  }

  /** L(p, q, k), for k from 0 to the number of states. */
  public Regex entry(int p, int q, int k) {
    return Regex.of(entries[k][p][q]);
  }

  /** The union of the last entries from start states to accepting states. */
  public Regex result() {
    return Regex.of(result);
  }
}
