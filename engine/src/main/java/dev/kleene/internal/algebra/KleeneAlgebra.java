package dev.kleene.internal.algebra;

import dev.kleene.internal.automata.ConstructionBudget;
import dev.kleene.internal.automata.FiniteAutomaton;
import dev.kleene.internal.text.CodePointSet;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Builds terms, simplifying by identities of Kleene algebra as it goes. Not thread-safe. */
public final class KleeneAlgebra {
  public static final long LARGEST = 1_000_000;

  private static final long MOST_WORK = 20_000_000;

  /** Identities call each other on smaller terms; they stop at this depth. */
  private static final int DEEPEST = 40;

  private record Shape(Term.Kind kind, CodePointSet symbols, List<Term> parts) {}

  private final Map<Shape, Term> terms = new HashMap<>();
  private final long largest;
  private final ConstructionBudget.Refusal refusal;
  private long work;
  private int depth;

  public final Term nothing;
  public final Term emptyWord;

  /** Refuses terms whose size passes {@code largest}. */
  public KleeneAlgebra(long largest, ConstructionBudget.Refusal refusal) {
    this.refusal = refusal;
    this.largest = largest;
    nothing = symbols(CodePointSet.EMPTY);
    emptyWord = make(Term.Kind.CONCAT, List.of());
  }

  Term symbols(CodePointSet set) {
    return intern(new Shape(Term.Kind.SYMBOLS, set, List.of()));
  }

  public Term label(FiniteAutomaton.Edge edge) {
    return union(symbols(edge.symbols()), edge.epsilon() ? emptyWord : nothing);
  }

  public Term concat(Term... terms) {
    return concat(List.of(terms));
  }

  public Term concat(List<Term> terms) {
    List<Term> factors = new ArrayList<>();
    for (Term term : terms) {
      if (term.isNothing()) {
        return nothing;
      }
      term.factors().forEach(factor -> append(factors, factor));
    }
    return sequence(factors);
  }

  private void append(List<Term> factors, Term factor) {
    spend(1);
    Term next = factor;
    while (!factors.isEmpty()) {
      Term merged = merge(factors.get(factors.size() - 1), next);
      if (merged == null) {
        break;
      }
      factors.remove(factors.size() - 1);
      next = merged;
    }
    factors.add(next);
  }

  /** One factor for two neighbours, or null. */
  private @Nullable Term merge(Term left, Term right) {
    if (!left.nullable || !right.nullable) {
      return null;
    }
    if (right.kind == Term.Kind.STAR && SyntacticInclusion.holds(left, right)) {
      return right;
    }
    if (left.kind == Term.Kind.STAR && SyntacticInclusion.holds(right, left)) {
      return left;
    }
    if (left.kind != Term.Kind.STAR || right.kind != Term.Kind.STAR || depth >= DEEPEST) {
      return null;
    }
    // r*(sr*)* and (r*s)*r* are both (r + s)*.
    List<Term> after = right.body().factors();
    List<Term> before = left.body().factors();
    if (after.get(after.size() - 1).equals(left)) {
      return deeper(() -> star(union(left.body(), sequence(after.subList(0, after.size() - 1)))));
    }
    if (before.get(0).equals(right)) {
      return deeper(() -> star(union(right.body(), sequence(before.subList(1, before.size())))));
    }
    return null;
  }

  public Term union(Term first, Term second) {
    if (first.isNothing() || second.isNothing()) {
      return first.isNothing() ? second : first;
    }
    List<Term> choices = new ArrayList<>(first.choices());
    second.choices().forEach(choice -> include(choices, choice));
    return choice(choices);
  }

  private void include(List<Term> choices, Term choice) {
    Term next = choice;
    int position = choices.size();
    for (int i = 0; i < choices.size(); i++) {
      spend(1);
      Term merged = unite(choices.get(i), next);
      if (merged != null) {
        choices.remove(i);
        position = Math.min(position, i);
        next = merged;
        i = -1;
      }
    }
    choices.add(position, next);
  }

