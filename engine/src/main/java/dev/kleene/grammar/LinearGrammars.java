package dev.kleene.grammar;

import dev.kleene.automata.Automaton;
import dev.kleene.automata.Nfa;
import dev.kleene.grammar.Symbol.Terminal;
import dev.kleene.grammar.Symbol.Variable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntConsumer;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Converts between finite automata and the grammars whose variables keep to one end of a rule. */
final class LinearGrammars {
  private LinearGrammars() {}

  static Grammar of(Automaton automaton) {
    Nfa nfa = automaton.trim();
    FreshNames names = new FreshNames(Stream.empty());
    List<Variable> states =
        IntStream.range(0, nfa.stateCount())
            .mapToObj(nfa::name)
            .map(name -> new Variable(names.like(name.isEmpty() ? "q" : name)))
            .toList();
    WorkLimit work = new WorkLimit("a grammar with a rule for each symbol of each move");
    List<Rule> rules = new ArrayList<>();
    Variable start = states.get(nfa.starts().get(0));
    if (nfa.starts().size() > 1) {
      start = new Variable(names.like("S"));
      for (int state : nfa.starts()) {
        rules.add(new Rule(start, List.of(states.get(state))));
      }
    }
    for (int state = 0; state < states.size(); state++) {
      Variable from = states.get(state);
      for (Automaton.Edge edge : nfa.edges(state)) {
        Variable to = states.get(edge.target());
        edge.symbols()
            .codePoints()
            .forEach(
                symbol -> rules.add(work.emit(new Rule(from, List.of(new Terminal(symbol), to)))));
        if (edge.epsilon()) {
          rules.add(work.emit(new Rule(from, List.of(to))));
        }
      }
      if (nfa.isAccepting(state)) {
        rules.add(new Rule(from, List.of()));
      }
    }
    return Grammar.of(start, rules);
  }

  static Optional<Nfa> toNfa(Grammar grammar) {
    Set<Variable> useful = grammar.contexts().keySet();
    List<Rule> needed =
        grammar.rules().stream()
            .filter(rule -> useful.contains(rule.head()) && useful.containsAll(rule.variables()))
            .toList();
    for (List<Rule> rules : List.of(grammar.rules(), needed)) {
      for (boolean right : List.of(true, false)) {
        if (rules.stream().allMatch(rule -> isLinear(rule, right))) {
          return Optional.of(automaton(grammar, rules, right));
        }
      }
    }
    return Optional.empty();
  }

  private static boolean isLinear(Rule rule, boolean right) {
    List<Variable> variables = rule.variables();
    return variables.isEmpty()
        || (variables.size() == 1
            && rule.body().get(right ? rule.body().size() - 1 : 0) instanceof Variable);
  }

  /**
   * A → wB moves from A to B on w, and A → Bw from B to A. Rules with no variable share one more
   * state.
   */
  private static Nfa automaton(Grammar grammar, List<Rule> rules, boolean right) {
    Nfa.Builder nfa = Nfa.builder().symbols(grammar.terminals());
    Map<Variable, Integer> states = new HashMap<>();
    grammar.variables().forEach(variable -> states.put(variable, nfa.addState(variable.name())));
    ToIntFunction<Variable> state = variable -> Objects.requireNonNull(states.get(variable));
    IntConsumer markRoot = right ? nfa::start : nfa::accept;
    IntConsumer markLeaf = right ? nfa::accept : nfa::start;
    markRoot.accept(state.applyAsInt(grammar.start()));
    int extra = -1;
    if (rules.stream().anyMatch(rule -> rule.variables().isEmpty() && !rule.body().isEmpty())
        || (!right && grammar.isEmpty())) {
      extra = nfa.addState(right ? "final" : "start");
      markLeaf.accept(extra);
    }
    for (Rule rule : rules) {
      int head = state.applyAsInt(rule.head());
      if (rule.body().isEmpty()) {
        markLeaf.accept(head);
        continue;
      }
      int other = extra;
      StringBuilder word = new StringBuilder();
      for (Symbol symbol : rule.body()) {
        if (symbol instanceof Terminal terminal) {
          word.appendCodePoint(terminal.codePoint());
        } else {
          other = state.applyAsInt((Variable) symbol);
        }
      }
      nfa.path(right ? head : other, word.toString(), right ? other : head);
    }
    return nfa.build();
  }
}
