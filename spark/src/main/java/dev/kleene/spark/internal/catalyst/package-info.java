/** The expressions, and the rule that puts them in a plan. */
package dev.kleene.spark.internal.catalyst;
