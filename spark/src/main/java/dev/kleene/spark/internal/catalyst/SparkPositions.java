package dev.kleene.spark.internal.catalyst;

import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.Literal;
import org.apache.spark.sql.catalyst.expressions.Literal$;
import org.apache.spark.sql.catalyst.expressions.RegExpInStr;
import org.apache.spark.sql.catalyst.expressions.RegExpReplace;
import org.apache.spark.unsafe.types.UTF8String;

/** Whether the running Spark treats positions as 4.3 does, which earlier releases do not. */
final class SparkPositions {
  private static final boolean LOCATES_ALIKE =
      evaluate(new RegExpInStr(literal("😀a"), literal("a"))).equals(2);

  /** Positions count code points, and a text that ends before the position is still repaired. */
  private static final boolean REPLACES_ALIKE =
      removeFromThird(UTF8String.fromString("😀aa")).equals(UTF8String.fromString("😀a"))
          && removeFromThird(UTF8String.fromBytes(new byte[] {-1})).numBytes() == 3;

  private SparkPositions() {}

  /** Whether the expression takes or gives a position that this Spark treats otherwise. */
  static boolean differIn(Expression expression) {
    if (expression instanceof RegExpReplace replace) {
      return !REPLACES_ALIKE && !replace.pos().equals(literal(1));
    }
    return !LOCATES_ALIKE && expression instanceof RegExpInStr;
  }

  private static UTF8String removeFromThird(UTF8String text) {
    return (UTF8String)
        evaluate(new RegExpReplace(literal(text), literal("a"), literal(""), literal(3)));
  }

  private static Literal literal(Object value) {
    return Literal$.MODULE$.apply(value);
  }

  private static Object evaluate(Expression expression) {
    return expression.eval(InternalRow.empty());
  }
}
