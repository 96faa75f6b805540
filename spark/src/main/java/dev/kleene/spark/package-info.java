/** Spark SQL's regex functions on Kleene. Only {@link dev.kleene.spark.KleeneExtensions} is API. */
package dev.kleene.spark;
