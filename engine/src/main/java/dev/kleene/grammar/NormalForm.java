package dev.kleene.grammar;

import dev.kleene.grammar.Symbol.Terminal;
import dev.kleene.grammar.Symbol.Variable;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;

/**
 * The way to Chomsky normal form, where each rule is A → BC or A → a, the start variable is in no
 * body, and it alone may have an ε-rule. Long rules are split before ε-rules go, so the result is
 * at most quadratic in size, however many nullable variables a rule has.
 */
public final class NormalForm {
  /** The stages, in order, and the variables that each reports. */
  public enum Stage {
    /** Adds a start variable, and reports it. */
    NEW_START,
    /** Splits bodies of more than two symbols, and reports the new variables. */
    SPLIT_LONG_RULES,
    /** Removes ε-rules, and reports the nullable variables. */
    REMOVE_EPSILON_RULES,
    /** Removes rules A → B, and reports their heads. */
    REMOVE_UNIT_RULES,
    /** Removes useless variables, and reports them. */
    REMOVE_USELESS,
    /** Gives a variable to each terminal in a body of two, and reports them. */
    NAME_TERMINALS
  }

  /**
   * One stage's work.
   *
   * @param stage which
   * @param variables those that it reports; none if it had nothing to do
   * @param result the grammar afterwards, for the same language
   */
  public record Step(Stage stage, List<Variable> variables, Grammar result) {}

  private final List<Step> steps = new ArrayList<>();
  private final FreshNames names;
  private final Variable start;
  private Grammar grammar;

  private NormalForm(Grammar given) {
    grammar = given;
    names = new FreshNames(given.variables().stream().map(Variable::name));
    start = new Variable(names.like("S0"));
    List<Rule> rules = new ArrayList<>(given.rules());
    rules.add(new Rule(start, List.of(given.start())));
    finish(Stage.NEW_START, List.of(start), rules);
    splitLongRules();
    removeEpsilonRules();
    removeUnitRules();
    removeUseless();
    nameTerminals();
  }

  /** Converts a grammar. */
  public static NormalForm of(Grammar grammar) {
    return new NormalForm(grammar);
  }

  /** A step for each stage. */
  public List<Step> steps() {
    return List.copyOf(steps);
  }

  /** The grammar in normal form. */
  public Grammar result() {
    return grammar;
  }

  private void finish(Stage stage, Collection<Variable> reported, List<Rule> rules) {
    if (!reported.isEmpty()) {
      grammar = Grammar.of(start, rules);
    }
    steps.add(new Step(stage, List.copyOf(reported), grammar));
  }

  private void splitLongRules() {
    Map<List<Symbol>, Variable> pairs = new LinkedHashMap<>();
    List<Rule> rules = new ArrayList<>();
    for (Rule rule : grammar.rules()) {
      List<Symbol> body = new ArrayList<>(rule.body());
      while (body.size() > 2) {
        List<Symbol> tail = body.subList(body.size() - 2, body.size());
        Variable pair =
            pairs.computeIfAbsent(List.copyOf(tail), key -> new Variable(names.numbered("X")));
        tail.clear();
        body.add(pair);
      }
      rules.add(new Rule(rule.head(), body));
    }
    pairs.forEach((body, head) -> rules.add(new Rule(head, body)));
    finish(Stage.SPLIT_LONG_RULES, pairs.values(), rules);
  }

  private void removeEpsilonRules() {
    List<Rule> rules = new ArrayList<>();
    for (Rule rule : grammar.rules()) {
      List<Symbol> body = rule.body();
      if (!body.isEmpty()) {
        rules.add(rule);
      }
      for (int kept = 0; body.size() == 2 && kept < 2; kept++) {
        if (grammar.yields.isNullable(body.get(1 - kept))) {
          rules.add(new Rule(rule.head(), List.of(body.get(kept))));
        }
      }
    }
    if (grammar.yields.isNullable(start)) {
      rules.add(new Rule(start, List.of()));
    }
    finish(Stage.REMOVE_EPSILON_RULES, grammar.nullableVariables(), rules);
  }

  private void removeUnitRules() {
    WorkLimit work = new WorkLimit("removing unit rules");
    Set<Variable> heads = new LinkedHashSet<>();
    List<Rule> rules = new ArrayList<>();
    for (Variable head : grammar.variables()) {
      List<Variable> reached = new ArrayList<>(List.of(head));
      Set<Variable> seen = new HashSet<>(reached);
      for (int i = 0; i < reached.size(); i++) {
        for (Rule rule : grammar.rules(reached.get(i))) {
          work.spend(10);
          if (rule.body().size() == 1 && rule.body().get(0) instanceof Variable unit) {
            heads.add(head);
            if (seen.add(unit)) {
              reached.add(unit);
            }
          } else {
            rules.add(work.emit(new Rule(head, rule.body())));
          }
        }
      }
    }
    finish(Stage.REMOVE_UNIT_RULES, heads, rules);
  }

  private void removeUseless() {
    Set<Variable> useless = new LinkedHashSet<>(grammar.uselessVariables());
    List<Rule> rules =
        grammar.rules().stream()
            .filter(
                rule ->
                    !useless.contains(rule.head())
                        && rule.variables().stream().noneMatch(useless::contains))
            .toList();
    finish(Stage.REMOVE_USELESS, useless, rules);
  }

  private void nameTerminals() {
    Map<Symbol, Variable> named = new LinkedHashMap<>();
    UnaryOperator<Symbol> asVariable =
        symbol ->
            symbol instanceof Terminal
                ? named.computeIfAbsent(symbol, key -> new Variable(names.numbered("T")))
                : symbol;
    List<Rule> rules = new ArrayList<>();
    for (Rule rule : grammar.rules()) {
      rules.add(
          rule.body().size() < 2
              ? rule
              : new Rule(rule.head(), rule.body().stream().map(asVariable).toList()));
    }
    named.forEach((terminal, head) -> rules.add(new Rule(head, List.of(terminal))));
    finish(Stage.NAME_TERMINALS, named.values(), rules);
  }
}
