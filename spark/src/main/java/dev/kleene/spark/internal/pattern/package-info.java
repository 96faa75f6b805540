/** Compiles patterns, caches them, and tells where their answers are sure to be the JDK's. */
package dev.kleene.spark.internal.pattern;
