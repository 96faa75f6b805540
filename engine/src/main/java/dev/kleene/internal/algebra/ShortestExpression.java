package dev.kleene.internal.algebra;

import dev.kleene.internal.ast.Fold;
import dev.kleene.internal.ast.Node;
import dev.kleene.internal.automata.ConstructionBudget;
import dev.kleene.internal.automata.FiniteAutomaton;
import dev.kleene.internal.automata.NfaOperations;
import dev.kleene.internal.automata.SparseNfa;
import dev.kleene.internal.text.CodePointSet;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Finds a short expression for a language by trying several routes to one. */
public final class ShortestExpression {
  /** A deterministic automaton much larger than the given one will not give a shorter answer. */
  private static final int SPARE_STATES = 500;

  private @Nullable Term best;
  private @Nullable Abandoned failure;

  /** One route passed a limit. The caller hears of it only if they all do. */
  private static final class Abandoned extends RuntimeException {
    private static final long serialVersionUID = 1;

    Abandoned(String message, boolean higherStateLimitHelps) {
      super(message);
    }
  }

  private ShortestExpression() {}

  /** The tree, if there is one, is for the same language and is one that can be printed. */
  public static Term of(FiniteAutomaton nfa, @Nullable Node tree) {
    ShortestExpression search = new ShortestExpression();
    if (tree != null) {
      search.attempt(algebra -> new Simplification(algebra, nfa.alphabet.symbols).apply(tree));
    }
    SparseNfa capped =
        NfaOperations.over(
            nfa.trim(),
            nfa.alphabet,
            new ConstructionBudget(
                Math.min(2 * nfa.stateCount() + SPARE_STATES, nfa.budget.stateLimit),
                Abandoned::new));
    search.eliminate(capped::minimize);
    search.eliminate(() -> capped.reverse().minimize().reverse());
    search.eliminate(() -> nfa);
    if (search.best == null) {
      throw nfa.budget.refusal(String.valueOf(Objects.requireNonNull(search.failure).getMessage()));
    }
    return search.best;
  }

  private void eliminate(Supplier<FiniteAutomaton> automaton) {
    attempt(algebra -> new StateElimination(automaton.get(), List.of(), algebra).result);
  }

  private void attempt(Function<KleeneAlgebra, Term> route) {
    try {
      long largest =
          best == null
              ? KleeneAlgebra.LARGEST
              : Math.min(KleeneAlgebra.LARGEST, 4 * best.size() + 100);
      Term term = route.apply(new KleeneAlgebra(largest, Abandoned::new));
      if (best == null || term.size() < best.size()) {
        best = term;
      }
    } catch (Abandoned e) {
      failure = e;
    }
  }

  /** Rebuilds a tree with the algebra's identities. */
  private static final class Simplification extends Fold<Term> {
    private final KleeneAlgebra algebra;
    private final CodePointSet alphabet;

    Simplification(KleeneAlgebra algebra, CodePointSet alphabet) {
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
