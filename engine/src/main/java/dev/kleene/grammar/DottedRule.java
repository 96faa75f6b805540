package dev.kleene.grammar;

import dev.kleene.grammar.Symbol.Variable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A rule with a dot in its body: what is before the dot has been read. Compared by identity. */
final class DottedRule {
  final Rule rule;
  final int dot;
  final @Nullable DottedRule previous;

  /** With the dot one further; null at the end. */
  @Nullable DottedRule next;

  private DottedRule(Rule rule, @Nullable DottedRule previous) {
    this.rule = rule;
    this.previous = previous;
    this.dot = previous == null ? 0 : previous.dot + 1;
  }

  /** For each variable, its rules with the dot first. Rules that lead to no word are left out. */
  static Map<Variable, List<DottedRule>> index(List<Rule> rules, ShortestYields yields) {
    Map<Variable, List<DottedRule>> index = new HashMap<>();
    for (Rule rule : rules) {
      if (rule.body().stream().allMatch(yields::isGenerating)) {
        DottedRule dotted = new DottedRule(rule, null);
        index.computeIfAbsent(rule.head(), head -> new ArrayList<>()).add(dotted);
        for (; dotted.dot < rule.body().size(); dotted = dotted.next) {
          dotted.next = new DottedRule(rule, dotted);
        }
      }
    }
    return index;
  }

  DottedRule advanced() {
    return Objects.requireNonNull(next);
  }

  DottedRule finished() {
    DottedRule last = this;
    while (last.next != null) {
      last = last.next;
    }
    return last;
  }
}