  /** One choice for two, or null. */
  private @Nullable Term unite(Term a, Term b) {
    if (a.kind == Term.Kind.SYMBOLS && b.kind == Term.Kind.SYMBOLS) {
      return symbols(a.symbols.union(b.symbols));
    }
    if (SyntacticInclusion.holds(b, a)) {
      return a;
    }
    if (SyntacticInclusion.holds(a, b)) {
      return b;
    }
    if (a.isEmptyWord() || b.isEmptyWord()) {
      return starOfPlus(a.isEmptyWord() ? b : a);
    }
    return depth < DEEPEST ? deeper(() -> factor(a, b)) : null;
  }

  /** The star in {@code rr*} or {@code r*r}, or null for any other term. */
  private static @Nullable Term starOfPlus(Term term) {
    List<Term> factors = term.factors();
    int last = factors.size() - 1;
    for (int at : last > 0 ? List.of(0, last) : List.<Integer>of()) {
      Term star = factors.get(at);
      List<Term> rest = at == 0 ? factors.subList(1, last + 1) : factors.subList(0, last);
      if (star.kind == Term.Kind.STAR && star.body().factors().equals(rest)) {
        return star;
      }
    }
    return null;
  }

  /** Writes {@code xry + xsy} as {@code x(r + s)y}, or returns null if they share no end. */
  private @Nullable Term factor(Term a, Term b) {
    List<Term> p = a.factors();
    List<Term> q = b.factors();
    int shorter = Math.min(p.size(), q.size());
    int head = 0;
    while (head < shorter && p.get(head).equals(q.get(head))) {
      head++;
    }
    int tail = 0;
    while (head + tail < shorter && p.get(p.size() - 1 - tail).equals(q.get(q.size() - 1 - tail))) {
      tail++;
    }
    if (head + tail == 0) {
      return null;
    }
    Term middle =
        union(
            sequence(p.subList(head, p.size() - tail)), sequence(q.subList(head, q.size() - tail)));
    Term factored =
        concat(
            sequence(p.subList(0, head)), middle, sequence(p.subList(p.size() - tail, p.size())));
    return factored.kind == Term.Kind.UNION ? null : factored;
  }

  public Term star(Term body) {
    // Under a star, ε goes, and r*, rr* and a concatenation of nullable terms give way to their
    // parts.
    Term union = nothing;
    Deque<Term> pending = new ArrayDeque<>(body.choices());
    while (!pending.isEmpty()) {
      spend(1);
      Term term = pending.pop();
      Term plus = starOfPlus(term);
      if (plus != null) {
        pending.push(plus);
      } else if (term.nullable || term.kind == Term.Kind.UNION) {
        for (int i = term.parts.size() - 1; i >= 0; i--) {
          pending.push(term.parts.get(i));
        }
      } else {
        union = union(union, term);
      }
    }
    List<Term> choices = new ArrayList<>(union.choices());
    for (int i = choices.size() - 1; i >= 0 && choices.size() > 1; i--) {
      Term candidate = choices.remove(i);
      if (!SyntacticInclusion.holds(candidate, make(Term.Kind.STAR, List.of(choice(choices))))) {
        choices.add(i, candidate);
      }
    }
    return choices.isEmpty() ? emptyWord : make(Term.Kind.STAR, List.of(choice(choices)));
  }

  private <T extends @Nullable Term> T deeper(Supplier<T> identity) {
    depth++;
    T result = identity.get();
    depth--;
    return result;
  }

  private Term sequence(List<Term> factors) {
    return factors.size() == 1 ? factors.get(0) : make(Term.Kind.CONCAT, factors);
  }

  private Term choice(List<Term> choices) {
    return choices.size() == 1 ? choices.get(0) : make(Term.Kind.UNION, choices);
  }

  private Term make(Term.Kind kind, List<Term> parts) {
    spend(10 + parts.size());
    return intern(new Shape(kind, CodePointSet.EMPTY, List.copyOf(parts)));
  }

  private Term intern(Shape shape) {
    Term term = terms.computeIfAbsent(shape, s -> new Term(s.kind, s.symbols, s.parts));
    if (term.size() > largest) {
      throw refusal.of(
          "the expression grows past " + ConstructionBudget.number(largest) + " symbols", false);
    }
    return term;
  }

  void spend(int steps) {
    ConstructionBudget.poll();
    work += steps;
    if (work > MOST_WORK) {
      throw refusal.of(
          "the expression takes more than "
              + ConstructionBudget.number(MOST_WORK)
              + " steps to build",
          false);
    }
  }
}
