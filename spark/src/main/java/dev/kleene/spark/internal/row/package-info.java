/** Answers each function for one row. Knows Spark's values, but not its expressions. */
package dev.kleene.spark.internal.row;
