package dev.kleene.automata;

import dev.kleene.internal.ast.Fold;
import dev.kleene.internal.ast.Node;
import dev.kleene.internal.text.CodePointSet;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Finds a short expression for a language by trying several routes to one. */
final class Shortest {
  /** A deterministic automaton much larger than the given one will not give a shorter answer. */
  private static final int SPARE_STATES = 500;

  private @Nullable Term best;
  private @Nullable TooLargeException failure;

  private Shortest() {}

  /** The tree, if there is one, is for the same language and is one that can be printed. */
  static Regex regexFor(Nfa nfa, @Nullable Node tree) {
    Shortest search = new Shortest();
    if (tree != null) {
      search.attempt(algebra -> new Simplification(algebra, nfa.symbols().members).apply(tree));
    }
    Nfa capped =
        Rewiring.over(
            nfa.trim(), nfa.alphabet, nfa.budget.atMost(2 * nfa.stateCount() + SPARE_STATES));
    search.eliminate(capped::minimize);
    search.eliminate(() -> capped.reverse().minimize().reverse());
    search.eliminate(() -> nfa);
    if (search.best == null) {
      throw Objects.requireNonNull(search.failure);
    }
    return Regex.of(search.best);
  }

  private void eliminate(Supplier<Automaton> automaton) {
    attempt(algebra -> new Elimination(automaton.get(), List.of(), algebra).term);
  }

  private void attempt(Function<Algebra, Term> route) {
    try {
      long largest =
          best == null ? Algebra.LARGEST : Math.min(Algebra.LARGEST, 4 * best.size() + 100);
      Term term = route.apply(new Algebra(largest));
      if (best == null || term.size() < best.size()) {
        best = term;
      }
    } catch (TooLargeException e) {
      failure = e;
    }
  }

  /** Rebuilds a tree with the algebra's identities. */
  private static final class Simplification extends Fold<Term> {
    private final Algebra algebra;
    private final CodePointSet alphabet;

    Simplification(Algebra algebra, CodePointSet alphabet) {
      this.algebra = algebra;
      this.alphabet = alphabet;
    }

    @Override
    protected Term combine(Node node, List<Term> operands) {
      if (node instanceof Node.Chars chars) {
        return symbols(chars.set());
      } else if (node instanceof Node.Literal literal) {
        return algebra.concat(
            literal.text().codePoints().mapToObj(c -> symbols(CodePointSet.of(c))).toList());
      } else if (node instanceof Node.Union) {
        return operands.stream().reduce(algebra.nothing, algebra::union);
      } else if (node instanceof Node.Repeat repeat) {
        Term body = operands.get(0);
        List<Term> factors = new ArrayList<>(Collections.nCopies(repeat.min(), body));
        factors.addAll(
            repeat.max() == Node.Repeat.UNBOUNDED
                ? List.of(algebra.star(body))
                : Collections.nCopies(
                    repeat.max() - repeat.min(), algebra.union(algebra.emptyWord, body)));
        return algebra.concat(factors);
      }
      return algebra.concat(operands);
    }

    private Term symbols(CodePointSet set) {
      return algebra.symbols(set.intersection(alphabet));
    }
  }
}
