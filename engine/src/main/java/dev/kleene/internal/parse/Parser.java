package dev.kleene.internal.parse;

import dev.kleene.internal.ast.Expression;
import java.util.List;

/** Reads one pattern, once. */
interface Parser {
  /** How deep groups, and classes within classes, may nest. */
  int MAX_DEPTH = 10_000;

  String TOO_DEEP = "Nested more than 10,000 deep: remove brackets that are not needed";

  Expression parse();

  /** What {@link #parse} found legal but suspect. */
  default List<String> hints() {
    return List.of();
  }
}
