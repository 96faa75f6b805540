package dev.kleene.automata;

import java.util.List;

/**
 * A syntax tree or a parse tree. It can be deep, and {@code equals}, {@code hashCode} and {@code
 * toString} recurse, so walk it with a stack.
 *
 * @param label the operator, variable or symbol, ready to show
 * @param children its operands, in order
 */
public record Tree(String label, List<Tree> children) {
  /** Copies the list. */
  public Tree {
    children = List.copyOf(children);
  }
}
