package dev.kleene.cli.workbench;

import dev.kleene.cli.workbench.Operand.Regular;
import dev.kleene.grammar.Grammar;
import org.jspecify.annotations.Nullable;

/** One side of a comparison: a regular language if it can be taken as one, or else a grammar. */
record Side(String name, @Nullable Regular regular, @Nullable Grammar grammar) {
  static Side of(Operand operand, Request request) {
    return operand instanceof Operand.NonRegular other && other.asRegular() == null
        ? new Side(operand.name(), null, other.grammar(request))
        : new Side(operand.name(), request.regular(operand), null);
  }
}
