package dev.kleene.grammar;

import dev.kleene.grammar.Symbol.Variable;
import java.util.List;

/**
 * A rule of a grammar.
 *
 * @param head the variable that it replaces
 * @param body what replaces it; empty for ε
 */
public record Rule(Variable head, List<Symbol> body) {
  /** Copies the body. */
  public Rule {
    body = List.copyOf(body);
  }

  List<Variable> variables() {
    return body.stream().filter(Variable.class::isInstance).map(Variable.class::cast).toList();
  }
}
