package dev.kleene.spark.internal.catalyst;

import java.util.function.UnaryOperator;
import scala.Function1;
import scala.PartialFunction;
import scala.runtime.AbstractPartialFunction;

/** The partial functions that Catalyst's traversals take, from Java. */
final class Rewrites {
  private Rewrites() {}

  /** The operator returns its argument to leave a node alone. */
  static <T> PartialFunction<T, T> of(UnaryOperator<T> rewrite) {
    return new AbstractPartialFunction<T, T>() {
      @Override
      public boolean isDefinedAt(T node) {
        return true;
      }

      @Override
      @SuppressWarnings("unchecked") // Scala's lower bound on B has no Java form.
      public <A extends T, B> B applyOrElse(A node, Function1<A, B> otherwise) {
        return (B) rewrite.apply(node);
      }
    };
  }
}
