package dev.kleene.spark.internal.row;

/** A function of one row's values. It keeps state between rows, so it serves one thread. */
public interface RowFunction {
  /**
   * The answer, which is never null.
   *
   * @param arguments Spark's internal values, none null; their bytes may change after the call
   */
  Object apply(Object[] arguments);
}
