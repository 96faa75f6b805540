package dev.kleene.cli.workbench;

import static dev.kleene.automata.SymbolSet.spell;

import dev.kleene.automata.Automaton.Product;
import dev.kleene.automata.Dfa;
import dev.kleene.automata.Nfa;
import dev.kleene.automata.Regex;
import dev.kleene.automata.SymbolSet;
import dev.kleene.cli.workbench.Operand.Regular;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Two DFAs over one alphabet, walked side by side to show the working of a product. */
record ProductSteps(Regular x, Dfa left, Regular y, Dfa right) {
  /** Reaching a pair for the first time, by the shortest word that does. */
  private record Visit(String word, int p, int q) {}

  /** Whether a pair settles a question, given which of its states accept. */
  interface Counterexample {
    boolean test(boolean inLeft, boolean inRight);
  }

  static ProductSteps of(Request request, SymbolSet alphabet, Regular x, Regular y) {
    return new ProductSteps(x, dfa(request, alphabet, x), y, dfa(request, alphabet, y));
  }

  /** A file keeps the states that its author knows; an expression has none, so gets the fewest. */
  static Dfa dfa(Request request, SymbolSet alphabet, Regular operand) {
    Nfa nfa = request.nfa(operand, alphabet);
    return operand.language() instanceof Regex ? nfa.minimize().renumbered() : nfa.determinize();
  }

  /** Prints both DFAs and each move of each reachable pair. */
  void printMoves(AnswerPrinter out) {
    List<List<String>> rows = new ArrayList<>(List.of(List.of("from", "on", "to")));
    List<SymbolSet> columns = columns();
    Set<String> seen = new HashSet<>(Set.of(name(left.start(), right.start())));
    for (Visit visit : walk(columns, (a, b) -> false)) {
      for (SymbolSet column : columns) {
        int symbol = column.example();
        String to = name(left.next(visit.p, symbol), right.next(visit.q, symbol));
        rows.add(
            List.of(name(visit.p, visit.q), Wording.list(column), to, seen.add(to) ? "new" : ""));
      }
    }
    printTables(out);
    out.line("Each state of a pair moves as it does alone:").rows("  ", rows);
  }

  /** Prints both DFAs and the reachable pairs, as far as the first that is a counterexample. */
  void printSearch(Counterexample counterexample, AnswerPrinter out) {
    List<List<String>> rows = new ArrayList<>(List.of(List.of("word", "pair", "first", "second")));
    for (Visit visit : walk(columns(), counterexample)) {
      boolean inLeft = left.isAccepting(visit.p);
      boolean inRight = right.isAccepting(visit.q);
      rows.add(
          List.of(
              spell(visit.word),
              name(visit.p, visit.q),
              inLeft ? "accepts" : "rejects",
              inRight ? "accepts" : "rejects",
              counterexample.test(inLeft, inRight) ? "← a counterexample" : ""));
    }
    printTables(out);
    out.line("The pairs of states that one word can reach, shortest word first:");
    out.rows("  ", rows).line("");
  }

  private void printTables(AnswerPrinter out) {
    StepTables.table("The DFA for " + x.name() + ":", left, out);
    StepTables.table("The DFA for " + y.name() + ":", right, out);
  }

  /** Building the product also holds the walk to the state limit. */
  private List<SymbolSet> columns() {
    return left.product(right, Product.AND).columns();
  }

  private List<Visit> walk(List<SymbolSet> columns, Counterexample stop) {
    List<Visit> visits = new ArrayList<>(List.of(new Visit("", left.start(), right.start())));
    Set<List<Integer>> seen = new HashSet<>(Set.of(List.of(left.start(), right.start())));
    for (int i = 0; i < visits.size(); i++) {
      Visit from = visits.get(i);
      if (stop.test(left.isAccepting(from.p), right.isAccepting(from.q))) {
        return visits.subList(0, i + 1);
      }
      for (SymbolSet column : columns) {
        int symbol = column.example();
        int p = left.next(from.p, symbol);
        int q = right.next(from.q, symbol);
        if (seen.add(List.of(p, q))) {
          visits.add(new Visit(from.word + Character.toString(symbol), p, q));
        }
      }
    }
    return visits;
  }

  private String name(int p, int q) {
    return "(" + Wording.name(left, p) + "," + Wording.name(right, q) + ")";
  }
}
